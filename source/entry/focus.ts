// Which field has the cursor.
import {select} from './caret.ts';
import {withItem} from './derive.ts';
import {isDisplay, settle, type Item} from './item.ts';
import type {Entry} from './state.ts';

export const currentItem = (entry: Entry): Item => entry.items[entry.current]!;

export function takesEntry(entry: Entry, index: number): boolean {
  return !isDisplay(entry.form.fields[index]!) && !entry.isOff[index];
}

/** The nearest field that takes entry, going round from `from`, which itself comes last. */
export function neighbour(entry: Entry, from: number, step: 1 | -1): number | undefined {
  const count = entry.items.length;
  for (let distance = 1; distance <= count; distance++) {
    const index = (from + step * distance + count) % count;
    if (takesEntry(entry, index)) return index;
  }
  return undefined;
}

export const isOnFirst = (entry: Entry): boolean =>
  (neighbour(entry, entry.current, -1) ?? entry.current) >= entry.current;
export const isOnLast = (entry: Entry): boolean =>
  (neighbour(entry, entry.current, 1) ?? entry.current) <= entry.current;

export function arrive(entry: Entry, index: number): Entry {
  const item = entry.items[index]!;
  return {...entry, current: index, caret: select(item), arrival: item};
}

export function stepOn(entry: Entry, step: 1 | -1): Entry {
  return arrive(entry, neighbour(entry, entry.current, step) ?? entry.current);
}

/** Puts an item in the current field, selected. */
export function replaceCurrent(entry: Entry, item: Item): Entry {
  return {...withItem(entry, entry.current, item), caret: select(item)};
}

export function settleCurrent(entry: Entry): Entry {
  return replaceCurrent(entry, settle(currentItem(entry)));
}
