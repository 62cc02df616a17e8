// A query as the parts of a `select`, and its answer as rows.
import {
  columnsNamed,
  primaryKeyOf,
  realName,
  type Column,
  type Table,
} from '../model/app/dictionary.ts';
import {childJoins, reach, type Reached} from '../model/app/relations.ts';
import {reachDown} from '../model/app/report-tables.ts';
import type {Value} from '../model/app/values.ts';
import {fieldsIn} from '../model/expression-run.ts';
import {decimalPattern} from '../model/fraction.ts';
import {isHidden} from './engine.ts';
import type {Cell, Cells, Engine, Shape} from './engine.ts';
import {narrowing} from './narrowing.ts';
import type {Source} from './source.ts';
import {allOf, joined, quoted, raw, sql, tableName, type Sql} from './sql.ts';
import {Refusal, type Query, type Row} from './types.ts';

/** Something that is selected. `shape` is that of its own table. */
export type Item = Readonly<{path: string; column: Column; shape: Shape; sql: Sql}>;

/** Something that records are ordered by. */
export type Term = Readonly<{path: string; sql: Sql; mayBeNull: boolean}>;

/** `copy` tells apart the records of a view that are alike in everything. */
export type Mark = Readonly<{places: ReadonlyMap<string, number>; cells: Cells; copy: number}>;

export type Selection = Readonly<{
  engine: Engine;
  query: Query;
  shape: Shape;
  items: ReadonlyMap<string, Item>;
  columns: readonly Sql[];
  terms: readonly Term[];
  /** The table's columns that are in a key or a relation. */
  keyed: ReadonlySet<Column>;
  /** From `from` to the end of the `where`, with the query's own conditions and these. */
  where(conditions?: readonly Sql[]): Sql;
  rowOf(cells: Cells, copy?: number): Row;
}>;

const wholeRecord: Column = {name: '.record'};
const unordered = /^(json|xml|point|line|lseg|box|path|polygon|circle)(\[\])?$/;

/** Undefined if the row was read without it. */
export function cellIn(row: Row, path: string): Cell | undefined {
  const {places, cells} = row.mark as Mark;
  return cells[places.get(path) ?? -1];
}

export const cellsIn = (row: Row, columns: readonly Column[]): Cells =>
  columns.map(({name}) => cellIn(row, name) ?? null);

/** The primary key, unless there is none or SQLite has let a NULL into it. */
export function identityOf(row: Row, {address}: Shape): readonly Column[] {
  const key = columnsNamed(row.table, primaryKeyOf(row.table));
  return key.length > 0 && !cellsIn(row, key).includes(null) ? key : address;
}

export const equalTo = (engine: Engine, left: Sql, cell: Cell): Sql =>
  cell === null ? sql`${left} is null` : sql`${left} = ${engine.bound(cell)}`;

export const ownColumn = (column: Column): Sql => quoted('t', realName(column));

export const orderBy = (terms: readonly Term[], isDescending: boolean): Sql =>
  sql`order by ${joined(terms.map((term) => (isDescending ? sql`${term.sql} desc` : term.sql)))}`;

