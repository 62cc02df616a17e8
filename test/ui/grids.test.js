import test from 'ava';
import {recordLines} from '../../source/ui/painter/record-lines.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {after, textOf} from '../support/painter.js';
import {screenFile} from '../support/screens.js';

const order = [
  'name: Lines, type: grid, row: 0, col: 0, height: 2, columns: [{name: Item, length: 6}, ' +
    '{name: Qty, type: long, length: 3}, {name: Cost, type: long, length: 4, formula: Qty * Rate}]',
  'name: Rate, row: 4, col: 0, type: long, initial: 2',
  'name: Total, row: 5, col: 0, type: long, formula: sum(Lines.Qty) + count(Lines)',
];
const start = (fields = order) =>
  newPainter({rows: 24, cols: 80}, 'a.scr', {file: screenFile({fields})});
const fieldsOf = (painter) => painter.editor.file.screens[0].fields;
const namesOf = (painter) => fieldsOf(painter)[0].columns.map(({name}) => name);
const columns = '<enter><alt+c>';
const close = '<escape>';

test('a new grid asks for its first column, and each column is one undo', async (t) => {
  const first = 'Lines<tab*2>gr<enter>Item<tab>What<enter>';
  const second = '<alt+a>Qty<tab*2>l<tab>3<alt+r> <enter><enter>';
  const painter = await after(start([]), `<alt+f>a${first}${second}${close}`);
  t.like(fieldsOf(painter), [
    {
      name: 'Lines',
      type: 'grid',
      width: 14,
      columns: [{label: 'What'}, {name: 'Qty', type: 'long', col: 11, required: true}],
    },
  ]);
  t.regex(textOf(painter), /\nWhat {7}Qty *\n░{10} ░{3} *\n/);
  t.deepEqual(namesOf(await after(painter, '<ctrl+z>')), ['Item']);
  t.deepEqual(fieldsOf(await after(painter, '<ctrl+z*2>')), []);
});

test("Cancel in the first column's dialog goes back to the grid's", async (t) => {
  const painter = await after(start([]), '<alt+f>aLines<tab*2>gr<enter><escape>');
  t.like(painter.dialogs, [{values: {name: 'Lines', type: 'grid'}}]);
  t.deepEqual(fieldsOf(painter), []);
});

test('expressions follow a renamed column, grid and field, each in one undo', async (t) => {
  const column = await after(start(), `${columns}<down><enter>Pieces<enter>${close}`);
  t.is(fieldsOf(column)[0].columns[2].formula, 'Pieces * Rate');
  t.is(fieldsOf(column)[2].formula, 'sum(Lines.Pieces) + count(Lines)');
  t.deepEqual((await after(column, '<ctrl+z>')).editor.file, start().editor.file);
  const all = await after(column, '<enter>Rows<enter><down*4><enter>Each<enter>');
  t.is(fieldsOf(all)[0].columns[2].formula, 'Pieces * Each');
  t.is(fieldsOf(all)[2].formula, 'sum(Rows.Pieces) + count(Rows)');
});

test('OK with nothing changed adds no undo step', async (t) => {
  const painter = await after(start(), `${columns}<down><enter><enter>${close}<enter><enter>`);
  t.deepEqual(painter.dialogs, []);
  t.is(painter.editor.past, undefined);
});

test('columns are ordered and removed, and the width follows', async (t) => {
  const moved = await after(start(), `${columns}<alt+d>`);
  t.deepEqual(namesOf(moved), ['Qty', 'Item', 'Cost']);
  t.like(fieldsOf(await after(moved, '<alt+r>'))[0], {width: 8, columns: [{col: 0}, {col: 4}]});
});

const refusals = {
  'removing a column in use': [`${columns}<down><alt+r>`, /formula of Lines.Cost uses Qty/],
  'a name that a column has': [`${columns}<alt+a>qty<enter>`, /another column of Lines/],
  'a column that would hide a field': [`${columns}<enter>Rate<enter>`, /Cost uses the screen's/],
  'a field that a column would hide': ['<down*4><enter>Qty<enter>', /has a column named/],
  'a column that leaves the canvas': [`${columns}<enter><tab*4>99<enter>`, /would leave the/],
  'a height that reaches a field': ['<enter><tab*4>4<enter>', /would overlap Rate/],
  'deleting a grid in use': ['<alt+f>d', /formula of Total uses Lines/],
};

for (const [title, [keys, reason]] of Object.entries(refusals)) {
  test(`${title} is refused`, async (t) => {
    const painter = await after(start(), keys);
    t.regex(textOf(painter), reason);
    t.is(painter.editor.past, undefined);
  });
}

test('a grid is resized, copied, moved and deleted whole', async (t) => {
  const copied = await after(start(), '<enter><tab*4>3<enter><ctrl+c><down*8><ctrl+v>');
  const {columns: own} = fieldsOf(start())[0];
  t.like(fieldsOf(copied)[3], {name: 'Lines2', row: 8, height: 3, columns: own});
  const moved = await after(copied, '<alt+f>m<right*5><down><enter>');
  t.like(fieldsOf(moved)[3], {row: 9, col: 5, columns: own});
  t.is(fieldsOf(await after(moved, '<alt+f>d')).length, 3);
});

test('a grid that is pasted away from the field that it reads loses that formula', async (t) => {
  const {clipboard} = (await after(start(), '<ctrl+c>')).editor;
  const empty = start([]);
  const pasted = await after({...empty, editor: {...empty.editor, clipboard}}, '<ctrl+v>');
  t.is(fieldsOf(pasted)[0].columns[2].formula, undefined);
  t.regex(textOf(pasted), /the formula of Lines.Cost/);
});

test('Find finds a column', async (t) => {
  t.regex(textOf(await after(start(), '<ctrl+f>cos')), /Field Lines: Cost/);
});

test('F5 runs a grid, and lists its rows as a table', async (t) => {
  const painter = await after(start(), '<f5>Tea<tab>3<tab>Cups<tab>12<enter>');
  t.regex(
    textOf(painter),
    /Lines +2 rows.*\n.*Item +Qty +Cost.*\n.*"Tea" +3 +6.*\n.*"Cups" +12 +24/,
  );
});

test('rows too wide for a table get a line for each cell, with every digit', (t) => {
  const json = '{"L":[{"Item":"a\\":[1","Price":1003.50,"N":1}],"None":[],"Ticked":["a","b"]}';
  t.deepEqual(
    recordLines(json, 19).map(({label}) => label),
    [
      'L       1 row',
      '  Row 1',
      '    Item   "a\\":[1"',
      '    Price  1003.50',
      '    N      1',
      'None    []',
      'Ticked  ["a", "b"]',
    ],
  );
});
