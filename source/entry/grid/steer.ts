// This file lets a program ask which row of a grid has the cursor or the bar, and move that. Rows
// count from 0 in the record, which leaves out those in which nothing was entered.
import {withGridItem} from '../derive.ts';
import {settleCurrent} from '../focus.ts';
import {inSight, topShowing} from '../pan.ts';
import type {Entry} from '../state.ts';
import {fieldIndex} from '../steer.ts';
import {goToCell} from './flow.ts';
import {recordIndex, withGrid} from './state.ts';

/**
 * The result is -1 if that row is empty, or if there is no such grid. While a column's function is
 * awaited, it is the row that the function was called for.
 */
export function currentRowOf(entry: Entry, name: string): number {
  const grid = entry.items[fieldIndex(entry, name)]?.grid;
  return grid ? recordIndex(grid, grid.at) : -1;
}

/** The result is undefined if there is no such grid or row. */
export function withCurrentRow(before: Entry, name: string, row: number): Entry | undefined {
  const index = fieldIndex(before, name);
  const entry = index === before.current ? settleCurrent(before) : before;
  const item = entry.items[index];
  if (!item?.grid) return undefined;
  const at = item.grid.rows.flatMap(({isEntered}, each) => (isEntered ? each : []))[row];
  if (at === undefined) return undefined;
  const moved = goToCell(entry, index, {at, column: item.grid.aim});
  const steered = withGrid(moved.items[index]!, {isSteered: true});
  const top = topShowing(steered.top, at, item.field.height);
  return inSight(withGridItem(moved, index, {...steered, top}));
}
