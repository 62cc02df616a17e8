// Folders and copied template sets from the time when the C runtime was shipped as many files.
// split-runtime.tar.gz holds what commit a45c58d wrote: `folders/` for shop.scr, and `sets/` by
// `scrpaint templates copy`.
import {execFileSync} from 'node:child_process';
import {appendFileSync, cpSync, existsSync, mkdtempSync} from 'node:fs';
import {readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import test from 'ava';
import {generateProgram} from '../../source/generator/index.ts';
import {scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {make, startProgram} from '../support/program.js';
import {edit} from '../targets/support.js';
import {frozenFile, frozenPath} from './frozen.js';

const old = mkdtempSync(join(tmpdir(), 'scrpaint-'));
execFileSync('tar', ['-xzf', frozenPath('split-runtime.tar.gz'), '-C', old]);
test.after.always(() => rmSync(old, {recursive: true}));

const oldSet = (name) => join(old, 'sets', name);
const filesIn = (folder) => readdirSync(folder, {recursive: true}).sort();

function oldFolder(t, name) {
  const folder = scratchFolder(t);
  cpSync(join(old, 'folders', name), folder, {recursive: true});
  return folder;
}

function regenerate(out, request) {
  return {...generateProgram(frozenFile('shop.scr'), 'shop.scr', {...request, out}), folder: out};
}

/** Builds the program, enters a name on its first screen, and gives what it printed. */
async function entered(t, program) {
  await make(program.folder);
  const terminal = startProgram(t, program);
  await terminal.waitFor('Customer');
  terminal.type('Ann<enter>');
  const {status, stdout} = await terminal.result();
  t.is(status, 0);
  return stdout;
}

// Each has its compiler, its main, a place in that, and the statement that the user puts there.
const cpp = ['g++', 'main.cpp', /^ +return shop_run/m, '    __builtin_puts("mine");\n'];
const cobol = ['cobc', 'main.cob', /(?<=PROCEDURE DIVISION\.)/, '\n           DISPLAY "mine"'];
const targets = {
  c: ['cc', 'main.c', /^ +int status/m, '    __builtin_puts("mine");\n'],
  cpp,
  codebase: cpp,
  pascal: ['fpc', 'main.pas', /^end\./m, "  WriteLn('mine');\n"],
  cobol,
  'cobol-screen': cobol,
};
const requestFor = (name) =>
  name === 'codebase' ? {target: 'cpp', options: {codebase: true}} : {target: name};

for (const [name, [tool, main, place, statement]] of Object.entries(targets)) {
  const built = testWith([tool, 'cc', 'make', 'ncurses']);
  const request = requestFor(name);

  built(`${name}: an old folder loses its old runtime, and builds with its main`, async (t) => {
    const folder = oldFolder(t, name);
    edit(folder, main, place, (line) => statement + line);
    const own = readFileSync(join(folder, main), 'utf8');
    const program = regenerate(folder, request);
    t.deepEqual(filesIn(folder), filesIn(regenerate(scratchFolder(t), request).folder));
    t.is(readFileSync(join(folder, main), 'utf8'), own);
    const printed = await entered(t, program);
    t.regex(printed, /mine/);
    t.regex(printed, /"Name":"Ann"/);
  });

  built(`${name}: an old copy of the templates builds in its old folder`, async (t) => {
    const templates = oldSet(request.target);
    const program = regenerate(oldFolder(t, name), {...request, templates});
    t.regex(await entered(t, program), /"Name":"Ann"/);
  });
}

for (const [name, tool, target, folder = name] of [
  ['gooey', 'cc'],
  ['objgen', 'cc'],
  ['scredit', 'cc', 'c', null],
  ['scredit', 'fpc', 'pascal', null],
  ['screenio', 'cobc', 'cobol', null],
]) {
  const built = testWith([tool, 'cc', 'make', 'ncurses']);
  built(`an old copy of the ${name} example builds with ${tool}`, async (t) => {
    const out = folder ? oldFolder(t, folder) : scratchFolder(t);
    const program = regenerate(out, {target, templates: oldSet(name)});
    await make(out);
    await startProgram(t, program).waitFor('Customer');
    t.false(existsSync(join(out, 'runtime/sp_edit.c')));
  });
}

testWith(['cc', 'make', 'ncurses'])("what is the user's stays in an old runtime", async (t) => {
  const folder = oldFolder(t, 'c');
  const changed = join(folder, 'runtime/sp_edit.c');
  appendFileSync(changed, '/* Mine. */\n');
  writeFileSync(join(folder, 'runtime/sp_own.c'), '/* Also mine. */\n');
  const before = readFileSync(changed, 'utf8');

  const program = regenerate(folder, {target: 'c'});
  t.deepEqual(program.messages, [
    'runtime/sp_edit.c is no longer generated. It has your edits, and stays. ' +
      'The program is built without them, so move it out of that folder.',
  ]);
  t.is(readFileSync(changed, 'utf8'), before);
  t.deepEqual(
    filesIn(join(folder, 'runtime')).filter((name) => name.startsWith('sp_')),
    ['sp_edit.c', 'sp_own.c'],
  );
  t.regex(await entered(t, program), /"Name":"Ann"/);
});
