// This file changes a grid's rows, and keeps the waiting row, the count and the tallies right.
import type {Locale} from '../../model/locale/locale.ts';
import {holdsTruth} from '../../model/screen/field-kinds.ts';
import {fractionOf, negate, type Fraction} from '../../model/values/fraction.ts';
import {valueOfKey} from '../dates/moment-text.ts';
import {give, isEmpty, isNumber, valueOf, type Item} from '../item.ts';
import {seatOf, usedRows, withGrid} from './state.ts';
import type {Grid, Place, Row, Tally, Undo} from './state.ts';

/** Both are decimals, so the larger denominator serves, and a running sum's never grows. */
function addDecimals(a: Fraction, b: Fraction): Fraction {
  const under = a.under > b.under ? a.under : b.under;
  return {over: a.over * (under / a.under) + b.over * (under / b.under), under};
}

function tallied(tally: Tally, cell: Item | undefined, sign: 1 | -1): Tally {
  const value = cell && isNumber(cell) ? valueOf(cell) : '';
  if (value === '') return tally;
  const number = fractionOf(value);
  const sum = addDecimals(tally.sum, sign > 0 ? number : negate(number));
  return {sum, filled: tally.filled + sign};
}

const enteredCells = (row?: Row): readonly Item[] => (row?.isEntered ? row.cells : []);

/** One row waits after the last that is entered, if there is room. The cursor's row stays too. */
function withWaitingRow(item: Item, rows: Row[], at: number): Item {
  const {field, grid} = item;
  const used = usedRows(rows);
  const wanted = field.display ? used : Math.min(used + 1, field.max_rows!);
  const length = Math.max(wanted, Math.min(at + 1, rows.length));
  while (rows.length < length) rows.push(grid!.blank);
  rows.length = length;
  const top = Math.max(0, Math.min(item.top, length - field.height));
  return {...item, top, grid: {...grid!, rows, at: Math.max(0, Math.min(at, length - 1))}};
}

/** `added` takes the place of `count` rows from `at` on. Only those rows are tallied again. */
export function withRows(item: Item, at: number, count: number, added: readonly Row[]): Item {
  const grid = item.grid!;
  const removed = grid.rows.slice(at, at + count);
  const tallies = [...grid.tallies];
  let entered = grid.count;
  for (let index = 0; index < Math.max(removed.length, added.length); index++) {
    const [before, after] = [enteredCells(removed[index]), enteredCells(added[index])];
    entered += Math.sign(after.length) - Math.sign(before.length);
    for (const [column, tally] of tallies.entries()) {
      if (before[column] === after[column]) continue;
      tallies[column] = tallied(tallied(tally, before[column], -1), after[column], 1);
    }
  }
  const rows = grid.rows.slice(0, at).concat(added, grid.rows.slice(at + count));
  return withWaitingRow(withGrid(item, {tallies, count: entered}), rows, grid.at);
}

/** This marks a change of the rows as the person's own. */
export const changedByHand = (item: Item): Item => ({
  ...withGrid(item, {isUnannounced: true, pasted: undefined}),
  isChosen: true,
});

export function placedAt(item: Item, {at, column}: Place): Item {
  const {rows, at: from} = item.grid!;
  const placed = withGrid(item, {at, column, aim: column, isSteered: false});
  // Empty rows below the waiting row were kept only for the cursor.
  return at < from && from > usedRows(rows) ? withWaitingRow(placed, [...rows], at) : placed;
}

/** The cursor's place is moved off a cell that takes no entry. Any other item is left alone. */
export function seated(item: Item): Item {
  const column = item.grid && seatOf(item.grid);
  return column === item.grid?.column ? item : withGrid(item, {column});
}

/** A grid is entered at its first row from before, and at its last from after. A bar stays put. */
export function enteredFrom(item: Item, step: 1 | -1): Item {
  const {field, grid} = item;
  if (!grid || field.display) return item;
  if (grid.isSteered) return withGrid(item, {isSteered: false});
  const at = step > 0 ? 0 : Math.min(usedRows(grid.rows), grid.rows.length - 1);
  const isAtEnd = step < 0 && grid.rows[at]!.isEntered;
  return placedAt(item, {at, column: isAtEnd ? grid.columns.blanks.length - 1 : 0});
}

/** `dupe` and Ctrl-D copy from this row. */
export function rowAbove(rows: readonly Row[], at: number): Row | undefined {
  for (let index = at - 1; index >= 0; index--) if (rows[index]!.isEntered) return rows[index];
  return undefined;
}

export function withFirstValue(cell: Item, above?: Item): Item {
  const value = cell.field.dupe && above ? valueOf(above) : valueOfKey(cell, 'initial');
  return give(cell, value ?? '');
}

const isTouched = (cell: Item): boolean => cell.isEdited || cell.isChosen;

function holdsSomething(cell: Item): boolean {
  if (cell.field.formula !== undefined) return false;
  return holdsTruth(cell.field) ? cell.given === 'true' : !isEmpty(cell);
}

/**
 * A row is entered while it holds something that the person or the program put there. Its other
 * cells get their first values at that moment, and lose them if it is emptied again.
 */
export function withCell({blank}: Grid, row: Row, column: number, cell: Item, above?: Row): Row {
  const cells = row.cells.with(column, cell);
  // To pass through an empty row that the program gave does not take it out.
  const isEntered =
    (row.isGiven && !isTouched(cell)) ||
    cells.some((each) => (row.isGiven || isTouched(each)) && holdsSomething(each));
  if (isEntered === row.isEntered) return {...row, cells};
  const filled = cells.map((each, index) => {
    if (isTouched(each)) return each;
    if (isEntered) return withFirstValue(each, above?.cells[index]);
    return {...blank.cells[index]!, doubt: each.doubt};
  });
  return {...row, cells: filled, isEntered, isGiven: false};
}

/** The change reaches the rows that Ctrl-Z may bring back too. It must leave every value alone. */
export function withEachRow(item: Item, change: (row: Row) => Row): Item {
  const {rows, blank, deleted, pasted} = item.grid!;
  const inUndo = (undo: Undo): Undo => ({...undo, rows: undo.rows.map(change)});
  const undoes = {deleted: deleted.map(inUndo), pasted: pasted && inUndo(pasted)};
  return withGrid(item, {rows: rows.map(change), blank: change(blank), ...undoes});
}

/** A grid's cells are given the locale too. */
export function inLocale(item: Item, locale: Locale): Item {
  const inRow = (row: Row): Row => ({...row, cells: row.cells.map((cell) => ({...cell, locale}))});
  return {...(item.grid ? withEachRow(item, inRow) : item), locale};
}
