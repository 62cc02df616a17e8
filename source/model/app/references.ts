// These functions find where a file names its procedures, screens and fields, so that a new name
// can follow everywhere.
import {paintedScreenOf, type Procedure} from './application.ts';
import {named} from './named.ts';
import {propertiesOf, type Property} from './properties.ts';
import {renameInCondition, renameInExpressions} from '../expressions/of-fields.ts';
import {targetsScreen} from '../screen/links.ts';
import {functionUses, mapLinks, type FunctionUse} from '../screen/reach.ts';
import {withOtherPages} from '../screen/wizard.ts';
import {sameName} from '../screen/names.ts';
import {completeScreen} from '../screen/screen.ts';
import type {MenuItem, Screen, ScreenFile} from '../screen/types.ts';

export type Rename = (name: string) => string;

export const callKeys = ['when_selected', 'when_completed', 'call'] as const;
export type CallHolder = Partial<Record<(typeof callKeys)[number], string>>;

export function renaming(from: string, to: string): Rename {
  return (name) => (sameName(name, from) ? to : name);
}

/** An unchanged list is returned as the same object, so that undo keeps only what changed. */
export function mapped<T>(list: readonly T[], change: (each: T) => T): readonly T[] {
  const changed = list.map(change);
  return changed.some((each, index) => each !== list[index]) ? changed : list;
}

export function withKey<T extends object>(holder: T, key: keyof T, value: unknown): T {
  return holder[key] === value ? holder : {...holder, [key]: value};
}

export function textsOfKinds(procedure: Procedure, ...kinds: Property['kind'][]): string[] {
  return propertiesOf(procedure.template).flatMap(([key, {kind}]) =>
    kinds.includes(kind) ? ((procedure[key] as string | string[] | undefined) ?? []) : [],
  );
}

export function mapKinds(
  procedure: Procedure,
  kinds: Property['kind'][],
  rename: Rename,
): Procedure {
  let changed = procedure;
  for (const [key, {kind}] of propertiesOf(procedure.template)) {
    const value = procedure[key] as string | string[] | undefined;
    if (value === undefined || !kinds.includes(kind)) continue;
    changed = withKey(changed, key, Array.isArray(value) ? mapped(value, rename) : rename(value));
  }
  return changed;
}

/** A procedure uses a screen if it is its own, or if any of its properties names it. */
export function usersOf(file: ScreenFile, screen: Screen): Procedure[] {
  return file.procedures.filter(
    (procedure) =>
      paintedScreenOf(file, procedure) === screen ||
      textsOfKinds(procedure, 'screen', 'screens').some((name) => sameName(name, screen.name)),
  );
}

export function withProcedure(file: ScreenFile, procedure: Procedure): ScreenFile {
  const index = file.procedures.indexOf(named(file.procedures, procedure.name)!);
  return {...file, procedures: file.procedures.with(index, procedure)};
}

/** When this property is left out, the procedure uses the screen that shares its name. */
export function ownScreenKey({template}: Procedure): 'screen' | 'detail' | undefined {
  if (template === 'print') return 'detail';
  return propertiesOf(template).some(([key]) => key === 'screen') ? 'screen' : undefined;
}

/** A procedure that had its screen only by sharing its name now names that screen. */
export function withOwnScreenNamed(file: ScreenFile, procedure: Procedure): Procedure {
  const key = ownScreenKey(procedure);
  const screen = key && !procedure[key] && named(file.screens, procedure.name);
  return screen ? {...procedure, [key]: screen.name} : procedure;
}

