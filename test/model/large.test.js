// Large files are read and written in pieces, and must behave as small ones do.
import test from 'ava';
import {procedureTreeOf} from '../../source/editor/app/tree.ts';
import {expressionTokensOf} from '../../source/model/expressions/parse.ts';
import {fieldProblems} from '../../source/model/screen/field-checks.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {writtenFile} from '../../source/model/files/written.ts';
import {largestWhole} from '../../source/model/files/yaml/pieces.ts';

const repeated = (count, each) => Array.from({length: count}, (_, index) => each(index)).join('');
const ballast = repeated(
  30,
  (index) => `  - name: S${index}\n    text: |\n${`      ${'x'.repeat(99)}\n`.repeat(50)}`,
);
const padding = `# ${'-'.repeat(largestWhole / 2)}\n`;
const head = `# top
scrpaint: 1
screens:
  # about A
  - name: A # beside A
    title: &title >-
      Folded
      title
    fields:
      - &field {name: One, row: 0, col: 0}
  # about B
  - name: B
    title: *title
    fields:
      - {<<: *field, row: 2}
`;
const tail = `# about tables
tables:
- name: T
  columns: [{name: Id,
    type: integer}]
generate: {name: shop} # last
`;
const text = head + ballast + tail + padding;
const read = (source) => parseScreenFile(source, 'a.scr');
const file = read(text);
const refusal = (t, source) => t.throws(() => read(source)).message;

function saved(t, changes, from = text) {
  const changed = {...file, ...changes};
  const result = formatScreenFile(changed, {file, text: from});
  t.deepEqual(read(result), changed);
  return result;
}

test('a large file reads as a small one does, with anchors from other screens', (t) => {
  t.true(text.length > largestWhole);
  t.deepEqual({...file, screens: file.screens.slice(0, 2)}, read(head + tail));
  t.like(file.screens[1], {title: 'Folded title', fields: [{name: 'One', row: 2}]});
});

test('faults in a large file have their own line and column', (t) => {
  const line = (head + ballast).split('\n').length;
  const withScreen = (screen) => refusal(t, head + ballast + screen + tail + padding);
  t.regex(withScreen('  - {name: Z, rws: 3}\n'), new RegExp(`^a.scr:${line}:15: Unknown key`));
  t.regex(withScreen('  - {name: Z, name: Y}\n'), new RegExp(`^a.scr:${line}:15: .* twice`));
  t.regex(withScreen('  - name: *z\n'), new RegExp(`^a.scr:${line}:11: No anchor`));
  t.regex(withScreen('  - name: a: b\n'), new RegExp(`^a.scr:${line}:11: .* not valid YAML`));
  t.regex(withScreen('screens:\n  - name: Z\n'), /"screens" .* twice/);
  t.regex(withScreen('---\n'), new RegExp(`^a.scr:${line}:1: A second YAML document`));
});

test('saving a large file keeps its comments, and the text of what is unchanged', (t) => {
  const [a, b, ...rest] = file.screens;
  const comments = (source) => source.match(/# \w.*/g).sort();
  const edits = [
    {screens: [{...a, title: 'New'}, b, ...rest]},
    {screens: [b, ...rest, {...a, name: 'Renamed'}]},
    {screens: [b, ...rest]},
    {tables: [...file.tables, {name: 'U', columns: [{name: 'Id'}]}], clips: [a]},
    {tables: [], generate: {options: {}, name: 'other'}},
  ];
  for (const changes of edits) {
    const result = saved(t, changes);
    t.true(result.includes(ballast));
    t.deepEqual(comments(result), comments(text));
  }
});

test('a large file in JSON is read and saved', (t) => {
  const json = JSON.stringify(writtenFile(file, 'all'), null, 2) + '\n'.repeat(largestWhole);
  t.deepEqual(read(json), file);
  saved(t, {screens: file.screens.slice(1)}, json);
});

test('aliases that multiply are refused where they pass the limit', (t) => {
  const levels = repeated(12, (n) => `x${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]\n`);
  t.regex(refusal(t, `x0: &a0 [x]\n${levels}`), /^a.scr:8:\d+: .* aliases .* limit of 16 MB/);
});

test('a flood of problems is cut off at its limit', (t) => {
  const lines = refusal(
    t,
    `scrpaint: 1\nscreens:\n${'- name: A\n  fields: [a,a,a,a,a,a]\n'.repeat(2000)}`,
  ).split('\n');
  t.is(lines.length, 10_001);
  t.regex(lines.at(-1), /past the limit of 10,000/);
});

test('a no-break space that breaks the YAML is named', (t) => {
  t.regex(refusal(t, 'scrpaint: 1\nscreens:\u00a0\n  - name: A\n'), /^a.scr:2:1: .* no-break/);
});

test('keys in capitals are told their spelling', (t) => {
  t.regex(refusal(t, 'SCRPAINT: 1\nSCREENS:\n- NAME: A\n'), /"SCREENS". Did you mean "screens"/);
});

test('the longest chain of calls is listed from end to end', (t) => {
  const link = (index) =>
    `- {name: P${index}, template: menu, items: [{label: Go, call: P${index + 1}}]}\n`;
  const file = parseScreenFile(`scrpaint: 1\nprocedures:\n${repeated(10_000, link)}`, 'a.scr');
  const tree = procedureTreeOf(file);
  t.is(tree.length, 10_001);
  t.like(tree.at(-1), {name: 'P10000', caller: {name: 'P9999'}});
});

test('an expression far past its limit is not read to its end', (t) => {
  t.is(expressionTokensOf('('.repeat(100_000)).length, 2001);
});

test('choices are not searched once for each choice', (t) => {
  const choices = Array.from({length: 300}, (_, index) => `Item ${index}`);
  const fields = [{name: 'Item', row: 0, col: 0, type: 'list', choices}];
  const [field] = parseScreenFile(
    JSON.stringify({scrpaint: 1, screens: [{name: 'A', fields}]}),
    'a.scr',
  ).screens[0].fields;
  let reads = 0;
  const counted = new Proxy(choices, {get: (all, key) => (reads++, all[key])});
  t.deepEqual([...fieldProblems({...field, choices: counted}, 'utf-8')], []);
  t.true(reads < 20 * choices.length, `${reads} reads`);
});
