// This file commits, and finds the record that breaks a deferred foreign key. It is the parent's
// fault if the parent was there before, and otherwise the child's.
import {errorMessage} from '../../model/errors.ts';
import {printable} from '../../model/text/width.ts';
import type {Cells, Store} from '../backend.ts';
import {groupedBy} from '../lists.ts';
import {recordNameFrom, nameWhere, namingOf} from '../record-name.ts';
import {notInFile, referred, withRealName} from '../refusals.ts';
import {allOf, sqlName, queryRows, sql} from '../sql.ts';
import {LateRefusal, type Refusal} from '../types.ts';
import {worded} from './refusals.ts';

/** A broken key has the database's own names. */
type BrokenKey = Readonly<{child: string; parent: string; from: string[]; to: string[]}>;

const mostOrphans = 100_000;

async function brokenKeysOf({executor: {connection}}: Store): Promise<BrokenKey[]> {
  const parts = await queryRows<Record<'child' | 'id' | 'parent' | 'from' | 'to', string>>(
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

/** Each orphan is given as its foreign key, followed by the columns that name it. */
async function orphansOf(store: Store, {child, parent, from, to}: BrokenKey): Promise<Cells[]> {
  const table = withRealName(store.tables, child);
  const own = from.map((name) => sqlName('t', name));
  const same = allOf(to.map((name, index) => sql`${sqlName('p', name)} = +${own[index]}`));
  return store.executor.select(
    [...own, ...(table ? await namingOf(store, table) : [])],
    sql`from ${sqlName(child)} as t where ${allOf(own.map((column) => sql`${column} is not null`))}
      and not exists (select 1 from ${sqlName(parent)} as p where ${same}) limit ${mostOrphans}`,
  );
}

async function orphanRefusal(store: Store, key: BrokenKey, orphan: Cells): Promise<LateRefusal> {
  const {executor, tables, locale} = store;
  const [child, parent] = [withRealName(tables, key.child), withRealName(tables, key.parent)];
  const same = key.to.map(
    (name, at) => sql`${sqlName('t', name)} = ${executor.bound(orphan[at]!)}`,
  );
  const removed = await nameWhere(store, parent, allOf(same));
  if (removed) return new LateRefusal(referred(locale, printable(key.child)), removed);
  const columns = key.from.flatMap((name) => withRealName(child?.columns ?? [], name) ?? []);
  const record = child && (await recordNameFrom(store, child, orphan.slice(key.from.length)));
  return new LateRefusal(notInFile(locale, columns, printable(key.parent)), record);
}

/** SQLite names nothing, and a file may have had orphans all along, so the new one is looked for. */
export async function commitTransaction(store: Store): Promise<void> {
  const {connection} = store.executor;
  try {
    await connection.execute('commit', []);
  } catch (error) {
    if (!errorMessage(error).startsWith('FOREIGN KEY')) throw error;
    const vague = (await worded(store, error)) as Refusal;
    const broken = new Map<BrokenKey, Cells[]>();
    for (const key of await brokenKeysOf(store)) broken.set(key, await orphansOf(store, key));
    await connection.execute('rollback; begin', []);
    for (const [key, orphans] of broken) {
      const old = await orphansOf(store, key);
      const known = new Set(old.map((cells) => JSON.stringify(cells)));
      const fresh = orphans.find((cells) => !known.has(JSON.stringify(cells)));
      if (fresh && old.length < mostOrphans) throw await orphanRefusal(store, key, fresh);
    }
    throw new LateRefusal(vague);
  }
}
