// What a control, menu item or screen does with no code: "open About", "beep", "dim Notes".
import type {Field, MenuItem, Screen} from './types.ts';

export const linkVerbs = [
  'open',
  'close',
  'beep',
  'check',
  'uncheck',
  'toggle',
  'dim',
  'enable',
  'hide',
  'show',
] as const;
export type LinkVerb = (typeof linkVerbs)[number];

/** `target` is empty for `beep`, and for a `close` of the link's own screen. */
export type Link = Readonly<{verb: LinkVerb; target: string}>;

export const linkKeys = ['on_select', 'on_deselect', 'on_open', 'on_close'] as const;
export type LinkKey = (typeof linkKeys)[number];
export type LinkHolder = Partial<Record<LinkKey, readonly string[]>>;

export function linkOf(text: string): Link | undefined {
  const [, word = '', target = ''] = /^\s*(\w+)(?:\s+([A-Za-z]\w*))?\s*$/.exec(text) ?? [];
  const verb = linkVerbs.find((each) => each === word.toLowerCase());
  const isComplete = verb === 'close' || (verb === 'beep') === (target === '');
  return verb && isComplete ? {verb, target} : undefined;
}

export const linkText = ({verb, target}: Link): string => `${verb} ${target}`.trim();

export const targetsScreen = ({verb}: Link): boolean => verb === 'open' || verb === 'close';

/** Every item at every depth, each before its own. */
export function allItems(items: readonly MenuItem[] = []): MenuItem[] {
  return items.flatMap((item) => [item, ...allItems(item.items)]);
}

/** The screen with each link changed, or dropped where `change` gives nothing. */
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
