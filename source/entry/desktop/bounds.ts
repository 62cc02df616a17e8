// This file works out where each screen stands on the terminal.
import {isBoxed} from '../../model/screen/screen.ts';
import type {Screen} from '../../model/screen/types.ts';
import type {Size} from '../state.ts';

export type CellRectangle = Size & Readonly<{top: number; left: number}>;

/**
 * `outside` includes a screen's frame, and `inside` does not. Neither includes the message line.
 */
export type Bounds = Readonly<{outside: CellRectangle; inside: CellRectangle}>;

export function containsCell(
  {top, left, rows, cols}: CellRectangle,
  row: number,
  col: number,
): boolean {
  return row >= top && row < top + rows && col >= left && col < left + cols;
}

/** A box moves in and then shrinks to fit, and loses its frame where that would leave no room. */
export function boundsOf(screen: Screen, main: Screen, size: Size): Bounds {
  const bar = size.rows > 1 && screen.menus.length + main.menus.length > 0 ? 1 : 0;
  const room = {top: bar, left: 0, rows: size.rows - 1 - bar, cols: size.cols};
  if (!isBoxed(screen)) return {outside: room, inside: room};

  const edge = screen.frame !== 'none' && room.rows > 2 && room.cols > 2 ? 1 : 0;
  const rows = Math.min(screen.rows + 2 * edge, room.rows);
  const cols = Math.min(screen.cols + 2 * edge, room.cols);
  const [spareRows, spareCols] = [room.rows - rows, room.cols - cols];
  const down = screen.center ? spareRows >> 1 : Math.min((screen.top ?? 0) - bar, spareRows);
  const top = bar + Math.max(0, down);
  const left = screen.center ? spareCols >> 1 : Math.min(screen.left ?? 0, spareCols);
  return {
    outside: {top, left, rows, cols},
    inside: {top: top + edge, left: left + edge, rows: rows - 2 * edge, cols: cols - 2 * edge},
  };
}

/** An entry takes the inside of its screen, plus a message line, for the whole terminal. */
export function entrySize({inside}: Bounds): Size {
  return {rows: inside.rows + 1, cols: inside.cols};
}
