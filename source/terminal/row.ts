// Every frame is made of rows of cells. This file makes and combines them.
import type {Span, Style} from '../model/text/style.ts';
import {printable, toCells} from '../model/text/width.ts';

/** A row of cells is never changed once it is made. A wide character is followed by `''`. */
export type TerminalRow = {readonly chars: readonly string[]; readonly styles: readonly Style[]};
export type CellPosition = {readonly row: number; readonly col: number};
/**
 * A frame is all that the terminal should show. A view makes a whole one each time, and
 * `Terminal.draw` sends what differs from the last. A row that is the same object is not even
 * compared. With no `cursor`, the cursor is hidden.
 */
export type Frame = {readonly rows: readonly TerminalRow[]; readonly cursor?: CellPosition};

export function blankRow(cols: number, style: Style): TerminalRow {
  const length = Math.max(cols, 0);
  return {chars: Array<string>(length).fill(' '), styles: Array<Style>(length).fill(style)};
}

export function rowOf(spans: readonly Span[]): TerminalRow {
  const chars: string[] = [];
  const styles: Style[] = [];
  for (const {text, style} of spans) {
    for (const cell of toCells(printable(text))) {
      chars.push(cell);
      styles.push(style);
    }
  }
  return {chars, styles};
}

/** `top` is laid over `base` from `col` on. A wide character that is cut in two becomes a blank. */
export function overlay(base: TerminalRow, top: TerminalRow, col: number): TerminalRow {
  const from = Math.max(col, 0);
  const to = Math.min(col + top.chars.length, base.chars.length);
  if (from >= to) return base;
  const chars = base.chars.slice();
  const styles = base.styles.slice();
  for (let index = from; index < to; index++) {
    chars[index] = top.chars[index - col]!;
    styles[index] = top.styles[index - col]!;
  }
  if (base.chars[from] === '') chars[from - 1] = ' ';
  if (base.chars[to] === '') chars[to] = ' ';
  if (chars[from] === '') chars[from] = ' ';
  if (top.chars[to - col] === '') chars[to - 1] = ' ';
  return {chars, styles};
}

/**
 * The cells from `from` up to but not including `to` change style. A wide character changes whole.
 */
export function restyle(
  row: TerminalRow,
  from: number,
  to: number,
  change: (style: Style) => Style,
): TerminalRow {
  let start = Math.max(from, 0);
  let end = Math.min(to, row.chars.length);
  if (start >= end) return row;
  if (row.chars[start] === '') start--;
  if (row.chars[end] === '') end++;
  const styles = row.styles.slice();
  for (let index = start; index < end; index++) styles[index] = change(styles[index]!);
  return {chars: row.chars, styles};
}

export function rowText(row: TerminalRow): string {
  return row.chars.join('');
}
