import {mkdirSync, readdirSync, readFileSync, rmSync, statSync} from 'node:fs';
import {symlinkSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {planChanges} from '../../source/generator/folder/plan.ts';
import {writeFiles} from '../../source/generator/folder/write.ts';
import {UserError} from '../../source/model/errors.ts';
import {scratchFolder} from '../support/folder.js';

const ours = (path, text) => ({
  path,
  text,
  content: Buffer.from(text),
  owner: 'generator',
  hooks: [],
});
const hook = (name) => ({name, text: `${name}()\n`, definition: new RegExp(`${name}\\(`)});
function hooksFile(...names) {
  const hooks = names.map(hook);
  return {...ours('hooks', hooks.map(({text}) => text).join('')), owner: 'user', hooks};
}

function outputFolder(t, files) {
  const root = scratchFolder(t, files);
  return {
    root,
    read: (path) => readFileSync(join(root, path), 'latin1'),
    edit: (path, text) => writeFileSync(join(root, path), text, 'latin1'),
    list: () => readdirSync(root).sort(),
    run(output, program = 'a-cpp') {
      const plan = planChanges(root, program, output);
      writeFiles(plan.writes);
      return plan;
    },
  };
}

test('a file is rewritten only when its content changes', (t) => {
  const {run, read, list} = outputFolder(t);
  t.like(run([ours('d/a', '1'), ours('b', '1')]).changes, [{action: 'created'}]);
  t.deepEqual(run([ours('d/a', '1'), ours('b', '1')]).writes, []);
  const {changes, messages} = run([ours('d/a', '2'), ours('b', '1')]);
  t.deepEqual(changes, [
    {path: 'd/a', action: 'updated'},
    {path: 'b', action: 'unchanged'},
  ]);
  t.deepEqual([read('d/a'), messages, list()], ['2', [], ['.scrpaint', 'b', 'd']]);
});

test('each edit by hand gets a backup of its own', (t) => {
  const {run, read, edit, list} = outputFolder(t);
  run([ours('a', '1')]);
  for (const [text, backup] of [
    ['first', 'a.bak'],
    ['second', 'a.2.bak'],
    ['first', 'a.bak'],
  ]) {
    edit('a', text);
    const {messages} = run([ours('a', '1')]);
    t.deepEqual(messages, [`a was edited by hand. That version is kept as ${backup}.`]);
    t.deepEqual([read('a'), read(backup)], ['1', text]);
  }
  t.deepEqual(list(), ['.scrpaint', 'a', 'a.2.bak', 'a.bak']);
});

test('other line ends are no edit', (t) => {
  const {run, edit, list} = outputFolder(t);
  run([ours('a', '1\n')]);
  edit('a', '1\r\n');
  t.deepEqual(run([ours('a', '1\n')]).writes, []);
  run([ours('a', '2\n')]);
  t.deepEqual(list(), ['.scrpaint', 'a']);
});

test('a foreign file is kept, even when the ledger is damaged', (t) => {
  const {run, read} = outputFolder(t, {Makefile: 'mine', '.scrpaint': '<<<<<<< HEAD\n{"path":1}'});
  t.regex(run([ours('Makefile', '1')]).messages[0], /kept as Makefile.bak/);
  t.is(read('Makefile.bak'), 'mine');
});

test("a new hook is appended, and the user's bytes stay", (t) => {
  const {run, read, edit} = outputFolder(t);
  run([hooksFile('one')]);
  edit('hooks', 'caf\xe9\r\none() mine');
  t.like(run([hooksFile('two', 'one')]).changes, [{action: 'appended'}]);
  t.is(read('hooks'), 'caf\xe9\r\none() mine\r\ntwo()\r\n');
  t.like(run([hooksFile('two', 'one')]), {changes: [{action: 'kept'}], messages: []});
});

test('a hook that the user moved away, or wrote first, is not appended', (t) => {
  const {run, read, edit} = outputFolder(t);
  run([hooksFile('moved')]);
  edit('hooks', 'early() mine\n');
  run([hooksFile('moved', 'early')]);
  t.is(read('hooks'), 'early() mine\n');
});

test('a hook that goes and comes back is there once', (t) => {
  const {run, read} = outputFolder(t);
  run([hooksFile('one')]);
  t.regex(run([hooksFile()]).messages[0], /one, which is no longer called/);
  run([hooksFile('one')]);
  t.is(read('hooks'), 'one()\n');
});

test("files that are no longer generated go, unless edited or another program's", (t) => {
  const {run, edit, list} = outputFolder(t);
  run([ours('other', '1')], 'b-cpp');
  run([ours('old', '1'), ours('edited', '1'), hooksFile()]);
  edit('edited', 'mine');
  t.regex(run([]).messages[0], /^edited is no longer generated/);
  t.deepEqual(list(), ['.scrpaint', 'edited', 'hooks', 'other']);
});

test('a starter that was written for another program is pointed out', (t) => {
  const {run} = outputFolder(t);
  run([{...ours('main', 'a_run()'), owner: 'user'}], 'a-cpp');
  const {messages} = run([{...ours('main', 'b_run()'), owner: 'user'}], 'b-cpp');
  t.regex(messages[0], /^main was written for a-cpp/);
});

test('a rewritten file keeps its mode', (t) => {
  const {root, run} = outputFolder(t);
  writeFileSync(join(root, 'a'), '', {mode: 0o700});
  run([ours('a', '1')]);
  t.is(statSync(join(root, 'a')).mode & 0o777, 0o700);
});

test('no link leads a write out of the folder', (t) => {
  const outside = scratchFolder(t, {a: 'mine'});
  const {root, run, list} = outputFolder(t);
  symlinkSync(outside, join(root, 'd'));
  symlinkSync(join(outside, 'a'), join(root, 'a'));
  for (const path of ['d/new', 'a']) {
    t.throws(() => run([ours('first', '1'), ours(path, '1')]), {message: /link leads out/});
  }
  t.deepEqual([list(), readdirSync(outside)], [['a', 'd'], ['a']]);
});

test('a folder in the way of a file stops the run before it writes', (t) => {
  const {root, run, list} = outputFolder(t);
  mkdirSync(join(root, 'b'));
  const output = [ours('a', '1'), ours('b', '1')];
  t.throws(() => run(output), {instanceOf: UserError, message: /b: .* in the way/});
  t.deepEqual(list(), ['b']);
  rmSync(join(root, 'b'), {recursive: true});
  t.notThrows(() => run(output));
});

test('a write that fails late is taken back whole', (t) => {
  const {root, read, list} = outputFolder(t, {a: 'old', gone: 'old'});
  const step = (path, text) => ({path: join(root, path), content: text && Buffer.from(text)});
  const steps = [step('a', 'new'), step('gone'), step('d/e/b', 'new'), step('x'.repeat(300), 'x')];
  t.throws(() => writeFiles(steps), {instanceOf: UserError, message: /name is too long/});
  t.deepEqual([list(), read('a')], [['a', 'gone'], 'old']);
});
