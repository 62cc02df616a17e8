// This file declares the state of a grid on a running screen, and answers questions about it.
//
// A grid is one item of its entry, and each of its cells is an item too. While the cursor is in a
// cell, `currentItem` gives that cell and `withItem` puts it back, so the rest of the engine types
// in it as in any field.
import type {Fraction} from '../../model/values/fraction.ts';
import type {Expression} from '../form.ts';
import {isDisplay, type Item} from '../item.ts';
import type {Looks} from '../looks.ts';

/** A grid's columns are prepared once. Each list is indexed by column, as are the expressions. */
export type Columns = Readonly<{
  /** Each is an empty cell, whose field lies where the first row in sight does. */
  blanks: readonly Item[];
  looks: readonly Looks[];
  indexByName: ReadonlyMap<string, number>;
  /** Each comes after the formulas that it reads. */
  formulas: readonly Expression[];
  conditions: readonly Expression[];
  rules: readonly (string | undefined)[];
  /** The formulas and conditions read these fields of the screen, by name. */
  outerReads: readonly string[];
}>;

export type Row = Readonly<{
  cells: readonly Item[];
  /** A cell is off while its column's `when` is false in this row. */
  isOff: readonly boolean[];
  /** Only an entered row shows, is checked, counts in totals and goes into the record. */
  isEntered: boolean;
  /** This is true if the program gave the row, or changed it. */
  isGiven: boolean;
}>;

/** A tally covers the cells of one column that are not empty, in the entered rows. */
export type Tally = Readonly<{sum: Fraction; filled: number}>;

/** Ctrl-Z puts `rows` in the place of `count` rows from `at` on. */
export type Undo = Readonly<{at: number; count: number; rows: readonly Row[]}>;

export type Place = Readonly<{at: number; column: number}>;

export type Grid = Readonly<{
  columns: Columns;
  /** These are all the rows that show. The last is the waiting row, unless there is no room. */
  rows: readonly Row[];
  /** Every new row starts as this one. */
  blank: Row;
  /** This counts the entered rows. */
  count: number;
  tallies: readonly Tally[];
  /** This row has the cursor or the bar. */
  at: number;
  /** This column has the cursor. It is `noColumn` where no cell of the row takes entry. */
  column: number;
  /** Up and Down return to this column, after a row in which it takes no entry. */
  aim: number;
  /** The program has chosen the row, so the cursor next enters the grid there. */
  isSteered?: boolean;
  /** The last of these deletions is undone first. */
  deleted: readonly Undo[];
  /** A paste can be undone until the rows next change. */
  pasted?: Undo;
  /** This is true if the person has changed the rows since the grid's event function last ran. */
  isUnannounced: boolean;
}>;

export const noColumn = -1;

export const withGrid = (item: Item, changes: Partial<Grid>): Item => ({
  ...item,
  grid: {...item.grid!, ...changes},
});

/** The result is undefined unless the item is a grid with the cursor's place in a cell. */
export const cellOf = ({grid}: Item): Item | undefined => grid?.rows[grid.at]?.cells[grid.column];

export function takesCell(row: Row, column: number): boolean {
  return !isDisplay(row.cells[column]!.field) && !row.isOff[column];
}

/** This finds the first cell that takes entry, from `column` on in that direction. */
export function cellFrom(row: Row | undefined, column: number, step: 1 | -1): number {
  for (let each = column; row?.cells[each]; each += step) if (takesCell(row, each)) return each;
  return noColumn;
}

/** The cursor stays in its cell if that takes entry, and otherwise goes to one near its aim. */
export function seatOf({rows, at, column, aim}: Grid): number {
  const row = rows[at];
  if (row && column !== noColumn && takesCell(row, column)) return column;
  const after = cellFrom(row, aim, 1);
  return after === noColumn ? cellFrom(row, aim, -1) : after;
}

/** This counts the rows down to the last that is entered. */
export const usedRows = (rows: readonly Row[]): number =>
  rows.findLastIndex(({isEntered}) => isEntered) + 1;

/** Tab or Shift-Tab goes to this cell. The result is undefined where the key leaves the grid. */
export function nextPlace({field, grid}: Item, step: 1 | -1): Place | undefined {
  if (!grid || field.display) return undefined;
  const {rows, at, column} = grid;
  const used = usedRows(rows);
  if (step > 0 && at >= used && column === cellFrom(rows[at], 0, 1)) return undefined;
  const beside = column === noColumn ? noColumn : cellFrom(rows[at], column + step, step);
  if (beside !== noColumn) return {at, column: beside};
  for (let next = at + step; rows[next]; next += step) {
    const found = cellFrom(rows[next], step > 0 ? 0 : grid.columns.blanks.length - 1, step);
    if (found !== noColumn) return {at: next, column: found};
  }
  return undefined;
}

/** The record leaves out the rows that are not entered. The result is -1 for such a row. */
export function recordIndex({rows}: Grid, at: number): number {
  if (!rows[at]?.isEntered) return -1;
  return rows.reduce((count, row, index) => count + Number(index < at && row.isEntered), 0);
}
