// This file has the keys and the mouse actions that move among a grid's rows, or change them.
import type {Key} from '../../model/event.ts';
import {say} from '../../model/locale/say.ts';
import {cellCol, columnsOf} from '../../model/screen/grid.ts';
import {lower} from '../../model/text/letters.ts';
import {scopeOf, withGridItem} from '../derive.ts';
import {afterEvent, readsField, stepOn, stepOut} from '../flow.ts';
import {arrive, currentField, currentItem, replaceCurrent, settleCurrent} from '../focus.ts';
import {give, isUnreadable, shownAtRest, valueOf, type Item} from '../item.ts';
import {sayAbout} from '../say-about.ts';
import type {Entry, Sequel} from '../state.ts';
import type {Chars} from '../text.ts';
import {leaveCell, moveInGrid} from './flow.ts';
import {derivedRow} from './formulas.ts';
import {changedByHand, placedAt, rowAbove, withRows} from './rows.ts';
import {cellOf, nextPlace, usedRows, withGrid, type Undo} from './state.ts';

const clamp = (value: number, last: number): number => Math.max(0, Math.min(value, last));

export const refuseEntry: Sequel = (entry) => ({
  ...entry,
  error: sayAbout(currentField(entry), 'display_only'),
});

export const gridFull = (item: Item): string =>
  sayAbout(item, 'grid_full', {max: item.field.max_rows!});

function scrolled(entry: Entry, index: number, step: number): Entry {
  const item = entry.items[index]!;
  const top = clamp(item.top + step, item.grid!.rows.length - item.field.height);
  return withGridItem(entry, index, {...item, top});
}

/** A table's event function runs each time that its bar moves. */
function moveBy(before: Entry, step: number, scrolls = false): Entry {
  const {field, grid} = currentField(before);
  if (clamp(grid!.at + step, grid!.rows.length - 1) === grid!.at) return before;
  const placeIn = (entry: Entry): {at: number; column: number} => {
    const {at, aim, rows} = currentField(entry).grid!;
    return {at: clamp(at + step, rows.length - 1), column: aim};
  };
  return moveInGrid(before, step > 0, placeIn, (moved) => {
    const entry = scrolls ? scrolled(moved, moved.current, step) : moved;
    return afterEvent(entry, field.display ? field.event : undefined, (told) => told);
  });
}

/** The cursor arrives in its column of the row at `at`. */
export function withChangedRows(entry: Entry, changed: Item, at: number): Entry {
  const {rows, aim} = changed.grid!;
  const item = placedAt(changed, {at: clamp(at, rows.length - 1), column: aim});
  return arrive(withGridItem(entry, entry.current, item), entry.current);
}

/**
 * The places of the deleted rows follow a row that comes or goes for good at `at`. Each place counts
 * the rows that were deleted after it, since those come back first.
 */
function withDeletionsShifted(item: Item, at: number, step: 1 | -1): Item {
  const deleted = [...item.grid!.deleted];
  for (let index = deleted.length - 1, place = at; index >= 0; index--) {
    const undo = deleted[index]!;
    if (place < undo.at) deleted[index] = {...undo, at: undo.at + step};
    else place++;
  }
  return withGrid(item, {deleted, pasted: undefined});
}

function insertRow(before: Entry): Entry {
  return leaveCell(before, false, (entry) => {
    const item = currentField(entry);
    const {rows, at, blank} = item.grid!;
    if (at >= usedRows(rows)) return entry;
    if (usedRows(rows) >= item.field.max_rows!) return {...entry, error: gridFull(item)};
    const inserted = withRows(withDeletionsShifted(item, at, 1), at, 0, [blank]);
    return withChangedRows(entry, inserted, at);
  });
}

function deleteRow(before: Entry): Entry {
  const entry = settleCurrent(before);
  const item = currentField(entry);
  const {rows, at, deleted} = item.grid!;
  const row = rows[at]!;
  const undo = {at, count: 0, rows: [row]};
  const marked = row.isEntered
    ? changedByHand(withGrid(item, {deleted: [...deleted, undo]}))
    : withDeletionsShifted(item, at, -1);
  return withChangedRows(entry, withRows(marked, at, 1, []), at);
}

function undone(entry: Entry, item: Item, undo: Undo): Entry {
  const {columns, rows} = item.grid!;
  const at = Math.min(undo.at, usedRows(rows));
  if (undo.count === 0 && usedRows(rows) >= item.field.max_rows!) {
    return {...entry, error: gridFull(item)};
  }
  // The screen's fields may have changed since the rows were taken out.
  const back = undo.rows.map((row) => derivedRow(columns, row, scopeOf(entry, entry.items)));
  const from = undo.count === 0 ? at : undo.at;
  return withChangedRows(entry, withRows(changedByHand(item), from, undo.count, back), from);
}

const isAsArrived = (cell: Item, arrival: Item): boolean =>
  cell.isEdited === arrival.isEdited &&
  cell.doubt === arrival.doubt &&
  cell.text.join('\n') === arrival.text.join('\n');

