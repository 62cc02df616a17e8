import test from 'ava';
import {newPainter} from '../../source/ui/painter/state.ts';
import {after, frameOf, textOf} from '../support/painter.js';
import {screenFile} from '../support/screens.js';

const file = screenFile({
  text: ['Town:', ' Qty:'],
  fields: [
    'name: Town, row: 0, col: 6, length: 70, style: U, required: true, valid: check_town, dupe: true',
    'name: Qty, row: 1, col: 6, type: long, length: 2',
  ],
});
const start = () => newPainter({rows: 24, cols: 80}, 'a.scr', {file});
const shown = async (keys) => textOf(await after(start(), keys));

test('F5 runs the screen as it stands, and Esc goes straight back', async (t) => {
  const painter = await after(start(), 'City<f5>köln');
  t.regex(textOf(painter), /^City: KÖLN +\n Qty:/);
  t.like(frameOf(painter).cursor, {row: 0, col: 10});
  t.regex(textOf(await after(painter, '<escape>')), /^ Screen .*\nCity: ░/);
});

test('Ctrl-C leaves the preview, as it would the program', async (t) => {
  t.regex(await shown('<f5>a<ctrl+c>'), /^ Screen /);
});

test('the rules hold in the preview', async (t) => {
  t.regex(await shown('<f5><enter>'), /Town is required/);
});

test('Enter shows what a program would see, and names what did not run', async (t) => {
  const text = await shown('<f5>bonn<tab>7<enter>');
  t.regex(
    text,
    /S_Point +-1[^]*S_Ch +none[^]*S_Enter[^]*not run: check_town[^]*Town +"BONN"[^]*Qty +7/,
  );
  t.regex(await shown('<f5>bonn<enter><escape>'), /^ Screen /);
});

test('a long value is shown whole', async (t) => {
  const dialog = (await shown(`<f5>${'漢'.repeat(35)}<enter>`)).split('╔')[1];
  t.is(dialog.match(/漢/g).length, 35);
});

test('a special key shows its flags, and the read can go on', async (t) => {
  t.regex(await shown('<f5>a<ctrl+f2>'), /S_F2 S_Ctrl/);
  t.regex(await shown('<f5>a<f2>gb'), /^Town: AB /);
  t.regex(await shown('<f5>a<tab>7<enter>n'), /^Town: A +\n Qty: +\n/);
});

test('the Test menu reads one field, or one key', async (t) => {
  t.regex(await shown('<shift+tab><alt+t>f42'), /S_ReadField[^]*S_Point +1[^]*Qty +42/);
  t.regex(await shown('<alt+t>ky'), /S_ReadKey[^]*S_Ch +'y'/);
});

test("the preview speaks the locale that the file's dialog has set", async (t) => {
  const dialog = await after(start(), '<alt+e>ode-CH');
  t.regex(textOf(dialog), /1'234\.50 +31\.12\.2027 +Das Feld ist voll/);
  t.regex(textOf(await after(dialog, '<enter><f5><enter>')), /Town muss ausgefüllt werden/);
  t.is((await after(dialog, '<enter><ctrl+z>')).editor.file.locale, undefined);
  t.regex(await shown('<alt+e>oGerman<enter>'), /"German" is not a locale/);
});
