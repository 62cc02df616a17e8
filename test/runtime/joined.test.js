// The C runtimes are many files in the repository, and one unit each where they are shipped.
import {existsSync, readFileSync, cpSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import ava from 'ava';
import {joinRuntimes} from '../../bin/join-runtimes.mjs';
import {runCommand} from '../support/command.js';
import {root, scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';

const sources = join(root, 'templates/runtime');
const read = (...path) => readFileSync(join(...path), 'utf8');
const test = testWith(['gcc', 'ncurses', 'cobc']);

ava('a part takes the place of its first #include, and a shipped header stays one', (t) => {
  const from = scratchFolder(t, {
    'a/a.h': 'public\n',
    'a/a.c': '#include "parts/one.c"\n#include "parts/two.c"\n',
    'a/parts/own.h': '#pragma once\n#include "../a.h"\nprivate\n',
    'a/parts/one.c': '#include "own.h"\none\n',
    'a/parts/two.c': '#include "own.h"\ntwo\n',
  });
  const to = scratchFolder(t);
  joinRuntimes(from, to);
  t.deepEqual(read(to, 'a/a.c').match(/^[^/\n].*/gm), ['#include "a.h"', 'private', 'one', 'two']);
  t.false(existsSync(join(to, 'a/parts')));

  writeFileSync(join(from, 'a/parts/three.c'), '');
  t.throws(() => joinRuntimes(from, to), {message: /^Nothing includes .*three\.c/});
});

// C takes two static variables of one name for one variable, and only this warning tells of it.
test('no two parts of a runtime share a static variable by its name', async (t) => {
  const units = ['c/scrpaint.c', 'scredit/scredit.c', 'cobol/gs.c', 'codebase/d4base.c'];
  const cwd = scratchFolder(t, {'twice.c': 'static int twice;\nstatic int twice = 1;\n'});
  const files = ['twice.c', ...units.map((unit) => join(sources, unit))];
  const env = {...process.env, LC_ALL: 'C'};
  const words = ['-fsyntax-only', '-Wc++-compat', ...files];
  const {status, stderr} = await runCommand('gcc', words, {cwd, env});
  t.is(status, 0);
  t.deepEqual(stderr.match(/(?<=duplicate declaration of ')\w+/g), ['twice']);
});

test('a field type without a kind does not compile', async (t) => {
  const cwd = scratchFolder(t);
  cpSync(join(sources, 'c'), cwd, {recursive: true});
  const header = read(cwd, 'scrpaint.h').replace('} sp_type;', ', SP_NEW } sp_type;');
  writeFileSync(join(cwd, 'scrpaint.h'), header);
  const {status, stderr} = await runCommand('gcc', ['-fsyntax-only', 'scrpaint.c'], {cwd});
  t.not(status, 0);
  t.regex(stderr, /kinds\/table\.c.*SP_NEW/);
});

ava('each member of sp_field has a row among the keys, and a setter in C++', (t) => {
  const [, body] = /struct sp_field \{([^}]*)\}/.exec(read(sources, 'c/scrpaint.h'));
  const members = body
    .replace(/\/\*.*?\*\//gs, '')
    .match(/\w+(?=[,;])/g)
    .sort();
  const named = (path, pattern) => read(sources, path).match(pattern).sort();
  t.deepEqual(named('c/entry/field.c', /(?<=\{KEY\()\w+/g), members);
  t.deepEqual(named('cpp/winobj.hpp', /(?<=definition\.)\w+(?= =)/g), members);
});