/** An untyped SQLite column may hold 5 or '5', and both read as 5. */
function havingValue(engine: Engine, {sql: left, column, shape}: Item, value: Value): Sql {
  if (value === null) return equalTo(engine, left, null);
  if (shape.storedType(column) !== 'none' || !decimalPattern.test(value))
    return equalTo(engine, left, engine.cellOf(value, column, shape));
  const cells = (['text', 'float'] as const).map((type) =>
    engine.bound(engine.cellOf(value, {...column, type}, shape)),
  );
  return sql`${left} in (${joined(cells)})`;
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

/** The tables that these paths lead through, joined once each, and an item for each path. */
async function joinedItems(
  source: Source,
  table: Table,
  paths: readonly Reached[],
): Promise<{from: Sql; items: Map<string, Item>}> {
  const {connection} = source.engine;
  const from = [sql`${tableName(table, connection)} as t`];
  const aliases = new Map<string, string>();
  const items = new Map<string, Item>();
  for (const {path, joins, column} of paths) {
    let [alias, route] = ['t', ''];
    for (const {name, parent, columns, references} of joins) {
      route += `${name}.`;
      const next = aliases.get(route) ?? `j${aliases.size}`;
      const pairs = references.map(
        (to, at) => sql`${quoted(next, realName(to))} = ${quoted(alias, realName(columns[at]!))}`,
      );
      if (!aliases.has(route))
        from.push(
          sql`left join ${tableName(parent, connection)} as ${raw(next)} on ${allOf(pairs)}`,
        );
      aliases.set(route, next);
      alias = next;
    }
    const shape = await source.shapeOf(joins.at(-1)?.parent ?? table);
    const value = quoted(alias, realName(column));
    const isUnordered = unordered.test(shape.storedType(column));
    items.set(path, {path, column, shape, sql: isUnordered ? sql`${value}::text` : value});
  }
  return {from: joined(from, ' '), items};
}

function rowMaker(
  engine: Engine,
  table: Table,
  shape: Shape,
  items: readonly Item[],
  keyed: ReadonlySet<Column>,
): Selection['rowOf'] {
  const places = new Map(items.map(({path}, place) => [path, place]));
  const shown = items.flatMap(({path, column, shape}, place) =>
    isHidden(column)
      ? []
      : {path, place, decode: engine.decoderOf(column, shape, keyed.has(column))},
  );
  const placesOf = (columns: readonly Column[]): number[] =>
    columns.map((c) => places.get(c.name)!);
  const key = placesOf(columnsNamed(table, primaryKeyOf(table)));
  const address = placesOf(shape.address.length > 0 ? shape.address : [wholeRecord]);
  const idOf = (cells: Cells, copy: number): string => {
    if (key.length === 1 && cells[key[0]!] !== null) return `${table.name}=${cells[key[0]!]}`;
    const hasKey = key.length > 0 && key.every((place) => cells[place] !== null);
    return table.name + JSON.stringify([copy, ...(hasKey ? key : address).map((at) => cells[at])]);
  };
  return (cells, copy = 0) => {
    const values: Record<string, Value> = {};
    for (const {path, place, decode} of shown) {
      const cell = cells[place]!;
      values[path] = cell === null ? null : decode(cell);
    }
    return {table, values, id: idOf(cells, copy), mark: {places, cells, copy}};
  };
}

export async function selectionOf(source: Source, query: Query): Promise<Selection> {
  const {engine, tables} = source;
  const {table, filter, equal = {}} = query;
  const shape = await source.shapeOf(table);
  const find = (path: string): Reached =>
    reachDown(tables, table, query.children, path) ?? reached(tables, table, path);
  const own = (column: Column): Reached => ({path: column.name, joins: [], column});
  const keyed = keyColumnsIn(tables, table);
  const hasAddress = shape.address.length > 0;
  const asked = (query.order ?? []).map(find);
  const natural = hasAddress ? primaryKeyOf(table) : [table.columns[0]!.name];
  const order = [...(asked.length > 0 ? asked : natural.map(find)), ...shape.address.map(own)];
  const {from, items} = await joinedItems(source, table, [
    ...[...query.columns, ...fieldsIn(filter ?? ''), ...Object.keys(equal)].map(find),
    ...(hasAddress ? [...keyed] : table.columns).map(own),
    ...order,
  ]);
  const terms = [...new Set(order.map(({path}) => path))].map((path) => ({
    path,
    sql: items.get(path)!.sql,
    mayBeNull: !shape.address.some(({name}) => name === path),
  }));
  if (!hasAddress) {
    const whole = {path: wholeRecord.name, sql: engine.fingerprint(table.columns.map(ownColumn))};
    items.set(whole.path, {...whole, column: wholeRecord, shape});
    terms.push({...whole, mayBeNull: false});
  }
  const itemAt = (path: string): Item => items.get(find(path).path)!;
  const standing = [
    ...Object.entries(equal).map(([path, value]) => havingValue(engine, itemAt(path), value)),
    ...(filter === undefined ? [] : narrowing(engine, filter, itemAt)),
  ];
  return {
    engine,
    query,
    shape,
    items,
    terms,
    keyed,
    columns: [...items.values()].map((item) => item.sql),
    where: (conditions = []) => sql`from ${from} where ${allOf([...conditions, ...standing])}`,
    rowOf: rowMaker(engine, table, shape, [...items.values()], keyed),
  };
}
