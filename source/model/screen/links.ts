// What a control, menu item or screen does with no code: "open About", "beep", "dim Notes".

/** How a button, menu item or key ends the read: checking and filling the record, or neither. */
export const endings = ['accept', 'cancel', 'none'] as const;
export type End = (typeof endings)[number];

/** A menu on the bar, an item, a sub-menu, or with the label `-` a dividing line. */
export type MenuItem = Readonly<{
  label: string;
  name?: string;
  key?: string;
  /** Only an item that has this takes a check mark, which choosing it switches. */
  checked?: boolean;
  dimmed?: boolean;
  hidden?: boolean;
  /** `none` if left out. */
  end?: End;
  event?: string;
  call?: string;
  on_select?: readonly string[];
  items?: readonly MenuItem[];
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

/** Every item at every depth, each before its own. */
export function allItems(items: readonly MenuItem[] = []): MenuItem[] {
  return items.flatMap((item) => [item, ...allItems(item.items)]);
}
