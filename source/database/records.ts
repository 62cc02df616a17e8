// These functions find single records, by a condition or by an earlier reading of them.
import {columnsNamed, primaryKeyOf, type Column, type Table} from '../model/app/dictionary.ts';
import {namesOf} from '../model/app/named.ts';
import {isHidden, type Cells, type Shape, type Store, type Sql} from './backend.ts';
import {
  cellIn,
  cellsIn,
  fingerprintOf,
  identifyingColumns,
  readableIn,
  prepareQuery,
  unreadableIn,
  type RowMark,
} from './reading/selection.ts';
import {equalTo, ownColumn, raw, sql} from './sql.ts';
import type {Row} from './types.ts';

type RecordOptions = Readonly<{related?: readonly string[]; locks?: boolean}>;

export const matching = (
  {executor}: Store,
  shape: Shape,
  columns: readonly Column[],
  cells: Cells,
): Sql[] => columns.map((column, at) => equalTo(executor, ownColumn(shape, column), cells[at]!));

/** The record is read with all the columns that the user may read. */
async function recordsWhere(
  store: Store,
  table: Table,
  conditions: readonly Sql[],
  {related = [], locks = false}: RecordOptions,
  limit: number,
): Promise<Row[]> {
  const shape = await store.shapeOf(table);
  const unreadable = await unreadableIn(store, {table, columns: related});
  const paths = related.filter((path) => !unreadable.includes(path));
  const columns = [...namesOf(readableIn(table, shape)), ...paths];
  const selection = await prepareQuery(store, {table, columns});
  const lock = locks ? shape.lock('change') : raw('');
  const rest = sql`${selection.where(conditions)} limit ${raw(String(limit))} ${lock}`;
  const found = await store.executor.select(selection.columns, rest);
  return found.map((cells) => selection.rowOf(cells));
}

export async function recordWhere(
  store: Store,
  table: Table,
  conditions: readonly Sql[],
  options: RecordOptions = {},
): Promise<Row | undefined> {
  return (await recordsWhere(store, table, conditions, options, 1))[0];
}

/**
 * This finds a record that is known only by where it is stored, which changes when the record does.
 */
async function recordAtPlace(
  store: Store,
  row: Row,
  options: RecordOptions,
): Promise<Row | undefined> {
  const {table} = row;
  const shape = await store.shapeOf(table);
  const address = cellsIn(row, shape.address);
  const primary = columnsNamed(table, primaryKeyOf(table)).filter(shape.mayRead);
  // Another record may have been put in that place since.
  const sameKey = matching(store, shape, primary, cellsIn(row, primary));
  const here = matching(store, shape, shape.address, address);
  const found = await recordWhere(store, table, [...here, ...sameKey], options);
  const moved = found ? undefined : store.executor.movedFrom(shape, address);
  if (!moved) return found;
  const followed = await recordWhere(store, table, moved, options);
  if (followed || primary.length === 0) return followed;
  // The database may have forgotten where the record went. A key that only one record of that
  // partition has will then do.
  const alike = await recordsWhere(store, table, [...here.slice(0, -1), ...sameKey], options, 2);
  return alike.length === 1 ? alike[0] : undefined;
}

export async function currentRecord(
  store: Store,
  row: Row,
  options: RecordOptions = {},
): Promise<Row | undefined> {
  const {table} = row;
  const shape = await store.shapeOf(table);
  const identity = identifyingColumns(row, shape);
  if (identity.some(isHidden)) return recordAtPlace(store, row, options);
  if (identity.length > 0) {
    const same = matching(store, shape, identity, cellsIn(row, identity));
    return recordWhere(store, table, same, options);
  }
  const whole = fingerprintOf(store.executor, table, shape);
  const alike = equalTo(store.executor, whole, cellIn(row, '.record') ?? null);
  const found = await recordWhere(store, table, [alike], options);
  const {copy} = row.mark as RowMark;
  return found && {...found, id: row.id, mark: {...(found.mark as RowMark), copy}};
}
