// This module joins the sources of each native runtime into the few files that a generated folder
// carries. A file at the top of a folder of templates/runtime is shipped, as
// dist/native/FOLDER/FILE. The text of a file in a sub-folder replaces the first #include of it.
import {mkdirSync, readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs';
import {basename, dirname, join, relative, sep} from 'node:path';

/** Each included part replaces its #include, and is added to `taken` so that it appears once. */
function joined(root, path, taken) {
  const text = readFileSync(join(root, path), 'utf8');
  return text.replace(/^#include "(.+)"\r?\n/gm, (_, name) => {
    const part = join(dirname(path), name);
    // The shipped files of all runtimes share one folder.
    if (part.split(sep).length === 2) return `#include "${basename(part)}"\n`;
    if (taken.has(part)) return '';
    taken.add(part);
    const body = joined(root, part, taken).replace(/^#pragma once\r?\n/m, '');
    return `\n/* ======== ${part.split(sep).join('/')} ======== */\n${body}`;
  });
}

export function joinRuntimes(root, destination) {
  const paths = readdirSync(root, {recursive: true}).filter(
    (path) => /\.(c|h|cpp|hpp|pas|cpy|cob)$/.test(path) && statSync(join(root, path)).isFile(),
  );
  const unused = new Set(paths);
  for (const path of paths.filter((each) => each.split(sep).length === 2)) {
    const taken = new Set([path]);
    const text = joined(root, path, taken).replace(/\n{3,}/g, '\n\n');
    for (const part of taken) unused.delete(part);
    mkdirSync(join(destination, dirname(path)), {recursive: true});
    writeFileSync(join(destination, path), text);
  }
  for (const path of unused) {
    const shown = relative('.', join(root, path));
    throw new Error(`Nothing includes ${shown}. Include it from its runtime's main file.`);
  }
}
