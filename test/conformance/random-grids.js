// Random screens with a grid, and the rows, keys and pastes that it might be given.
import {interpret} from '../../source/model/files/parse.ts';
import {keysOfWholeFields} from '../../source/model/screen/field-keys.ts';
import {isNumeric} from '../../source/model/screen/field-kinds.ts';
import * as plain from './random.js';
import * as steering from './steering.js';

export {randomFrom} from './random.js';

// prettier-ignore
const otherShapes = [
  {type: 'checkbox'}, {type: 'checkbox', initial: true}, {type: 'date'}, {type: 'time'},
  {type: 'cycle', choices: ['a', 'Y', '12']}, {type: 'slider', min: 0, max: 9, width: 6},
  {type: 'cycle', choices: [{value: 'N', label: 'ab b'}, '7'], initial: '7'},
];
const functions = ['refuse', 'alternate', 'alternate', 'stamp', 'focus_F2', 'dim_F1'];

/** A file's values are all text, as they are when read from YAML. */
const asRead = (_, value) => (typeof value === 'object' ? value : value?.toString());
const fileOf = (screen, charset) =>
  JSON.parse(JSON.stringify({scrpaint: 1, charset, screens: [{name: 'Form', ...screen}]}, asRead));

function columnShape(random, index) {
  const {pick, oneIn, below} = random;
  const number = pick([{type: 'long'}, {type: 'double', decimals: 1 + below(2)}]);
  let shape = oneIn(3) ? {...number, length: 4 + below(3)} : plain.shapeOf(random);
  if (oneIn(4) || shape.type === 'list') shape = pick(otherShapes);
  return {
    name: `C${index}`,
    label: oneIn(3) ? pick(['Ab:', '日本', 'A long one', '#']) : undefined,
    ...shape,
  };
}

function totalOf({pick}, columns) {
  const numbers = columns.filter(isNumeric);
  if (numbers.length === 0) return 'count(F1)';
  const total = pick(['sum', 'sum', 'avg', 'min', 'max']);
  return pick([
    `${total}(F1.${pick(numbers).name})`,
    `count(F1) + ${total}(F1.${numbers[0].name})`,
  ]);
}

function columnRules(random, column, columns, outer) {
  const {pick, oneIn} = random;
  const rules = plain.rulesOf(random, column, [...columns, ...outer]);
  for (const key of keysOfWholeFields) delete rules[key];
  const others = columns.filter((other) => other !== column && isNumeric(other));
  if (others.length > 0 && column.type === 'double' && oneIn(2)) {
    rules.formula = `${pick(others).name} * ${pick(['2', 'F2', 'F3', totalOf(random, others)])}`;
  }
  return rules;
}

function gridOf({pick, oneIn, below}, columns) {
  const sometimes = (rarity, value) => (oneIn(rarity) ? value : undefined);
  return {
    name: 'F1',
    type: 'grid',
    row: 1,
    col: below(3),
    height: 1 + below(3),
    label: sometimes(8, '&a'),
    max_rows: sometimes(2, 1 + below(5)),
    display: sometimes(7, true),
    required: sometimes(6, true),
    hot: sometimes(12, true),
    dupe: sometimes(6, true),
    help: sometimes(6, 'Rows'),
    color: sometimes(8, 'yellow on red'),
    valid: sometimes(8, pick(functions)),
    event: sometimes(6, pick(functions)),
    when: sometimes(12, 'F2 <> 1'),
    rule: sometimes(10, 'count(F1) < 3'),
    columns,
  };
}

