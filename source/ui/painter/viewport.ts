// The viewport is the part of the canvas that is in sight, and it follows the cursor.
import {screenOf, type CanvasPoint} from '../../editor/state.ts';
import {isBoxed} from '../../model/screen/screen.ts';
import type {Painter} from './state.ts';

/** The terminal's cursor belongs on this cell of the canvas. */
export function focusOf({editor, moving}: Painter): CanvasPoint {
  return moving?.to ?? editor.cursor;
}

/**
 * Gives the scroll position along one axis. A boxed screen that fits is centred, so the result may
 * be negative.
 */
function follow(
  start: number,
  focus: number,
  size: number,
  room: number,
  margin: number,
  jump: number,
): number {
  if (margin > 0 && size + 2 * margin <= room) return -((room - size) >> 1);
  let next = start;
  if (focus - margin < start) next = focus - margin - jump;
  else if (focus + margin >= start + room) next = focus + margin - room + 1 + jump;
  return Math.max(-margin, Math.min(next, size + margin - room)) || 0;
}

/**
 * Scrolls the cursor into view. The view jumps sideways in large steps, so that typing seldom
 * redraws the whole canvas.
 */
export function followCursor(painter: Painter): Painter {
  const {scroll, size} = painter;
  const screen = screenOf(painter.editor);
  const focus = focusOf(painter);
  const margin = isBoxed(screen) ? 1 : 0;
  const width = Math.max(1, size.cols);
  const row = follow(scroll.row, focus.row, screen.rows, Math.max(1, size.rows - 2), margin, 0);
  const col = follow(scroll.col, focus.col, screen.cols, width, margin, Math.min(19, width >> 1));
  return row === scroll.row && col === scroll.col ? painter : {...painter, scroll: {row, col}};
}
