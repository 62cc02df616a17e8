// The pieces from which statements are put together.
import type {RawBuilder, Sql as SqlTag} from 'kysely';
import {realName, type Column, type Table} from '../model/app/dictionary.ts';
import type {Connection} from './connection.ts';
import type {Cells, Engine, Step} from './engine.ts';
import {kysely} from './libraries.ts';

export type Sql = RawBuilder<unknown>;

export const sql = (...parts: Parameters<SqlTag>): Sql => kysely().sql(...parts);

/** Only for words of our own. */
export const raw = (text: string): Sql => kysely().sql.raw(text);

export const quoted = (...names: string[]): Sql => kysely().sql.id(...names);

export const joined = (parts: readonly Sql[], separator = ', '): Sql =>
  kysely().sql.join(parts, raw(separator));

export const allOf = (parts: readonly Sql[]): Sql =>
  parts.length > 0 ? sql`(${joined(parts, ' and ')})` : raw('1 = 1');

export const columnName = (column: Column): Sql => quoted(realName(column));

export const tableName = (table: Table, {dialect}: Connection): Sql =>
  dialect === 'postgres' && table.schema !== undefined
    ? quoted(table.schema, realName(table))
    : quoted(realName(table));

export const numbered = (columns: readonly Sql[]): Sql =>
  joined(columns.map((column, index) => sql`${column} as ${raw(`c${index}`)}`));

/** The columns hold one of these keys, in none of which is a NULL. */
export function oneOf({bound}: Engine, columns: readonly Sql[], keys: readonly Cells[]): Sql {
  // Both databases plan a list far sooner than as many conditions.
  if (columns.length === 1) return sql`${columns[0]} in (${joined(keys.flat().map(bound))})`;
  const each = keys.map((key) => allOf(columns.map((c, at) => sql`${c} = ${bound(key[at]!)}`)));
  return sql`(${joined(each, ' or ')})`;
}

/** A query that is given as text has no bound values. */
export async function rowsOf<T = Record<string, unknown>>(
  connection: Connection,
  query: Sql | string,
): Promise<T[]> {
  if (typeof query === 'string') return (await connection.execute(query, [])) as T[];
  return (await query.execute(connection.db)).rows as T[];
}

/** A step's `update` or `delete`, as far as its `where`. */
export function startOfStep({connection, bound}: Engine, {table, changes}: Step): Sql {
  const name = tableName(table, connection);
  if (!changes) return sql`delete from ${name}`;
  const sets = [...changes].map(([column, cell]) => sql`${columnName(column)} = ${bound(cell)}`);
  return sql`update ${name} set ${joined(sets)}`;
}
