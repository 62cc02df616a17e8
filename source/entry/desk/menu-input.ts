// What keys and the mouse do to the menus.
import {hotLetter} from '../../model/screen/control.ts';
import type {InputEvent, Key, MouseEvent} from '../../model/event.ts';
import {lower} from '../../model/text/letters.ts';
import {runAction} from '../read.ts';
import {itemAt} from './menu-layout.ts';
import {afterLink, bar, hasItems, isUsable, nameOf, pathTo, usableIn, type Menu} from './menu.ts';
import {raise, settle} from './stack.ts';
import {barOwner, type Desk} from './state.ts';

const menuOn = (desk: Desk): Menu => desk.menus[barOwner(desk)!]!;
const select = (desk: Desk, selected?: number): Desk => ({...desk, selected});

/** Highlights its first item, or else the item itself. */
const enter = (desk: Desk, index: number): Desk =>
  select(desk, usableIn(menuOn(desk), index)[0] ?? index);

/** The check mark is switched first, so that the event function sees the new one. */
function choose(before: Desk, index: number): Desk {
  const [owner, menu] = [barOwner(before)!, menuOn(before)];
  if (hasItems(menu, index)) return enter(before, index);
  const item = menu[index]!;
  const menus = before.menus.with(owner, afterLink(menu, index, 'toggle'));
  const desk = raise({...before, menus, selected: undefined}, owner);
  const {end = 'none', event, on_select: links} = item;
  return settle(desk, runAction(desk.entries[owner]!, {name: nameOf(item), end, event, links}));
}

function beside(menu: Menu, index: number, step: number): number {
  const items = usableIn(menu, menu[index]!.parent);
  return items.at((items.indexOf(index) + step) % items.length)!;
}

function withLetter(menu: Menu, parent: number, letter: string): number | undefined {
  return usableIn(menu, parent).find((index) => hotLetter(menu[index]!.label) === letter);
}

/** Gives undefined unless the key is an item's shortcut. */
export function pressShortcut(desk: Desk, key: Key): Desk | undefined {
  const menu = menuOn(desk);
  const index = menu.findIndex((item, at) => item.key === key && isUsable(menu, at));
  return index < 0 ? undefined : choose(desk, index);
}

/** Gives undefined unless the key is F10, or Alt with a hot letter of the bar. */
export function pressBarKey(desk: Desk, key: Key): Desk | undefined {
  const menu = menuOn(desk);
  const [first] = usableIn(menu, bar);
  if (key === 'f10' && first !== undefined) return enter(desk, first);
  const index = key.startsWith('alt+') ? withLetter(menu, bar, key.slice(4)) : undefined;
  return index === undefined ? undefined : choose(desk, index);
}

function pressInMenu(desk: Desk, selected: number, key: Key): Desk {
  const menu = menuOn(desk);
  const path = pathTo(menu, selected);
  const {parent} = menu[selected]!;
  const [isOnBar, isInSubmenu] = [path.length === 1, path.length > 2];
  const along = (step: number): Desk => enter(desk, beside(menu, path[0]!, step));
  switch (key) {
    case 'up':
    case 'down':
      return isOnBar ? desk : select(desk, beside(menu, selected, key === 'up' ? -1 : 1));
    case 'home':
    case 'end':
      return isOnBar ? desk : select(desk, usableIn(menu, parent).at(key === 'home' ? 0 : -1));
    case 'left':
      return isInSubmenu ? select(desk, parent) : along(-1);
    case 'right':
      return usableIn(menu, selected).length > 0 ? enter(desk, selected) : along(1);
    case 'enter':
      return choose(desk, selected);
    case 'escape':
      return select(desk, isInSubmenu ? parent : undefined);
    case 'f10':
      return select(desk);
    default:
      return pressShortcut(desk, key) ?? pressBarKey(desk, key) ?? desk;
  }
}

/** An item is chosen by a press on it, or by a release after a drag to it. */
export function pointAtMenu(desk: Desk, event: MouseEvent): Desk {
  const [menu, {selected}] = [menuOn(desk), desk];
  const found = itemAt(menu, selected, desk.size, event);
  const index = typeof found === 'number' && isUsable(menu, found) ? found : undefined;
  const isOnBar = index !== undefined && menu[index]!.parent === bar;
  if (event.action === 'press') {
    const released = {...desk, grip: 'none'} as const;
    const isOpenAlready =
      isOnBar && hasItems(menu, index) && pathTo(menu, selected ?? bar)[0] === index;
    if (found === undefined || isOpenAlready) return select(released);
    return index === undefined ? released : choose(released, index);
  }
  if (event.action === 'drag') {
    if (index === undefined) return desk;
    return (isOnBar ? enter : select)({...desk, grip: 'menu'}, index);
  }
  const released = {...desk, grip: 'none'} as const;
  return desk.grip === 'menu' && index !== undefined ? choose(released, index) : released;
}

/** An open menu takes every event. */
export function reactInMenu(desk: Desk, selected: number, event: InputEvent): Desk {
  if (event.type === 'paste') return desk;
  if (event.type === 'key') return pressInMenu(desk, selected, event.key);
  if (event.type === 'text') {
    const menu = menuOn(desk);
    const index =
      event.text === ' ' ? selected : withLetter(menu, menu[selected]!.parent, lower(event.text));
    return index === undefined ? desk : choose(desk, index);
  }
  if (event.action === 'wheel-up') return pressInMenu(desk, selected, 'up');
  if (event.action === 'wheel-down') return pressInMenu(desk, selected, 'down');
  return pointAtMenu(desk, event);
}
