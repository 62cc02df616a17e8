import {join} from 'node:path';
import test from 'ava';
import {controlTypes} from '../../source/model/screen/field-kinds.ts';
import {screenOf} from '../../source/editor/state.ts';
import {rowColors} from '../../source/model/text/color.ts';
import {fieldsByOrder} from '../../source/model/screen/screen.ts';
import {painterCommands} from '../../source/ui/painter/commands.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {scratchFolder} from '../support/folder.js';
import {after, textOf} from '../support/painter.js';
import {screenFile, screenText} from '../support/screens.js';

const size = {rows: 24, cols: 80};
const start = (parts, path = 'a.scr') => newPainter(size, path, {file: screenFile(parts)});
const screenAfter = async (keys, parts) => screenOf((await after(start(parts), keys)).editor);
const namesOf = ({editor}) => editor.file.screens.map(({name}) => name);
const three = {
  fields: ['name: A, row: 2, col: 0', 'name: B, row: 0, col: 0', 'name: C, row: 1, col: 0'],
};

/** Presses and releases the button on the first place where `text` shows. */
function clickOn(painter, text) {
  const lines = textOf(painter).split('\n');
  const row = lines.findIndex((line) => line.includes(text));
  const place = `${row}:${lines[row].indexOf(text) + 1}`;
  return after(painter, `<press:${place}><release:${place}>`);
}

// The control's place in the list, the keys after Type, its keys in the file, and its picture.
// prettier-ignore
const controls = {
  checkbox: [0, '&Paid', {label: '&Paid'}, /\[ \] Paid/],
  radio: [1, '<tab>S, M', {choices: ['S', 'M'], height: 2}, /\(•\) S +\n\( \) M/],
  cycle: [2, 'Size<tab>S, XL', {choices: ['S', 'XL']}, /Size ◄ S {2}►/],
  list: [3, '<tab>a, b<tab> ', {editable: true, length: 20, height: 3}, /░{22} +\n a/],
  slider: [4, '<tab>1<tab>9<tab>2', {min: '1', max: '9', step: 2}, /█─+ 1/],
  palette: [5, '', {width: 32}, /■/],
  memo: [6, '<tab>200<tab>10<tab>2', {length: 200, width: 10, height: 2}, /░{10} +\n░{10} /],
  button: [7, 'Stop<tab*3>c', {label: 'Stop', end: 'cancel'}, /\[ Stop \]/],
  gauge: [controlTypes.indexOf('gauge'), 'Done<tab>0<tab>8<tab>12', {max: '8', display: true}, /Done ░{7} {3}0%/],
};

for (const [type, [place, keys, expected, picture]] of Object.entries(controls)) {
  test(`a ${type} is designed in the field form`, async (t) => {
    const painter = await after(start(), `<alt+f>o<down*${place}><enter><tab*3>${keys}<enter>`);
    t.like(screenOf(painter.editor).fields[0], {type, ...expected});
    t.regex(textOf(painter), picture);
    t.is((await after(painter, '<enter><enter>')).editor, painter.editor);
  });
}

test('a button becomes a picture, through which the art shows', async (t) => {
  const form = '<alt+f>o<down*7><enter><tab*4> <tab>6<tab>2<enter>';
  const painter = await after(start(), `(o.o)<left*5>${form}`);
  t.like(screenOf(painter.editor).fields[0], {image: true, col: 0, width: 6, height: 2});
  t.regex(textOf(painter), /\(o\.o\)/);
  const plain = await after(painter, '<enter><tab*4> <enter>');
  t.like(screenOf(plain.editor).fields[0], {image: false, height: 1});
});

test('Actions sets keys, events and links, and refuses a link to nothing', async (t) => {
  const keys = '<enter><alt+a><tab>Ctrl-B<tab>changed<tab>hide c, beep<tab*3> <enter><enter>';
  t.like((await screenAfter(keys, three)).fields[1], {
    key: 'ctrl+b',
    event: 'changed',
    on_select: ['hide c', 'beep'],
    hot: true,
  });
  t.regex(
    textOf(await after(start(three), '<enter><alt+a><tab*3>open X<enter>')),
    /names no screen/,
  );
  t.like((await screenAfter(`${keys}<down><enter>Z<enter>`, three)).fields[1], {
    on_select: ['hide Z', 'beep'],
  });
  t.regex(textOf(await after(start(three), `${keys}<down><alt+f>d`)), /A link still uses C/);
});

test('the field list changes the order of prompting', async (t) => {
  const order = async (keys) =>
    fieldsByOrder(await screenAfter(keys, three))
      .map(({name, order}) => name + order)
      .join();
  t.is(await order('<alt+f>ldd'), 'B100,C200,A300');
  t.is(await order('<alt+f>l<down*2>u'), 'A100,C200,B300');
  t.is(await order('<alt+f>lb'), 'B100,C200,A300');
  t.regex(textOf(await after(start(three), '<alt+f>l')), /100 +A +character +S_Point 2/);
});

