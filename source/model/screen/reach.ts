// A screen may need other screens, to which its links lead, and functions that the user writes.
// This file finds both.
import {plainLabel} from './label.ts';
import {
  allItems,
  linkKeys,
  linkOf,
  targetsScreen,
  linkText,
  type Link,
  type LinkHolder,
} from './links.ts';
import type {Screen, Field, MenuItem} from './types.ts';

function linksOf(screen: Screen): Link[] {
  const holders: LinkHolder[] = [
    screen,
    ...(screen.pages ?? []).map(({painted}) => painted),
    ...screen.fields,
    ...screen.end_keys,
    ...allItems(screen.menus),
  ];
  return holders
    .flatMap((holder) => linkKeys.flatMap((key) => holder[key] ?? []))
    .map((text) => linkOf(text)!);
}

const named = new WeakMap<Screen, string[]>();

/** The result names, in lower case, the screens that this screen's links open or close. */
export function screensNamedBy(screen: Screen): string[] {
  if (!named.has(screen)) {
    const targets = linksOf(screen).filter((link) => targetsScreen(link) && link.target);
    named.set(screen, [...new Set(targets.map(({target}) => target.toLowerCase()))]);
  }
  return named.get(screen)!;
}

/**
 * The returned function gives `mains`, the start-up screens, and every screen that their links lead
 * to, in the file's order.
 */
export function reachAmong(screens: readonly Screen[]): (mains: Iterable<Screen>) => Screen[] {
  const places = new Map(screens.map(({name}, place) => [name.toLowerCase(), place]));
  const placeOf = ({name}: Screen): number => places.get(name.toLowerCase())!;
  const atStartup = screens.filter(({startup}) => startup);
  return (mains) => {
    const reached = new Set([...mains, ...atStartup]);
    for (const screen of reached) {
      for (const name of screensNamedBy(screen)) reached.add(screens[places.get(name)!]!);
    }
    return [...reached].sort((a, b) => placeOf(a) - placeOf(b));
  };
}

/** `owner` is the field, menu item or end key that names the function. */
export type FunctionUse = Readonly<{name: string; role: 'valid' | 'event'; owner: string}>;

export function functionUses({
  fields,
  menus,
  end_keys,
}: Pick<Screen, 'fields' | 'menus' | 'end_keys'>): FunctionUse[] {
  const use = (
    role: FunctionUse['role'],
    name: string | undefined,
    owner: string,
  ): FunctionUse[] => (name === undefined ? [] : [{name, role, owner}]);
  const owners = fields.flatMap((field) => [field, ...(field.columns ?? [])]);
  return [
    ...owners.flatMap(({name, valid}) => use('valid', valid, name)),
    ...owners.flatMap(({name, event}) => use('event', event, name)),
    ...allItems(menus).flatMap(({name, label, event}) =>
      use('event', event, name ?? plainLabel(label)),
    ),
    ...end_keys.flatMap(({key, event}) => use('event', event, key)),
  ];
}

/** A link is dropped where `change` returns undefined. Unchanged parts stay the same objects. */
export function mapLinks(screen: Screen, change: (link: Link) => Link | undefined): Screen {
  function inHolder<T extends LinkHolder>(holder: T): T {
    let changed = holder;
    for (const key of linkKeys) {
      const before = holder[key];
      const after = before?.flatMap((text) => [change(linkOf(text)!) ?? []].flat().map(linkText));
      if (!after || after.join() === before?.join()) continue;
      changed = {...changed, [key]: after};
      if (after.length === 0) delete changed[key];
    }
    return changed;
  }
  function inList<T>(list: readonly T[], inEach: (each: T) => T): readonly T[] {
    const changed = list.map(inEach);
    return changed.some((each, index) => each !== list[index]) ? changed : list;
  }
  function inItem(item: MenuItem): MenuItem {
    const items = item.items && inList(item.items, inItem);
    return inHolder(items === item.items ? item : {...item, items});
  }
  const fields = inList<Field>(screen.fields, inHolder);
  const menus = inList(screen.menus, inItem);
  const end_keys = inList(screen.end_keys, inHolder);
  const isSame = fields === screen.fields && menus === screen.menus && end_keys === screen.end_keys;
  return inHolder(isSame ? screen : {...screen, fields, menus, end_keys});
}
