import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {testWith} from '../support/needs.js';
import {generate, make, startProgram} from '../support/program.js';

/** The targets over the C engine, with their files for a program named `test`. */
export const targets = {
  cpp: {tool: 'g++', starter: 'main.cpp', hooks: 'test_hooks.cpp'},
  c: {tool: 'cc', starter: 'main.c', hooks: 'test_hooks.c'},
  pascal: {tool: 'fpc', starter: 'main.pas', hooks: 'test_hooks.inc'},
  cobol: {tool: 'cobc', starter: 'main.cob', hooks: 'test_hooks.cob'},
};

/** Calls `declare(test, target)` for each target. Its tests' titles begin with the target. */
export function forTargets(names, declare) {
  for (const target of names) {
    const test = testWith([targets[target].tool, 'cc', 'make', 'ncurses']);
    declare((title, body) => test(`${target}: ${title}`, body), target);
  }
}

export function screen(name, ...fields) {
  const placed = fields.map((field, row) => ({row: row + 1, col: 14, ...field}));
  return {name, text: `The ${name} screen`, fields: placed};
}

export function edit(folder, file, from, to) {
  const text = readFileSync(join(folder, file), 'utf8');
  if (text.replace(from, to) === text) throw new Error(`${file} does not hold ${from}`);
  writeFileSync(join(folder, file), text.replace(from, to));
}

/** Builds with the user's own statements in place of the starter's call of `test_run`. */
export async function buildWith(t, keys, target, statements) {
  const program = generate(t, keys, {target});
  const {starter} = targets[target];
  edit(program.folder, starter, /^.*test_run\b.*;$/m, () => statements);
  if (target === 'c') {
    const headers = ['stdio', 'stdlib', 'string'].map((name) => `#include <${name}.h>\n`).join('');
    edit(program.folder, starter, /^/, headers);
    edit(program.folder, starter, 'int argc, char **argv', 'void');
    edit(program.folder, starter, 'return status', 'return 0');
  }
  await make(program.folder);
  return program;
}

/** Waits for the word `screen`, types, and gives `{status, stdout}`. */
export async function enter(t, program, keys, args) {
  const terminal = startProgram(t, program, args);
  await terminal.waitFor('screen');
  terminal.type(keys);
  return terminal.result();
}

export const record = async (...args) => JSON.parse((await enter(...args)).stdout);
