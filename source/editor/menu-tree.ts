// These functions list and change the nested items of a menu.
import type {MenuItem} from '../model/screen/types.ts';

/** A path holds an item's index at each level, from the menu bar down. */
export type ItemPath = readonly number[];

export function flatten(
  items: readonly MenuItem[] = [],
  above: ItemPath = [],
): {item: MenuItem; path: ItemPath}[] {
  return items.flatMap((item, index) => [
    {item, path: [...above, index]},
    ...flatten(item.items, [...above, index]),
  ]);
}

/** Applies `change` to the items inside the item at the path. An empty path means the menu bar. */
export function changeItems(
  items: readonly MenuItem[],
  [index, ...deeper]: ItemPath,
  change: (items: readonly MenuItem[]) => readonly MenuItem[],
): readonly MenuItem[] {
  if (index === undefined) return change(items);
  const {items: inside = [], ...item} = items[index]!;
  const changed = changeItems(inside, deeper, change);
  return items.with(index, changed.length > 0 ? {...item, items: changed} : item);
}
