import fc from 'fast-check';
import {textWidth} from '../../source/model/width.ts';
import {testWith} from '../support/needs.js';
import {entryCases} from './entry-cases.js';
import {play} from './headless.js';

const test = testWith(['cc']);
let outcomes;

for (const [index, {title, expected}] of entryCases.entries()) {
  test(title, (t) => {
    outcomes ??= play(entryCases);
    const seen = Object.keys(expected).map((key) => [key, outcomes[index][key]]);
    t.deepEqual(Object.fromEntries(seen), expected);
  });
}

test('each part of a form has its colours', (t) => {
  const fields = [{length: 3, value: 'a'}, {length: 3}, {length: 3, display: true}];
  const [{colorsAt}, refused] = play([{fields}, {fields, keys: 'abcd'}]);
  t.deepEqual(
    [colorsAt(0, 0), colorsAt(0, 1), colorsAt(0, 3), colorsAt(1, 0), colorsAt(2, 0)],
    [0x5f, 0x70, 0x17, 0x30, 0x1e],
  );
  t.deepEqual([colorsAt(4, 0), refused.colorsAt(4, 0)], [0x70, 0x4f]);
});

test('random keys never pass a length, a buffer or the edge of the terminal', (t) => {
  const field = fc.constantFrom(
    {length: 3, style: 'F'},
    {length: 7, width: 2, secret: true},
    {length: 14, style: 'P', width: 5, col: 8},
    {length: 8, style: 'D', min: '01/01/01', clamp: true, size: 9},
    {length: 6, picture: '日!-XA'},
    {length: 4, type: 'long', max: 50, clamp: true},
    {length: 4, type: 'double', decimals: 2, storage: 'text', size: 5},
    {length: 6, type: 'double', decimals: 1, width: 3, choices: ['1', '2']},
  );
  const keys = 'tab up left right home end backspace delete insert ctrl+u ctrl+z enter'.split(' ');
  const char = fc.constantFrom(...'01259.-/( aé日😀\u0301');
  const event = fc.oneof(
    {weight: 3, arbitrary: char.map((text) => ({type: 'text', text}))},
    {weight: 2, arbitrary: fc.constantFrom(...keys).map((key) => ({type: 'key', key}))},
    fc.string({unit: char, maxLength: 4}).map((text) => ({type: 'paste', text})),
  );
  const screen = fc.record({
    fields: fc.array(field, {minLength: 1, maxLength: 3}),
    keys: fc.array(event, {maxLength: 60, size: 'max'}),
    rows: fc.integer({min: 1, max: 5}),
    cols: fc.integer({min: 1, max: 20}),
    autoskip: fc.boolean(),
    check: fc.constantFrom('on-enter', 'on-leave'),
  });
  const cases = fc.sample(screen, {seed: 1991, numRuns: 2000});
  const faults = play(cases).flatMap(({stored, cursor: [row, col]}, index) => {
    const {fields, rows, cols} = cases[index];
    const fits = stored.every((value, at) => textWidth(String(value)) <= fields[at].length);
    return fits && row >= 0 && row < rows && col >= 0 && col < cols ? [] : [cases[index]];
  });
  t.deepEqual(faults.slice(0, 1), []);
});
