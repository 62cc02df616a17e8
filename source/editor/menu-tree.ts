// Walks and changes the nested items of a screen's menus.
import type {MenuItem} from '../model/screen/types.ts';

/** The index at each level, from the bar down. */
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

/** The menus with `change` made to the list inside the item at `path`, or to the bar. */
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
