// Finding single records.
import {columnsNamed, primaryKeyOf, type Column, type Table} from '../model/app/dictionary.ts';
import {namesOf} from '../model/app/named.ts';
import {isHidden, type Cells, type Shape, type Source} from './engine.ts';
import {cellIn, cellsIn, fingerprintOf, identityOf, readableIn} from './selection.ts';
import {selectionOf, unreadableIn, type Mark} from './selection.ts';
import {equalTo, ownColumn, raw, sql, type Sql} from './sql.ts';
import type {Row} from './types.ts';

type Options = Readonly<{related?: readonly string[]; locks?: boolean}>;

export const matching = (
  {engine}: Source,
  shape: Shape,
  columns: readonly Column[],
  cells: Cells,
): Sql[] => columns.map((column, at) => equalTo(engine, ownColumn(shape, column), cells[at]!));

/** With all the columns that the user may read. */
async function recordsWhere(
  source: Source,
  table: Table,
  conditions: readonly Sql[],
  {related = [], locks = false}: Options,
  limit: number,
): Promise<Row[]> {
  const shape = await source.shapeOf(table);
  const unreadable = await unreadableIn(source, {table, columns: related});
  const paths = related.filter((path) => !unreadable.includes(path));
  const columns = [...namesOf(readableIn(table, shape)), ...paths];
  const selection = await selectionOf(source, {table, columns});
  const lock = locks ? shape.lock('change') : raw('');
  const rest = sql`${selection.where(conditions)} limit ${raw(String(limit))} ${lock}`;
  const found = await source.engine.select(selection.columns, rest);
  return found.map((cells) => selection.rowOf(cells));
}

export async function recordWhere(
  source: Source,
  table: Table,
  conditions: readonly Sql[],
  options: Options = {},
): Promise<Row | undefined> {
  return (await recordsWhere(source, table, conditions, options, 1))[0];
}

/** For a record that is known by where it is stored, which changes when the record does. */
async function recordAtPlace(source: Source, row: Row, options: Options): Promise<Row | undefined> {
  const {table} = row;
  const shape = await source.shapeOf(table);
  const address = cellsIn(row, shape.address);
  const primary = columnsNamed(table, primaryKeyOf(table)).filter(shape.mayRead);
  // Another record may have been put in that place since.
  const sameKey = matching(source, shape, primary, cellsIn(row, primary));
  const here = matching(source, shape, shape.address, address);
  const found = await recordWhere(source, table, [...here, ...sameKey], options);
  const moved = found ? undefined : source.engine.movedFrom(shape, address);
  if (!moved) return found;
  const followed = await recordWhere(source, table, moved, options);
  if (followed || primary.length === 0) return followed;
  // Where the trail has been cleared away, a key that only one record of that part has will do.
  const alike = await recordsWhere(source, table, [...here.slice(0, -1), ...sameKey], options, 2);
  return alike.length === 1 ? alike[0] : undefined;
}

export async function currentRecord(
  source: Source,
  row: Row,
  options: Options = {},
): Promise<Row | undefined> {
  const {table} = row;
  const shape = await source.shapeOf(table);
  const identity = identityOf(row, shape);
  if (identity.some(isHidden)) return recordAtPlace(source, row, options);
  if (identity.length > 0) {
    const same = matching(source, shape, identity, cellsIn(row, identity));
    return recordWhere(source, table, same, options);
  }
  const whole = fingerprintOf(source.engine, table, shape);
  const alike = equalTo(source.engine, whole, cellIn(row, '.record') ?? null);
  const found = await recordWhere(source, table, [alike], options);
  const {copy} = row.mark as Mark;
  return found && {...found, id: row.id, mark: {...(found.mark as Mark), copy}};
}
