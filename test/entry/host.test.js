// What only a host of the TypeScript engine sees. test/conformance has the rest.
import test from 'ava';
import * as engine from '../../source/entry/index.ts';
import {eventsOf} from '../support/keys.js';
import {screenFile} from '../support/screens.js';

const {beginRead, handleEvent, resumeEntry, startEntry, valuesOf, viewOf} = engine;

function begin(fields, options) {
  const placed = fields.map((keys, row) => `name: ${'ABC'[row]}, row: ${row}, col: 0, ${keys}`);
  return beginRead(startEntry(screenFile({fields: placed}).screens[0], options));
}

const type = (entry, keys) => eventsOf(keys).reduce(handleEvent, entry);
const texts = (entry) => Object.values(valuesOf(entry)).map(({text}) => text);

test('a valid function halts the read, and keys wait for its answer', (t) => {
  const halted = type(begin(['valid: check', 'length: 3']), 'a<enter>b<enter>');
  t.like(halted.awaiting, {valid: 'check', field: {name: 'A'}});
  t.deepEqual(texts(halted), ['a', '']);
  const again = resumeEntry(halted, 'No.');
  t.deepEqual(texts(again), ['b', '']);
  const entered = resumeEntry(again, null, {B: 'set'});
  t.is(entered.ending.how, 'entered');
  t.is(engine.recordJson(entered), '{"A":"b","B":"set"}\n');
});

test('keys typed ahead carry over from one call to the next', (t) => {
  const first = type(begin(['length: 3']), 'a<f2>y<end>b');
  const second = beginRead(first, {call: 'key'});
  t.is(second.ending.character, 'y');
  const third = beginRead(second);
  t.is(third.ending, undefined);
  t.deepEqual(texts(third), ['ab']);
});

test('an ending raises the flags of its key and no others', (t) => {
  const raised = (keys) => {
    const {flags} = type(beginRead(begin(['length: 3']), {call: 'key'}), keys).ending;
    return engine.keyFlags.filter((flag) => flags[flag]).join(' ');
  };
  t.deepEqual(
    ['<enter>', '<shift+tab>', '<ctrl+alt+f11>', '<pagedown>', '<alt+x>', 'X'].map(raised),
    ['S_Enter', 'S_Tab S_Shift', 'S_F11 S_Ctrl S_Alt', 'S_PgDn', 'S_Alt', ''],
  );
});

test('values are exact, keep an empty number apart from 0, and tell what was edited', (t) => {
  const entry = begin(Array(3).fill('type: double'), {values: {B: '0', C: '1.239'}});
  t.deepEqual(valuesOf(type(entry, '0<tab*2>5<ctrl+z>')), {
    A: {text: '0.00', isEdited: true},
    B: {text: '', isEdited: false},
    C: {text: '1.239', isEdited: false},
  });
});

test('a host may show a supplied 0, and bring a previous record', (t) => {
  const options = {showsZero: true, values: {A: '0'}, previous: {B: 'b', C: 'c'}};
  const entry = begin(['type: long', 'dupe: true', 'length: 3'], options);
  t.deepEqual(texts(entry), ['0', 'b', '']);
  t.deepEqual(valuesOf(type(entry, '<up><ctrl+d>')).C, {text: 'c', isEdited: true});
});

test('a key leaves the earlier state alone, and draws only the rows that it changes', (t) => {
  const before = begin(['type: long', 'length: 3', 'type: long, formula: A + 1']);
  const {rows} = viewOf(before);
  const after = viewOf(type(before, '4')).rows;
  t.deepEqual(
    [0, 1, 2].map((row) => after[row] === rows[row]),
    [false, true, false],
  );
  t.deepEqual(viewOf(before).rows, rows);
});

test('each read, and each return from a function, takes the date afresh', (t) => {
  let day = 0;
  const fields = ['valid: check', 'style: D, formula: today()'];
  const first = type(begin(fields, {currentDay: () => day}), '<f2>');
  t.is(texts(first)[1], '01/01/70');
  day = 1;
  const second = type(beginRead(first), '<enter>');
  t.is(texts(second)[1], '01/02/70');
  day = 2;
  t.is(texts(resumeEntry(second))[1], '01/03/70');
});