export function withProcedureRenamed(file: ScreenFile, from: string, to: string): ScreenFile {
  const rename = renaming(from, to);
  const inCaller = <T extends CallHolder>(caller: T): T =>
    callKeys.reduce((each, key) => withKey(each, key, each[key] && rename(each[key])), caller);
  const inItems = <T extends {items?: readonly MenuItem[]}>(holder: T): T =>
    withKey(holder, 'items', holder.items && mapped(holder.items, inItem));
  const inItem = (item: MenuItem): MenuItem => inItems(inCaller(item));
  const inScreen = (screen: Screen): Screen => {
    const inFields = withKey(screen, 'fields', mapped(screen.fields, inCaller));
    const inKeys = withKey(inFields, 'end_keys', mapped(screen.end_keys, inCaller));
    return withKey(inKeys, 'menus', mapped(screen.menus, inItem));
  };
  const inProcedure = (procedure: Procedure): Procedure => {
    const calls = inItems(mapKinds(procedure, ['procedure', 'procedures'], rename));
    return withKey(calls, 'name', rename(procedure.name));
  };
  const {first} = file.application;
  return {
    ...file,
    application: withKey(file.application, 'first', first && rename(first)),
    screens: mapped(file.screens, inScreen),
    clips: mapped(file.clips, inScreen),
    procedures: mapped(file.procedures, inProcedure),
  };
}

/** A procedure that had the screen only by sharing its name now names it. */
export function withScreenRenamed(file: ScreenFile, from: string, to: string): ScreenFile {
  const rename = renaming(from, to);
  const inLinks = (screen: Screen): Screen =>
    mapLinks(screen, (link) =>
      targetsScreen(link) ? {...link, target: rename(link.target)} : link,
    );
  const inProcedure = (procedure: Procedure): Procedure => {
    const {name, items} = procedure;
    const menus = items && inLinks(completeScreen({name, menus: [...items]})).menus;
    const linked = menus?.some((item, index) => item !== items![index])
      ? {...procedure, items: [...menus]}
      : procedure;
    const renamed = mapKinds(linked, ['screen', 'screens'], rename);
    const key = ownScreenKey(procedure);
    if (!key || !sameName(procedure[key] ?? name, from)) return renamed;
    const changed = {...renamed, [key]: to};
    if (sameName(to, name)) delete changed[key];
    return changed;
  };
  return {
    ...file,
    ...(file.wizard && {wizard: file.wizard.map(rename)}),
    screens: mapped(file.screens, (screen) =>
      inLinks(withKey(screen, 'name', rename(screen.name))),
    ),
    procedures: mapped(file.procedures, inProcedure),
  };
}

/** The screen's expressions and links follow a field's or menu item's new name. */
export function withMentionsRenamed(screen: Screen, from: string, to: string): Screen {
  if (from === to) return screen;
  const fields = screen.fields.map((field) => renameInExpressions(field, from, to));
  const when = screen.when && renameInCondition(screen.when, from, to);
  const pages = screen.pages?.map((page) => ({
    ...page,
    painted: withMentionsRenamed(page.painted, from, to),
  }));
  return mapLinks({...screen, fields, ...(when && {when}), ...(pages && {pages})}, (link) =>
    !targetsScreen(link) && sameName(link.target, from) ? {...link, target: to} : link,
  );
}

/** A wizard's other pages follow the new name too, except one that has its own button of the old. */
export function withPagesFollowing(
  file: ScreenFile,
  screen: Screen,
  from: string,
  to: string,
): ScreenFile {
  if (from === to) return file;
  return withOtherPages(file, screen, (page) =>
    page.fields.some(({name}) => sameName(name, from)) ? page : withMentionsRenamed(page, from, to),
  );
}

/** A procedure's `items` go unused if its painted screen has buttons or menus in their place. */
function itemsInUse(file: ScreenFile, procedure: Procedure): readonly MenuItem[] {
  const painted = paintedScreenOf(file, procedure);
  const hasOwn = painted && (procedure.template !== 'pulldown' || painted.menus.length > 0);
  return hasOwn ? [] : (procedure.items ?? []);
}

export function itemFunctionUses(file: ScreenFile, procedure: Procedure): FunctionUse[] {
  return functionUses({fields: [], menus: itemsInUse(file, procedure), end_keys: []});
}
