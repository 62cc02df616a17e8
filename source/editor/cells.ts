// A screen row by row as cells, so that edits count columns and keep wide characters whole.
import {rowColors, runsByRow, runsOf} from '../model/color.ts';
import {trimBlanks, withoutEmptyEnd} from '../model/screen.ts';
import type {ColorRun, Screen} from '../model/types.ts';
import {toCells} from '../model/width.ts';

/** The right half of a wide character is `''`, and so is the screen's own colour. */
export type Cell = Readonly<{char: string; color: string}>;

export const blank: Cell = {char: ' ', color: ''};

export const isBlank = ({char, color}: Cell): boolean => char === ' ' && !color.includes('on ');

export function cellsOfText(text: string, color = ''): Cell[] {
  return toCells(text).map((char) => ({char, color}));
}

export function textOfCells(cells: readonly Cell[]): string {
  return cells.reduce((text, {char}) => text + char, '');
}

/** A row's cells, with blanks up to `length`. */
export function cellsOf(screen: Screen, row: number, length: number): Cell[] {
  const chars = toCells(screen.text[row] ?? '');
  const colors = rowColors(screen, row);
  const cells: Cell[] = [];
  for (let col = 0; col < Math.max(length, chars.length, colors.length); col++) {
    cells.push({char: chars[col] ?? ' ', color: colors[col] ?? ''});
  }
  return cells;
}

/** Blanks the wide character, if any, that a cut before `col` would halve. */
export function clearSeam(cells: Cell[], col: number): void {
  const half = cells[col];
  if (half?.char === '') cells.fill({...half, char: ' '}, col - 1, col + 1);
}

export function overwrite(cells: Cell[], col: number, added: readonly Cell[]): void {
  clearSeam(cells, col);
  clearSeam(cells, col + added.length);
  cells.splice(col, added.length, ...added);
}

/** The runs stay in the order of their rows, and as they were written if nothing changed. */
function colorsWith(screen: Screen, row: number, cells: readonly Cell[]): readonly ColorRun[] {
  const {colors} = screen;
  if (!runsByRow(screen)[row] && cells.every(({color}) => !color)) return colors;
  const before = rowColors(screen, row);
  const after = cells.slice(0, screen.cols).map(({color}) => color);
  const isSame =
    before.length <= after.length && after.every((color, col) => color === (before[col] ?? ''));
  if (isSame) return colors;
  return [
    ...colors.filter((run) => run.row < row),
    ...runsOf(row, after),
    ...colors.filter((run) => run.row > row),
  ];
}

export function withCells(screen: Screen, row: number, cells: readonly Cell[]): Screen {
  const text = [...screen.text];
  while (text.length < row) text.push('');
  text[row] = trimBlanks(textOfCells(cells));
  return {...screen, text: withoutEmptyEnd(text), colors: colorsWith(screen, row, cells)};
}
