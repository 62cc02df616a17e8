import {readdirSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {ansiPicture, svgPicture, textPicture} from '../../source/ui/pictures.ts';
import {cell, svgPathOf} from '../../source/ui/svg-shapes.ts';
import {root} from '../support/folder.js';
import {controlTypes} from '../../source/model/screen/field-kinds.ts';

const screenOf = (keys) =>
  parseScreenFile(`scrpaint: 1\nscreens:\n  - {name: A, ${keys}}\n`, 'a.scr').screens[0];
const uncoloured = (screen) => ansiPicture(screen).replaceAll(/\x1b\[[\d;]*m/g, '');

test('text shows controls with their labels, and no frame or hidden field', (t) => {
  const screen = screenOf(`frame: single, title: T, fields: [
    {name: R, row: 0, col: 0, type: radio, label: '&Size', choices: [S, 大]},
    {name: H, row: 0, col: 20, hidden: true},
    {name: C, row: 2, col: 1, type: checkbox, label: Gift, initial: true}]`);
  t.is(textPicture(screen), 'Size (•) S\n     ( ) 大\n [X] Gift\n');
});

test('the coloured forms have the frame and title, wherever the box stands', (t) => {
  const screen = screenOf('frame: rounded, title: T, top: 9, left: 9, rows: 1, cols: 7, text: Hi');
  t.is(uncoloured(screen), '╭── T ──╮\n│Hi     │\n╰───────╯\n');
  t.deepEqual(svgPicture(screen).match(/[^>]+(?=<\/text>)/g), ['T', 'Hi']);
});

test('an empty screen, and a menu bar alone, have pictures', (t) => {
  t.is(ansiPicture(screenOf('rows: 5')), '');
  t.regex(uncoloured(screenOf('menus: [{label: File, items: [{label: New}]}]')), /^ +File *\n$/);
});

/** The pixels that a character inks along one edge of its cell. */
function edgeOf(char, edge) {
  const inked = new Set();
  for (const match of svgPathOf(char, 0, 0).matchAll(/M(\d+) (\d+)h(\d+)v(\d+)/g)) {
    const [x, y, width, height] = match.slice(1).map(Number);
    if ([y === 0, x + width === cell.width, y + height === cell.height, x === 0][edge]) {
      inked.add(edge % 2 ? y : x);
    }
  }
  return [...inked].sort((a, b) => a - b);
}

test('box lines meet their neighbours at the same pixels', (t) => {
  const edges = (char) => [0, 1, 2, 3].map((edge) => edgeOf(char, edge));
  t.deepEqual(edges('┼'), [[4], [8], [4], [8]]);
  t.deepEqual(edges('╔'), [[], [6, 10], [2, 6], []]);
  t.deepEqual(edges('╟'), [[2, 6], [8], [2, 6], []]);
  t.deepEqual(edges('╧'), [[4], [6, 10], [], [6, 10]]);
});

test('the examples show every control, and each fits 80 by 24', (t) => {
  const screens = readdirSync(join(root, 'screens'))
    .filter((name) => name.endsWith('.scr'))
    .flatMap((name) => loadScreenFile(join(root, 'screens', name)).file.screens);
  const types = screens.flatMap(({fields}) => fields.map(({type}) => type));
  for (const type of controlTypes) t.true(types.includes(type), type);
  for (const screen of screens) t.regex(uncoloured(screen), /^(.{1,80}\n){1,23}$/, screen.name);
});
