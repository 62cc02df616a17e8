// This file draws a text file's lines in their box. The last column is the scroll bar.
import {blankLine, write, type Line} from '../../entry/line.ts';
import {sliceCells} from '../../model/text/fit.ts';
import {textWidth} from '../../model/text/width.ts';
import {phrase} from '../../model/locale/phrase.ts';
import type {ListStyles} from '../list/layout.ts';
import {searchPatternOf} from './search.ts';
import {shownText, type ShownLine, type TextWindow} from './window.ts';

function drawLine(window: TextWindow, shown: ShownLine, styles: ListStyles): Line {
  const {left, cols, words, match} = window;
  const line = blankLine(cols + 1, styles.text);
  const clip = {from: 0, to: cols};
  const text = shownText(shown.text);
  write(line, clip, 0, [...sliceCells(text, left, left + cols)], styles.text);
  const end = textWidth(text) - left;
  if (shown.endsPage) write(line, clip, end > 0 ? end + 1 : 0, [...'╌'.repeat(cols)], styles.rule);
  if (!words) return line;
  const cellOf = (index: number): number => textWidth(shownText(shown.text.slice(0, index))) - left;
  const mark = (from: number, look: ListStyles['bar']): void => {
    const within = (cell: number): number => Math.max(0, Math.min(cell, cols));
    line.styles.fill(look, within(from), within(from + textWidth(words)));
  };
  const visible = sliceCells(text, left, left + cols);
  for (const {index} of visible.matchAll(searchPatternOf(words)))
    mark(textWidth(visible.slice(0, index)), styles.heading);
  if (match?.start === shown.start) mark(cellOf(match.index), styles.bar);
  return line;
}

/** `place` tells the bottom line how far down and across the file the text is. */
export function drawTextWindow(
  window: TextWindow,
  styles: ListStyles,
): {lines: Line[]; place: string} {
  const {rows, cols, top, left, file} = window;
  const {locale} = file;
  const shown = window.lines;
  const end = shown.at(-1)?.end ?? file.size;
  const hidden = file.size - (end - top);
  const lines = Array.from({length: rows}, (_, row) =>
    shown[row] ? drawLine(window, shown[row], styles) : blankLine(cols + 1, styles.text),
  );
  const put = (row: number, col: number, text: string): void =>
    write(lines[row]!, {from: 0, to: cols + 1}, col, [...text], styles.rule);
  const ifEmpty = phrase(locale, 'view_empty');
  if (file.size === 0) put(rows >> 1, Math.max(0, (cols - textWidth(ifEmpty)) >> 1), ifEmpty);
  if (hidden > 0) {
    const thumb = 1 + Math.round((top / hidden) * (rows - 3));
    for (let row = 0; row < rows; row++)
      put(row, cols, row === 0 ? '▲' : row === rows - 1 ? '▼' : row === thumb ? '█' : '░');
  }
  const percent = `${Math.floor((100 * top) / hidden)}%`;
  const edge = hidden <= 0 ? 'view_all' : top === 0 ? 'view_top' : end >= file.size && 'view_end';
  const down = edge ? phrase(locale, edge) : percent;
  const across = left > 0 ? `, ${phrase(locale, 'view_column', {number: left + 1})}` : '';
  const isWider = shown.some(({text}) => textWidth(shownText(text)) > left + cols);
  return {lines, place: `${isWider ? `${phrase(locale, 'view_more')}  ` : ''}${down}${across}`};
}
