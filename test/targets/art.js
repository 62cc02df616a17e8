// A screen full of colour, and how a program's showing of it differs from that of scrpaint run.
import {join} from 'node:path';
import {colors} from '../../source/model/text/style.ts';
import {root, scratchFolder} from '../support/folder.js';
import {startInTerminal} from '../support/terminal.js';

// Every pair of colours, many times over.
const runs = Array.from({length: 40 * 100}, (_, index) => {
  const color = `${colors[index % 16]} on ${colors[(index >> 4) % 16]}`;
  return {row: 2 + Math.floor(index / 100), col: index % 100, width: 1, color};
});
export const art = {
  name: 'Art',
  rows: 42,
  cols: 100,
  color: 'black on lightcyan',
  text: `The screen\n\n${`${'x▒日'.repeat(20)}\n`.repeat(39)}`,
  colors: runs,
  fields: [
    {name: 'A', row: 0, col: 20, initial: 'one', color: 'white on magenta', help: 'Ready'},
    {name: 'B', row: 0, col: 50, initial: 'two', color: 'lightred on white'},
    {name: 'C', row: 5, col: 9, initial: 'three'},
  ].map((field) => ({...field, length: 8})),
};

/** Text that cannot be seen has no colour. */
function lookOf(cell) {
  const [text, paper] = [cell.getFgColor(), cell.getBgColor()];
  const marks = [cell.isUnderline(), cell.isInverse()].map(Boolean);
  const isSeen = cell.getChars().trim() !== '' && (text !== paper || text < 0);
  return [paper, ...marks, ...(isSeen ? [cell.getChars(), text, Boolean(cell.isBold())] : [])];
}

async function cellsOf(terminal) {
  await terminal.waitFor(() => terminal.text.includes('Ready') && terminal.cursor.row === 0);
  const {rows, cols} = terminal.emulator;
  const cells = Array.from({length: rows * cols}, (_, index) => {
    const [row, col] = [Math.floor(index / cols), index % cols];
    const cell = terminal.cell(row, col);
    return cell.getWidth() === 0 ? '' : `${row},${col}: ${lookOf(cell)}`;
  });
  terminal.close();
  return cells;
}

/** `start(options)` gives the program's terminal. */
export async function differencesFromRun(t, start, env = {}) {
  const options = {rows: 44, cols: 104, env};
  const cwd = scratchFolder(t, {'art.scr': JSON.stringify({scrpaint: 1, screens: [art]})});
  const command = [join(root, 'bin/scrpaint.js'), 'run', 'art.scr'];
  const expected = await cellsOf(startInTerminal(t, process.execPath, command, {...options, cwd}));
  const shown = await cellsOf(start(options));
  return shown
    .flatMap((cell, index) => (cell === expected[index] ? [] : `${cell}, not ${expected[index]}`))
    .slice(0, 5);
}
