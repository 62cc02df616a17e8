// This module shows templates the user's functions, the menus and the end keys of a screen.
import {plainLabel} from '../../model/screen/label.ts';
import {functionUses} from '../../model/screen/reach.ts';
import {fieldsByOrder} from '../../model/screen/screen.ts';
import type {EndKey, MenuItem, Screen} from '../../model/screen/types.ts';
import type {EndKeyContext, MenuItemContext} from './types.ts';
import type {FunctionContext} from './application-types.ts';
import {engineEndKey, linesOf, menuKeys} from '../targets/native/engine-keys.ts';

export type Functions = Readonly<{
  all: FunctionContext[];
  named: (name: string | undefined) => FunctionContext | null;
}>;

/** `ids` maps the name of each function to its identifier in the target language. */
export function functionsAmong(
  screens: readonly Screen[],
  ids: Map<string, string>,
): (screen: Screen) => Functions {
  const screensUsing = new Map<string, number>();
  for (const screen of screens) {
    for (const id of new Set(functionUses(screen).map(({name}) => ids.get(name)!))) {
      screensUsing.set(id, (screensUsing.get(id) ?? 0) + 1);
    }
  }
  return (screen) => {
    const found = new Map<string, FunctionContext>();
    for (const {name, role, owner} of functionUses({...screen, fields: fieldsByOrder(screen)})) {
      const id = ids.get(name)!;
      const shared = screensUsing.get(id)! > 1;
      if (!found.has(id)) found.set(id, {name, id, shared, field_names: [], event_names: []});
      found.get(id)![role === 'valid' ? 'field_names' : 'event_names'].push(owner);
    }
    return {
      all: [...found.values()],
      named: (name) => (name === undefined ? null : found.get(ids.get(name)!)!),
    };
  };
}

export function endKeyContext(endKey: EndKey, {named}: Functions): EndKeyContext {
  const {key, end = 'accept', event, on_select} = endKey;
  return {
    key,
    engine_key: engineEndKey(endKey),
    end,
    event: named(event),
    call: endKey.call ?? null,
    on_select: on_select ?? null,
    links: linesOf(on_select) ?? null,
  };
}

export function menuContext(item: MenuItem, functions: Functions, depth = 0): MenuItemContext {
  return {
    depth,
    label: item.label,
    name: item.name ?? null,
    key: item.key ?? null,
    checked: item.checked ?? null,
    dimmed: item.dimmed ?? false,
    hidden: item.hidden ?? false,
    end: item.end ?? 'none',
    event: functions.named(item.event),
    call: item.call ?? null,
    on_select: item.on_select ?? null,
    links: linesOf(item.on_select) ?? null,
    items: (item.items ?? []).map((inner) => menuContext(inner, functions, depth + 1)),
    engine_keys: menuKeys(item),
  };
}

export function flatMenus(items: MenuItemContext[]): MenuItemContext[] {
  return items.flatMap((item) => [item, ...flatMenus(item.items)]);
}

export const itemName = ({name, label}: MenuItemContext): string => name ?? plainLabel(label);

/** A command is a menu item that is neither a sub-menu nor a dividing line. */
export const isCommand = ({items, label}: MenuItemContext): boolean =>
  items.length === 0 && label !== '-';
