// This file handles keys and the mouse in the menus.
import {hotLetter} from '../../model/screen/label.ts';
import type {InputEvent, Key, MouseEvent} from '../../model/event.ts';
import {lower} from '../../model/text/letters.ts';
import {runAction} from '../read.ts';
import {itemAt} from './menu-layout.ts';
import {
  afterLink,
  bar,
  hasItems,
  isUsable,
  menuItemName,
  pathTo,
  usableIn,
  type MenuTree,
} from './menu.ts';
import {raise, followUp} from './stack.ts';
import {isBarActive, barOwner, type Desktop} from './state.ts';

const menuOn = (desktop: Desktop): MenuTree => desktop.menus[barOwner(desktop)!]!;
const select = (desktop: Desktop, selected?: number): Desktop => ({...desktop, selected});

/** The highlight goes to the menu's first usable item, or to the menu itself if it has none. */
const enter = (desktop: Desktop, index: number): Desktop =>
  select(desktop, usableIn(menuOn(desktop), index)[0] ?? index);

/** The check mark is switched first, so that the event function sees the new one. */
function choose(before: Desktop, index: number): Desktop {
  const [owner, menu] = [barOwner(before)!, menuOn(before)];
  if (hasItems(menu, index)) return enter(before, index);
  const item = menu[index]!;
  const menus = before.menus.with(owner, afterLink(menu, index, 'toggle'));
  const desktop = raise({...before, menus, selected: undefined}, owner);
  const {end = 'none', event, on_select: links} = item;
  return followUp(
    desktop,
    runAction(desktop.entries[owner]!, {name: menuItemName(item), end, event, links}),
  );
}

function beside(menu: MenuTree, index: number, step: number): number {
  const items = usableIn(menu, menu[index]!.parent);
  return items.at((items.indexOf(index) + step) % items.length)!;
}

function withLetter(menu: MenuTree, parent: number, letter: string): number | undefined {
  return usableIn(menu, parent).find((index) => hotLetter(menu[index]!.label) === letter);
}

/** The result is undefined unless the key is an item's shortcut. */
export function pressShortcut(desktop: Desktop, key: Key): Desktop | undefined {
  const menu = menuOn(desktop);
  const index = menu.findIndex((item, at) => item.key === key && isUsable(menu, at));
  return index < 0 ? undefined : choose(desktop, index);
}

export const isMenuShortcut = (desktop: Desktop, key: Key): boolean =>
  isBarActive(desktop) && pressShortcut(desktop, key) !== undefined;

/** The result is undefined unless the key is F10, or Alt with a hot letter of the bar. */
export function pressBarKey(desktop: Desktop, key: Key): Desktop | undefined {
  const menu = menuOn(desktop);
  const [first] = usableIn(menu, bar);
  if (key === 'f10' && first !== undefined) return enter(desktop, first);
  const index = key.startsWith('alt+') ? withLetter(menu, bar, key.slice(4)) : undefined;
  return index === undefined ? undefined : choose(desktop, index);
}

function pressInMenu(desktop: Desktop, selected: number, key: Key): Desktop {
  const menu = menuOn(desktop);
  const path = pathTo(menu, selected);
  const {parent} = menu[selected]!;
  const [isOnBar, isInSubmenu] = [path.length === 1, path.length > 2];
  const along = (step: number): Desktop => enter(desktop, beside(menu, path[0]!, step));
  switch (key) {
    case 'up':
    case 'down':
      return isOnBar ? desktop : select(desktop, beside(menu, selected, key === 'up' ? -1 : 1));
    case 'home':
    case 'end':
      return isOnBar
        ? desktop
        : select(desktop, usableIn(menu, parent).at(key === 'home' ? 0 : -1));
    case 'left':
      return isInSubmenu ? select(desktop, parent) : along(-1);
    case 'right':
      return usableIn(menu, selected).length > 0 ? enter(desktop, selected) : along(1);
    case 'enter':
      return choose(desktop, selected);
    case 'escape':
      return select(desktop, isInSubmenu ? parent : undefined);
    case 'f10':
      return select(desktop);
    default:
      return pressShortcut(desktop, key) ?? pressBarKey(desktop, key) ?? desktop;
  }
}

/** An item is chosen by a press on it, or by a release after a drag to it. */
export function pointAtMenu(desktop: Desktop, event: MouseEvent): Desktop {
  const [menu, {selected}] = [menuOn(desktop), desktop];
  const found = itemAt(menu, selected, desktop.size, event);
  const index = typeof found === 'number' && isUsable(menu, found) ? found : undefined;
  const isOnBar = index !== undefined && menu[index]!.parent === bar;
  if (event.action === 'press') {
    const released = {...desktop, grip: 'none'} as const;
    const isOpenAlready =
      isOnBar && hasItems(menu, index) && pathTo(menu, selected ?? bar)[0] === index;
    if (found === undefined || isOpenAlready) return select(released);
    return index === undefined ? released : choose(released, index);
  }
  if (event.action === 'drag') {
    if (index === undefined) return desktop;
    return (isOnBar ? enter : select)({...desktop, grip: 'menu'}, index);
  }
  const released = {...desktop, grip: 'none'} as const;
  return desktop.grip === 'menu' && index !== undefined ? choose(released, index) : released;
}

/** An open menu takes every event. */
export function reactInMenu(desktop: Desktop, selected: number, event: InputEvent): Desktop {
  if (event.type === 'paste') return desktop;
  if (event.type === 'key') return pressInMenu(desktop, selected, event.key);
  if (event.type === 'text') {
    const menu = menuOn(desktop);
    const index =
      event.text === ' ' ? selected : withLetter(menu, menu[selected]!.parent, lower(event.text));
    return index === undefined ? desktop : choose(desktop, index);
  }
  if (event.action === 'wheel-up') return pressInMenu(desktop, selected, 'up');
  if (event.action === 'wheel-down') return pressInMenu(desktop, selected, 'down');
  return pointAtMenu(desktop, event);
}
