import {execFileSync} from 'node:child_process';
import {mkdtempSync, readdirSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import test from 'ava';
import {root} from '../support/folder.js';

const cFolder = join(root, 'templates/runtime/c');
const cppFolder = join(root, 'templates/runtime/cpp');
const strict = ['-Wall', '-Wextra', '-pedantic', '-Werror', `-I${cFolder}`, `-I${cppFolder}`];
const sanitized = ['-g', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
const cFiles = readdirSync(cFolder).filter((name) => name.endsWith('.c'));

let folder;
test.after.always(() => folder && rmSync(folder, {recursive: true}));

function compile(compiler, args) {
  folder ??= mkdtempSync(join(tmpdir(), 'scrpaint-'));
  execFileSync(compiler, [...strict, ...args], {cwd: folder, stdio: 'pipe'});
}

/** A program that is built when it is first asked for. */
function program(name, build) {
  let path;
  return () => {
    if (!path) build(join(root, 'test/runtime'));
    return (path = join(folder, name));
  };
}

function buildScenes(name, flags) {
  return program(name, (here) => {
    compile('cc', ['-std=c99', ...flags, '-c', ...cFiles.map((file) => join(cFolder, file))]);
    const sources = [
      join(here, 'scenes.cpp'),
      join(cppFolder, 'winobj.cpp'),
      join(cppFolder, 'winobj_actions.cpp'),
    ];
    const linked = [...cFiles.map((file) => file.replace(/c$/, 'o')), '-lncursesw', '-ltinfo'];
    compile('g++', ['-std=c++11', ...flags, ...sources, ...linked, '-o', name]);
  });
}

export const sanitizedScenes = buildScenes('sanitized', sanitized);
export const optimizedScenes = buildScenes('optimized', ['-O2']);
