// This file runs the expressions of a grid's columns, and gives the totals that others read.
import {conditionHolds, formulaText} from '../../model/expressions/run.ts';
import type {GridTotal, Scope} from '../../model/expressions/run.ts';
import {compare, divide, fractionOf, wholeFraction} from '../../model/values/fraction.ts';
import type {Fraction} from '../../model/values/fraction.ts';
import {give, valueInScope, valueOf, type Item} from '../item.ts';
import {withRows} from './rows.ts';
import {withGrid, type Columns, type Grid, type Row} from './state.ts';

/** A name is the row's cell if the grid has such a column, and otherwise the screen's field. */
export function rowScope(columns: Columns, cells: readonly Item[], outer: Scope): Scope {
  return {
    ...outer,
    field(name) {
      const column = columns.indexByName.get(name);
      return column === undefined ? outer.field(name) : valueInScope(cells[column]!);
    },
  };
}

/** A row that is not entered has no results of formulas. An unchanged row is the same object. */
export function derivedRow(columns: Columns, row: Row, outer: Scope): Row {
  const cells = [...row.cells];
  const scope = rowScope(columns, cells, outer);
  let isChanged = false;
  for (const {index, code} of row.isEntered ? columns.formulas : []) {
    const cell = cells[index]!;
    const computed = give(cell, formulaText(code, scope, cell.field));
    if (computed.given === cell.given) continue;
    cells[index] = computed;
    isChanged = true;
  }
  const isOff = [...row.isOff];
  for (const {index, code} of columns.conditions) {
    isOff[index] = !conditionHolds(code, scope);
    isChanged ||= isOff[index] !== row.isOff[index];
  }
  return isChanged ? {...row, cells, isOff} : row;
}

/** Every row is worked out again. An unchanged grid is the same item. */
export function derivedRows(item: Item, outer: Scope): Item {
  const {columns, rows, blank} = item.grid!;
  if (columns.formulas.length + columns.conditions.length === 0) return item;
  const fresh = derivedRow(columns, blank, outer);
  const derived = rows.map((row) => derivedRow(columns, row, outer));
  if (fresh === blank && derived.every((row, at) => row === rows[at])) return item;
  return withRows(withGrid(item, {blank: fresh}), 0, rows.length, derived);
}

const numbersOfCells = new WeakMap<Item, Fraction | undefined>();

function numberIn(row: Row, column: number): Fraction | undefined {
  const cell = row.cells[column]!;
  if (!row.isEntered) return undefined;
  if (!numbersOfCells.has(cell)) {
    numbersOfCells.set(cell, valueOf(cell) === '' ? undefined : fractionOf(valueOf(cell)));
  }
  return numbersOfCells.get(cell);
}

function further(a: Fraction | undefined, b: Fraction | undefined, sign: number): typeof a {
  return a && b ? (compare(a, b) === sign ? a : b) : (a ?? b);
}

/** This is the least or greatest value in all of `rows` but the one at `at`. */
type Extreme = Readonly<{rows: readonly Row[]; at: number; value?: Fraction}>;
const extremesOfColumns = new WeakMap<Columns, Map<number, Extreme>>();

/** Typing changes one row, so the other rows' extreme is kept while they stay the same objects. */
function extremeOf({columns, rows, at}: Grid, column: number, sign: 1 | -1): Fraction | undefined {
  if (!extremesOfColumns.has(columns)) extremesOfColumns.set(columns, new Map());
  const [extremes, key] = [extremesOfColumns.get(columns)!, sign * (column + 1)];
  let kept = extremes.get(key);
  const isKept = (row: Row, index: number): boolean => index === at || row === kept!.rows[index];
  if (kept?.at !== at || kept.rows.length !== rows.length || !rows.every(isKept)) {
    const others = rows.map((row, index) => (index === at ? undefined : numberIn(row, column)));
    kept = {rows, at, value: others.reduce((a, b) => further(a, b, sign), undefined)};
    extremes.set(key, kept);
  }
  return further(kept.value, rows[at] && numberIn(rows[at], column), sign);
}

export function totalOf(grid: Grid, {total, column: name}: GridTotal): Fraction | undefined {
  if (total === 'count') return wholeFraction(grid.count);
  const column = grid.columns.indexByName.get(name!)!;
  const {sum, filled} = grid.tallies[column]!;
  if (total === 'sum') return sum;
  if (total === 'avg') return divide(sum, wholeFraction(filled));
  return extremeOf(grid, column, total === 'min' ? -1 : 1);
}
