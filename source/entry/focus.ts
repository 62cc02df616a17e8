// This file decides which field has the cursor.
import {selectValue, type Edit} from './caret.ts';
import {withGridItem, withItem} from './derive.ts';
import {placedAt, seated} from './grid/rows.ts';
import {cellOf, nextPlace} from './grid/state.ts';
import {isDisplay, tidied, valueOf, type Item} from './item.ts';
import {isOnPage, isSkipped, pageOf, turnToField} from './pages.ts';
import type {Entry} from './state.ts';
import {closeLastPart} from './dates/typed-date.ts';

/** This is the screen's own item that has the cursor, even if that is a grid. */
export const currentField = (entry: Entry): Item => entry.items[entry.current]!;

/** This item takes the keys. In a grid it is the cell that has the cursor, if one does. */
export const currentItem = (entry: Entry): Item =>
  cellOf(currentField(entry)) ?? currentField(entry);

export function editOf(entry: Entry): Edit {
  return {item: currentItem(entry), caret: entry.caret, today: entry.today};
}

export const isInactive = (entry: Entry, index: number): boolean =>
  entry.isOff[index]! ||
  entry.isDimmed[index]! ||
  entry.isHidden[index]! ||
  isSkipped(entry, pageOf(entry, index));

/** A display-only grid takes the cursor, since it is a table to pick from. */
export function takesEntry(entry: Entry, index: number): boolean {
  const {field, grid} = entry.items[index]!;
  return (!isDisplay(field) || !!grid) && !isInactive(entry, index);
}

/** The search for a field that takes entry wraps around the page, and tries `from` itself last. */
export function neighbour(entry: Entry, from: number, step: 1 | -1): number | undefined {
  const count = entry.items.length;
  for (let distance = 1; distance <= count; distance++) {
    const index = (from + step * distance + count) % count;
    if (isOnPage(entry, index) && takesEntry(entry, index)) return index;
  }
  return undefined;
}

export const isOnFirst = (entry: Entry): boolean =>
  (neighbour(entry, entry.current, -1) ?? entry.current) >= entry.current;
export const isOnLast = (entry: Entry): boolean =>
  (neighbour(entry, entry.current, 1) ?? entry.current) <= entry.current &&
  !nextPlace(currentField(entry), 1);

export function arrive(before: Entry, index: number): Entry {
  const whole = seated(before.items[index]!);
  const entry = whole.grid ? {...before, items: before.items.with(index, whole)} : before;
  const item = cellOf(whole) ?? whole;
  const [caret, announced] = [selectValue(item), item.grid ? '' : valueOf(item)];
  const isDragging = entry.isDragging && index === entry.current;
  return {...entry, current: index, caret, arrival: item, announced, isDragging};
}

/** The new value is left selected. */
export function replaceCurrent(entry: Entry, item: Item): Entry {
  return {...withItem(entry, entry.current, item), caret: selectValue(item)};
}

export function settleCurrent(entry: Entry): Entry {
  return replaceCurrent(entry, tidied(closeLastPart(editOf(entry))));
}

/** A wizard turns to the field's page. */
export function focusOn(entry: Entry, index: number | undefined): Entry {
  if (index === undefined) return entry;
  return {...arrive(turnToField(settleCurrent(entry), index), index), hasFocus: true};
}

/** A link or a function may have dimmed the current field, or enabled the first. */
export function refocus(entry: Entry): Entry {
  const isUnseated = entry.hasFocus && seated(currentField(entry)) !== currentField(entry);
  if (isUnseated && !entry.ending) return refocus(arrive(settleCurrent(entry), entry.current));
  if (entry.request?.call !== 'screen' || entry.ending) return entry;
  if (entry.hasFocus && takesEntry(entry, entry.current)) return entry;
  const index = neighbour(entry, entry.hasFocus ? entry.current : -1, 1);
  if (index === undefined) return {...entry, hasFocus: false};
  return {...arrive(settleCurrent(entry), index), hasFocus: true};
}

/** This finds the first field that takes entry, from that number on or else from the start. */
export function firstFrom(entry: Entry, point: number): number | undefined {
  const fromPoint = point < 0 ? [] : entry.form.indexByNumber.slice(point);
  return fromPoint.find((index) => takesEntry(entry, index)) ?? neighbour(entry, -1, 1);
}

export function arriveAtWanted(before: Entry): Entry {
  if (before.wanted === undefined) return before;
  const index = firstFrom(before, before.form.indexByNumber.indexOf(before.wanted));
  const entry = {...before, wanted: undefined};
  if (index === undefined) return entry;
  const arrived = entry.hasFocus && index === entry.current ? entry : focusOn(entry, index);
  return arriveInWantedColumn(arrived, before);
}

/** If the cursor is in the grid that was asked for, it goes along its row to the column. */
export function arriveInWantedColumn(before: Entry, {wanted, wantedColumn: column}: Entry): Entry {
  if (column === undefined || !before.hasFocus || before.current !== wanted) return before;
  const entry = settleCurrent(before);
  const item = currentField(entry);
  return arrive(withGridItem(entry, wanted, placedAt(item, {at: item.grid!.at, column})), wanted);
}
