// This file works out what follows from the fields' values: formulas, `when` and `rule`.
import {formulaText, conditionHolds, type Scope} from '../model/expressions/run.ts';
import type {Expression} from './form.ts';
import {derivedRow, derivedRows, totalOf} from './grid/formulas.ts';
import {changedByHand, rowAbove, withCell, withRows} from './grid/rows.ts';
import {cellOf} from './grid/state.ts';
import {give, valueInScope, valueOf, type Item} from './item.ts';
import {sayAbout} from './say-about.ts';
import type {Entry} from './state.ts';
import type {Complaint} from './caret.ts';

/** No file that passes its checks needs this many passes between its grids and its formulas. */
const mostPasses = 100;

export function scopeOf({form, today, second, locale}: Entry, items: readonly Item[]): Scope {
  const named = (name: string): Item => items[form.indexByName.get(name)!]!;
  return {
    today,
    second,
    locale,
    field: (name) => valueInScope(named(name)),
    total: (total) => totalOf(named(total.grid).grid!, total),
  };
}

const isStale = ({index, reads}: Expression, changed: ReadonlySet<number>): boolean =>
  changed.has(index) || reads.some((read) => changed.has(read));

/**
 * Formulas read the totals of grids, whose rows may read formulas, so the two take turns until
 * nothing changes. The rows of a grid in `replaced` are worked out too, unless `areRowsDerived`.
 */
function derive(entry: Entry, replaced: ReadonlyMap<number, Item>, areRowsDerived: boolean): Entry {
  const {formulas, conditions, grids, indexByName} = entry.form;
  const [items, isOff] = [[...entry.items], [...entry.isOff]];
  for (const [index, item] of replaced) items[index] = item;
  const scope = scopeOf(entry, items);
  let changed = new Set(replaced.keys());
  for (let pass = 0; changed.size > 0 && pass < mostPasses; pass++) {
    for (const formula of formulas) {
      if (!isStale(formula, changed)) continue;
      const item = items[formula.index]!;
      const computed = give(item, formulaText(formula.code, scope, item.field));
      if (computed.given === item.given) continue;
      items[formula.index] = computed;
      changed.add(formula.index);
    }
    for (const condition of conditions) {
      if (isStale(condition, changed))
        isOff[condition.index] = !conditionHolds(condition.code, scope);
    }
    const changedGrids = new Set<number>();
    for (const index of grids) {
      const item = items[index]!;
      const reads = item.grid!.columns.outerReads.map((name) => indexByName.get(name)!);
      const isNew = pass === 0 && !areRowsDerived && replaced.has(index);
      if (!isNew && !reads.some((read) => changed.has(read))) continue;
      items[index] = derivedRows(item, scope);
      if (items[index] !== item) changedGrids.add(index);
    }
    changed = changedGrids;
  }
  return {...entry, items, isOff};
}

/** `replaced` has new items by index. Only the expressions that they affect are run again. */
export const withItems = (entry: Entry, replaced: ReadonlyMap<number, Item>): Entry =>
  derive(entry, replaced, false);

/** The caller has worked out the expressions of any rows that it changed. */
export function withGridItem(entry: Entry, index: number, item: Item): Entry {
  if (item.grid!.rows !== entry.items[index]!.grid!.rows)
    return derive(entry, new Map([[index, item]]), true);
  return {...entry, items: entry.items.with(index, item)};
}

function withCellItem(entry: Entry, index: number, cell: Item): Entry {
  const item = entry.items[index]!;
  const [grid, before] = [item.grid!, cellOf(item)];
  if (!before || cell === before) return entry;
  const {rows, at, column, columns} = grid;
  const edited = withCell(grid, rows[at]!, column, cell, rowAbove(rows, at));
  const row = derivedRow(columns, edited, scopeOf(entry, entry.items));
  const marked = valueOf(cell) === valueOf(before) ? item : changedByHand(item);
  return withGridItem(entry, index, withRows(marked, at, 1, [row]));
}

/** A cell that is put at a grid's index goes to the cursor's place in that grid. */
export function withItem(entry: Entry, index: number, item: Item): Entry {
  if (entry.items[index]!.grid && !item.grid) return withCellItem(entry, index, item);
  return item === entry.items[index] ? entry : withItems(entry, new Map([[index, item]]));
}

/** The clock is read again, because a program may keep one screen open for days. */
export function withToday(entry: Entry): Entry {
  const [today, second] = [entry.currentDay(), entry.currentSecond()];
  if (today === entry.today && second === entry.second) return entry;
  return withItems({...entry, today, second}, new Map(entry.items.entries()));
}

export const isTrue = (entry: Entry, code: string): boolean =>
  conditionHolds(code, scopeOf(entry, entry.items)) === true;

export function ruleRefusal(entry: Entry, index: number): Complaint | undefined {
  const code = entry.form.rules[index];
  if (code === undefined || conditionHolds(code, scopeOf(entry, entry.items)) !== false)
    return undefined;
  const item = entry.items[index]!;
  return item.field.error || sayAbout(item, 'breaks_rule');
}
