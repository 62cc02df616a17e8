// These functions tell the view what to show of the menu that has the focus.
import {keyName} from '../../model/text/key-text.ts';
import type {MenuContent} from '../components/menu.tsx';
import {menus} from './commands.ts';
import type {Painter} from './state.ts';

export function openMenu(painter: Painter): MenuContent | undefined {
  const {menu: index = -1, item} = painter.menu ?? {};
  const items = (menus[index]?.items ?? []).map(({label, key, applies, isChecked}) => ({
    label,
    shortcut: isChecked?.(painter) ? '√' : key ? keyName(key) : '',
    enabled: applies?.(painter) ?? true,
  }));
  return item === undefined || items.length === 0 ? undefined : {items, chosen: item};
}

export function chosenSummary({menu}: Painter): string | undefined {
  const {items = [], command} = menus[menu?.menu ?? -1] ?? {};
  return (command ?? items[menu?.item ?? -1])?.summary;
}
