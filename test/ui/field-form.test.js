import test from 'ava';
import {newPainter} from '../../source/ui/painter/state.ts';
import {after, frameOf, textOf} from '../support/painter.js';
import {screenFile} from '../support/screens.js';

const start = (fields = []) =>
  newPainter({rows: 24, cols: 80}, 'a.scr', {file: screenFile({fields})});
const fieldsAfter = async (keys, fields) =>
  (await after(start(fields), keys)).editor.file.screens[0].fields;

test('a new field is named after its label, and orders go up by 100', async (t) => {
  t.like(await fieldsAfter('Post code: <alt+f>a<enter><down><home>Post code: <alt+f>a<enter>'), [
    {name: 'PostCode', row: 0, col: 11, order: 100, length: 10},
    {name: 'PostCode2', row: 1, col: 11, order: 200},
  ]);
});

for (const [style, length] of Object.entries({D: 8, S: 11, P: 14, Z: 10})) {
  test(`style ${style} sets the length, and Tab passes over it`, async (t) => {
    const [field] = await fieldsAfter(`<alt+f>aA<tab*3>${style.toLowerCase()}<tab>ok<enter>`);
    t.like(field, {style, length, width: length, valid: 'ok'});
  });
}

test('a double passes over Style and has Decimals', async (t) => {
  const [field] = await fieldsAfter('<alt+f>aSum<tab>5<tab>Double<tab>9<tab>3<enter>');
  t.like(field, {name: 'Sum', order: 5, type: 'double', length: 9, decimals: 3, style: undefined});
});

test('Change keeps the keys that the form does not show', async (t) => {
  const before = ['name: A, row: 0, col: 0, length: 40, width: 20, style: U, valid: f, help: Hi'];
  const [field] = await fieldsAfter('<enter><home>My<end>x<tab*3>n<tab*2><delete><enter>', before);
  t.like(field, {
    name: 'MyAx',
    length: 40,
    width: 20,
    help: 'Hi',
    style: undefined,
    valid: undefined,
  });
});

const wrongValues = {
  'an empty name': ['<delete>', /Name is empty/],
  'an illegal name': ['a b', /Name must be letters/],
  'a name that is taken': ['far', /already named Far/],
  'a length that is no number': ['<tab*4>x', /Length must be a whole number/],
  'a length that reaches another field': ['<tab*4>21', /would overlap Far/],
  'a length that leaves the canvas': ['<tab*4>101', /would leave the canvas/],
};

for (const [title, [keys, reason]] of Object.entries(wrongValues)) {
  test(`${title} keeps the form open, with the reason`, async (t) => {
    const painter = await after(start(['name: Far, row: 0, col: 20']), `<alt+f>a${keys}<enter>`);
    t.regex(textOf(painter), /Field definition/);
    t.regex(textOf(painter), reason);
    t.is(painter.editor.file.screens[0].fields.length, 1);
  });
}

test('the real cursor is where typing goes, also in a long value', async (t) => {
  for (const name of ['漢x', `${'n'.repeat(60)}x`]) {
    const {rows, cursor} = frameOf(await after(start(), `<alt+f>a${name}`));
    t.is(rows[cursor.row].chars[cursor.col - 1], 'x');
  }
});

test('a name is spelled without accents, and a hint wraps with no stray blank', async (t) => {
  const painter = await after(start(), 'Größe: <alt+f>a<tab*5>');
  t.regex(textOf(painter), /Name +Grosse [^]*║ {2}be left empty/);
});
