// Statements are put together from these pieces.
import type {Sql as SqlTag} from 'kysely';
import {realName, type Column} from '../model/app/dictionary.ts';
import type {Connection, Cell, Cells, Executor, Shape, WriteStep, Sql} from './backend.ts';
import {kysely} from './libraries.ts';

export const sql = (...parts: Parameters<SqlTag>): Sql => kysely().sql(...parts);

/** Use this only for words of our own, never for a user's text. */
export const raw = (text: string): Sql => kysely().sql.raw(text);

export const sqlName = (...names: string[]): Sql => kysely().sql.id(...names);

export const joinedSql = (parts: readonly Sql[], separator = ', '): Sql =>
  kysely().sql.join(parts, raw(separator));

export const allOf = (parts: readonly Sql[]): Sql =>
  parts.length > 0 ? sql`(${joinedSql(parts, ' and ')})` : raw('1 = 1');

/** The result is undefined if no condition is given. */
export function anyOf(...conditions: (Sql | undefined)[]): Sql | undefined {
  const given = conditions.filter((each) => each !== undefined);
  return given.length > 0 ? sql`(${joinedSql(given, ' or ')})` : undefined;
}

export const columnName = (column: Column): Sql => sqlName(realName(column));

/** The column is written as it is selected and compared, in the table that has that alias. */
export const ownColumn = (shape: Shape, column: Column, alias = 't'): Sql =>
  shape.storageOf(column).selected(sqlName(alias, realName(column)));

export const numbered = (columns: readonly Sql[]): Sql =>
  joinedSql(columns.map((column, index) => sql`${column} as ${raw(`c${index}`)}`));

export const equalTo = ({bound}: Executor, left: Sql, cell: Cell): Sql =>
  cell === null ? sql`${left} is null` : sql`${left} = ${bound(cell)}`;

/** The condition is that the columns hold one of these keys. No key may have a NULL in it. */
export function hasKeyAmong(
  {bound}: Executor,
  columns: readonly Sql[],
  keys: readonly Cells[],
): Sql {
  // Both databases plan a list far sooner than as many conditions.
  if (columns.length === 1) return sql`${columns[0]} in (${joinedSql(keys.flat().map(bound))})`;
  const each = keys.map((key) => allOf(columns.map((c, at) => sql`${c} = ${bound(key[at]!)}`)));
  return sql`(${joinedSql(each, ' or ')})`;
}

/**
 * The condition lets through every value that might compare by `sign` with some value from `least`
 * to `most`.
 */
export function within(column: Sql, sign: string, least: Sql, most: Sql): Sql {
  if (sign === '=') return sql`${column} between ${least} and ${most}`;
  return sign.startsWith('<') ? sql`${column} <= ${most}` : sql`${column} >= ${least}`;
}

/** A query that is given as text has no bound values. */
export async function queryRows<T = Record<string, unknown>>(
  connection: Connection,
  query: Sql | string,
): Promise<T[]> {
  if (typeof query === 'string') return (await connection.execute(query, [])) as T[];
  return (await query.execute(connection.db)).rows as T[];
}

export function insertion({bound}: Executor, {name}: Shape, cells: ReadonlyMap<Column, Cell>): Sql {
  if (cells.size === 0) return sql`insert into ${name} as t default values`;
  const [columns, values] = [[...cells.keys()].map(columnName), [...cells.values()].map(bound)];
  return sql`insert into ${name} as t (${joinedSql(columns)}) values (${joinedSql(values)})`;
}

/** This writes a step's `update` or `delete`, up to its `where`. */
export function startOfStep({bound}: Executor, {shape: {name}, changes}: WriteStep): Sql {
  if (!changes) return sql`delete from ${name} as t`;
  const sets = [...changes].map(([column, cell]) => sql`${columnName(column)} = ${bound(cell)}`);
  return sql`update ${name} as t set ${joinedSql(sets)}`;
}
