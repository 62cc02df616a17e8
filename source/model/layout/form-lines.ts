// A form that has not been painted shows a label and a field for each column.
import {holdsDecimals, isNumberLine} from '../screen/field-kinds.ts';
import type {ScreenFile} from '../screen/types.ts';
import {columnLike, paintedScreenOf, tableOf, type Procedure} from '../app/application.ts';
import {fieldOfColumn, keyWidth, labelOf, type Unplaced} from './column-field.ts';
import {
  isNumberColumn,
  isNumbered,
  shownName,
  tellingColumnOf,
  type Column,
  type ColumnType,
  type Table,
} from '../app/dictionary.ts';
import {columnTypeOfResult, compileIn, meaningOf, type Meaning} from '../app/meanings.ts';
import {named, namesOf, wordsOf} from '../app/named.ts';
import {parentJoins, reach, shownRelation, type Join} from '../app/relations.ts';
import {momentTypeOfColumn} from '../app/stored-moment.ts';

/** `related` is a field beside a foreign key that shows which record the key stands for. */
export type FormLine = Readonly<{label: string; field: Unplaced; related?: Unplaced}>;

/** A child uses the relation to its `parent` table, or else its table's first relation. */
export function parentJoinOf(file: ScreenFile, procedure: Procedure): Join {
  const joins = parentJoins(file.tables, tableOf(file, procedure)!);
  return (
    joins.find(({parent}) => parent === named(file.tables, procedure.parent ?? '')) ?? joins[0]!
  );
}

/**
 * A form leaves out the columns on its further pages, and a child those that tie it to its parent.
 */
function takenElsewhere(file: ScreenFile, procedure: Procedure): string[] {
  if (procedure.template === 'child') return namesOf(parentJoinOf(file, procedure).columns);
  return (procedure.pages ?? []).flatMap((name) => {
    const page = named(file.procedures, name);
    const fields = page && paintedScreenOf(file, page)?.fields;
    return fields?.map(({name, column = name}) => column) ?? page?.columns ?? [];
  });
}

function usualColumns(file: ScreenFile, procedure: Procedure): string[] {
  const table = tableOf(file, procedure);
  if (!table) return namesOf(file.application.variables);
  const taken = new Set(takenElsewhere(file, procedure).map((name) => named(table.columns, name)));
  return namesOf(table.columns.filter((column) => !taken.has(column)));
}

function relatedTo(joins: readonly Join[], column: Column): Unplaced | undefined {
  const join = joins.find(({columns}) => columns.at(-1) === column);
  const telling = join && tellingColumnOf(join.parent);
  return telling && fieldOfColumn(telling, `${join.name}.${telling.name}`);
}

function lineOf(
  meaning: Meaning,
  tables: readonly Table[],
  table: Table | undefined,
  joins: readonly Join[],
  resultType: (formula: string) => ColumnType,
): FormLine {
  const {name} = meaning;
  const label = wordsOf(name.replaceAll('.', ' '));
  if (meaning.kind === 'variable')
    return {label, field: fieldOfColumn(columnLike(meaning.variable))};
  if (meaning.kind === 'formula') {
    const {decimals, picture} = meaning.formula;
    const column = {name, type: resultType(name), decimals, picture, generated: true};
    const isSized = isNumberColumn(column) && (decimals ?? picture) !== undefined;
    if (isSized || momentTypeOfColumn(column)) return {label, field: fieldOfColumn(column)};
  }
  if (!('column' in meaning)) return {label, field: {name, length: 24, display: true}};
  const {column} = meaning;
  if (name !== column.name) {
    const through = (table && reach(tables, table, name)?.joins) ?? [];
    const steps = through.length > 0 ? through.map(shownRelation) : name.split('.').slice(0, -1);
    return {
      label: wordsOf([...steps, shownName(column)].join(' ')),
      field: fieldOfColumn(column, name),
    };
  }
  const isShown = table!.view === true || isNumbered(table!, column);
  const field = fieldOfColumn(isShown ? {...column, generated: true} : column);
  const related = relatedTo(joins, column);
  const isKey = related && isNumberLine(field) && !holdsDecimals(field);
  const width = isKey ? {width: Math.min(field.width!, keyWidth)} : {};
  return {label: labelOf(column), field: {...field, ...width}, related};
}

export function formLinesOf(file: ScreenFile, procedure: Procedure): FormLine[] {
  const table = tableOf(file, procedure);
  const joins = table ? parentJoins(file.tables, table) : [];
  const names = procedure.columns ?? usualColumns(file, procedure);
  const meanings = names.flatMap((name) => meaningOf(file, procedure, name) ?? []);
  const distinct = new Map(meanings.map((meaning) => [meaning.name, meaning]));
  const resultType = (formula: string): ColumnType =>
    columnTypeOfResult[compileIn(file, procedure, formula).type];
  return [...distinct.values()]
    .map((meaning) => lineOf(meaning, file.tables, table, joins, resultType))
    .map((line) =>
      distinct.has(line.related?.column ?? '') ? {...line, related: undefined} : line,
    );
}
