// This file turns a query into the parts of a `select`, and the answer into rows.
import {columnsNamed, primaryKeyOf, realName} from '../../model/app/dictionary.ts';
import type {Column, Table} from '../../model/app/dictionary.ts';
import {childJoins, reach, type Join, type Reached} from '../../model/app/relations.ts';
import {reachDown} from '../../model/app/report-tables.ts';
import type {Value} from '../../model/app/values.ts';
import {fieldsIn} from '../../model/expressions/run.ts';
import {
  isHidden,
  type Cell,
  type Cells,
  type Executor,
  type ForeignKey,
  type Shape,
  type Store,
  type ColumnTest,
  type Use,
  type SelectedColumn,
  type Sql,
} from '../backend.ts';
import {narrowing} from './narrowing.ts';
import {Misfit} from '../refusals.ts';
import {allOf, joinedSql, ownColumn, raw, sql} from '../sql.ts';
import {Refusal, type Query, type Row} from '../types.ts';

/** Records are ordered by a list of terms. */
export type Term = Readonly<{path: string; sql: Sql; mayBeNull: boolean}>;

/** This condition has a value that a person or a program gave, which may not fit its column. */
export type GivenCondition = Readonly<{item: SelectedColumn; test: ColumnTest}>;

/** `copy` tells apart the records of a view that are alike in everything. */
export type RowMark = Readonly<{places: ReadonlyMap<string, number>; cells: Cells; copy: number}>;

/**
 * A selection is a `Query` that is made ready for one database: its columns, joins, conditions and
 * order are SQL. Each read makes its own, builds statements from it, and turns their cells into
 * rows with `rowOf`.
 */
export type Selection = Readonly<{
  executor: Executor;
  query: Query;
  shape: Shape;
  items: ReadonlyMap<string, SelectedColumn>;
  columns: readonly Sql[];
  terms: readonly Term[];
  /** These columns of the table are in a key or a relation. */
  keyed: ReadonlySet<Column>;
  /** These conditions come from the query's `equal`. */
  typed: readonly GivenCondition[];
  /**
   * The SQL runs from `from` to the end of the `where`, with the query's own conditions and these.
   */
  where(conditions?: readonly Sql[]): Sql;
  rowOf(cells: Cells, copy?: number): Row;
}>;

const wholeRecord: Column = {name: '.record'};

/** The cell is undefined if the row was read without that path. */
export function cellIn(row: Row, path: string): Cell | undefined {
  const {places, cells} = row.mark as RowMark;
  return cells[places.get(path) ?? -1];
}

export const cellsIn = (row: Row, columns: readonly Column[]): Cells =>
  columns.map(({name}) => cellIn(row, name) ?? null);

/**
 * A row is known by its primary key, or by its address if it has none or SQLite has let a NULL in.
 */
export const identifyingColumns = (row: Row, {key, address}: Shape): readonly Column[] =>
  key.length > 0 && !cellsIn(row, key).includes(null) ? key : address;

export function orderBy(terms: readonly Term[], isDescending: boolean): Sql {
  const each = terms.map((term) => (isDescending ? sql`${term.sql} desc` : term.sql));
  return each.length > 0 ? sql`order by ${joinedSql(each)}` : raw('');
}

/** The fingerprint covers all that the user may read of a record. */
export const fingerprintOf = (executor: Executor, table: Table, shape: Shape): Sql =>
  executor.fingerprint(readableIn(table, shape).map((column) => ownColumn(shape, column)));

/** With no permission for any column, this gives all, so that the database says what is wrong. */
export function readableIn({columns}: Table, shape: Shape): readonly Column[] {
  return columns.some(shape.mayRead) ? columns.filter(shape.mayRead) : columns;
}

/**
 * The error is thrown again unless one of these values does not fit its column, as 1.5 does not fit
 * a whole number. A view that divides by zero fails in the same way, so each value is tried by
 * itself.
 */
