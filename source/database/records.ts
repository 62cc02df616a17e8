// Finding single records.
import type {Column, Table} from '../model/app/dictionary.ts';
import {namesOf} from '../model/app/named.ts';
import {type Cells} from './engine.ts';
import {relationText} from './postgres-engine.ts';
import {cellIn, cellsIn, equalTo, identityOf, ownColumn, selectionOf} from './selection.ts';
import type {Mark} from './selection.ts';
import type {Source} from './source.ts';
import {raw, sql, type Sql} from './sql.ts';
import type {Row} from './types.ts';

type Options = Readonly<{related?: readonly string[]; locks?: boolean}>;

export const matching = ({engine}: Source, columns: readonly Column[], cells: Cells): Sql[] =>
  columns.map((column, index) => equalTo(engine, ownColumn(column), cells[index]!));

/** With all its own columns. */
export async function recordWhere(
  source: Source,
  table: Table,
  conditions: readonly Sql[],
  {related = [], locks = false}: Options = {},
): Promise<Row | undefined> {
  const columns = [...namesOf(table.columns), ...related];
  const selection = await selectionOf(source, {table, columns});
  const lock = raw(locks ? source.engine.lock : '');
  const rest = sql`${selection.where(conditions)} limit 1 ${lock}`;
  const [cells] = await source.engine.select(selection.columns, rest);
  return cells && selection.rowOf(cells);
}

/** PostgreSQL moves a record when it changes, and leaves word of where to until it tidies up. */
function movedFrom({engine: {connection}}: Source, row: Row): Sql {
  const [name, place] = [relationText(row.table, connection), cellIn(row, '.ctid')!];
  const block = /\d+/.exec(place)![0];
  return sql`t.ctid = (select currtid2(${name}, ${place}::tid)
    where ${block}::bigint * current_setting('block_size')::bigint
      < pg_relation_size(${name}::regclass))`;
}

export async function currentRecord(
  source: Source,
  row: Row,
  options: Options = {},
): Promise<Row | undefined> {
  const {table} = row;
  const shape = await source.shapeOf(table);
  const identity = identityOf(row, shape);
  if (identity.length === 0) {
    const whole = source.engine.fingerprint(table.columns.map(ownColumn));
    const alike = equalTo(source.engine, whole, cellIn(row, '.record')!);
    const found = await recordWhere(source, table, [alike], options);
    const {copy} = row.mark as Mark;
    return found && {...found, id: row.id, mark: {...(found.mark as Mark), copy}};
  }
  const same = matching(source, identity, cellsIn(row, identity));
  const found = await recordWhere(source, table, same, options);
  if (found || identity[0]!.name !== '.ctid') return found;
  return recordWhere(source, table, [movedFrom(source, row)], options);
}