test('menus are built item by item', async (t) => {
  const keys = '<alt+f>ua&File<enter>i&Wrap<tab*3>u<enter>a&Quit<tab*2>Ctrl-Q<tab*2>c<enter>u';
  t.deepEqual((await screenAfter(keys)).menus, [
    {
      label: '&File',
      items: [
        {label: '&Quit', key: 'ctrl+q', end: 'cancel'},
        {label: '&Wrap', checked: false},
      ],
    },
  ]);
  t.deepEqual((await screenAfter(`${keys}rr`)).menus, [{label: '&File'}]);
  t.regex(
    textOf(await after(start(), '<alt+f>uaX<tab*2>Ctrl-C<enter>')),
    /Key must be a function key/,
  );
});

test('end keys are added and removed, and never twice', async (t) => {
  t.deepEqual((await screenAfter('<alt+f>kaF2<tab>c<enter>')).end_keys, [
    {key: 'f2', end: 'cancel'},
  ]);
  t.deepEqual((await screenAfter('<alt+f>kaF2<enter>r')).end_keys, []);
  t.regex(textOf(await after(start(), '<alt+f>kaF2<enter>aF2<enter>')), /used twice/);
});

test('a screen becomes an alert, drawn with its frame and title', async (t) => {
  const painter = await after(start({text: ['Sure?']}), '<alt+d>wa<tab>s<tab>Halt<enter>');
  t.like(screenOf(painter.editor), {
    kind: 'alert',
    icon: 'stop',
    modal: true,
    center: true,
    rows: 8,
    cols: 40,
  });
  t.regex(textOf(painter), /╔═+ Halt ═+╗ +\n +║Sure\? +║/);
  t.regex(textOf(await after(painter, '<alt+d>w<tab*6>3<enter>')), /takes 1 rows and 5 columns/);
});

test('screens are added, copied, renamed, switched and deleted', async (t) => {
  const link = '<alt+f>o<down*7><enter><alt+a><tab*3>open Help<enter><enter>';
  const painter = await after(start(), `<alt+s>wHelp<enter><f6>${link}<alt+s>o<enter>`);
  t.deepEqual(namesOf(painter), ['Form', 'Help', 'Form2']);
  t.regex(textOf(painter), /Form2 3\/3/);
  const renamed = await after(painter, '<ctrl+g>he<enter><alt+s>nAbout<enter>');
  t.deepEqual(renamed.editor.file.screens[0].fields[0].on_select, ['open About']);
  t.regex(textOf(await after(renamed, '<alt+s>d')), /link on the screen Form uses About/);
  t.deepEqual(namesOf(await after(renamed, '<alt+d>t<f6><alt+s>d')), ['Form2', 'About']);
});

test('another file is merged in, and a picture lands at the cursor in its colours', async (t) => {
  const folder = scratchFolder(t, {
    'b.scr': screenText({text: ['Theirs']}),
    'c.ans': '\x1b[31mred',
  });
  const painter = start({}, join(folder, 'a.scr'));
  t.deepEqual(namesOf(await after(painter, '<alt+s>m<enter>')), ['Form', 'Form2']);
  const screen = screenOf((await after(painter, '<right><alt+d>p<enter>')).editor);
  t.deepEqual([screen.text, rowColors(screen, 0)[1]], [[' red'], 'red on black']);
});

test('the mouse works menus and dialogs', async (t) => {
  let painter = start();
  for (const text of ['Field', 'Add…', 'Character', 'Character', '[ OK ]'])
    painter = await clickOn(painter, text);
  t.like(screenOf(painter.editor).fields, [{type: 'long'}]);
  t.regex(textOf(await after(painter, '<press:1:0><release:1:0>')), /Field definition/);
  t.notRegex(textOf(await after(painter, '<alt+f><press:20:70>')), /Change…/);
  t.like(await after(painter, '<wheel-down:5:5>'), {scroll: {row: 3}, editor: {cursor: {row: 3}}});
});

test('every command is at most one undo step, and whatever it opens fits 80×24', async (t) => {
  const selected = await after(start({...three, text: ['', '', '', 'text']}), '<ctrl+c><ctrl+a>');
  for (const {label, run} of painterCommands.filter(
    (command) => !/Save|Quit/.test(command.label),
  )) {
    const painter = await run(selected);
    t.falsy(painter.editor.past?.next, label);
    if (painter.dialogs.length > 0) t.regex(textOf(painter), /╔.*╗[^]*╚═+╝/, label);
  }
});

test('a list takes Home, End and a first letter, and the palette knows topics', async (t) => {
  for (const [keys, type] of Object.entries({'<end>': 'gauge', '<end><home>m': 'memo'})) {
    t.like((await screenAfter(`<alt+f>o${keys}<enter><enter>`)).fields, [{type}]);
  }
  t.regex(textOf(await after(start(), '<ctrl+p>alert<enter>')), /Window of Form/);
});
