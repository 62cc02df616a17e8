// What only the C engine's grids have: an array of records. test/conformance has the rest.
import {commandsOf} from '../conformance/c-engine.js';
import {caseOf} from '../conformance/cases.js';
import {outcomeOf} from '../conformance/outcome.js';
import {testWith} from '../support/needs.js';
import {drive} from './headless.js';

const test = testWith(['cc']);

/** A record has 9 bytes of Item, a double and a long. Id is no column: only the program knows it. */
const stride = 25;
const columns = [
  {name: 'Item', length: 2},
  {name: 'Price', type: 'double', length: 6},
  {name: 'Id', type: 'long', length: 4},
];
const given = [
  {Item: 'a ', Price: 0.1 + 0.2, Id: 11},
  {Item: 'b', Price: 2, Id: 22},
  {Item: 'c', Price: 3, Id: 33},
];
const unused = {Item: '', Price: 0, Id: 0};

function commands(keys, rows = given, more = {}) {
  const grid = {type: 'grid', height: 3, max_rows: 4, columns, value: JSON.stringify(rows)};
  const screen = {fields: [{...grid, ...more}], end_keys: [{key: 'f3', end: 'cancel'}]};
  return commandsOf(caseOf(['', screen, keys])).filter(
    (command) => !(command[0] === 'column' && command.includes('Id')),
  );
}

function arrayAfter(script) {
  const [count, hex] = JSON.parse(drive([...script, ['array']]).at(-1));
  const bytes = Buffer.from(hex, 'hex');
  const rows = [0, 1, 2, 3].map((index) => {
    const record = bytes.subarray(index * stride);
    const Item = record.toString('utf8', 0, 9).replaceAll('\0', '');
    return {Item, Price: record.readDoubleLE(9), Id: Number(record.readBigInt64LE(17))};
  });
  return {count, rows};
}

const withCount = (count, script) =>
  script.map((command) => (command[0] === 'grid' ? command.with(3, count) : command));

function lastOutcome(script) {
  const frame = drive(script).findLast((line) => line.startsWith('{"rows"'));
  return outcomeOf(`${frame}\n{}`, {message: '', ending: ''});
}

test('a row that is not edited goes back as it came, wherever it has moved', (t) => {
  const [a, , c] = given;
  t.deepEqual(arrayAfter(commands('<ctrl+n>x<down><tab><down><ctrl+y><enter>')), {
    count: 3,
    rows: [{...unused, Item: 'x'}, a, c, unused],
  });
});

test('an edited row keeps its other members, and a row that is out of use is zeroed', (t) => {
  const [a, b] = given;
  t.deepEqual(arrayAfter(commands('z<down*2><ctrl+y><enter>')), {
    count: 2,
    rows: [{...a, Item: 'z'}, b, unused, unused],
  });
});

test('Ctrl-Z and a cancel bring back whole records, after a function has seen them go', (t) => {
  const told = {columns: columns.with(0, {...columns[0], event: 'stamp'})};
  for (const keys of ['<ctrl+y>x<tab><shift+tab>b<tab><ctrl+z><enter>', '<ctrl+y>x<tab><f3>']) {
    t.deepEqual(arrayAfter(commands(keys, given, told)), {count: 3, rows: [...given, unused]});
  }
});

test('a count that the grid cannot hold stops the screen, and leaves the array alone', (t) => {
  for (const count of [5, -1]) {
    const message = `A was given ${count} rows, and holds 0 to 4.`;
    for (const keys of ['', 'x', '<enter>']) {
      t.deepEqual(lastOutcome(withCount(count, commands(keys))), {message, ending: 'reading'});
    }
    const script = withCount(count, commands('x<ctrl+y><escape>'));
    t.deepEqual(arrayAfter(script), {count, rows: [...given, unused]});
  }
});

test('a doubt in a cell outlives its list of fields', (t) => {
  const again = commands('<enter>', given.with(1, {...given[1], Price: 12}));
  const script = [...commands('<down><tab>1x2<f2>'), ...again.slice(1)];
  t.is(lastOutcome(script).message, 'Row 2: Price did not take "x". Check its value.');
});

test('the program asks which row has the bar, and moves it', (t) => {
  const script = commands('<down><enter>', given, {display: true});
  const asked = [
    ['row', 'a'],
    ['set-row', 'A', 2],
    ['row', 'A'],
    ['set-row', 'A', 3],
    ['row', 'B'],
  ];
  t.deepEqual(drive([...script, ...asked]).slice(-5), ['1', '1', '2', '0', '-1']);
});
