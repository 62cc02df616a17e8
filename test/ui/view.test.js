import test from 'ava';
import {rowText} from '../../source/terminal/row.ts';
import {barLayer, messageLayer} from '../../source/ui/ink-layers.tsx';
import {hotLetter} from '../../source/model/screen/label.ts';
import {menuBar, statusLine} from '../../source/ui/painter/bars.ts';
import {painterCommands, menus} from '../../source/ui/painter/commands.ts';
import {titles} from '../../source/ui/painter/menu-titles.ts';
import {newPainter} from '../../source/ui/painter/state.ts';
import {earlyBar, smallest} from '../../source/ui/painter/view.ts';
import {after, frameOf, textOf} from '../support/painter.js';

const start = (size = {rows: 24, cols: 80}) => newPainter(size, '漢字 form.scr');

test('the bars look the same before Ink has loaded', async (t) => {
  for (const painter of [start(), await after(start(smallest), '<alt+f>a<enter><alt+s>')]) {
    for (const content of [menuBar(painter), statusLine(painter)]) {
      const {chars, styles} = barLayer(content, painter.size.cols)[0];
      t.deepEqual(earlyBar(content, painter.size.cols), {chars, styles});
    }
  }
});

test('the corners show the two switches', async (t) => {
  t.regex(textOf(start()), /^.*CodeBase OFF \n[^]*Row 0 +Col 0 +OVR $/);
  t.regex(textOf(await after(start(), '<ctrl+f4><insert>')), /^.*CodeBase ON \n[^]*scr\*.*INS $/);
});

test('the whole menu bar fits at every width', (t) => {
  for (let cols = smallest.cols; cols <= 70; cols++) {
    t.regex(textOf(start({rows: 16, cols})), /^ Screen +Edit .* Quit +CodeBase OFF \n/, `${cols}`);
  }
});

test('the canvas scrolls to its far corner', async (t) => {
  const painter = await after(start(), 'a<pagedown><end>z');
  const {rows, cursor} = frameOf(painter);
  t.deepEqual(cursor, {row: 22, col: 79});
  t.is(rows[22].chars[79], 'z');
  t.regex(textOf(painter), /Row 49 +Col 99/);
});

test('dialogs fit whole in the smallest terminal', async (t) => {
  for (const keys of ['<alt+f>a', '<f1>', '<alt+s>r', '<alt+s>a', '<alt+c>', 'a<alt+q>']) {
    t.regex(textOf(await after(start(smallest), keys)), /╔.*╗[^]*\[ \w+ \][^]*╚═+╝/, keys);
  }
});

test('no key or hot letter has two meanings', (t) => {
  const lists = [menus, ...menus.map(({items}) => items)].map((list) =>
    list.map(({label}) => hotLetter(label)),
  );
  for (const list of [...lists, painterCommands.flatMap(({key}) => key ?? [])]) {
    t.deepEqual(list, [...new Set(list.filter(Boolean))]);
  }
});

test('the bar lists the menus in their order', (t) => {
  t.deepEqual(
    Object.values(titles),
    menus.map(({label}) => label),
  );
});

test('a message wraps with no stray blank', (t) => {
  t.deepEqual(messageLayer('four five', 0, 6).map(rowText), [' four ', ' five ']);
});
