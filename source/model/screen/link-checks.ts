// A screen's links must lead somewhere, and no two of its keys or menu items' names may be the
// same.
import {hotKeyOf} from './label.ts';
import {allItems, linkKeys, linkOf, targetsScreen, type LinkHolder} from './links.ts';
import {sameName} from './names.ts';
import {quoted, type Path, type Problem} from '../problem.ts';
import {suggestion} from '../text/suggest.ts';
import type {Field, MenuItem, Screen} from './types.ts';
import {holdsTruth} from './field-kinds.ts';

type AtPath<T> = {holder: T; path: Path};

export function placedItems(items: readonly MenuItem[], path: Path): AtPath<MenuItem>[] {
  return items.flatMap((holder, index) => [
    {holder, path: [...path, index]},
    ...placedItems(holder.items ?? [], [...path, index, 'items']),
  ]);
}

function targetProblem(
  text: string,
  fields: readonly Field[],
  items: MenuItem[],
  screens: readonly string[],
): string | undefined {
  const link = linkOf(text)!;
  const isCheck = /check|toggle/.test(link.verb);
  const [kind, names] = targetsScreen(link)
    ? ['screen', screens]
    : [
        isCheck ? 'checkbox or menu item with "checked"' : 'field or menu item',
        [
          ...fields.filter((field) => !isCheck || holdsTruth(field)),
          ...items.filter(({checked}) => !isCheck || checked !== undefined),
        ].flatMap(({name}) => name ?? []),
      ];
  if (!link.target || names.some((name) => sameName(name, link.target))) return undefined;
  return `The link ${quoted(text)} names no ${kind}. ${suggestion(link.target, names)}`;
}

/**
 * The problems' paths start at the screen, not at the top of the file. A wizard's page may also name
 * what is on its `otherPages`.
 */
export function* linkProblems(
  screen: Screen,
  screens: readonly string[],
  otherPages: readonly Screen[] = [],
): Generator<Problem> {
  const items = placedItems(screen.menus, ['menus']);
  const holders: AtPath<LinkHolder & {key?: string; label?: string}>[] = [
    {holder: screen, path: []},
    ...screen.fields.flatMap((holder, index) =>
      (holder.key ?? holder.label ?? holder.on_select ?? holder.on_deselect)
        ? [{holder, path: ['fields', index]}]
        : [],
    ),
    ...screen.end_keys.map((holder, index) => ({holder, path: ['end_keys', index]})),
    ...items,
  ];
  const fields = [screen, ...otherPages].flatMap((each) => each.fields);
  const menuItems = [screen, ...otherPages].flatMap(({menus}) => allItems(menus));
  const keys = new Set<string>();
  for (const {holder, path} of holders) {
    for (const key of linkKeys) {
      for (const [index, text] of (holder[key] ?? []).entries()) {
        const message = targetProblem(text, fields, menuItems, screens);
        if (message) yield {path: [...path, key, index], message};
      }
    }
    // Inside a menu, a hot letter is typed alone.
    const key = path.length > 2 ? holder.key : hotKeyOf(holder);
    if (key && keys.has(key)) {
      yield {
        path: [...path, holder.key ? 'key' : 'label'],
        message: `The key ${key} is used twice on this screen. Choose another.`,
      };
    }
    if (key) keys.add(key);
  }
  const names = new Set(items.length > 0 ? screen.fields.map(({name}) => name.toLowerCase()) : []);
  for (const {holder, path} of items) {
    const {name, label, items: inside} = holder;
    if (name && names.has(name.toLowerCase())) {
      yield {
        path: [...path, 'name'],
        message: `Another field or menu item is already named ${name}. Rename one.`,
      };
    }
    if (name) names.add(name.toLowerCase());
    if (label === '-' && (path.length === 2 || inside)) {
      yield {
        path: [...path, 'label'],
        message: 'A dividing line stands inside a menu, and has no items. Move it.',
      };
    }
  }
}
