// Adding, changing and deleting, by the dictionary's rules. Each runs inside a transaction.
import {
  columnsNamed,
  primaryKeyOf,
  shownName,
  type Column,
  type Table,
} from '../model/app/dictionary.ts';
import {childJoins, parentJoins} from '../model/app/relations.ts';
import type {Values} from '../model/app/values.ts';
import {stepsFor} from './cascade.ts';
import type {Cell, Cells, Shape} from './engine.ts';
import {relationText} from './postgres-engine.ts';
import {currentRecord, matching, recordWhere} from './records.ts';
import {notInFile, required} from './refusals.ts';
import {cellIn, cellsIn, ownColumn, reached} from './selection.ts';
import type {Source} from './source.ts';
import {allOf, columnName, joined, raw, rowsOf, sql, tableName} from './sql.ts';
import {Conflict, Refusal, type Row} from './types.ts';

type Changes = Map<Column, Cell>;

export async function writableShape(source: Source, table: Table): Promise<Shape> {
  const shape = await source.shapeOf(table);
  if (table.view || shape.isView)
    throw new Refusal(`${shownName(table)} is a view, so it can only be read.`);
  if (shape.address.length === 0)
    throw new Refusal(`${shownName(table)} can only be read, since it has no primary key.`);
  return shape;
}

export function changesOf(
  {engine, tables}: Source,
  table: Table,
  shape: Shape,
  values: Values,
): Changes {
  const changes: Changes = new Map();
  for (const [name, value] of Object.entries(values)) {
    const {column, joins} = reached(tables, table, name);
    if (joins.length > 0 || column.generated) continue;
    changes.set(column, value === null ? null : engine.cellOf(value, column, shape));
  }
  return changes;
}

export function checkRequired(changes: Changes): void {
  for (const [column, cell] of changes)
    if (column.required && cell === null) throw required(column);
}

/** Must be in file. The parent is kept from being deleted until the transaction ends. */
async function checkParents(source: Source, row: Row, changes?: Changes): Promise<void> {
  const {engine, tables} = source;
  for (const join of parentJoins(tables, row.table)) {
    const key = cellsIn(row, join.columns);
    if (key.includes(null) || (changes && !join.columns.some((c) => changes.has(c)))) continue;
    const {isView} = await source.shapeOf(join.parent);
    const lock = raw(engine.lock && !isView ? 'for key share' : '');
    const found = await engine.select(
      [raw('1')],
      sql`from ${tableName(join.parent, engine.connection)} as t
        where ${allOf(matching(source, join.references, key))} limit 1 ${lock}`,
    );
    if (found.length === 0) throw notInFile(join.columns, shownName(join.parent));
  }
}

/** Two writers take turns: SQLite has one at a time anyway, and PostgreSQL is given a lock. */
async function numberKeys(
  source: Source,
  table: Table,
  shape: Shape,
  given: Changes,
): Promise<void> {
  const {engine} = source;
  const {connection} = engine;
  for (const key of (table.keys ?? []).filter(({auto}) => auto)) {
    const before = columnsNamed(table, key.columns);
    const last = before.pop()!;
    if (last.auto || (given.get(last) ?? null) !== null) continue;
    if (connection.dialect === 'postgres') {
      const name = relationText(table, connection);
      await rowsOf(connection, sql`select pg_advisory_xact_lock(${name}::regclass::oid::bigint)`);
    }
    const group = before.map((column) => {
      if (given.has(column) || column.default === undefined) return given.get(column) ?? null;
      return engine.cellOf(column.default, column, shape);
    });
    const isText = /^(text|char)/.test(shape.storedType(last));
    const number = isText ? sql`cast(${ownColumn(last)} as bigint)` : ownColumn(last);
    const [cells] = await engine.select(
      [sql`coalesce(max(${number}), 0) + 1`],
      sql`from ${tableName(table, connection)} as t
        where ${allOf(matching(source, before, group))}`,
    );
    given.set(last, cells![0]!);
  }
}

async function written(source: Source, table: Table, address: Cells | undefined): Promise<Row> {
  const shape = await source.shapeOf(table);
  const row =
    address && (await recordWhere(source, table, matching(source, shape.address, address)));
  if (!row)
    throw new Refusal(`A trigger or rule of ${shownName(table)} kept the record from being saved.`);
  return row;
}

export async function insertRecord(source: Source, table: Table, values: Values): Promise<Row> {
  const {engine} = source;
  const shape = await writableShape(source, table);
  const given = changesOf(source, table, shape, values);
  for (const [column, cell] of given) if (column.auto && cell === null) given.delete(column);
  await numberKeys(source, table, shape, given);
  checkRequired(given);
  const content =
    given.size === 0
      ? raw('default values')
      : sql`(${joined([...given.keys()].map(columnName))})
          values (${joined([...given.values()].map((cell) => engine.bound(cell)))})`;
  const statement = sql`insert into ${tableName(table, engine.connection)} ${content}`;
  const address = await engine.returning(statement, shape.address.map(columnName));
  const row = await written(source, table, address);
  // SQLite alone would let a new record have NULL in its primary key.
  const missing = columnsNamed(table, primaryKeyOf(table)).find(
    (c) => cellIn(row, c.name) === null,
  );
  if (missing) throw required(missing);
  await checkParents(source, row);
  return row;
}

/** Gives the record with all its columns. */
export async function holdRecord(source: Source, row: Row): Promise<Row> {
  await writableShape(source, row.table);
  const current = await currentRecord(source, row, {locks: true});
  const differs = ({name}: Column): boolean => {
    const cell = cellIn(row, name);
    return cell !== undefined && cell !== cellIn(current!, name);
  };
  if (!current || row.table.columns.some(differs)) throw new Conflict(current);
  return current;
}

/** Others may not add a child while the children are being looked for. */
async function lockKey(source: Source, row: Row, {address}: Shape): Promise<void> {
  const {engine, tables} = source;
  if (engine.keyLock === '' || childJoins(tables, row.table).length === 0) return;
  const same = allOf(matching(source, address, cellsIn(row, address)));
  const name = tableName(row.table, engine.connection);
  await engine.select([raw('1')], sql`from ${name} as t where ${same} ${raw(engine.keyLock)}`);
}

export async function updateRecord(source: Source, row: Row, values: Values): Promise<Row> {
  const {table} = row;
  const current = await holdRecord(source, row);
  const shape = await source.shapeOf(table);
  const changes = changesOf(source, table, shape, values);
  for (const column of changes.keys())
    if (values[column.name] === current.values[column.name]) changes.delete(column);
  if (changes.size === 0) return current;
  checkRequired(changes);
  const referred = childJoins(source.tables, table).flatMap(({references}) => references);
  if (referred.some((column) => changes.has(column))) await lockKey(source, current, shape);
  const address = await source.engine.apply(await stepsFor(source, {row: current, changes}));
  const saved = await written(source, table, address);
  await checkParents(source, saved, changes);
  return saved;
}

export async function deleteRecord(source: Source, row: Row): Promise<void> {
  const current = await holdRecord(source, row);
  await lockKey(source, current, await source.shapeOf(row.table));
  await source.engine.apply(await stepsFor(source, {row: current}));
  if (await currentRecord(source, current))
    throw new Refusal(
      `A trigger or rule of ${shownName(row.table)} kept the record from being deleted.`,
    );
}