/** Ctrl-Z first undoes typing in the cell, as in any field, then a paste, and then deletions. */
function undo(entry: Entry): Entry | undefined {
  const item = currentField(entry);
  const [cell, {pasted, deleted}] = [cellOf(item), item.grid!];
  const {arrival} = entry;
  const isTypedIn =
    cell &&
    !isAsArrived(cell, arrival!) &&
    (cell.doubt !== undefined || isUnreadable(cell) || valueOf(cell) !== valueOf(arrival!));
  if (isTypedIn) return undefined;
  if (pasted) return undone(entry, item, pasted);
  const last = deleted.at(-1);
  return last && undone(entry, withGrid(item, {deleted: deleted.slice(0, -1)}), last);
}

/** A copy of a value in doubt is in doubt too. */
function copyFromAbove(entry: Entry): Entry {
  const {rows, at, column} = currentField(entry).grid!;
  const above = rowAbove(rows, at)?.cells[column];
  if (!above) return {...entry, error: say(entry.locale, 'no_row_above')};
  const copy = give(currentItem(entry), valueOf(above));
  return replaceCurrent(entry, {...copy, isChosen: true, doubt: above.doubt ?? copy.doubt});
}

const editingKeys: readonly Key[] = ['backspace', 'delete', 'ctrl+u', 'ctrl+z', 'ctrl+d'];

/** These keys would edit a cell, or move inside it, where the cursor is in none. */
function pressOutsideCells(entry: Entry, key: Key): Entry | undefined {
  if (key === 'home' || key === 'end') return moveBy(entry, key === 'end' ? Infinity : -Infinity);
  if (key === 'left' || key === 'right') return entry;
  return editingKeys.includes(key) ? refuseEntry(entry) : undefined;
}

const rowKeys = new Map<Key, (entry: Entry) => Entry | undefined>([
  ['ctrl+n', insertRow],
  ['ctrl+y', deleteRow],
  ['ctrl+z', undo],
]);

/** The grid is asked before its cell. Up and Down leave it at its edges. */
export function pressInGrid(entry: Entry, key: Key): Entry | undefined {
  const item = currentField(entry);
  const {field, grid} = item;
  if (key === 'up' || key === 'down') {
    const step = key === 'up' ? -1 : 1;
    if (grid!.rows[grid!.at + step]) return moveBy(entry, step);
    return readsField(entry) ? undefined : stepOut(entry, step);
  }
  if (readsField(entry) && (key === 'tab' || key === 'shift+tab')) {
    const step = key === 'tab' ? 1 : -1;
    return nextPlace(item, step) && stepOn(entry, step);
  }
  if (key === 'pageup') return moveBy(entry, -field.height, true);
  if (key === 'pagedown') return moveBy(entry, field.height, true);
  if (key === 'ctrl+home') return moveBy(entry, -Infinity);
  if (key === 'ctrl+end') return moveBy(entry, Infinity);
  const changed = field.display ? undefined : rowKeys.get(key)?.(entry);
  if (changed) return changed;
  if (!cellOf(item)) return pressOutsideCells(entry, key);
  return key === 'ctrl+d' ? copyFromAbove(entry) : undefined;
}

/** In a table, a character finds the next row whose first cell begins with it. */
export function typeOutsideCells(entry: Entry, typed: Chars): Entry {
  const {field, grid} = currentField(entry);
  if (!field.display || typed.length > 1) return refuseEntry(entry);
  const {rows, at} = grid!;
  for (let distance = 1; distance <= rows.length; distance++) {
    const next = (at + distance) % rows.length;
    const [first] = shownAtRest(rows[next]!.cells[0]!);
    if (first && lower(first) === lower(typed[0]!)) return moveBy(entry, next - at);
  }
  return {...entry, error: say(entry.locale, 'no_such_row')};
}

/** A click below the rows goes to the last, and one between two columns to the left one. */
export function clickInGrid(before: Entry, row: number, cell: number, wasAtRest: boolean): Entry {
  const {field, grid, top} = currentField(before);
  if (row === 0 || cell < 0) return before;
  const at = clamp(top + row - 1, grid!.rows.length - 1);
  if (field.display) return moveBy(before, at - grid!.at);
  const column = columnsOf(field).findLastIndex(({col}) => col <= cell);
  const within = cell - cellCol(columnsOf(field)[column]!);
  const isHere = at === grid!.at && column === grid!.column;
  const click: Sequel = (entry) => {
    const {field: clicked, behaviour} = currentItem(entry);
    const now = currentField(entry).grid!;
    const isOnIt = now.at === top + row - 1 && now.column === column && within < clicked.width;
    return isOnIt ? behaviour.click(entry, 0, within, wasAtRest || !isHere) : entry;
  };
  if (isHere) return click(before);
  const isLater = at === grid!.at ? column > grid!.column : at > grid!.at;
  const placeIn = (entry: Entry): {at: number; column: number} => ({
    at: clamp(at, currentField(entry).grid!.rows.length - 1),
    column,
  });
  return moveInGrid(before, isLater && !wasAtRest, placeIn, click);
}

/** The wheel scrolls the rows, and takes the cursor along once that would go out of sight. */
export function turnWheel(entry: Entry, index: number, step: 1 | -1): Entry {
  const turned = scrolled(entry, index, step);
  const {field, grid, top} = turned.items[index]!;
  const isInSight = grid!.at >= top && grid!.at < top + field.height;
  return index !== entry.current || isInSight ? turned : moveBy(entry, step, true);
}
