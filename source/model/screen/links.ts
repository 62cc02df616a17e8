// A link is something that a control, menu item or screen does with no code, such as "open About",
// "beep" or "dim Notes".

/**
 * `accept` ends the read by checking and filling the record, `cancel` ends it without either, and
 * `none` lets it go on. `keep` ends it with the record as typed, `event` returns to the program with
 * the screen still open, and `back` turns a wizard to the page before.
 */
export const endings = ['accept', 'cancel', 'none', 'keep', 'event', 'back'] as const;
export type End = (typeof endings)[number];

/**
 * A `MenuItem` is a menu on the bar, an item, a sub-menu, or with the label `-` a dividing line. A
 * screen holds a tree of them in `menus`, and a menu procedure holds one in `items`.
 */
export type MenuItem = Readonly<{
  label: string;
  name?: string;
  key?: string;
  /** Only an item that has this takes a check mark, which choosing it switches. */
  checked?: boolean;
  dimmed?: boolean;
  hidden?: boolean;
  /** The default is `none`. */
  end?: End;
  event?: string;
  call?: string;
  on_select?: readonly string[];
  items?: readonly MenuItem[];
  /** In a joined wizard, a menu on the bar belongs to the page at this index. */
  page?: number;
}>;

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

/** The result has the items of every depth, and each comes before its sub-items. */
export function allItems(items: readonly MenuItem[] = []): MenuItem[] {
  return items.flatMap((item) => [item, ...allItems(item.items)]);
}
