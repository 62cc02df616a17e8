// F4 opens a pop-up beside a field. This file places it, and gives it the keys and the mouse.
import type {InputEvent} from '../../model/event.ts';
import {bodyCol} from '../../model/screen/field.ts';
import {currentItem} from '../focus.ts';
import {currentRow, inSight} from '../pan.ts';
import {entryStyles} from '../view.ts';
import {containsCell, type CellRectangle} from './bounds.ts';
import {boundsAt, topOf, withEntryAt, type Desktop, type Popup} from './state.ts';
import type {Surface} from './surface.ts';

/** A pop-up goes below its field, or else above it, or else on its right. */
function areaOf(desktop: Desktop, popup: Popup): CellRectangle {
  const {size} = desktop;
  const entry = desktop.entries[topOf(desktop)]!;
  const {inside} = boundsAt(desktop, topOf(desktop));
  const {field} = currentItem(entry);
  const row = inside.top + currentRow(entry) - entry.pan.row;
  const col = inside.left + bodyCol(field) - entry.pan.col;
  const room = size.rows - 1;
  const {rows, cols} = popup.sizeWithin(room);
  let [top, left] = [row + 1, col];
  if (top + rows > room) top = row - rows;
  if (top < 0) [top, left] = [Math.max(0, room - rows), col + field.width];
  left = Math.max(0, Math.min(left, size.cols - cols));
  const focus = popup.focusWithin({rows, cols});
  top = Math.min(top, size.rows - focus.top - focus.rows);
  return {top, left: Math.min(left, size.cols - focus.left - focus.cols), rows, cols};
}

export function drawPopup(surface: Surface, desktop: Desktop, popup: Popup): void {
  const area = areaOf(desktop, popup);
  surface.shadow(area);
  surface.fillRow(desktop.size.rows - 1, entryStyles.message);
  surface.write(desktop.size.rows - 1, 1, popup.help, entryStyles.message);
  popup.draw(surface, area);
}

/**
 * Esc, F4 and a click outside close a pop-up. The result is undefined for any other key that it has
 * no use for, which closes it and then does its usual work.
 */
export function reactInPopup(
  desktop: Desktop,
  popup: Popup,
  event: InputEvent,
): Desktop | undefined {
  const closed = {...desktop, popup: undefined};
  if (event.type === 'key' && (event.key === 'escape' || event.key === 'f4')) return closed;
  const area = areaOf(desktop, popup);
  const isMouse = event.type === 'mouse';
  if (isMouse && event.action === 'press' && !containsCell(area, event.row, event.col))
    return closed;
  const within = isMouse
    ? {...event, row: event.row - area.top, col: event.col - area.left}
    : event;
  const reply = popup.react(desktop.entries[topOf(desktop)]!, within, area);
  if (!reply) return isMouse ? desktop : undefined;
  if ('popup' in reply) return {...desktop, popup: reply.popup};
  return withEntryAt(closed, topOf(desktop), inSight({...reply.entry, event}));
}
