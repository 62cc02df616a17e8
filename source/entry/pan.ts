// This file keeps the cursor in sight, inside its field and on a terminal smaller than the screen.
import {bodyCol, coveredRows, endOf} from '../model/screen/field.ts';
import {currentField, currentItem, isOnFirst} from './focus.ts';
import type {Entry} from './state.ts';

/** The place is in the screen's own rows and columns, not the terminal's. */
export function cursorOf(entry: Entry): {row: number; col: number} {
  const item = currentField(entry);
  const {row, cell} = item.behaviour.cursor(item, entry.caret);
  return {row: item.field.row + row, col: bodyCol(item.field) + cell};
}

/** The field that takes the keys starts on this row of the screen. A cell's row is not its column's. */
export const currentRow = (entry: Entry): number =>
  currentField(entry).grid ? cursorOf(entry).row : currentField(entry).field.row;

/** This moves `top` as little as it can to bring `row` among the `rows` that are in sight. */
export const topShowing = (top: number, row: number, rows: number): number =>
  Math.max(0, Math.min(top, row), row + 1 - Math.max(1, rows));

/** A wizard that has turned shows its new page from the top. */
function onPage(entry: Entry): Entry {
  const {form, pan} = entry;
  if (!form.wizard || (pan.row >= form.firstRow && pan.row < form.rows)) return entry;
  return {...entry, pan: {row: form.firstRow, col: 0}};
}

/** The screen pans to show all of the current field if that fits, and otherwise its cursor. */
export function inSight(unpanned: Entry): Entry {
  const before = onPage(unpanned);
  if (!before.hasFocus || before.awaiting) return before;
  const entry = currentField(before).behaviour.showCursor(before);
  const rows = Math.max(1, entry.size.rows - 1);
  const cols = Math.max(1, entry.size.cols);
  const {field} = currentField(entry);
  const cursor = cursorOf(entry);
  const covered = coveredRows(field);
  const [top, height] = covered <= rows ? [field.row, covered] : [cursor.row, 1];

  // On the first field the screen pans back to its heading. A terminal that has grown shows more
  // rows above, not blank ones below.
  const slack = isOnFirst(entry) ? 0 : entry.form.rows - rows;
  const panRow = Math.max(
    entry.form.firstRow,
    Math.min(entry.pan.row, top, slack),
    top + height - rows,
  );
  let right = bodyCol(field) + field.width;
  if (endOf(field) - field.col <= cols) right = endOf(field);
  else if (field.width > cols) {
    // Of a grid that is too wide, the whole cell shows if that fits.
    const {field: cell} = currentItem(entry);
    const cellEnd = cell.width <= cols ? cell.col + cell.width : 0;
    right = Math.min(Math.max(cursor.col + 1, cellEnd), right);
  }
  return {...entry, pan: {row: panRow, col: Math.max(0, right - cols)}};
}
