import test from 'ava';
import fc from 'fast-check';
import {importTable} from '../../source/importers/dbase.ts';
import {textPicture} from '../../source/ui/pictures.ts';
import {assertSound} from './sound.js';
import {dbase2, table} from './table.js';

const imported = (bytes, encoding) =>
  importTable(bytes, bytes.length, 'a.dbf', {name: 'A', encoding});
const every = [
  'NAME C 300',
  'QTY N 4',
  'SUM N 9 2',
  'ID I 4',
  'COST Y 8 4',
  'DUE D 8',
  'PAID L 1',
  'NOTE M 4',
  'PIC G 4',
  '_NullFlags 0 1',
];

test('every column but the system ones becomes a field', (t) => {
  const {screen, charset, notes} = imported(table(every, {version: 0x30, mark: 0xc9}));
  t.like(screen.fields, [
    {name: 'NAME', length: 300, width: 70},
    {name: 'QTY', type: 'long', length: 4},
    {name: 'SUM', type: 'double', length: 9, decimals: 2},
    {name: 'ID', type: 'long', length: 11},
    {name: 'COST', type: 'double', decimals: 4},
    {name: 'DUE', picture: 'YYYY-MM-DD'},
    {name: 'PAID', type: 'checkbox', width: 3},
    {name: 'NOTE', type: 'memo', length: 4000, row: 17, height: 3, width: 70},
    {name: 'PIC', display: true, row: 21},
  ]);
  t.is(screen.fields.length, 9);
  t.is(charset, 'cp1251');
  t.regex(notes.join('\n'), /^PIC holds binary data[^\n]*$/);
});

test('the labels are aligned', (t) => {
  const {screen} = imported(table(['ID N 3', 'A_LONG_NAME_IN_7 C 5'], {version: 4}));
  t.is(textPicture(screen), '\n  a.dbf\n\n                ID: ___\n\n  A_LONG_NAME_IN_7: _____\n');
});

test('duplicate and illegal names are adapted, with a note each', (t) => {
  const bytes = table([
    'Id N 1',
    'ID N 1',
    'ID_2 N 1',
    '2ND C 1',
    'A-B C 1',
    '\x88\x8c\x9f C 1',
    'OK\0junk C 1',
  ]);
  const {screen, charset, notes} = imported(bytes, 'cp866');
  t.deepEqual(
    screen.fields.map(({name}) => name),
    ['Id', 'ID_3', 'ID_2', 'Field2ND', 'A_B', 'Field', 'OK'],
  );
  t.is(notes.length, 4);
  t.regex(screen.text.join(), /ИМЯ:/);
  t.is(charset, 'cp866');
  t.regex(imported(bytes).notes[0], /cp1252 was assumed.*--encoding/);
});

test('UTF-8 is told by the names or the records, also when cut within a character', (t) => {
  const utf8 = (text, size) => Buffer.from(text).toString('latin1', 0, size);
  const named = imported(table([`${utf8('ГОРОД')} C 4`, `${utf8('XУЛИЦА', 10)} C 4`]));
  t.regex(named.screen.text.join(), /ГОРОД:.*XУЛИЦ:/);
  const holding = (text) =>
    imported(Buffer.concat([table(['A C 4'], {records: 1}), Buffer.from(` ${text}`, 'latin1')]));
  t.deepEqual(holding(utf8('aЯна', 4)).notes, []);
  t.regex(holding('K\xf6ln').notes[0], /cp1252 was assumed/);
});

test('a record size that leaves out the deletion mark is noted', (t) => {
  const bytes = Buffer.concat([table(['A C 3'], {records: 2, mark: 3}), Buffer.from(' one two')]);
  bytes.writeUInt16LE(3, 10);
  t.like(imported(bytes), {
    screen: {fields: [{name: 'A', length: 3}]},
    notes: ['a.dbf gives its records 3 bytes, but they take 4.'],
  });
  t.throws(() => imported(bytes.subarray(0, -2)), {message: /columns take 4 bytes/});
});

test('many columns take a taller screen, and then more columns', (t) => {
  const screenOf = (count) =>
    imported(table(Array.from({length: count}, (_, index) => `F${index} C 40`))).screen;
  t.like(screenOf(128), {rows: 131, cols: 100});
  for (const count of [255, 1000]) assertPlaced(t, screenOf(count), count);
});

test('memos are one row high where the form would pass the limit of rows', (t) => {
  const screenOf = (count) =>
    imported(table(Array.from({length: count}, (_, index) => `F${index} M 10`))).screen;
  t.like(screenOf(65), {rows: 198, fields: [{height: 3}]});
  t.like(screenOf(66), {rows: 69, fields: [{height: 1}]});
  assertPlaced(t, screenOf(1000), 1000);
});

function assertPlaced(t, {rows, cols, fields}, count) {
  t.is(new Set(fields.map(({row, col}) => `${row},${col}`)).size, count);
  t.true(rows <= 200 && fields.every(({row, col, width}) => row < rows && col + width <= cols));
}

test('a truncated or foreign file is refused with the cause', (t) => {
  const whole = table(every);
  t.throws(() => imported(whole.subarray(0, 10)), {message: /truncated: it has 10 bytes/});
  t.throws(() => imported(whole.subarray(0, 100)), {message: /truncated: its header/});
  t.throws(() => imported(table(every, {records: 2})), {
    message: /truncated: it should hold 2 records/,
  });
  t.throws(() => imported(Buffer.from('Dear Ann,'.repeat(9))), {message: /not a dBASE table/});
  t.throws(() => imported(table(['A C 1']).fill(0xdf, 43, 44)), {message: /has no type/});
  t.throws(() => imported(dbase2), {message: /a table of dBASE II/});
});

test('any damaged header gives a valid screen or a clear error', (t) => {
  const damage = fc.array(fc.tuple(fc.nat(340), fc.nat(255)), {maxLength: 8});
  const damaged = fc.tuple(fc.constantFrom(3, 4, 0x30), damage).map(([version, changes]) => {
    const bytes = table(every, {version});
    for (const [at, byte] of changes) bytes[at] = byte;
    return bytes;
  });
  assertSound(t, fc.oneof(damaged, fc.uint8Array().map(Buffer.from)), imported);
});
