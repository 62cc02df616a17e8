// A screen's text row by row as cells, so that edits count columns and keep wide characters whole.
import {trimBlanks, withoutEmptyEnd} from '../model/screen.ts';
import type {Screen} from '../model/types.ts';
import {toCells} from '../model/width.ts';

/** A row's cells, with blanks up to `length`. */
export function cellsOf(screen: Screen, row: number, length: number): string[] {
  const cells = toCells(screen.text[row] ?? '');
  while (cells.length < length) cells.push(' ');
  return cells;
}

/** Blanks the wide character, if any, that a cut before `col` would halve. */
export function clearSeam(cells: string[], col: number): void {
  if (cells[col] === '') cells.fill(' ', col - 1, col + 1);
}

export function overwrite(cells: string[], col: number, added: readonly string[]): void {
  clearSeam(cells, col);
  clearSeam(cells, col + added.length);
  cells.splice(col, added.length, ...added);
}

export function withCells(screen: Screen, row: number, cells: readonly string[]): Screen {
  const text = [...screen.text];
  while (text.length < row) text.push('');
  text[row] = trimBlanks(cells.join(''));
  return {...screen, text: withoutEmptyEnd(text)};
}
