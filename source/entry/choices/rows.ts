// This file moves among the rows of a list. In a tree, the choices in a closed branch have no row.
import type {Item} from '../item.ts';
import {isMarked, withMark, type Marks} from './marks.ts';

type Rows = Pick<Item, 'choices' | 'opened'>;

/** A choice in a closed branch is stood for by the outermost such branch. */
export function rowFor({choices, opened}: Rows, index: number): number {
  let row = index;
  for (let above = choices.parentOf(index); above >= 0; above = choices.parentOf(above))
    if (!isMarked(opened, above)) row = above;
  return row;
}

/** After the last row, the result is the count of the choices. */
export const rowAfter = ({choices, opened}: Rows, index: number): number =>
  isMarked(opened, index) ? index + 1 : choices.endOf(index);

/** This goes down by `steps` rows, or up if that is negative, and stops at either end. */
export function rowsOn(rows: Rows, index: number, steps: number): number {
  const {count, isTree} = rows.choices;
  if (!isTree) return Math.max(0, Math.min(index + steps, count - 1));
  let row = index;
  for (let left = steps; left > 0 && rowAfter(rows, row) < count; left--) row = rowAfter(rows, row);
  for (let left = steps; left < 0 && row > 0; left++) row = rowFor(rows, row - 1);
  return row;
}

export const lastRow = (rows: Rows): number => rowFor(rows, rows.choices.count - 1);

/** The result is the choice `row` rows below `top`, or the count of the choices if there is none. */
export function choiceOnRow(rows: Rows, top: number, row: number): number {
  const {count, isTree} = rows.choices;
  if (!isTree) return Math.min(top + row, count);
  let index = top;
  for (let left = row; left > 0 && index < count; left--) index = rowAfter(rows, index);
  return index;
}

/** This counts the rows from `top` down to a choice, and gives at most `most`. */
export function rowsDownTo(rows: Rows, top: number, index: number, most: number): number {
  let row = 0;
  for (let at = top; at < index && row < most; at = rowAfter(rows, at)) row++;
  return row;
}

/** A list of that height scrolls no further than this. */
export const lastTop = (rows: Rows, height: number): number =>
  rowsOn(rows, lastRow(rows), 1 - Math.max(1, height));

/** This moves `top` as little as it can to bring a choice into sight. */
export function topShowing(rows: Rows, top: number, index: number, height: number): number {
  const highest = Math.min(rowFor(rows, top), index, lastTop(rows, height));
  return Math.max(0, highest, rowsOn(rows, Math.max(0, index), 1 - Math.max(1, height)));
}

/** The result has every branch open that holds the choice. */
export function openedTo({choices, opened}: Rows, index: number): Marks {
  let marks = opened;
  for (let above = choices.parentOf(index); above >= 0; above = choices.parentOf(above))
    if (!isMarked(marks, above)) marks = withMark(marks, above, choices.values[above]);
  return marks;
}
