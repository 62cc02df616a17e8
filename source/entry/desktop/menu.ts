// A screen's menus are kept as one flat list, in which each item comes just before the items of its
// submenu. An item is known by its index there.
import {plainLabel} from '../../model/screen/label.ts';
import type {Link} from '../../model/screen/links.ts';
import {sameName} from '../../model/screen/names.ts';
import type {MenuItem} from '../../model/screen/types.ts';

/** The items on the bar have this index as their parent. */
export const bar = -1;

export type MenuChoice = Omit<MenuItem, 'items'> & Readonly<{parent: number; isOffPage?: boolean}>;
export type MenuTree = readonly MenuChoice[];

export function menuOf(items: readonly MenuItem[]): MenuTree {
  const menu: MenuChoice[] = [];
  const add = ({items: inside = [], ...item}: MenuItem, parent: number): void => {
    const index = menu.push({...item, parent}) - 1;
    for (const each of inside) add(each, index);
  };
  for (const item of items) add(item, bar);
  return menuOnPage(menu, 0);
}

/** A wizard's bar has the menus of the page in sight or, if that has none, those of the first. */
export function menuOnPage(menu: MenuTree, page: number): MenuTree {
  const shown = menu.some((item) => item.page === page) ? page : 0;
  return menu.map((item) =>
    item.page === undefined ? item : {...item, isOffPage: item.page !== shown},
  );
}

export const menuItemName = ({name, label}: MenuChoice): string => name ?? plainLabel(label);
export const isDivider = ({label}: MenuChoice): boolean => label === '-';
export const hasItems = (menu: MenuTree, index: number): boolean =>
  menu[index + 1]?.parent === index;

const isShown = (item: MenuChoice): boolean => !item.hidden && !item.isOffPage;

export function shownIn(menu: MenuTree, parent: number): number[] {
  return menu.flatMap((item, index) => (item.parent === parent && isShown(item) ? index : []));
}

/** An item can be highlighted and chosen only if every item that leads to it can be. */
export function isUsable(menu: MenuTree, index: number): boolean {
  const item = menu[index];
  if (!item) return true;
  return isShown(item) && !item.dimmed && !isDivider(item) && isUsable(menu, item.parent);
}

export function usableIn(menu: MenuTree, parent: number): number[] {
  return shownIn(menu, parent).filter((index) => isUsable(menu, index));
}

/** The path starts at an item on the bar, and ends with `index`. */
export function pathTo(menu: MenuTree, index: number): number[] {
  return index === bar ? [] : [...pathTo(menu, menu[index]!.parent), index];
}

/** A match by name wins over a match by label. The result is -1 if nothing matches. */
export function findItem(menu: MenuTree, name: string): number {
  const named = menu.findIndex((item) => sameName(item.name ?? '', name));
  return named >= 0 ? named : menu.findIndex((item) => sameName(menuItemName(item), name));
}

/** A link that does not suit the item, or names none, changes nothing. */
export function afterLink(menu: MenuTree, index: number, verb: Link['verb']): MenuTree {
  const item = menu[index];
  if (!item) return menu;
  if (verb === 'dim' || verb === 'enable')
    return menu.with(index, {...item, dimmed: verb === 'dim'});
  if (verb === 'hide' || verb === 'show')
    return menu.with(index, {...item, hidden: verb === 'hide'});
  if (item.checked === undefined) return menu;
  return menu.with(index, {...item, checked: verb === 'toggle' ? !item.checked : verb === 'check'});
}
