import test from 'ava';
import * as engine from '../../source/entry/index.ts';
import {UserError} from '../../source/model/errors.ts';
import {caseOf} from '../conformance/cases.js';
import * as draw from '../conformance/random-grids.js';
import {eventsOf} from '../support/keys.js';

const columns = [{name: 'Item'}, {name: 'Qty', type: 'long'}, {name: 'On', type: 'checkbox'}];

function begun(rows, more) {
  const fields = [
    {type: 'grid', height: 3, max_rows: 1000, columns, ...more},
    {row: 5, type: 'long', formula: 'sum(A.Qty)'},
  ];
  const [screen] = caseOf(['', fields, '']).file.screens;
  const A = typeof rows === 'string' ? rows : JSON.stringify(rows);
  return engine.beginRead(engine.startEntry(screen, {values: {A}}));
}

const typed = (entry, keys) => eventsOf(keys).reduce(engine.handleEvent, entry);
const items = (letters) => Array.from(letters, (Item) => ({Item}));

test('the current row counts in the record, and is -1 in an empty row', (t) => {
  const entry = typed(begun(items('abc')), '<down><ctrl+n>');
  t.is(engine.currentRowOf(entry, 'A'), -1);
  t.is(engine.currentRowOf(typed(entry, '<down>'), 'a'), 1);
  t.is(engine.currentRowOf(entry, 'B'), -1);
});

test('a table keeps its bar after the read, and the program can move it', (t) => {
  const entry = typed(begun(items('abcdef'), {display: true}), '<down><down><enter>');
  t.is(entry.ending.how, 'entered');
  t.is(engine.currentRowOf(entry, 'A'), 2);
  t.is(engine.currentRowOf(engine.beginRead(engine.withCurrentRow(entry, 'A', 5)), 'A'), 5);
  t.is(engine.withCurrentRow(entry, 'A', 6), undefined);
});

test('the next read starts at the row that the program chose', (t) => {
  const ended = typed(begun(items('abc')), '<enter>');
  t.is(engine.currentRowOf(engine.beginRead(engine.withCurrentRow(ended, 'A', 2)), 'A'), 2);
});

test('a function that changes one cell leaves what was typed in the others', (t) => {
  const withEvent = [{name: 'Item', event: 'look'}, ...columns.slice(1)];
  const waiting = typed(begun([], {columns: withEvent}), 'a<tab>');
  const first = typed(engine.resumeEntry(waiting), '1x2<tab><tab>b<tab>');
  t.is(engine.currentRowOf(first, 'A'), 1);
  const A = JSON.stringify(JSON.parse(engine.valuesOf(first).A.text).with(1, {Item: 'b', Qty: 5}));
  const entry = typed(engine.resumeEntry(first, undefined, {A}), '<enter>');
  t.is(entry.error, 'Row 1: Qty did not take "x". Check its value.');
  t.is(engine.valuesOf(entry).B.text, '17');
});

test('a program gives a column its choices, for old rows and new', (t) => {
  const units = [{name: 'Unit', type: 'cycle', width: 9}, ...columns];
  const start = begun([{Unit: 'box'}, {Item: 'a'}], {columns: units});
  const offered = engine.withChoices(start, 'a.unit', ['kg', {value: 'l', label: 'Litre'}]);
  const entry = typed(offered, '<down><down>l<enter>');
  t.deepEqual(
    JSON.parse(engine.valuesOf(entry).A.text).map(({Unit}) => Unit),
    ['box', 'kg', 'l'],
  );
  t.regex(entry.error, /^Row 1: Unit must be one of: kg, /);
  t.is(engine.choiceIndexOf(typed(entry, '<down><down>'), 'A.Unit'), 1);
  t.throws(() => engine.withChoices(entry, 'A.On', ['x']), {instanceOf: UserError});
});

for (const [json, message] of [
  ['{"Item": 1}', 'A is a grid. Give it a JSON list of records, one for each row.'],
  ['[{"Item": "a"', 'A is a grid. Give it a JSON list of records, one for each row.'],
  ['[{}, 3]', /^Row 2 of A is not a record/],
  ['[{"Cost": 1}]', 'Row 1 of A has "Cost", which is no column. Use one of: Item, Qty, On.'],
  ['[{"Qty": "two"}]', 'Row 1 of A needs a number for Qty, such as 12.'],
  ['[{"On": "maybe"}]', 'Row 1 of A needs true or false for On.'],
  ['[{"Item": []}]', 'Row 1 of A needs one value for Item.'],
  ['[{}, {}, {}]', /^A was given 3 rows, and holds at most 2\./],
]) {
  test(`a grid refuses the rows ${json}`, (t) => {
    t.throws(() => begun(json, {max_rows: 2}), {instanceOf: UserError, message});
  });
}

test('a key draws only its own row of a long grid again, and the sum', (t) => {
  const entry = typed(begun(Array(1000).fill({Item: 'a', Qty: 2})), '<tab>1');
  const before = engine.viewOf(entry).rows.slice(0, -1);
  const after = engine.viewOf(typed(entry, '5')).rows;
  t.deepEqual(
    before.flatMap((row, index) => (row === after[index] ? [] : index)),
    [1, 5],
  );
  t.is(engine.valuesOf(typed(entry, '5')).B.text, '2013');
});

test('after random keys, the count and the sums are those of the record', (t) => {
  let rowsSeen = 0;
  for (let seed = 0; seed < Number(process.env.GRIDS ?? 30); seed++) {
    const random = draw.randomFrom(seed);
    const [screen] = draw.randomFile(random).screens;
    const values = draw.randomValues(random, screen.fields);
    let entry = engine.beginRead(engine.startEntry(screen, {values}));
    for (let count = 0; count < 60; count++) {
      entry = engine.handleEvent(entry, draw.randomEvent(random));
      while (entry.awaiting) entry = engine.resumeEntry(entry, random.oneIn(4) ? 'No.' : undefined);
      engine.viewOf(entry);
      if (entry.ending) entry = engine.beginRead(entry, draw.randomRead(random));
    }
    const {F1: rows} = JSON.parse(engine.recordJson(entry));
    const {grid, field} = entry.items[engine.fieldIndex(entry, 'F1')];
    t.is(grid.count, rows.length, `seed ${seed}`);
    t.true(grid.rows.length <= field.max_rows, `seed ${seed}`);
    for (const [index, {name}] of field.columns.entries()) {
      if (typeof rows[0]?.[name] !== 'number') continue;
      const {over, under} = grid.tallies[index].sum;
      const sum = rows.reduce((all, row) => all + row[name], 0);
      t.true(Math.abs(Number(over) / Number(under) - sum) <= 1e-9 * (1 + Math.abs(sum)), `${seed}`);
    }
    rowsSeen += rows.length;
  }
  t.true(rowsSeen > 30);
});
