// This file changes or deletes many records in a few statements, by the same rules as one at a
// time. The caller has reserved the table, so the records are not compared with what was read.
import type {Column, Table} from '../../model/app/dictionary.ts';
import {namesOf} from '../../model/app/named.ts';
import {childJoins, type Join} from '../../model/app/relations.ts';
import {childrenOf, isAllNative, isLeftAlone, passedDown, stepsFor} from './cascade.ts';
import type {Cell, Cells, Shape, Store, Sql} from '../backend.ts';
import {groupedBy, inParts} from '../lists.ts';
import {notInFile} from '../refusals.ts';
import {cellIn, cellsIn} from '../reading/selection.ts';
import {allOf, columnName, joinedSql, ownColumn, raw, queryRows, sql} from '../sql.ts';
import {Refusal, type RowChange, type Row} from '../types.ts';
import {
  addressedShape,
  changesOf,
  checkRequired,
  uncheckedParents,
  writableShape,
} from './writes.ts';

type Planned = Readonly<{row: Row; changes: ReadonlyMap<Column, Cell>}>;

/** SQLite takes at most 32,766 parameters in one statement. */
const mostParameters = 30_000;

/** The first row is no record. It gives each column its type, with no cast that could cut a text. */
function valueList(
  {executor}: Store,
  {name}: Shape,
  columns: readonly Column[],
  all: Cells[],
): Sql {
  const types = columns.map((column) => sql`(select ${columnName(column)} from ${name} limit 0)`);
  const rows = [types, ...all.map((cells) => cells.map(executor.bound))];
  return sql`(values ${joinedSql(rows.map((row) => sql`(${joinedSql(row)})`))}) as v`;
}

const listed = (place: number): Sql => raw(`v.column${place + 1}`);

const sameAsListed = (shape: Shape, columns: readonly Column[]): Sql =>
  allOf(
    columns.map(
      (column, at) =>
        sql`${ownColumn(shape, column)} = ${shape.storageOf(column).selected(listed(at))}`,
    ),
  );

const partsOf = (all: Cells[]): Cells[][] =>
  inParts(all, Math.floor(mostParameters / (all[0]?.length ?? 1)));

/**
 * This counts the keys that the table has, and nobody may delete those until the transaction ends.
 */
async function countFound(
  store: Store,
  table: Table,
  columns: readonly Column[],
  keys: Cells[],
): Promise<number> {
  const {executor} = store;
  const shape = await store.shapeOf(table);
  const found = new Set<string>();
  for (const part of partsOf(keys)) {
    const rest = sql`from ${valueList(store, shape, columns, part)}
      join ${shape.name} as t on ${sameAsListed(shape, columns)} ${shape.lock('presence')}`;
    const asked = columns.map((_, place) => listed(place));
    for (const cells of await executor.select(asked, rest)) found.add(JSON.stringify(cells));
  }
  return found.size;
}

async function checkParents(store: Store, join: Join, planned: Planned[]): Promise<void> {
  const keys = new Map<string, Cells>();
  for (const {row, changes} of planned) {
    if (!join.columns.some((column) => changes.has(column))) continue;
    const key = join.columns.map(
      (c) => (changes.has(c) ? changes.get(c) : cellIn(row, c.name)) ?? null,
    );
    if (!key.includes(null)) keys.set(JSON.stringify(key), key);
  }
  if ((await countFound(store, join.parent, join.references, [...keys.values()])) < keys.size)
    throw notInFile(store.locale, join.columns, join.parent.name);
}

/** Records that change the same columns go together, so that no other column is written. */
function groupedByColumns(planned: readonly Planned[]): Planned[][] {
  const changing = planned.filter(({changes}) => changes.size > 0);
  return [...groupedBy(changing, ({changes}) => namesOf([...changes.keys()]).join()).values()];
}

