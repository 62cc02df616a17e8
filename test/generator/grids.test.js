import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {copySet} from '../../source/generator/sets/copy.ts';
import {scratchFolder} from '../support/folder.js';
import {generate} from '../support/program.js';

const grid = (keys) => ({
  name: 'Lines',
  type: 'grid',
  row: 1,
  col: 0,
  columns: [{name: 'Item', length: 9}],
  ...keys,
});
const fileWith = (...fields) => ({screens: [{name: 'Main', fields}]});
const messagesOf = (t, request, keys) =>
  generate(t, fileWith(grid(keys)), {...request, dryRun: true}).messages.join('\n');

/** A copy that was made before grids has no such key in its set.json. */
function copyOf(t, name, {isOld = false} = {}) {
  const folder = join(scratchFolder(t), 'set');
  const manifest = join(folder, 'set.json');
  copySet(name, folder);
  if (isOld) writeFileSync(manifest, readFileSync(manifest, 'utf8').replace('"grids": true,', ''));
  return folder;
}

test('templates that would lose the rows over the C engine are refused', (t) => {
  const message = /the rows of Lines of the screen Main would be lost/;
  for (const name of ['c', 'gooey', 'objgen']) {
    t.throws(() => messagesOf(t, {templates: copyOf(t, name, {isOld: true})}), {message});
  }
  t.throws(() => messagesOf(t, {target: 'cpp', options: {codebase: true}}), {
    message: /no place for the rows of the grid Lines/,
  });
});

test('other templates that lack grids warn, and those that have them do not', (t) => {
  t.regex(messagesOf(t, {target: 'cobol-screen'}), /cannot express the grid Lines/);
  const old = copyOf(t, 'typescript', {isOld: true});
  t.regex(messagesOf(t, {templates: old}), /may lack the rows of Lines/);
  for (const request of [
    {templates: copyOf(t, 'pascal')},
    {templates: copyOf(t, 'scredit'), target: 'c'},
    {templates: copyOf(t, 'screenio')},
  ]) {
    t.notRegex(messagesOf(t, request), /grid/);
  }
});

test('a record that is large for a stack is pointed out, and one past the limit is refused', (t) => {
  const wide = (max_rows) => ({max_rows, columns: [{name: 'Item', length: 9000, width: 9}]});
  t.notRegex(messagesOf(t, {target: 'cpp'}), /stack/);
  t.regex(messagesOf(t, {target: 'cpp'}, wide(200)), /takes about 6\.9 MB.*Declare it static/);
  const screens = Array.from('ABCDEFGH', (name) => ({name, fields: [grid(wide(1000))]}));
  t.throws(() => generate(t, {screens}, {target: 'c'}), {message: /275 MB.*250 MB/});
  t.notThrows(() => generate(t, {screens}, {target: 'typescript', dryRun: true}));
});

test("a grid's new names give way to the user's, in whatever case the language heeds", (t) => {
  const other = {name: 'LINES_COUNT', row: 9, col: 0, length: 1, valid: 'test_Main_Lines_row'};
  const read = (target, name) =>
    readFileSync(join(generate(t, fileWith(grid(), other), {target}).folder, name), 'utf8');
  t.regex(read('c', 'test.h'), /struct test_Main_Lines_row_ Lines\[100\];\s+int Lines_count;/);
  t.regex(read('pascal', 'test_screens.pas'), /of test_Main_Lines_row_;\s+Lines_count_: Int64;/);
});

test("the user's code follows a new name for a grid, and for a column's function", (t) => {
  const checkedBy = (name, valid) =>
    fileWith(grid({name, columns: [{name: 'Item', length: 9, valid}]}));
  const {folder} = generate(t, checkedBy('Lines', 'probe'), {target: 'c'});
  const hooks = join(folder, 'test_hooks.c');
  const code = 'struct test_Main_Lines_row *r = d->Lines + d->Lines_count - S_CurrentRow("Lines");';
  writeFileSync(hooks, readFileSync(hooks, 'utf8').replace('(void)d;', code));
  const renamed = [
    {kind: 'field', in: 'Main', from: 'Lines', to: 'Parts'},
    {kind: 'function', in: 'Main', from: 'probe', to: 'verify'},
  ];
  generate(t, {...checkedBy('Parts', 'verify'), renamed}, {target: 'c', out: folder});
  const text = readFileSync(hooks, 'utf8');
  t.true(text.includes(code.replaceAll('Lines', 'Parts')), text);
  t.deepEqual(text.match(/\w+(?=\(struct)/g), ['verify']);
});