export async function allowMisfit(
  use: Use,
  error: unknown,
  typed: readonly GivenCondition[],
): Promise<undefined> {
  for (const {item, test} of error instanceof Misfit ? typed : []) {
    try {
      await use(({executor}) => executor.select([test(item.storage.nothing)], raw('')));
    } catch (fault) {
      if (fault instanceof Misfit) return undefined;
      throw fault;
    }
  }
  throw error;
}

function havingValue({storage}: SelectedColumn, value: Value): ColumnTest {
  if (value === null) return (column) => sql`${column} is null`;
  return storage.misfit(value) === undefined ? storage.having(value) : () => raw('1 = 0');
}

function keyColumnsIn(tables: readonly Table[], table: Table): Set<Column> {
  const own = [...(table.keys ?? []), ...(table.relations ?? [])].flatMap(({columns}) => columns);
  const referred = childJoins(tables, table).flatMap(({references}) => references);
  return new Set([...columnsNamed(table, own), ...referred]);
}

export function reached(tables: readonly Table[], table: Table, path: string): Reached {
  const found = reach(tables, table, path);
  if (!found) throw new Refusal(`${table.name} has no column ${path}.`);
  return found;
}

type QueryPaths = Pick<Query, 'table' | 'children' | 'columns'>;

const reachedBy = ({tables}: Store, {table, children}: QueryPaths, path: string): Reached =>
  reachDown(tables, table, children, path) ?? reached(tables, table, path);

/** A path needs the permission to read its column, and each key on the way to it. */
export async function unreadableIn(store: Store, asked: QueryPaths): Promise<string[]> {
  const unreadable: string[] = [];
  for (const path of asked.columns) {
    const {joins, column} = reachedBy(store, asked, path);
    let [shape, mayRead] = [await store.shapeOf(asked.table), true];
    for (const {columns, parent, references} of joins) {
      const next = await store.shapeOf(parent);
      mayRead &&= columns.every(shape.mayRead) && references.every(next.mayRead);
      shape = next;
    }
    if (!mayRead || !shape.mayRead(column)) unreadable.push(path);
  }
  return unreadable;
}

/** The result is undefined for a relation that only the dictionary has. */
export async function foreignKeyOf(store: Store, join: Join): Promise<ForeignKey | undefined> {
  const [child, parent] = [await store.shapeOf(join.child), await store.shapeOf(join.parent)];
  const pairs = (from: readonly string[], to: readonly string[]): string =>
    JSON.stringify(from.map((name, at) => `${name}\0${to[at]}`.toLowerCase()).sort());
  const wanted = pairs(join.columns.map(realName), join.references.map(realName));
  return child.foreignKeys.find(
    (key) => key.parent === parent.id && pairs(key.columns, key.references) === wanted,
  );
}

/** Each table that the paths lead through is joined once, and each path gets an item. */
async function joinedItems(
  store: Store,
  own: Shape,
  paths: readonly Reached[],
): Promise<{from: Sql; items: Map<string, SelectedColumn>}> {
  const from = [sql`${own.name} as t`];
  const aliases = new Map<string, string>();
  const items = new Map<string, SelectedColumn>();
  for (const {path, joins, column} of paths) {
    let [alias, shape, route] = ['t', own, ''];
    for (const join of joins) {
      const {name, parent, columns, references} = join;
      route += `${name}.`;
      const [next, its] = [aliases.get(route) ?? `j${aliases.size}`, await store.shapeOf(parent)];
      const pairs = references.map(
        (to, at) => sql`${ownColumn(its, to, next)} = ${ownColumn(shape, columns[at]!, alias)}`,
      );
      if (!aliases.has(route)) {
        const joining = (await foreignKeyOf(store, join)) ? its.alone : its.name;
        from.push(sql`left join ${joining} as ${raw(next)} on ${allOf(pairs)}`);
      }
      aliases.set(route, next);
      [alias, shape] = [next, its];
    }
    const storage = shape.storageOf(column);
    items.set(path, {path, column, storage, sql: ownColumn(shape, column, alias)});
  }
  return {from: joinedSql(from, ' '), items};
}

