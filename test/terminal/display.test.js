import unicode from '@xterm/addon-unicode11';
import xterm from '@xterm/headless';
import test from 'ava';
import fc from 'fast-check';
import {backgroundOf, colors, foregroundOf, markOf, style} from '../../source/model/text/style.ts';
import {abilitiesOf} from '../../source/terminal/abilities.ts';
import {Display} from '../../source/terminal/display.ts';
import {defaultPen, penChange, penOf} from '../../source/terminal/pen.ts';
import {blankRow, overlay, rowOf} from '../../source/terminal/row.ts';

const [rows, cols] = [4, 24];
const canvas = style('white', 'blue');
const bar = style('black', 'lightgray', 'reverse');
const palette = [0, canvas, bar, style('lightred', 'darkgray', 'underline'), style('cyan')];
const ansiOrder = [0, 4, 2, 6, 1, 5, 3, 7, 8, 12, 10, 14, 9, 13, 11, 15];
const ansiNumber = (color) => ansiOrder[colors.indexOf(color)] ?? -1;
const colorful = {TERM: 'xterm-256color'};
const row = (text, style = 0) => rowOf([{text, style}]);

const glyphs = fc.constantFrom('a', 'bc', ' ', ' '.repeat(14), '░', '漢', '😀', 'e\u0301');
const edits = fc.record({
  row: fc.nat(rows - 1),
  col: fc.integer({min: -2, max: cols}),
  text: fc.array(glyphs, {maxLength: 5}).map((parts) => parts.join('')),
  style: fc.constantFrom(...palette),
});
const steps = fc.record({
  edits: fc.array(edits, {maxLength: 4}),
  cursor: fc.oneof(
    fc.constantFrom(undefined, 'stays'),
    fc.record({row: fc.nat(rows - 1), col: fc.nat(cols - 1)}),
  ),
});

/** What can be seen of a cell: a blank shows no text colour. */
function seen(cell, hasColors) {
  const char = cell.getWidth() === 0 ? '' : cell.getChars() || ' ';
  if (char === '') return '';
  if (!hasColors) return `${char} ${cell.isInverse() > 0} ${cell.isUnderline() > 0}`;
  return `${char} ${char === ' ' || cell.getFgColor()} ${cell.getBgColor()}`;
}

function wanted(char, style, hasColors) {
  if (char === '') return '';
  if (!hasColors) return `${char} ${markOf(style) === 'reverse'} ${markOf(style) === 'underline'}`;
  const text = char === ' ' || ansiNumber(foregroundOf(style));
  return `${char} ${text} ${ansiNumber(backgroundOf(style))}`;
}

for (const TERM of ['xterm-256color', 'screen-256color', 'vt100']) {
  test(`any frames, replayed on ${TERM}, show cell for cell`, async (t) => {
    const hasColors = TERM !== 'vt100';
    const emulator = new xterm.Terminal({rows, cols, allowProposedApi: true, logLevel: 'off'});
    emulator.loadAddon(new unicode.Unicode11Addon());
    emulator.unicode.activeVersion = '11';
    const send = (bytes) => new Promise((resolve) => emulator.write(bytes, resolve));
    await send('\x1b[?1049h\x1b[?7l');
    const property = fc.asyncProperty(fc.array(steps, {maxLength: 8}), async (steps) => {
      const display = new Display(rows, cols, abilitiesOf({TERM}));
      const lines = Array(rows).fill(blankRow(cols, canvas));
      let cursor;
      for (const step of steps) {
        for (const edit of step.edits) {
          lines[edit.row] = overlay(lines[edit.row], row(edit.text, edit.style), edit.col);
        }
        if (step.cursor !== 'stays') cursor = step.cursor;
        await send(display.update({rows: [...lines], cursor}));
        const buffer = emulator.buffer.active;
        t.deepEqual(
          lines.map(({chars}, y) =>
            chars.map((_, x) => seen(buffer.getLine(y).getCell(x), hasColors)),
          ),
          lines.map(({chars, styles}) =>
            chars.map((char, x) => wanted(char, styles[x], hasColors)),
          ),
        );
        if (cursor) t.deepEqual([buffer.cursorY, buffer.cursorX], [cursor.row, cursor.col]);
      }
    });
    await fc.assert(property, {seed: 2, numRuns: 300});
  });
}

test('a character that the terminal takes for narrow does not shift its row', async (t) => {
  // Without the addon, the emulator has the widths of Unicode 6.
  const emulator = new xterm.Terminal({rows: 1, cols: 12, allowProposedApi: true});
  const display = new Display(1, 12, abilitiesOf(colorful));
  const show = (text) =>
    new Promise((resolve) => emulator.write(display.update({rows: [row(text)]}), resolve));
  await show('xxxxxxxxxxxx');
  await show('☰a⌚b🩷c|');
  t.is(emulator.buffer.active.getLine(0).translateToString(), '☰ a⌚ b🩷 c|  ');
});

test('a typed key costs its glyph, and then one visit to the status line', (t) => {
  const display = new Display(24, 80, abilitiesOf(colorful));
  const draw = (text, status) => {
    const lines = Array(24).fill(blankRow(80, canvas));
    lines[0] = overlay(lines[0], row(text, canvas), 0);
    lines[23] = overlay(blankRow(80, bar), row(status, bar), 60);
    return display.update({rows: lines, cursor: {row: 0, col: text.length}});
  };
  draw('', 'Col 0');
  draw('a', 'Col 1');
  t.is(draw('ab', 'Col 1'), 'b');
  t.is(draw('ab', 'Col 2'), '\x1b7\x1b[24;65H\x1b[30;47m2\x1b8');
  t.is(draw('ab', 'Col 2'), '');
});

test('coloured blanks are erased only where the terminal keeps the colour', (t) => {
  const sent = (TERM) =>
    new Display(1, 40, abilitiesOf({TERM})).update({rows: [blankRow(40, canvas)]});
  t.true(sent('xterm-256color').endsWith('\x1b[K'));
  t.true(sent('screen').endsWith(' '.repeat(40)));
});

test('a frame larger than the terminal is cut, and a cursor outside it is hidden', (t) => {
  const frame = {rows: [row('ab漢'), row('never')], cursor: {row: 1, col: 0}};
  t.is(new Display(1, 3, abilitiesOf({})).update(frame), '\x1b[?25l\x1b[m\x1b[H\x1b[Jab');
});

test('outside UTF-8, stand-ins keep every column', (t) => {
  const sent = (env) => new Display(1, 20, abilitiesOf(env)).update({rows: [row('╔═║─░é漢…ж')]});
  t.true(sent({LC_ALL: 'C', LANG: 'en_US.UTF-8'}).endsWith('+=|-_e??.?'));
  t.true(sent({}).endsWith('╔═║─░é漢…ж'));
});

test('colours follow TERM and NO_COLOR', (t) => {
  const settings = [colorful, {TERM: 'linux'}, {TERM: 'vt100'}, {...colorful, NO_COLOR: '1'}];
  t.deepEqual(
    settings.map((env) => abilitiesOf(env).colors),
    [16, 8, 0, 0],
  );
});

test('in eight colours, no text sinks into its background', (t) => {
  for (const paper of colors) {
    for (const text of colors.filter((color) => color !== paper)) {
      const sgr = penChange(defaultPen, penOf(style(text, paper), 8));
      t.regex(sgr, /^\x1b\[(?:1;)?3([0-7]);4(?!\1)[0-7]m$/, `${text} on ${paper}`);
    }
  }
});
