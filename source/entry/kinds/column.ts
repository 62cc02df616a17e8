// A list and a radio show their choices in a column, which scrolls if they do not all fit.
import type {Style} from '../../model/text/style.ts';
import {lastTop, rowsOn} from '../choices/rows.ts';
import {withItem} from '../derive.ts';
import {put, type Pen} from '../face.ts';
import type {Item} from '../item.ts';
import type {Entry} from '../state.ts';

/** In an editable list, the typed line takes one row from the choices. */
export const choiceRows = ({field}: Item): number => field.height - Number(field.editable);

export function scrollChoices(entry: Entry, index: number, step: number): Entry {
  const item = entry.items[index]!;
  const top = Math.min(rowsOn(item, item.top, step), lastTop(item, choiceRows(item)));
  return withItem(entry, index, {...item, top});
}

/** The result is -1 or 1 if the row ends in an arrow that scrolls up or down, and otherwise 0. */
export function arrowOnRow(item: Item, row: number): number {
  const rows = choiceRows(item);
  if (row === rows - 1 && item.top < lastTop(item, rows)) return 1;
  return row === 0 && item.top > 0 ? -1 : 0;
}

export function drawChoiceRow(pen: Pen, row: number, text: string, look: Style): void {
  const {width} = pen.item.field;
  const arrow = arrowOnRow(pen.item, row);
  put(pen, 0, width, text, look);
  if (arrow) put(pen, width - 1, 1, arrow > 0 ? '▼' : '▲', look);
}
