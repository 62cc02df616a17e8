// Committing, and finding the record that breaks a constraint which waited until then.
// A broken foreign key is the parent's fault if that was there before, and otherwise the child's.
import type {DatabaseError} from 'pg';
import {realName, type Table} from '../model/app/dictionary.ts';
import type {Values} from '../model/app/values.ts';
import {errorMessage} from '../model/errors.ts';
import {printable} from '../model/width.ts';
import type {Cells} from './engine.ts';
import {pg} from './libraries.ts';
import {groupedBy} from './lists.ts';
import {namingColumnsOf, recordName} from './record-name.ts';
import {notInFile, referred, withRealName, worded} from './refusals.ts';
import {ownColumn} from './selection.ts';
import type {Source} from './source.ts';
import {allOf, joined, quoted, rowsOf, sql, tableName, type Sql} from './sql.ts';
import {LateRefusal, type Refusal} from './types.ts';

/** By the database's own names. */
type ForeignKey = Readonly<{child: string; parent: string; from: string[]; to: string[]}>;

const mostOrphans = 100_000;

const namingOf = (table: Table | undefined): Sql[] =>
  table ? namingColumnsOf(table).map(ownColumn) : [];

async function nameFrom(source: Source, table: Table, cells: Cells): Promise<string> {
  const shape = await source.shapeOf(table);
  const pairs = namingColumnsOf(table).map((column, index) => {
    const cell = cells[index] ?? null;
    return [column.name, cell === null ? null : source.engine.decoderOf(column, shape, true)(cell)];
  });
  return recordName({table, values: Object.fromEntries(pairs) as Values});
}

/** Undefined if there is no such record, or the dictionary lacks its table. */
async function nameWhere(
  source: Source,
  table: Table | undefined,
  condition: Sql,
): Promise<string | undefined> {
  if (!table) return undefined;
  const {engine} = source;
  const rest = sql`from ${tableName(table, engine.connection)} as t where ${condition} limit 1`;
  const [cells] = await engine.select(namingOf(table), rest);
  return cells && nameFrom(source, table, cells);
}

async function brokenKeysOf({engine: {connection}}: Source): Promise<ForeignKey[]> {
  const parts = await rowsOf<Record<'child' | 'id' | 'parent' | 'from' | 'to', string>>(
    connection,
    `select b.child, k.id, k."table" as parent, k."from", coalesce(k."to",
        (select name from pragma_table_info(k."table") where pk = k.seq + 1)) as "to"
      from (select distinct "table" as child, fkid from pragma_foreign_key_check) b
      join pragma_foreign_key_list(b.child) k on k.id = b.fkid`,
  );
  return [...groupedBy(parts, ({id, child}) => `${id} ${child}`).values()].map((key) => ({
    ...key[0]!,
    from: key.map(({from}) => from),
    to: key.map(({to}) => to),
  }));
}

/** Each one's foreign key, and then what names it. */
function orphansOf(
  {engine, tables}: Source,
  {child, parent, from, to}: ForeignKey,
): Promise<Cells[]> {
  const own = from.map((name) => quoted('t', name));
  const same = allOf(to.map((name, index) => sql`${quoted('p', name)} = +${own[index]}`));
  return engine.select(
    [...own, ...namingOf(withRealName(tables, child))],
    sql`from ${quoted(child)} as t where ${allOf(own.map((column) => sql`${column} is not null`))}
      and not exists (select 1 from ${quoted(parent)} as p where ${same}) limit ${mostOrphans}`,
  );
}

async function orphanRefusal(source: Source, key: ForeignKey, orphan: Cells): Promise<LateRefusal> {
  const {engine, tables} = source;
  const [child, parent] = [withRealName(tables, key.child), withRealName(tables, key.parent)];
  const same = key.to.map((name, at) => sql`${quoted('t', name)} = ${engine.bound(orphan[at]!)}`);
  const removed = await nameWhere(source, parent, allOf(same));
  if (removed) return new LateRefusal(referred(printable(key.child)), removed);
  const columns = key.from.flatMap((name) => withRealName(child?.columns ?? [], name) ?? []);
  const record = child && (await nameFrom(source, child, orphan.slice(key.from.length)));
  return new LateRefusal(notInFile(columns, printable(key.parent)), record);
}

