// This file draws into one row of cells. Whatever falls outside the row or the clip is left out.
import type {Span, Style} from '../model/text/style.ts';
import {charWidth, isPrintable} from '../model/text/width.ts';
import type {Chars} from './text.ts';

/** A curses cell holds this many combining marks, and both engines must draw alike. */
const mostMarks = 4;

/** These stand in for the control characters that ordinary text has. Each takes one cell. */
const standIns: Readonly<Record<string, string>> = {'\n': '↵', '\r': ' ', '\t': ' '};

/**
 * A line is one row of cells while it is drawn. It is changed in place, and `spansOf` gives the
 * finished row. A wide character is followed by `''`.
 */
export type Line = Readonly<{chars: string[]; styles: Style[]}>;
/** A clip covers the columns from `from` up to but not including `to`. */
export type Clip = Readonly<{from: number; to: number}>;

export function blankLine(cols: number, style: Style): Line {
  return {chars: Array<string>(cols).fill(' '), styles: Array<Style>(cols).fill(style)};
}

/** A wide character is never left in halves: what remains of one becomes a blank. */
function put(line: Line, clip: Clip, col: number, cell: string, style: Style): void {
  const {chars, styles} = line;
  const width = charWidth(cell.length > 1 ? [...cell][0]! : cell);
  const from = Math.max(col, clip.from, 0);
  const to = Math.min(col + width, clip.to, chars.length);
  if (from >= to) return;
  if (chars[from] === '') chars[from - 1] = ' ';
  if (chars[to] === '') chars[to] = ' ';
  chars[from] = to - from < width ? ' ' : cell;
  if (to - from === 2) chars[from + 1] = '';
  styles.fill(style, from, to);
}

export function fillCells(line: Line, clip: Clip, style: Style): void {
  const to = Math.min(clip.to, line.chars.length);
  for (let col = Math.max(clip.from, 0); col < to; col++) put(line, clip, col, ' ', style);
}

const isMark = (char: string): boolean => charWidth(char) === 0 && isPrintable(char);

export function write(line: Line, clip: Clip, start: number, text: Chars, style: Style): void {
  for (let index = 0, col = start; index < text.length && col < clip.to;) {
    const char = isMark(text[index]!) ? ' ' : text[index++]!;
    let cell = isPrintable(char) ? char : (standIns[char] ?? '?');
    const width = charWidth(cell);
    for (let marks = 0; index < text.length && isMark(text[index]!); index++) {
      if (marks++ < mostMarks) cell += text[index];
    }
    put(line, clip, col, cell, style);
    col += width;
  }
}

/** Both cells of a wide character get the style. */
export function restyleCell({chars, styles}: Line, col: number, style: Style): void {
  styles.fill(style, chars[col] === '' ? col - 1 : col, chars[col + 1] === '' ? col + 2 : col + 1);
}

/** Half of a wide character becomes a blank. */
export function slice(line: Line, {from, to}: Clip): Line {
  const chars = line.chars.slice(from, to);
  if (chars[0] === '') chars[0] = ' ';
  if (line.chars[to] === '') chars[chars.length - 1] = ' ';
  return {chars, styles: line.styles.slice(from, to)};
}

export function spansOf({chars, styles}: Line): Span[] {
  const spans: Span[] = [];
  for (let from = 0, to = 1; from < chars.length; to++) {
    if (styles[to] === styles[from]) continue;
    spans.push({text: chars.slice(from, to).join(''), style: styles[from]!});
    from = to;
  }
  return spans;
}
