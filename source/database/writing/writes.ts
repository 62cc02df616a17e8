// These functions add, change and delete a record by the dictionary's rules, inside a transaction.
import {columnsNamed, isNeverNull, primaryKeyOf, shownName} from '../../model/app/dictionary.ts';
import type {Column, Table} from '../../model/app/dictionary.ts';
import {childJoins, parentJoins, type Join} from '../../model/app/relations.ts';
import type {Values} from '../../model/app/values.ts';
import {phrase} from '../../model/locale/phrase.ts';
import {stepsFor} from './cascade.ts';
import type {Cell, WriteOutcome, Shape, Store} from '../backend.ts';
import {currentRecord, matching, recordWhere} from '../records.ts';
import {misfit, notInFile, required} from '../refusals.ts';
import {cellIn, cellsIn, foreignKeyOf, reached, type RowMark} from '../reading/selection.ts';
import {allOf, ownColumn, raw, sql} from '../sql.ts';
import {Conflict, Refusal, Withheld, type Row} from '../types.ts';

type CellChanges = Map<Column, Cell>;

export async function writableShape(store: Store, table: Table): Promise<Shape> {
  const shape = await store.shapeOf(table);
  if (table.view || shape.isView)
    throw new Refusal(phrase(store.locale, 'table_is_view', {table: shownName(table)}));
  return shape;
}

/** A change or a delete must find its record again, so a table with no address is refused. */
export async function addressedShape(store: Store, table: Table): Promise<Shape> {
  const shape = await writableShape(store, table);
  if (shape.address.length > 0) return shape;
  const key = table.columns.every(shape.mayRead) ? 'table_keyless' : 'key_unreadable';
  throw new Refusal(phrase(store.locale, key, {table: shownName(table)}));
}

/**
 * The changes are the values that differ from `old`, as cells. A value that would not be kept as it
 * is throws a `Misfit`.
 */
export function changesOf(
  {tables, locale}: Store,
  table: Table,
  shape: Shape,
  values: Values,
  old: Values = {},
): CellChanges {
  const changes: CellChanges = new Map();
  for (const [name, value] of Object.entries(values)) {
    const {column, joins} = reached(tables, table, name);
    if (joins.length > 0 || column.generated || value === old[column.name]) continue;
    const storage = shape.storageOf(column);
    const fault = value === null ? undefined : storage.misfit(value);
    if (fault !== undefined) throw misfit(locale, column, fault(locale));
    changes.set(column, value === null ? null : storage.cellOf(value, old[column.name]));
  }
  return changes;
}

export function checkRequired({locale}: Store, changes: CellChanges): void {
  for (const [column, cell] of changes)
    if (cell === null && isNeverNull(column)) throw required(locale, column, column.name);
}

/** The database does not check these relations to parents itself. */
export async function uncheckedParents(store: Store, table: Table): Promise<Join[]> {
  const joins: Join[] = [];
  for (const join of parentJoins(store.tables, table)) {
    const {hidesRecords, mayRead} = await store.shapeOf(join.parent);
    const isTried = store.isTrial && !hidesRecords && join.references.every(mayRead);
    if (isTried || !(await foreignKeyOf(store, join))) joins.push(join);
  }
  return joins;
}

/** Each parent must exist, and is kept from being deleted until the transaction ends. */
async function checkParents(store: Store, row: Row, changes?: CellChanges): Promise<void> {
  for (const join of await uncheckedParents(store, row.table)) {
    const key = cellsIn(row, join.columns);
    if (key.includes(null) || (changes && !join.columns.some((c) => changes.has(c)))) continue;
    const shape = await store.shapeOf(join.parent);
    const same = allOf(matching(store, shape, join.references, key));
    const rest = sql`from ${shape.name} as t where ${same} limit 1 ${shape.lock('presence')}`;
    if ((await store.executor.select([raw('1')], rest)).length === 0)
      throw notInFile(store.locale, join.columns, shownName(join.parent));
  }
}

/** Two writers take turns, so that each gets a number of its own. */
async function numberKeys(
  store: Store,
  table: Table,
  shape: Shape,
  given: CellChanges,
): Promise<void> {
  const {executor} = store;
  for (const key of (table.keys ?? []).filter(({auto}) => auto)) {
    const before = columnsNamed(table, key.columns);
    const last = before.pop()!;
    if (last.auto || (given.get(last) ?? null) !== null) continue;
    await executor.reserve(shape, 'numbering');
    const group = before.map((column) => {
      if (given.has(column) || column.default === undefined) return given.get(column) ?? null;
      return shape.storageOf(column).cellOf(column.default);
    });
    const own = ownColumn(shape, last);
    const number = shape.storageOf(last).text ? sql`cast(${own} as bigint)` : own;
    const [cells] = await executor.select(
      [sql`coalesce(max(${number}), 0) + 1`],
      sql`from ${shape.name} as t where ${allOf(matching(store, shape, before, group))}`,
    );
    given.set(last, cells![0]!);
  }
}