/** SQLite names nothing, and a file may have had orphans all along, so the new one is looked for. */
async function commitSqlite(source: Source): Promise<void> {
  const {connection} = source.engine;
  try {
    await connection.execute('commit', []);
  } catch (error) {
    if (!errorMessage(error).startsWith('FOREIGN KEY')) throw error;
    const vague = (await worded(source, error)) as Refusal;
    const broken = new Map<ForeignKey, Cells[]>();
    for (const key of await brokenKeysOf(source)) broken.set(key, await orphansOf(source, key));
    await connection.execute('rollback; begin', []);
    for (const [key, orphans] of broken) {
      const old = await orphansOf(source, key);
      const known = new Set(old.map((cells) => JSON.stringify(cells)));
      const fresh = orphans.find((cells) => !known.has(JSON.stringify(cells)));
      if (fresh && old.length < mostOrphans) throw await orphanRefusal(source, key, fresh);
    }
    throw new LateRefusal(vague);
  }
}

/** PostgreSQL gives the constraint, and its key's values among other words. It undoes the work. */
async function postgresCulprit(source: Source, error: DatabaseError): Promise<string | undefined> {
  const {connection} = source.engine;
  const sides = await rowsOf<Record<'side' | 'schema' | 'name' | 'columns', string>>(
    connection,
    sql`select side, nspname as schema, relname as name, (select json_agg(attname order by place)
        from unnest(numbers) with ordinality n(number, place)
        left join pg_attribute on attrelid = relation and attnum = number)::text as columns
      from pg_constraint, lateral (values ('own', conrelid, conkey), ('parent', confrelid, confkey))
        s(side, relation, numbers)
      join pg_class c on c.oid = coalesce(pg_partition_root(relation), relation)
      join pg_namespace n on n.oid = relnamespace
      where conname = ${error.constraint ?? ''} and numbers is not null and conrelid =
        to_regclass(format('%I.%I', ${error.schema ?? '?'}::text, ${error.table ?? '?'}::text))`,
  );
  const nameOn = async (wanted: string): Promise<string | undefined> => {
    const side = sides.find((each) => each.side === wanted);
    const names = JSON.parse(side?.columns ?? '[null]') as (string | null)[];
    if (!side || names.includes(null)) return undefined;
    const table = source.tables.find(
      (each) => realName(each) === side.name && (each.schema ?? side.schema) === side.schema,
    );
    const key = sql`concat_ws(', ', ${joined(names.map((name) => quoted('t', name!)))})`;
    const isTold = sql`strpos(${error.detail ?? ''}, ')=(' || ${key} || ')') > 0`;
    // Of two that clash, the one that was written last.
    return nameWhere(source, table, sql`${isTold} order by age(t.xmin)`);
  };
  const own = await nameOn('own');
  await connection.execute('rollback; begin', []);
  return (await nameOn('parent')) ?? own;
}

/** A failed commit would leave nothing to look at, so the constraints are checked just before. */
async function commitPostgres(source: Source): Promise<void> {
  const {connection} = source.engine;
  try {
    await connection.execute('savepoint last; set constraints all immediate', []);
  } catch (error) {
    if (!(error instanceof pg().DatabaseError)) throw error;
    await connection.execute('rollback to last', []);
    const refusal = (await worded(source, error)) as Refusal;
    // The user may have no right to read the other table.
    throw new LateRefusal(refusal, await postgresCulprit(source, error).catch(() => undefined));
  }
  await connection.execute('commit', []);
}

/** After a `LateRefusal` a transaction is still open, for the caller to roll back. */
export const commit = (source: Source): Promise<void> =>
  (source.engine.connection.dialect === 'sqlite' ? commitSqlite : commitPostgres)(source);
