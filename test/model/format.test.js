import test from 'ava';
import fc from 'fast-check';
import {parse} from 'yaml';
import {completeField} from '../../source/model/screen/field.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {completeScreen, newFile} from '../../source/model/screen/screen.ts';

const handWritten = `# Orders
scrpaint: 1
screens:
  # The first
  - name: Order # its name
    text: |2 # painted
        Code:
    fields:
      # About the code
      - {name: Code, row: 0, col: 8, length: 3, initial: 007} # three
      - name: Paid
        row: 1 # below
        col: 8
        choices: [Y, N]
# The end
`;

function edited(text, edit) {
  const file = parseScreenFile(text, 'a');
  const changed = {...file, screens: [{...file.screens[0], ...edit(file.screens[0])}]};
  const result = formatScreenFile(changed, {file, text});
  return {changed, result};
}

test('an edit changes only its own lines', (t) => {
  const {result} = edited(handWritten, ({fields}) => ({
    text: ['  Key:'],
    fields: [
      {...fields[0], name: 'Key'},
      {...fields[1], row: 2},
    ],
  }));
  const expected = handWritten
    .replace('Code:', 'Key:')
    .replace('name: Code', 'name: Key')
    .replace('row: 1', 'row: 2');
  t.is(result, expected);
});

test('deleting a field keeps its comments, and the order of those after it', (t) => {
  const {changed, result} = edited(handWritten, ({fields}) => ({fields: [fields[1]]}));
  t.deepEqual(parseScreenFile(result, 'a'), changed);
  t.regex(result, /name: Paid[^]*order: 200[^]*# About the code/);
  t.deepEqual(result.match(/#.*/g).sort(), handWritten.match(/#.*/g).sort());
});

test('clearing a screen keeps every comment', (t) => {
  const {changed, result} = edited(handWritten, () => ({text: [], fields: []}));
  t.deepEqual(parseScreenFile(result, 'a'), changed);
  t.deepEqual(result.match(/#.*/g).sort(), handWritten.match(/#.*/g).sort());
});

test('changing an anchored value leaves its aliases as they were', (t) => {
  const text = handWritten
    .replace('col: 8, length', 'col: &left 8, length')
    .replace('col: 8\n', 'col: *left\n');
  const {changed, result} = edited(text, ({fields}) => ({
    fields: [{...fields[0], col: 20}, fields[1]],
  }));
  t.deepEqual(parseScreenFile(result, 'a'), changed);
  t.deepEqual(result.match(/#.*/g).sort(), handWritten.match(/#.*/g).sort());
});

test('a new file has a line for each field, and any YAML reader takes its text as text', (t) => {
  const fields = [{name: 'No', row: 1, col: 8, length: 3, initial: '007'}];
  const text = formatScreenFile({
    ...newFile('A'),
    screens: [completeScreen({name: 'A', text: '\n  Code:', fields})],
  });
  t.is(
    text,
    `scrpaint: 1
screens:
  - name: A
    text: |2

        Code:
    fields:
      - {name: 'No', row: 1, col: 8, order: 100, length: 3, initial: '007'}
`,
  );
  t.is(parse(text).screens[0].fields[0].initial, '007');
});

test('any text comes back from a save as it went in', (t) => {
  const awkward = fc.constantFrom(...' #:-|>\'"\\{}[],%&*!é漢─\u00a0\u3000a1', '---', '...', '  ');
  const line = fc.string({unit: awkward, maxLength: 8});
  const survives = (lines, help) => {
    const {text} = completeScreen({name: 'A', text: lines.join('\n')});
    const field = completeField({
      name: 'A',
      row: 0,
      col: 0,
      length: 40,
      ...(help && {help, choices: [help]}),
    });
    const {changed, result} = edited(handWritten, () => ({text, fields: [field]}));
    t.deepEqual(parseScreenFile(result, 'a'), changed);
    t.deepEqual(parseScreenFile(formatScreenFile(changed), 'a'), changed);
  };
  fc.assert(fc.property(fc.array(line, {maxLength: 4}), line, survives), {
    seed: 1991,
    numRuns: 200,
  });
});
