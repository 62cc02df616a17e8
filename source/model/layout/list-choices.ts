// These functions choose what a list shows, and in what order, where its procedure does not say.
import {sameName} from '../screen/names.ts';
import type {ScreenFile} from '../screen/types.ts';
import {tableOf, type Procedure} from '../app/application.ts';
import {labelOf} from './column-field.ts';
import {columnsNamed, isNeverNull, keyColumnsOf, primaryKeyOf} from '../app/dictionary.ts';
import {tellingColumnOf, type Column, type Table} from '../app/dictionary.ts';
import {namesOf, wordsOf} from '../app/named.ts';
import {parentJoins, reach, shownRelation} from '../app/relations.ts';

type ColumnNames = readonly string[];

export const isLookup = ({template}: Procedure): boolean =>
  template === 'lookup' || template === 'validate';

/** A picker exists to pick a record, whoever calls it. */
export const isPicker = (procedure: Procedure): boolean =>
  isLookup(procedure) || procedure.template === 'select';

const spelled = (table: Table, names: ColumnNames): string[] =>
  namesOf(columnsNamed(table, keyColumnsOf(table, names)));

/** A table with neither text nor a primary key gets no key, and keeps its records' own order. */
export function defaultKeyOf(table: Table): string[] {
  const telling = tellingColumnOf(table);
  return telling ? [telling.name] : namesOf(columnsNamed(table, primaryKeyOf(table)));
}

/** A foreign key is replaced by its related table's text column, if that has one. */
export function shownFor(tables: readonly Table[], table: Table, column: Column): string {
  const join = parentJoins(tables, table).find(({columns}) => columns.at(-1) === column);
  const telling = join && tellingColumnOf(join.parent);
  return telling ? `${join.name}.${telling.name}` : column.name;
}

/** With more columns than this, not all are likely to be in sight. */
const fewColumns = 6;

/**
 * The key's columns come first, and a number that the database gives comes last. If there are many
 * columns, the required and related ones come before the rest. Blobs are left out.
 */
export function defaultColumnsOf(
  tables: readonly Table[],
  table: Table,
  key: ColumnNames = defaultKeyOf(table),
): string[] {
  const readable = table.columns.filter(({type}) => type !== 'blob');
  const related = parentJoins(tables, table).flatMap(({columns}) => columns);
  const matters = (column: Column): boolean =>
    readable.length <= fewColumns || isNeverNull(column) || related.includes(column);
  const rank = (column: Column): number => (column.auto ? 2 : matters(column) ? 0 : 1);
  const rest = (readable.length > 0 ? readable : table.columns).toSorted(
    (a, b) => rank(a) - rank(b),
  );
  const columns = [...columnsNamed(table, key), ...rest];
  return [...new Set(columns.map((column) => shownFor(tables, table, column)))];
}

export function orderOf(table: Table, procedure: Procedure): string[] {
  const {record_order, display_key, key, locator} = procedure;
  if (record_order) return [];
  const names = display_key ?? key ?? (locator === undefined ? undefined : [locator]);
  return names ? spelled(table, names) : defaultKeyOf(table);
}

/** A range limit fixes its own column, and those before it in the access key. */
export function rangeColumnsOf(table: Table, procedure: Procedure): Column[] {
  const {range_limit, record_order, key = []} = procedure;
  if (range_limit === undefined || record_order) return [];
  const [limit] = columnsNamed(table, [range_limit]);
  const inKey = columnsNamed(table, keyColumnsOf(table, key));
  return [...inKey.slice(0, Math.max(0, inKey.indexOf(limit!))), limit!];
}

/**
 * Typing searches the locator, or else the first column of the order that the range leaves free.
 */
export function locatorColumnOf(table: Table, procedure: Procedure): Column | undefined {
  const names = procedure.locator ? [procedure.locator] : orderOf(table, procedure);
  const fixed = rangeColumnsOf(table, procedure);
  return columnsNamed(table, names).find((column) => !fixed.includes(column));
}

/** A field that calls the list gets this column's value. */
export function lookupColumnOf(table: Table, procedure: Procedure): Column {
  const {lookup, key} = procedure;
  const checked = isLookup(procedure) && key ? keyColumnsOf(table, key) : primaryKeyOf(table);
  return columnsNamed(table, [lookup ?? checked.at(-1) ?? table.columns[0]!.name])[0]!;
}

export function columnsOf(file: ScreenFile, procedure: Procedure): ColumnNames {
  if (procedure.columns?.length) return procedure.columns;
  const table = tableOf(file, procedure)!;
  const fixed = namesOf(rangeColumnsOf(table, procedure));
  const leading = orderOf(table, procedure).filter((name) => !fixed.includes(name));
  if (isPicker(procedure)) leading.push(lookupColumnOf(table, procedure).name);
  return defaultColumnsOf(file.tables, table, leading);
}

/** A related table's text goes by the relation's name alone: "Album", for `Album.Title`. */
export function headingOf(tables: readonly Table[], table: Table, name: string): string {
  const reached = reach(tables, table, name);
  if (!reached) return wordsOf(name.replaceAll('.', ' '));
  const {column, joins} = reached;
  const join = joins.at(-1);
  const isOwnId =
    !column.label && sameName(column.name.replace(/_(?=id$)/i, ''), `${table.name}Id`);
  if (!join) return isOwnId ? 'Id' : labelOf(column);
  const relation = wordsOf(shownRelation(join)).replace(/ id$/i, '');
  return column === tellingColumnOf(join.parent) ? relation : `${relation} ${labelOf(column)}`;
}
