// Merging adds the screens, clips, tables and procedures of one screen file to another.
import {isDeepStrictEqual} from 'node:util';
import {named, namesOf} from '../../model/app/named.ts';
import {freshName} from '../../model/screen/names.ts';
import {completeScreen} from '../../model/screen/screen.ts';
import type {Screen, ScreenFile} from '../../model/screen/types.ts';
import {usersOf, withOwnScreenNamed, withProcedure} from '../../model/app/references.ts';
import {offWizard} from '../../model/screen/wizard.ts';
import {withProcedureRenamed, withScreenRenamed} from '../../model/app/references.ts';

type Named = Readonly<{name: string}>;

const standIn = completeScreen({name: 'Screen'});

/** An application with no screens holds an empty placeholder screen, which this list leaves out. */
export function ownScreens(file: ScreenFile): readonly Screen[] {
  const {screens, tables, procedures} = file;
  const isApplication = tables.length + procedures.length > 0;
  const isBare = isApplication && isDeepStrictEqual(screens, [standIn]);
  return isBare && usersOf(file, screens[0]!).length === 0 ? [] : screens;
}

/** Pairs each name of `added` that is already taken with a fresh name. */
function clashes(
  added: readonly Named[],
  taken: readonly Named[],
  others: readonly Named[] = [],
): [string, string][] {
  const used = namesOf([...added, ...taken, ...others]);
  return added.flatMap(({name}) => {
    if (!named(taken, name)) return [];
    used.push(freshName(name, used));
    return [[name, used.at(-1)!]];
  });
}

/** A procedure must not gain the other file's screen merely because it has the same name. */
function renamedApart(other: ScreenFile, own: ScreenFile): ScreenFile {
  const taken = [...own.procedures, ...own.screens];
  let file = {...other, screens: ownScreens(other)};
  for (const [from, to] of clashes(other.procedures, taken, other.screens)) {
    const procedure = named(file.procedures, from)!;
    file = withProcedureRenamed(withProcedure(file, withOwnScreenNamed(file, procedure)), from, to);
  }
  for (const [from, to] of clashes(file.screens, taken)) file = withScreenRenamed(file, from, to);
  let clips = {...own, procedures: [], screens: file.clips} as ScreenFile;
  for (const [from, to] of clashes(file.clips, own.clips))
    clips = withScreenRenamed(clips, from, to);
  return {...file, clips: clips.screens};
}

function withNew<T extends Named>(own: readonly T[], added: readonly T[]): T[] {
  return [...own, ...added.filter(({name}) => !named(own, name))];
}

/**
 * Tables or variables of the same name are treated as one. Anything else whose name is taken gets a
 * fresh name.
 */
export function merged(own: ScreenFile, other: ScreenFile): ScreenFile {
  const added = renamedApart(other, own);
  const variables = withNew(own.application.variables, added.application.variables);
  const brings = own.procedures.length === 0 && added.procedures.length > 0;
  const tables = withNew(own.tables, added.tables).map((table) => {
    const columns = withNew(table.columns, named(added.tables, table.name)?.columns ?? []);
    return columns.length > table.columns.length ? {...table, columns} : table;
  });
  return {
    ...own,
    // A file has one wizard, so the pages of a second become plain screens.
    ...(added.wizard && !own.wizard && {wizard: added.wizard}),
    screens: [...own.screens, ...(own.wizard ? added.screens.map(offWizard) : added.screens)],
    clips: [...own.clips, ...added.clips],
    application: {...(brings ? added : own).application, variables},
    tables,
    procedures: [...own.procedures, ...added.procedures],
  };
}
