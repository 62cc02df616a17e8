// These functions name a record in a message.
import {columnsNamed, primaryKeyOf, type Column, type Table} from '../model/app/dictionary.ts';
import {fit} from '../model/text/fit.ts';
import type {Cells, Store, Sql} from './backend.ts';
import {ownColumn, sql} from './sql.ts';
import type {Row, RecordName} from './types.ts';

const mostColumns = 4;
const longestValue = 60;

/** A record is named by its key, or by its first columns if it has no key. */
function namingColumnsOf(table: Table): Column[] {
  const key = columnsNamed(table, primaryKeyOf(table));
  return key.length > 0 ? key : table.columns.slice(0, mostColumns);
}

export function recordName({table, values}: Pick<Row, 'table' | 'values'>): RecordName {
  const pairs = namingColumnsOf(table).map(
    ({name}) => `${name} = ${fit(values[name] ?? 'NULL', longestValue)}`,
  );
  return {table: table.name, values: pairs.join(', ')};
}

/** `recordNameFrom` needs these columns of the table that a statement calls `t`. */
export async function namingOf(store: Store, table: Table): Promise<Sql[]> {
  const shape = await store.shapeOf(table);
  return namingColumnsOf(table).map((column) => ownColumn(shape, column));
}

export async function recordNameFrom(
  store: Store,
  table: Table,
  cells: Cells,
): Promise<RecordName> {
  const shape = await store.shapeOf(table);
  const pairs = namingColumnsOf(table).map((column, index) => {
    const cell = cells[index] ?? null;
    return [column.name, cell === null ? null : shape.storageOf(column).decoder(true)(cell)];
  });
  return recordName({table, values: Object.fromEntries(pairs) as Row['values']});
}

/**
 * The name is undefined if there is no such record, if the dictionary lacks its table, or if the
 * user may not read it.
 */
export async function nameWhere(
  store: Store,
  table: Table | undefined,
  condition: Sql,
): Promise<RecordName | undefined> {
  const shape = table && (await store.shapeOf(table));
  if (!shape || !table.columns.every(shape.mayRead)) return undefined;
  const rest = sql`from ${shape.name} as t where ${condition} limit 1`;
  const [cells] = await store.executor.select(await namingOf(store, table), rest);
  return cells && recordNameFrom(store, table, cells);
}
