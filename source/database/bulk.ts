// Changing or deleting many records in a few statements, by the same rules as one at a time.
// The caller has reserved the table, so the records are not compared with what was read.
import type {Column, Table} from '../model/app/dictionary.ts';
import {childJoins, parentJoins, type Join} from '../model/app/relations.ts';
import {stepsFor} from './cascade.ts';
import {allOf, columnName, inParts, joined, raw, sql, tableName} from './engine.ts';
import type {Cell, Cells, Sql} from './engine.ts';
import {notInFile} from './refusals.ts';
import {cellIn, cellsIn, ownColumn} from './selection.ts';
import type {Source} from './source.ts';
import {Refusal, type Change, type Row} from './types.ts';
import {changesOf, checkRequired, writableShape} from './writes.ts';

type Planned = Readonly<{row: Row; changes: ReadonlyMap<Column, Cell>}>;

/** SQLite takes 32,766 in one statement. */
const mostParameters = 30_000;

/** The first row is no record. It gives each column its type, with no cast that could cut a text. */
function valueList(source: Source, table: Table, columns: readonly Column[], all: Cells[]): Sql {
  const {engine} = source;
  const name = tableName(table, engine.connection);
  const types = columns.map((column) => sql`(select ${columnName(column)} from ${name} limit 0)`);
  const rows = [types, ...all.map((cells) => cells.map(engine.bound))];
  return sql`(values ${joined(rows.map((row) => sql`(${joined(row)})`))}) as v`;
}

const listed = (place: number): Sql => raw(`v.column${place + 1}`);

const sameAsListed = (columns: readonly Column[]): Sql =>
  allOf(columns.map((column, place) => sql`${ownColumn(column)} = ${listed(place)}`));

const partsOf = (all: Cells[]): Cells[][] =>
  inParts(all, Math.floor(mostParameters / (all[0]?.length ?? 1)));

/** How many of these keys the table has. Nobody may delete those until the transaction ends. */
async function countFound(
  source: Source,
  table: Table,
  columns: readonly Column[],
  keys: Cells[],
): Promise<number> {
  const {engine} = source;
  const lock = engine.lock && !(await source.shapeOf(table)).isView ? 'for key share of t' : '';
  const found = new Set<string>();
  for (const part of partsOf(keys)) {
    const rest = sql`from ${valueList(source, table, columns, part)}
      join ${tableName(table, engine.connection)} as t on ${sameAsListed(columns)} ${raw(lock)}`;
    const asked = columns.map((_, place) => listed(place));
    for (const cells of await engine.select(asked, rest)) found.add(JSON.stringify(cells));
  }
  return found.size;
}

async function checkParents(source: Source, join: Join, planned: Planned[]): Promise<void> {
  const keys = new Map<string, Cells>();
  for (const {row, changes} of planned) {
    if (!join.columns.some((column) => changes.has(column))) continue;
    const key = join.columns.map(
      (c) => (changes.has(c) ? changes.get(c) : cellIn(row, c.name)) ?? null,
    );
    if (!key.includes(null)) keys.set(JSON.stringify(key), key);
  }
  if ((await countFound(source, join.parent, join.references, [...keys.values()])) < keys.size)
    throw notInFile(join.columns, join.parent.name);
}

/** Those that change the same columns go together, so that no other column is written. */
function groupedByColumns(planned: readonly Planned[]): Planned[][] {
  const groups = new Map<string, Planned[]>();
  for (const each of planned) {
    const key = Array.from(each.changes.keys(), ({name}) => name).join();
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(each);
  }
  groups.delete('');
  return [...groups.values()];
}

async function updateAlike(source: Source, table: Table, group: Planned[]): Promise<void> {
  const {engine} = source;
  const {address} = await source.shapeOf(table);
  const columns = [...group[0]!.changes.keys()];
  const sets = columns.map((c, place) => sql`${columnName(c)} = ${listed(address.length + place)}`);
  const all = group.map(({row, changes}) => [...cellsIn(row, address), ...changes.values()]);
  for (const part of partsOf(all)) {
    const statement = sql`update ${tableName(table, engine.connection)} as t set ${joined(sets)}
      from ${valueList(source, table, [...address, ...columns], part)}
      where ${sameAsListed(address)} returning 1 as done`;
    const {rows} = await statement.execute(engine.connection.db);
    if (rows.length !== part.length) throw new Refusal(`Some of ${table.name} were not saved.`);
  }
}

export async function updateRecords(source: Source, all: readonly Change[]): Promise<void> {
  const {table} = all[0]!.row;
  const shape = await writableShape(source, table);
  const planned = all.map(({row, values}) => {
    const changes = changesOf(source, table, shape, values);
    checkRequired(changes);
    return {row, changes};
  });
  const isMoving = ({references}: Join): boolean =>
    planned.some(({changes}) => references.some((column) => changes.has(column)));
  for (const join of childJoins(source.tables, table).filter(isMoving)) {
    const keys = planned.map(({row}) => cellsIn(row, join.references));
    if ((await countFound(source, join.child, join.columns, keys)) > 0)
      throw new Refusal(`${join.child.name} records refer to these, so each is changed by itself.`);
  }
  for (const group of groupedByColumns(planned)) await updateAlike(source, table, group);
  for (const join of parentJoins(source.tables, table)) await checkParents(source, join, planned);
}

export async function deleteRecords(source: Source, rows: readonly Row[]): Promise<void> {
  const {table} = rows[0]!;
  const {address} = await writableShape(source, table);
  const roots = rows.map((row) => ({row}));
  await source.engine.apply(await stepsFor(source, roots[0]!, roots));
  const addresses = rows.map((row) => cellsIn(row, address));
  if ((await countFound(source, table, address, addresses)) > 0)
    throw new Refusal(`Some of ${table.name} were not deleted.`);
}

/** SQLite has one writer at a time anyway. */
export async function reserveTable(source: Source, table: Table): Promise<void> {
  const {connection} = source.engine;
  await writableShape(source, table);
  if (connection.dialect === 'postgres')
    await sql`lock table ${tableName(table, connection)} in exclusive mode`.execute(connection.db);
}
