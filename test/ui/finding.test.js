import test from 'ava';
import {findAll} from '../../source/editor/search.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {entriesOf} from '../../source/ui/dialog/state.ts';
import {menus} from '../../source/ui/painter/commands.ts';
import {bareLabel} from '../../source/ui/painter/dialogs/help-topics.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {smallest} from '../../source/ui/painter/view.ts';
import {summaryText} from '../../source/ui/summary.ts';
import {wrap} from '../../source/model/text/wrap.ts';
import {after, textOf} from '../support/painter.js';

const file = parseScreenFile(
  `scrpaint: 1
screens:
  - name: One
    text: |2
      漢字 Straße town
        Cafe\u0301 ＴＯＷＮ
    fields:
      - {name: Zip, row: 4, col: 2, style: Z, order: 1}
      - {name: HomeTown, row: 3, col: 2, length: 30, width: 9, required: true}
    end_keys: [{key: f2, end: cancel}]
  - name: Two
    fields:
      - {name: Local, row: 1, col: 5, type: checkbox, label: 'In to&wn', on_select: [beep]}
    menus:
      - {label: '&View', items: [{label: Grid, key: ctrl+g, checked: false}]}
`,
  'a.scr',
);
const start = (size = {rows: 24, cols: 80}) => newPainter(size, 'a.scr', {file});
const placeOf = ({editor: {screenIndex, cursor}}) => [screenIndex, cursor.row, cursor.col];
const listed = (painter) => entriesOf(painter.dialogs.at(-1));

const helps = {
  '': /Help: The canvas[^]*Ctrl-P/,
  '<tab>': /Help: The field HomeTown[^]*30 in 9/,
  '<tab><alt+f>m': /Help: Moving/,
  '<shift+right*2>': /Help: The selection[^]*5 wide and 1 high[^]*Ctrl-X/,
  '<f10>': /Help: The Screen menu/,
  '<alt+s>': /Help: Screen > Save[^]*Ctrl-S/,
  '<alt+c><tab><tab>': /Help: Generate code, Target[^]*pascal/,
  '<f1>': /Help: Keys/,
};
for (const [script, shows] of Object.entries(helps)) {
  test(`F1 after "${script}" explains that place`, async (t) => {
    for (const size of [undefined, smallest]) {
      const text = textOf(await after(start(size), `${script}<f1>`));
      t.regex(text, size ? /Help: [^]*Close[^]*═╝/ : shows);
    }
  });
}

test('help fits the smallest terminal from every box of every dialog', async (t) => {
  const onField = await after(start(smallest), '<tab>');
  const commands = menus.flatMap(({items}) => items).filter(({label}) => label.endsWith('…'));
  for (const {label, run} of commands) {
    let painter = await run(onField);
    for (let left = painter.dialogs.at(-1)?.form.boxes?.length ?? 0; left > 0; left--) {
      const wanted = await after(painter, '<f1>');
      t.regex(
        textOf({...wanted, dialogs: wanted.dialogs.slice(-1)}),
        /Help: [^]*Close[^]*═╝/,
        label,
      );
      painter = await after(painter, '<tab>');
    }
  }
});

test('help leaves a dialog as it was, and leads to the keys', async (t) => {
  const typing = await after(start(), '<alt+f>aAb');
  t.deepEqual((await after(typing, '<f1><escape>')).dialogs, typing.dialogs);
  t.true(listed(await after(typing, '<f1>k')).some(({label}) => /^F3 +Goes/.test(label)));
});

test('the palette puts each command first for its own name, in either order', async (t) => {
  const open = await after(start(), '<ctrl+p>');
  for (const menu of menus) {
    for (const item of menu.items) {
      const names = [bareLabel(menu), bareLabel(item)];
      for (const words of [names, names.toReversed()]) {
        const [first] = listed(await after(open, words.join(' ')));
        t.true(first.label.endsWith(item.summary), `${words} gave ${first.label}`);
      }
    }
  }
});

test('the palette runs a command, or says that there is none', async (t) => {
  t.true((await after(start(), '<ctrl+p>mode ins<enter>')).editor.insert);
  t.is(listed(await after(start(), '<ctrl+p>save'))[0].detail, 'Ctrl-S');
  t.regex(textOf(await after(start(), '<ctrl+p>zzz<enter>')), /No command has/);
});

test('find goes through text, names and labels on every screen, and round again', async (t) => {
  let painter = await after(start(), '<ctrl+f>toWn<enter>');
  const places = [];
  for (let count = 0; count < 5; count++, painter = await after(painter, '<f3>')) {
    places.push(placeOf(painter).join());
  }
  t.deepEqual(places, ['0,0,12', '0,1,7', '0,3,2', '1,1,5', '0,0,12']);
  t.is(painter.editor.file, file);
  t.regex(textOf(await after(start(), '<ctrl+f>city<enter>')), /"city" was not found/);
});

test('find counts in cells, however a letter is written', (t) => {
  const cols = (text) => findAll(file, text).map(({col}) => col);
  t.deepEqual(['字', 'STRASSE', 'café', '.*', ' '].map(cols), [[2], [5], [2], [], []]);
});

test('the summary numbers fields by position, and Enter goes to one', async (t) => {
  const text = summaryText(file.screens);
  t.regex(text, /0 +1 +HomeTown +character +3 +2 +30 in 9 +100\n +required\n +1 +2 +Zip .* 1\n/);
  t.regex(text, /F2: end cancel[^]*on_select beep[^]*View\n +Grid: key Ctrl-G; unchecked/);
  const open = await after(start(), '<alt+s>y');
  const line = listed(open).findIndex(({label}) => label.includes('Local'));
  t.deepEqual(placeOf(await after(open, `<down*${line}><enter>`)), [1, 1, 5]);
});

test('wrapping keeps wide characters whole', (t) => {
  t.deepEqual(wrap('ab cd 漢字漢字', 5), ['ab cd', '漢字', '漢字']);
});