/** F0 is first, since `stamp` sets the first field. It is often passed over for the grid. */
function writtenFile(random) {
  const {pick, oneIn, below} = random;
  const shapes = Array.from({length: 1 + below(4)}, (_, index) => columnShape(random, index));
  const outer = [
    {name: 'F0', row: 0, col: 0, length: 3, display: !oneIn(4)},
    {name: 'F2', row: 5, col: 0, type: 'long', length: 2, display: oneIn(3), initial: pick([2, 3])},
    {name: 'F3', row: 5, col: 4, type: 'double', length: 9, formula: totalOf(random, shapes)},
  ];
  const screenOf = (columns) => ({
    enter: pick(['submit', 'next']),
    check: pick(['on-enter', 'on-leave']),
    autoskip: oneIn(4),
    end_keys: [{key: 'f2', end: pick(['accept', 'cancel', 'keep', 'event'])}],
    fields: [outer[0], gridOf(random, columns), ...outer.slice(1)],
  });
  // The model refuses many random rules, so each column's are kept only if it takes them.
  let columns = shapes;
  for (const [index, shape] of shapes.entries()) {
    const tried = columns.with(index, {...shape, ...columnRules(random, shape, shapes, outer)});
    if (!Array.isArray(interpret(fileOf(screenOf(tried))))) columns = tried;
  }
  return fileOf(screenOf(columns), pick(['utf-8', 'utf-8', 'utf-8', 'cp437']));
}

export const randomFile = (random) => plain.randomFile(random, writtenFile);

export const randomSize = ({below, oneIn}) =>
  oneIn(5) ? {rows: 1 + below(6), cols: 1 + below(20)} : {rows: 7 + below(9), cols: 30 + below(30)};

export function randomSteering(random) {
  const {oneIn, below} = random;
  return oneIn(3) ? steering.randomSteering(random) : `offer${below(8)}_F1.C${below(3)}`;
}

export function randomRead(random) {
  const read = plain.randomRead(random);
  return random.oneIn(4) ? read : {...read, call: 'screen', point: -1};
}

function cellValue({pick}, column) {
  if (column.type === 'date') return pick(['', '2024-03-01']);
  if (column.type === 'time') return pick(['', '09:30']);
  const kind = plain.kindOf(column);
  const fits = (value) =>
    kind === 'truth' ||
    (value.length <= column.length && (column.type === 'double' || !value.includes('.')));
  const blank = {number: '0', truth: 'false'}[kind] ?? '';
  return pick([blank, ...plain.examples[kind].filter(fits)]);
}

export function randomValues(random, fields) {
  const {columns, max_rows: most} = fields.find(({name}) => name === 'F1');
  const row = () => Object.fromEntries(columns.map((each) => [each.name, cellValue(random, each)]));
  const rows = Array.from({length: random.below(Math.min(most, 6) + 1)}, row);
  return random.oneIn(4) ? {} : {F1: JSON.stringify(rows)};
}

// prettier-ignore
const keys = ['tab', 'tab', 'tab', 'shift+tab', 'down', 'down', 'up', 'enter', 'pagedown', 'pageup',
  'ctrl+n', 'ctrl+y', 'ctrl+y', 'ctrl+z', 'ctrl+z', 'ctrl+d', 'ctrl+u', 'ctrl+home', 'ctrl+end',
  'backspace', 'f2', 'f4'];
const texts = [
  '',
  '',
  '1',
  '1',
  '2',
  '7',
  '0',
  '0.5',
  'a',
  'Y',
  ' ',
  '"1"',
  '"a\tb"',
  '"a""',
  'ab b',
];

function randomPaste({pick, below, oneIn}) {
  const line = () =>
    Array.from({length: 1 + below(oneIn(4) ? 4 : 2)}, () => pick(texts)).join('\t');
  const lines = Array.from({length: 1 + below(3)}, line);
  return {type: 'paste', text: lines.join('\n') + pick(['', '\n'])};
}

export function randomEvent(random) {
  const {below, pick, oneIn} = random;
  if (oneIn(6)) return plain.randomEvent(random);
  if (oneIn(8)) return randomPaste(random);
  if (oneIn(3)) return {type: 'text', text: pick([...'11270a '])};
  if (!oneIn(6)) return {type: 'key', key: pick(keys)};
  const action = pick(['press', 'press', 'press', 'drag', 'wheel-up', 'wheel-down', 'wheel-down']);
  return {type: 'mouse', action, row: below(6), col: below(24), shift: false};
}
