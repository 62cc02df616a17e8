// The menus answer keys here, and their shortcuts are gathered for use on the canvas.
import type {KeyboardEvent, Key} from '../../model/event.ts';
import {hotLetter} from '../../model/screen/label.ts';
import {painterCommands, menus} from './commands.ts';
import type {PainterAction, MenuFocus, Painter} from './state.ts';

export function chooseMenu(index: number): PainterAction {
  return menus[index]?.command?.run ?? ((painter) => ({...painter, menu: {menu: index, item: 0}}));
}

export const shortcuts: ReadonlyMap<Key | undefined, PainterAction> = new Map([
  ...menus.map(({label}, index) => [`alt+${hotLetter(label)}`, chooseMenu(index)] as const),
  ...painterCommands.map(({key, run, onKey = run}) => [key, onKey] as const),
]);

function moveInMenus({menu, item}: MenuFocus, key: Key): MenuFocus | undefined {
  const count = menus[menu]?.items.length ?? 0;
  const slide = (to: number): MenuFocus => ({
    menu: (to + menus.length) % menus.length,
    item: item === undefined ? undefined : 0,
  });
  if (key === 'left' || key === 'shift+tab') return slide(menu - 1);
  if (key === 'right' || key === 'tab') return slide(menu + 1);
  const isOpen = item !== undefined && count > 0;
  if (key === 'home' || key === 'pageup') return isOpen ? {menu, item: 0} : slide(0);
  if (key === 'end' || key === 'pagedown') return isOpen ? {menu, item: count - 1} : slide(-1);
  if (key === 'down') return {menu, item: isOpen ? (item + 1) % count : 0};
  if (key === 'up') return {menu, item: isOpen ? (item + count - 1) % count : 0};
  return undefined;
}

export function menuKey(
  painter: Painter,
  place: MenuFocus,
  event: KeyboardEvent,
): ReturnType<PainterAction> {
  const closed = {...painter, menu: undefined};
  const items = place.item === undefined ? [] : (menus[place.menu]?.items ?? []);
  if (event.type !== 'key') {
    const isHot = ({label}: {label: string}): boolean =>
      hotLetter(label) === event.text.toLowerCase();
    if (items.length > 0) return items.find(isHot)?.run(closed) ?? painter;
    return menus.some(isHot) ? chooseMenu(menus.findIndex(isHot))(closed) : painter;
  }
  const {key} = event;
  if (key === 'escape' || key === 'f10') return closed;
  if (key === 'enter') return (items[place.item ?? 0]?.run ?? chooseMenu(place.menu))(closed);
  const moved = moveInMenus(place, key);
  if (moved) return {...painter, menu: moved};
  return /^(ctrl\+|alt\+|f\d)/.test(key) ? (shortcuts.get(key)?.(closed) ?? painter) : painter;
}