/** This makes a row from what is known of a record that was saved where the user cannot see it. */
function unseen(table: Table, values: Values, given: CellChanges): Row {
  const places = new Map([...given.keys()].map(({name}, place) => [name, place]));
  const mark: RowMark = {places, cells: [...given.values()], copy: 0};
  const known = table.columns.map(({name}) => [
    name,
    Object.hasOwn(values, name) ? values[name] : null,
  ]);
  return {table, values: Object.fromEntries(known) as Values, id: '', mark};
}

const keptFrom = ({locale}: Store, table: Table, deed: 'save' | 'delete'): Refusal =>
  new Refusal(phrase(locale, `trigger_kept_${deed}`, {table: shownName(table)}));

const withheld = ({locale}: Store, table: Table, deed: 'change' | 'delete'): Refusal =>
  new Withheld(phrase(locale, `withheld_${deed}`, {table: shownName(table)}));

async function recordAt(
  store: Store,
  table: Table,
  address: WriteOutcome,
): Promise<Row | undefined> {
  if (typeof address !== 'object') return undefined;
  const shape = await store.shapeOf(table);
  const here = matching(store, shape, shape.address, address);
  // A trigger that changes the record afterwards moves it, where it is known by its place.
  const moved = store.executor.movedFrom(shape, address);
  return (await recordWhere(store, table, here)) ?? (moved && recordWhere(store, table, moved));
}

export async function insertRecord(store: Store, table: Table, values: Values): Promise<Row> {
  const shape = await writableShape(store, table);
  const isLeftEmpty = (column: Column): boolean =>
    !!column.not_null && column.default === undefined && !column.defaulted;
  const empties = Object.fromEntries(table.columns.filter(isLeftEmpty).map(({name}) => [name, '']));
  const given = changesOf(store, table, shape, {...empties, ...values});
  for (const [column, cell] of given) if (column.auto && cell === null) given.delete(column);
  await numberKeys(store, table, shape, given);
  checkRequired(store, given);
  const outcome = await store.executor.insert(shape, given);
  const isUnseen = outcome === 'elsewhere';
  const row = isUnseen ? unseen(table, values, given) : await recordAt(store, table, outcome);
  if (!row) throw keptFrom(store, table, 'save');
  // SQLite alone would let a new record have NULL in its primary key.
  const missing = columnsNamed(table, primaryKeyOf(table)).find(
    (c) => cellIn(row, c.name) === null,
  );
  if (missing) throw required(store.locale, missing, missing.name);
  await checkParents(store, row);
  return row;
}

const differs = (row: Row, current: Row): boolean =>
  row.table.columns.some(({name}) => {
    const cell = cellIn(row, name);
    return cell !== undefined && cell !== cellIn(current, name);
  });

/** The record is locked and read with all its columns. It throws a `Conflict` if it has changed. */
export async function holdRecord(store: Store, row: Row): Promise<Row> {
  const {hidesRecords} = await addressedShape(store, row.table);
  // Under row security, a record that may not be changed is out of sight of a lock.
  const current =
    (await currentRecord(store, row, {locks: true})) ??
    (hidesRecords ? await currentRecord(store, row) : undefined);
  if (!current || differs(row, current)) throw new Conflict(store.locale, current);
  return current;
}

/** Others may not add a child while the children are being looked for. */
async function lockKey(store: Store, row: Row, shape: Shape): Promise<void> {
  if (childJoins(store.tables, row.table).length === 0) return;
  const same = allOf(matching(store, shape, shape.address, cellsIn(row, shape.address)));
  const rest = sql`from ${shape.name} as t where ${same} ${shape.lock('key')}`;
  await store.executor.select([raw('1')], rest);
}

export async function updateRecord(store: Store, row: Row, values: Values): Promise<Row> {
  const {table} = row;
  const current = await holdRecord(store, row);
  const shape = await store.shapeOf(table);
  const changes = changesOf(store, table, shape, values, current.values);
  if (changes.size === 0) return current;
  checkRequired(store, changes);
  const referred = childJoins(store.tables, table).flatMap(({references}) => references);
  if (referred.some((column) => changes.has(column))) await lockKey(store, current, shape);
  const outcome = await store.executor.apply(await stepsFor(store, [{row: current, changes}]));
  const saved =
    outcome === 'elsewhere'
      ? ((await currentRecord(store, current)) ??
        unseen(table, {...current.values, ...values}, changes))
      : await recordAt(store, table, outcome);
  if (!saved)
    throw shape.hidesRecords ? withheld(store, table, 'change') : keptFrom(store, table, 'save');
  await checkParents(store, saved, changes);
  return saved;
}

export async function deleteStoredRecord(store: Store, row: Row): Promise<void> {
  const current = await holdRecord(store, row);
  const shape = await store.shapeOf(row.table);
  await lockKey(store, current, shape);
  await store.executor.apply(await stepsFor(store, [{row: current}]));
  // A trigger or rule may mark the record as deleted, and leave it there.
  const left = await currentRecord(store, current);
  if (!left || differs(current, left)) return;
  throw shape.hidesRecords
    ? withheld(store, row.table, 'delete')
    : keptFrom(store, row.table, 'delete');
}
