// This file plans what a report reads: its query, and which of its tables each value belongs to.
import type {Query, Scanned} from '../../database/types.ts';
import {keyColumnsOf, primaryKeyOf, type Table} from '../../model/app/dictionary.ts';
import {classOf} from '../../model/app/meanings.ts';
import {namesOf} from '../../model/app/named.ts';
import {bandsOf} from '../../model/layout/report-bands.ts';
import {reportColumnsOf, totalsOf} from '../../model/layout/report-columns.ts';
import {chainOf, reachDown} from '../../model/app/report-tables.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {pointsOf} from '../../model/app/embed-points.ts';
import {ListQuery} from '../list/query.ts';
import type {Running} from '../running.ts';

export type ReportRecord = Record<string, Value>;

/**
 * A level is one table of the report. Level 0 is the report's own table, and each further level is
 * a child of the one before.
 */
export type Level = Readonly<{
  name: string;
  /**
   * These paths tell the level's records apart. The last level has none, since each row is a new
   * record of it.
   */
  identity: readonly string[];
  /** The value at this path is NULL where the record above has no child. */
  link?: string;
  /** A child table's filter is its formulas of class `Table:FILTER`. */
  filters: readonly string[];
}>;

/**
 * A plan is made once, before a report reads its records. `groups` holds the paths that it is
 * grouped by, the outermost first.
 */
export type ReportPlan = Readonly<{
  query: Query;
  levels: readonly Level[];
  groups: readonly string[];
}>;

const filtersOf = ({procedure}: Running, table: string): string[] =>
  (procedure.formulas ?? [])
    .filter((each) => classOf(each) === `${table.toLowerCase()}:filter`)
    .map(({formula}) => formula);

export const hasHooks = (running: Running): boolean =>
  pointsOf(running.procedure.template).some((point) => running.hasHook(point));

/** The table's current record fills in the range, unless the report has `clear_record`. */
function rangeOf(running: Running, table: Table): Values {
  const {rangeColumns, givenRange} = new ListQuery(running, []);
  const held = running.procedure.clear_record ? undefined : running.session.records.get(table);
  const own = namesOf(rangeColumns).filter((name) => held && Object.hasOwn(held.values, name));
  return {...Object.fromEntries(own.map((name) => [name, held!.values[name]!])), ...givenRange};
}

function sourcesOf(running: Running): string[] {
  const {file, procedure} = running;
  const fields = bandsOf(file, procedure).flatMap(({isPainted, screen}) =>
    isPainted ? screen.fields.map(({name, column = name}) => column) : [],
  );
  const shown = (['text', 'csv'] as const).flatMap((format) =>
    reportColumnsOf(file, procedure, format),
  );
  return [
    ...[...shown, ...totalsOf(file, procedure)].map(({source}) => source),
    ...fields.filter((name) => running.meaningOf(name)),
    ...(procedure.formulas ?? []).map(({formula}) => formula),
  ];
}

/** A name is looked up first, since a column may be called `Today` or `Not`. */
function columnsRead(running: Running, source: string): string[] {
  const meaning = running.meaningOf(source);
  return meaning?.kind === 'column' ? [meaning.name] : running.columnsFor([source]);
}

export function reportPlanOf(running: Running): ReportPlan {
  const {file, procedure} = running;
  const {children, group = [], key = [], record_order, reverse} = procedure;
  const table = running.table!;
  const spelled = (name: string): string => running.meaningOf(name)!.name;
  const chain = chainOf(file.tables, table, children);
  const tables = [table, ...chain.map(({child}) => child)];
  const paths = (level: number, names: readonly string[]): string[] =>
    names.map((name) => spelled(level === 0 ? name : `${tables[level]!.name}.${name}`));
  const levels = tables.map(({name}, level) => ({
    name,
    identity: paths(level, namesOf(chain[level]?.references ?? [])),
    link: paths(level, namesOf(chain[level - 1]?.columns ?? []))[0],
    filters: level > 0 ? filtersOf(running, name) : [],
  }));
  const groups = group.map(spelled);
  const within = levels.flatMap(({identity}, level) => [
    ...paths(level, level === 0 && record_order ? [] : primaryKeyOf(tables[level]!)),
    ...identity,
  ]);
  const order = [...groups, ...paths(0, record_order ? [] : keyColumnsOf(table, key)), ...within];
  const columns = [
    ...sourcesOf(running).flatMap((source) => columnsRead(running, source)),
    ...groups,
    ...levels.flatMap(({identity, link}) => [...identity, ...(link ? [link] : [])]),
  ];
  const optional = hasHooks(running) ? namesOf(table.columns) : [];
  const own = filtersOf(running, table.name).map((source) => running.bound(source));
  const codes = [running.filter() ?? [], own].flat();
  const filter = codes.length > 0 ? codes.reduce((all, code) => `${all} ${code} and`) : undefined;
  const equal = rangeOf(running, table);
  const query = {
    ...{table, children, order, reverse, equal, filter},
    columns: [...new Set(columns)],
    optional: optional.filter((path) => !columns.includes(path)),
  };
  return {query, levels, groups};
}

/**
 * An expression has the level of the lowest table that it reads, or of the detail if it reads none.
 */
export function levelOf(running: Running, source: string): number {
  const {file, table, procedure} = running;
  const levels = columnsRead(running, source).map(
    (path) => reachDown(file.tables, table!, procedure.children, path)!.level,
  );
  return levels.length > 0 ? Math.max(...levels) : (procedure.children?.length ?? 0);
}

export function scannedRecord({query}: ReportPlan, {columns}: Scanned, at: number): ReportRecord {
  const record: ReportRecord = {};
  for (const [index, path] of query.columns.entries()) record[path] = columns[index]![at]!;
  for (const [index, path] of query.optional!.entries()) {
    const value = columns[query.columns.length + index]![at];
    if (value !== undefined) record[path] = value;
  }
  return record;
}

/** `source` is a name or an expression. */
export function readerOf(running: Running, source: string): (record: Values) => Value {
  const meaning = running.meaningOf(source);
  if (meaning?.kind === 'column') return (record) => record[meaning.name] ?? null;
  return (record) => (meaning ? running.valueOf(source, record) : running.evaluate(source, record));
}
