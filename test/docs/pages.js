// Reads the manual: its pages, their examples, and the keys that they tell a person to press.
import {cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync} from 'node:fs';
import {delimiter, join} from 'node:path';
import {scrpaintPath} from '../support/command.js';
import {root, scratchFolder} from '../support/folder.js';
import {painterEnvironment} from '../support/start-painter.js';

export const read = (path) => readFileSync(join(root, path), 'utf8');

export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export function blocksOf(text, language) {
  const blocks = text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'));
  return Array.from(blocks, ([, block]) => block);
}

/** "Tab ×3, F, `24`" as the script `<tab*3>f24`. */
function scriptOf(keys) {
  return Array.from(keys.matchAll(/`([^`]+)`|([\w-]+)(?: ×(\d+))?/g), ([, text, key, times]) => {
    if (text) return text.replaceAll('<', '<lt>');
    const name = key.toLowerCase().replace('-', '+').replace(/^esc$/, 'escape');
    return name.length === 1 ? name : `<${name}*${times ?? 1}>`;
  }).join('');
}

/** The rows of each "Press" table: the keys, and what is quoted as then being on the screen. */
export function stepsOf(text) {
  const tables = Array.from(text.matchAll(/^\| Press .*\n.*\n((?:\|.*\n)+)/gm), ([, rows]) => rows);
  return tables
    .flatMap((rows) => rows.trimEnd().split('\n'))
    .map((row) => {
      const [, keys, seen] = row.split('|');
      const signs = Array.from(seen.matchAll(/`([^`]+)`/g), ([, sign]) => sign);
      return {script: scriptOf(keys), signs};
    });
}

/** A folder like a clone's top one, and the variables of a shell there that has the command. */
export function readersShell(t, files) {
  const cwd = scratchFolder(t, files);
  const isExample = (path) => !path.endsWith('generated');
  cpSync(join(root, 'screens'), join(cwd, 'screens'), {recursive: true, filter: isExample});
  mkdirSync(join(cwd, '.bin'));
  symlinkSync(scrpaintPath, join(cwd, '.bin/scrpaint'));
  symlinkSync(process.execPath, join(cwd, '.bin/node'));
  const PATH = join(cwd, '.bin') + delimiter + process.env.PATH;
  return {cwd, env: {...painterEnvironment(cwd), HOME: cwd, PATH}};
}

/** The files that a page has the reader write: "`python/set.json`", and then a block. */
export function filesOf(text) {
  const files = text.matchAll(/`(python\/[\w.]+)`[^]*?```\w+\n([^]*?)```/g);
  return Object.fromEntries(Array.from(files, ([, name, content]) => [name, content]));
}

export const showsScreen = ({emulator, text}) =>
  emulator.buffer.active.type === 'alternate' && /\w/.test(text);