function rowMaker(
  table: Table,
  shape: Shape,
  items: readonly SelectedColumn[],
  keyed: ReadonlySet<Column>,
): Selection['rowOf'] {
  const places = new Map(items.map(({path}, place) => [path, place]));
  const shown = items.flatMap(({path, column, storage}, place) =>
    isHidden(column) ? [] : {path, place, storage, decode: storage.decoder(keyed.has(column))},
  );
  const placesOf = (columns: readonly Column[]): number[] =>
    columns.map((c) => places.get(c.name)!);
  const key = placesOf(shape.key);
  const address = placesOf(shape.address.length > 0 ? shape.address : [wholeRecord]);
  const idOf = (cells: Cells, copy: number): string => {
    if (key.length === 1 && cells[key[0]!] !== null) return `${table.name}=${cells[key[0]!]}`;
    const hasKey = key.length > 0 && key.every((place) => cells[place] !== null);
    return table.name + JSON.stringify([copy, ...(hasKey ? key : address).map((at) => cells[at])]);
  };
  return (cells, copy = 0) => {
    const values: Record<string, Value> = {};
    let standIns: string[] | undefined;
    for (const {path, place, storage, decode} of shown) {
      const cell = cells[place]!;
      values[path] = cell === null ? null : decode(cell);
      if (cell !== null && storage.isStandIn?.(cell)) (standIns ??= []).push(path);
    }
    return {table, values, standIns, id: idOf(cells, copy), mark: {places, cells, copy}};
  };
}

export async function prepareQuery(store: Store, query: Query): Promise<Selection> {
  const {executor, tables} = store;
  const {table, filter, equal = {}, optional = []} = query;
  const shape = await store.shapeOf(table);
  const find = (path: string): Reached => reachedBy(store, query, path);
  const own = (column: Column): Reached => ({path: column.name, joins: [], column});
  const keyed = keyColumnsIn(tables, table);
  const hasAddress = shape.address.length > 0;
  const asked = (query.order ?? []).map(find);
  const readable = readableIn(table, shape);
  const primary = columnsNamed(table, primaryKeyOf(table)).filter(shape.mayRead);
  const natural = (hasAddress ? primary : readable.slice(0, 1)).map(own);
  const order = [...(asked.length > 0 ? asked : natural), ...shape.address.map(own)];
  const denied = await unreadableIn(store, {...query, columns: optional});
  const wanted = [...query.columns, ...optional.filter((path) => !denied.includes(path))];
  const {from, items} = await joinedItems(store, shape, [
    ...[...wanted, ...fieldsIn(filter ?? ''), ...Object.keys(equal)].map(find),
    ...(hasAddress ? [...keyed].filter(shape.mayRead) : readable).map(own),
    ...order,
  ]);
  const terms = [...new Set(order.map(({path}) => path))].map((path) => ({
    path,
    sql: items.get(path)!.sql,
    mayBeNull: !shape.address.some(({name}) => name === path),
  }));
  if (!hasAddress) {
    const whole = {path: wholeRecord.name, sql: fingerprintOf(executor, table, shape)};
    items.set(whole.path, {...whole, column: wholeRecord, storage: shape.storageOf(wholeRecord)});
    terms.push({...whole, mayBeNull: false});
  }
  const itemAt = (path: string): SelectedColumn => items.get(find(path).path)!;
  const typed = Object.entries(equal).map(([path, value]) => {
    const item = itemAt(path);
    return {item, test: havingValue(item, value)};
  });
  const standing = [
    ...typed.map(({item, test}) => test(item.sql)),
    ...(filter === undefined ? [] : narrowing(executor.operators, filter, itemAt)),
  ];
  return {
    executor,
    query,
    shape,
    items,
    terms,
    keyed,
    typed,
    columns: [...items.values()].map((item) => item.sql),
    where: (conditions = []) => sql`from ${from} where ${allOf([...conditions, ...standing])}`,
    rowOf: rowMaker(table, shape, [...items.values()], keyed),
  };
}
