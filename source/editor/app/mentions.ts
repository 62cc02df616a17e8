// When a field, formula or variable is renamed, the procedures that mention it are changed here.
import {paintedScreenOf, type Procedure} from '../../model/app/application.ts';
import {settingOf} from '../../model/app/batch-set.ts';
import {meaningOf, type Meaning} from '../../model/app/meanings.ts';
import {renameInExpression} from '../../model/expressions/of-fields.ts';
import {holdsValue} from '../../model/screen/field-kinds.ts';
import {sameName} from '../../model/screen/names.ts';
import type {Field, Screen, ScreenFile} from '../../model/screen/types.ts';
import {mapKinds, mapped, renaming, usersOf, withKey} from '../../model/app/references.ts';

function withMeaningRenamed(procedure: Procedure, from: string, to: string): Procedure {
  const inSource = (source: string): string => renameInExpression(source, from, to);
  const changed = mapKinds(procedure, ['shown', 'condition', 'given', 'variable'], inSource);
  const formulas =
    procedure.formulas &&
    mapped(procedure.formulas, (each) => {
      const named = withKey(each, 'name', each.name && renaming(from, to)(each.name));
      return withKey(named, 'formula', inSource(each.formula));
    });
  const totals = Object.entries(procedure.totals ?? {});
  const isTotalled = totals.some(([source]) => inSource(source) !== source);
  const renamed = Object.fromEntries(totals.map(([source, kind]) => [inSource(source), kind]));
  return withKey(isTotalled ? {...changed, totals: renamed} : changed, 'formulas', formulas);
}

/** A batch sets each column to an expression or to plain text. Only expressions mention names. */
function withSetRenamed(
  file: ScreenFile,
  procedure: Procedure,
  from: string,
  to: string,
): Procedure {
  if (!procedure.set) return procedure;
  const settings = Object.entries(procedure.set).map(([column, source]) => {
    const computes = 'compiled' in settingOf(file, procedure, column, source);
    return [column, computes ? renameInExpression(source, from, to) : source] as const;
  });
  return {...procedure, set: Object.fromEntries(settings)};
}

/**
 * Renames `from` in those `procedures` where it means a thing of this `kind`, and in the fields of
 * their screens.
 */
export function withNameChanged(
  file: ScreenFile,
  procedures: readonly Procedure[],
  kind: Meaning['kind'],
  [from, to]: readonly [string, string],
): ScreenFile {
  if (from === to) return file;
  const seers = procedures.filter((each) => meaningOf(file, each, from)?.kind === kind);
  const isSeen = (screen: Screen): boolean =>
    usersOf(file, screen).some((user) => seers.includes(user));
  const inField = (field: Field): Field => {
    const shown = kind === 'field' ? field.column : (field.column ?? field.name);
    return holdsValue(field) && sameName(shown ?? '', from) ? {...field, column: to} : field;
  };
  return {
    ...file,
    screens: mapped(file.screens, (screen) =>
      isSeen(screen) ? withKey(screen, 'fields', mapped(screen.fields, inField)) : screen,
    ),
    procedures: mapped(file.procedures, (each) =>
      seers.includes(each)
        ? withMeaningRenamed(withSetRenamed(file, each, from, to), from, to)
        : each,
    ),
  };
}

/** Carries a field's new name into the procedures that own its screen. */
export function withFieldRenamed(
  file: ScreenFile,
  screen: Screen,
  from: string,
  to: string,
): ScreenFile {
  if (from === to) return file;
  const owners = file.procedures.filter((each) => paintedScreenOf(file, each) === screen);
  const {procedures} = withNameChanged(file, owners, 'field', [from, to]);
  const inProcedure = (procedure: Procedure, index: number): Procedure =>
    owners.includes(file.procedures[index]!)
      ? mapKinds(procedure, ['field', 'fields'], renaming(from, to))
      : procedure;
  return {...file, procedures: procedures.map(inProcedure)};
}

/**
 * A field shows the column whose name it has. After a rename it keeps that column, unless its new
 * name is that of another column.
 */
export function stillBound(file: ScreenFile, screen: Screen, field: Field, before: Field): Field {
  if (field.column ?? before.column ?? !holdsValue(field)) return field;
  const isBound = ({name}: Field): boolean =>
    usersOf(file, screen).some((user) => {
      const table = user.table ?? file.procedures.find(hasPage(user))?.table;
      return (meaningOf(file, {...user, table}, name)?.kind ?? 'field') !== 'field';
    });
  return isBound(before) && !isBound(field) ? {...field, column: before.name} : field;
}

export function hasPage(page: Procedure): (form: Procedure) => boolean {
  return ({pages = []}) => pages.some((name) => sameName(name, page.name));
}
