// A screen's frame and its painted text are drawn here as rows of cells.
import {screenStyle, rowStyles} from '../model/text/color.ts';
import type {FrameStyle, Screen} from '../model/screen/types.ts';
import {textWidth, toCells} from '../model/text/width.ts';
import {blankRow, overlay, rowOf, type TerminalRow} from '../terminal/row.ts';
import {fit} from '../model/text/fit.ts';

const lines: Record<FrameStyle, string> = {
  none: '',
  single: '┌─┐│└┘',
  double: '╔═╗║╚╝',
  rounded: '╭─╮│╰╯',
};

/** Draws one row of a screen's frame, with blanks inside. Row -1 is the top of the frame. */
export function frameRow(screen: Screen, row: number): TerminalRow {
  const [topLeft, across = '', topRight, side, bottomLeft, bottomRight] = lines[screen.frame];
  const style = screenStyle(screen);
  const {rows, cols} = screen;
  const between = (left = '', middle: string, right = ''): TerminalRow =>
    rowOf([{text: left + middle.repeat(cols) + right, style}]);
  if (row === rows) return between(bottomLeft, across, bottomRight);
  if (row !== -1) return row >= 0 && row < rows ? between(side, ' ', side) : blankRow(0, style);
  const title = screen.title && cols > 2 ? ` ${fit(screen.title, cols - 2)} ` : '';
  return overlay(
    between(topLeft, across, topRight),
    rowOf([{text: title, style}]),
    1 + ((cols - textWidth(title)) >> 1),
  );
}

/** The row is as long as its text or its colours, whichever go further. */
export function paintedRow(screen: Screen, row: number): TerminalRow {
  const chars = toCells(screen.text[row] ?? '');
  const styles = rowStyles(screen, row);
  const usual = screenStyle(screen);
  while (chars.length < styles.length) chars.push(' ');
  while (styles.length < chars.length) styles.push(usual);
  return {chars, styles};
}