async function updateAlike(store: Store, table: Table, group: Planned[]): Promise<void> {
  const {executor} = store;
  const shape = await store.shapeOf(table);
  const {address} = shape;
  const columns = [...group[0]!.changes.keys()];
  const sets = columns.map((c, place) => sql`${columnName(c)} = ${listed(address.length + place)}`);
  const all = group.map(({row, changes}) => [...cellsIn(row, address), ...changes.values()]);
  for (const part of partsOf(all)) {
    const statement = sql`update ${shape.name} as t set ${joinedSql(sets)}
      from ${valueList(store, shape, [...address, ...columns], part)}
      where ${sameAsListed(shape, address)} returning 1 as done`;
    const rows = await queryRows(executor.connection, statement);
    if (rows.length !== part.length) throw new Refusal(`Some of ${table.name} were not saved.`);
  }
}

/**
 * The followers are the children that take their parents' new keys. Anything but one level of
 * cascade is refused.
 */
async function followers(store: Store, join: Join, planned: Planned[]): Promise<Planned[]> {
  const {child, columns, references, relation} = join;
  const keyOf = (row: Row, key: readonly Column[]): string => JSON.stringify(cellsIn(row, key));
  const byKey = new Map(planned.map(({row, changes}) => [keyOf(row, references), changes]));
  const goesFurther = childJoins(store.tables, child).some((next) =>
    next.references.some((column) => columns.includes(column)),
  );
  const isPlain = relation.on_update === 'cascade' && child !== join.parent && !goesFurther;
  const children = await childrenOf(
    store,
    join,
    planned.map(({row}) => row),
  );
  if (children.length > 0) await addressedShape(store, child);
  return children.map((row) => {
    const theirs = isPlain && byKey.get(keyOf(row, columns));
    if (!theirs) throw new Refusal(`${child.name} records refer to these, so each goes by itself.`);
    return {row, changes: passedDown(join, theirs)};
  });
}

export async function updateRecords(store: Store, all: readonly RowChange[]): Promise<void> {
  const {table} = all[0]!.row;
  const shape = await addressedShape(store, table);
  const planned = all.map(({row, values}) => {
    const changes = changesOf(store, table, shape, values, row.values);
    checkRequired(store, changes);
    return {row, changes};
  });
  const isMoving = ({references}: Join): boolean =>
    planned.some(({changes}) => references.some((column) => changes.has(column)));
  const work: [Table, Planned[]][] = [[table, planned]];
  const isPlain = await isAllNative(store, table, 'on_update');
  for (const join of isPlain ? [] : childJoins(store.tables, table).filter(isMoving)) {
    if (await isLeftAlone(store, join, 'on_update')) continue;
    work.push([join.child, await followers(store, join, planned)]);
  }
  if (work.slice(1).some(([, each]) => each.length > 0)) await store.executor.deferForeignKeys();
  for (const [changed, each] of work)
    for (const group of groupedByColumns(each)) await updateAlike(store, changed, group);
  for (const join of await uncheckedParents(store, table)) await checkParents(store, join, planned);
}

export async function deleteRecords(store: Store, rows: readonly Row[]): Promise<void> {
  const {table} = rows[0]!;
  const shape = await addressedShape(store, table);
  const {address} = shape;
  const addresses = rows.map((row) => cellsIn(row, address));
  // A record that a cascade or a trigger has changed since it was read would be missed at its old
  // place.
  const mayHaveMoved = store.executor.movedFrom(shape, addresses[0]!) !== undefined;
  if (mayHaveMoved && (await countFound(store, table, address, addresses)) < rows.length)
    throw new Refusal(`Some of ${table.name} have moved, so each goes by itself.`);
  await store.executor.apply(
    await stepsFor(
      store,
      rows.map((row) => ({row})),
    ),
  );
  if ((await countFound(store, table, address, addresses)) > 0)
    throw new Refusal(`Some of ${table.name} were not deleted.`);
}

export async function emptyTable(store: Store, table: Table): Promise<number> {
  // A relation that only the dictionary has could not be kept without reading the keys.
  const isPlain = await isAllNative(store, table, 'on_delete');
  const {name} = await (isPlain ? writableShape : addressedShape)(store, table);
  return (await queryRows(store.executor.connection, sql`delete from ${name} returning 1`)).length;
}

export async function reserveTable(store: Store, table: Table): Promise<void> {
  await store.executor.reserve(await addressedShape(store, table), 'writing');
}
