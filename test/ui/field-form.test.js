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

test('a number box drops no key, and keeps the form open', async (t) => {
  const painter = await after(start(), '<alt+f>aSum<tab>1.5<enter>');
  t.deepEqual(painter.editor.file.screens[0].fields, []);
  t.regex(textOf(painter), /Order must be a whole number/);
});

test('Backspace in a box erases a flag or a joined emoji whole', async (t) => {
  const [field] = await fieldsAfter('<alt+f>aSum🇫🇷👩‍👧<backspace*2><enter>');
  t.is(field.name, 'Sum');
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

test('a name is spelled without accents', async (t) => {
  const painter = await after(start(), 'Größe: <alt+f>a<tab*5>');
  t.regex(textOf(painter), /Name +Grosse /);
});

const order = [
  'name: Qty, row: 0, col: 0, type: long',
  'name: Total, row: 1, col: 0, type: double, formula: qty * 2',
  'name: Kind, row: 2, col: 0, choices: [\'a, b\', \'say "c"\', d], forbid: " ", secret: true',
];

test('the Rules dialog sets every rule', async (t) => {
  const keys =
    ' <tab*3> <tab>A1<tab>Z9<tab> <tab>A1, "B2"<tab>0<tab>B2<tab>Hi<tab>Qty > 1<tab>len(Code) = 2<tab>No<tab*2>A9';
  const fields = await fieldsAfter(`<down*3><alt+f>aCode<alt+r>${keys}<enter><enter>`, order);
  t.like(fields[3], {
    ...{required: true, display: false, dupe: true, min: 'A1', max: 'Z9', clamp: true},
    ...{choices: ['A1', 'B2'], forbid: '0', initial: 'B2', help: 'Hi', when: 'Qty > 1'},
    ...{rule: 'len(Code) = 2', error: 'No', picture: 'A9', length: 2},
  });
});

test('passing through both dialogs changes nothing, and Esc drops only the rules', async (t) => {
  const {editor} = await after(start(order), '<down*2><enter><alt+r><enter><enter>');
  t.is(editor.past, undefined);
  const fields = await fieldsAfter('<down*2><enter>Sort<alt+r> <escape><enter>', order);
  t.like(fields[2], {name: 'Sort', required: false, choices: ['a, b', 'say "c"', 'd']});
});

test('back from the rules, the form says that OK keeps them', async (t) => {
  t.regex(textOf(await after(start(order), '<enter><alt+r><enter>')), /Keeps the field, with its/);
});

test('a wrong expression keeps the Rules dialog open', async (t) => {
  const painter = await after(start(order), '<enter><alt+r><tab*12>Qtty > 1<enter>');
  t.regex(textOf(painter), /Rules for Qty[^]*no field named "Qtty"/);
});

test('expressions follow a renamed field, and hold on to one that they use', async (t) => {
  t.is((await fieldsAfter('<enter>Count<enter>', order))[1].formula, 'Count * 2');
  t.regex(textOf(await after(start(order), '<alt+f>d')), /formula of Total uses Qty/);
  t.regex(textOf(await after(start(order), '<enter><tab*2>c<enter>')), /"formula" of Total/);
});

test("a number's picture proposes its size, and shows on the canvas", async (t) => {
  const keys = '<enter><alt+r><tab*15>$99,999.9<enter><enter>';
  const painter = await after(start(['name: Sum, row: 0, col: 0, type: double']), keys);
  t.like(painter.editor.file.screens[0].fields, [{length: 7, decimals: 1, width: 9}]);
  t.regex(textOf(painter), /\$░░,░░░\.░/);
  const again = await after(painter, '<enter><alt+r><enter><enter>');
  t.is(again.editor.file, painter.editor.file);
});

test("the keys of a shell edit a dialog's text", async (t) => {
  const keys =
    'one two-three<alt+backspace>2<ctrl+left*2>x<ctrl+a>y<alt+f><ctrl+e> z<ctrl+w><backspace><left><ctrl+k>';
  t.like(await fieldsAfter(`<enter><alt+r><tab*10>${keys}<enter><enter>`, order), [
    {help: 'yone xtwo-'},
  ]);
});

test('a date, a time and a datetime take their length from the picture', async (t) => {
  const sizes = {da: ['date', 10], t: ['time', 5], datet: ['datetime', 16]};
  for (const [letters, [type, length]] of Object.entries(sizes)) {
    const [field] = await fieldsAfter(`<alt+f>aA<tab*2>${letters}<tab>ok<enter>`);
    t.like(field, {type, length, width: length, valid: 'ok'});
  }
  const before = ['name: A, row: 0, col: 0, type: date, picture: D MMMM YYYY'];
  t.like(await fieldsAfter('<enter>B<enter>', before), [{name: 'B', length: 18, width: 18}]);
});

test('the canvas pictures a date, and F5 runs it with its calendar', async (t) => {
  const painter = start(['name: A, row: 0, col: 0, type: date, initial: 2027-01-05']);
  t.regex(textOf(await after(painter, '<down>')), /░░\/░░\/░░░░/);
  t.regex(textOf(await after(painter, '<f5><f4>')), /January 2027/);
  t.regex(textOf(await after(painter, '<f5><f4><escape>+')), /01\/06\/2027/);
});

test('the Rules dialog sets a format, a pattern and their kin', async (t) => {
  const keys = '<shift+tab*6>e<tab>a@ <tab>.+<tab>you<enter><enter>';
  const fields = await fieldsAfter(`<down*3><alt+f>aCode<alt+r>${keys}`, order);
  t.like(fields[3], {format: 'email', only: 'a@ ', pattern: '.+', placeholder: 'you'});
});
