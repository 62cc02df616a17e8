// This executor runs queries and takes locks in the way that PostgreSQL needs.
import type {Connection, Cells, Executor, Shape, Snapshot, Sql} from '../backend.ts';
import {transposed} from '../lists.ts';
import {joinedSql, numbered, raw, queryRows, sql} from '../sql.ts';
import {commitTransaction} from './commit.ts';
import type {PostgresLink} from './link.ts';
import {worded} from './refusals.ts';
import {serverFactsOf} from './server-facts.ts';
import {postgresShapeOf, type PostgresShape} from './shape.ts';
import {numberEstimate, numberInText, textIn} from './storage.ts';
import {apply, insert} from './writes.ts';

/** Each open application holds this advisory lock, whose number is "scrpaint" in ASCII. */
const applicationLock = 0x7363727061696e74n;
let cursorCount = 0;

/**
 * A record moves when it changes, and its old place points to the new until the table is vacuumed.
 */
function movedFrom(shape: Shape, address: Cells): Sql[] | undefined {
  if (shape.address.at(-1)?.name !== '.ctid') return undefined;
  const place = address.at(-1);
  const block = /\d+/.exec(place ?? '')?.[0];
  if (block === undefined) return undefined;
  const part = sql`${address.length > 1 ? address[0] : shape.id}::oid`;
  const next = sql`select case when has_table_privilege(${part}, 'select')
      and ${block}::bigint * current_setting('block_size')::bigint < pg_relation_size(${part})
    then currtid2(${part}::regclass::text, ${place}::tid) end`;
  return [sql`t.tableoid = ${part}`, sql`t.ctid = (${next})`];
}

export async function postgresExecutor(connection: Connection): Promise<Executor> {
  const {isPooled, pin} = connection as Connection & PostgresLink;
  const server = await serverFactsOf(connection);
  const cellsOf = async (query: Sql): Promise<Cells[]> =>
    (await queryRows<Record<string, string | null>>(connection, query)).map((row) =>
      Object.values(row),
    );
  const run = async (statement: Sql): Promise<void> => void (await cellsOf(statement));

  function snapshot(columns: readonly Sql[], rest: Sql): Snapshot {
    const name = `scrpaint_cursor_${++cursorCount}`;
    const unpin = pin();
    const next: Snapshot['next'] = (count) => cellsOf(raw(`fetch ${count} from ${name}`));
    const close = async (): Promise<void> => {
      const isThere = sql`select 1 from pg_cursors where name = ${name}`;
      if (connection.isOpen() && (await cellsOf(isThere)).length > 0)
        await run(raw(`close ${name}`));
      await unpin();
    };
    const query = sql`select ${numbered(columns)} ${rest}`;
    return {
      open: () => run(sql`declare ${raw(name)} no scroll cursor with hold for ${query}`),
      next,
      nextColumns: (count) => next(count).then(transposed),
      close,
    };
  }

  async function claim(isShared: boolean): Promise<boolean> {
    // Behind a pooler, a lock lasts only while it keeps a connection, which a shared application
    // must not do.
    const shared = isPooled ? 'pg_try_advisory_xact_lock_shared' : 'pg_try_advisory_lock_shared';
    if (!isShared) pin();
    const take = raw(isShared ? shared : 'pg_try_advisory_lock');
    return (await cellsOf(sql`select ${take}(${applicationLock}::bigint)`))[0]![0] === 't';
  }

  const reserve: Executor['reserve'] = (shape, purpose) => {
    if (purpose === 'numbering') return run(sql`select pg_advisory_xact_lock(${shape.id}::bigint)`);
    const {whole} = (shape as PostgresShape).facts;
    if (whole.update || whole.delete) return run(sql`lock table ${shape.name} in exclusive mode`);
    // A user who may change only some columns may lock the records, but not the table.
    const records = sql`select from ${shape.name} as t ${shape.lock('change')}`;
    return run(sql`select count(*) from (${records}) as locked`);
  };

  const executor: Executor = {
    connection,
    nullsFirst: false,
    begin: 'begin isolation level read committed',
    failsWholly: true,
    readsOnSpare: true,
    sortsRuns: true,
    operators: {
      number: numberEstimate,
      text: (text) => textIn(server, text),
      isBeyondAscii: (text) => sql`${text} ~ '[^ -~]'`,
      position: (text, part) => sql`strpos(${text}, ${part})`,
      last: (text, count) => sql`right(${text}, ${count})`,
      bytesIn: (text) => sql`octet_length(${text})`,
      numberIn: numberInText,
      isUtf8: server.isUtf8,
    },
    shapeOf: (table) => postgresShapeOf(connection, table, server),
    claim,
    select: (columns, rest) => cellsOf(sql`select ${numbered(columns)} ${rest}`),
    snapshot,
    movedFrom,
    insert: (shape, cells) => insert(executor, shape as PostgresShape, cells),
    apply: (steps) => apply(executor, steps),
    // No constraint can be deferred unless it was declared so. A batch that fails goes record by
    // record.
    deferForeignKeys: () => Promise.resolve(),
    reserve,
    commit: commitTransaction,
    worded,
    bound: (cell) => sql`${cell}`,
    fingerprint: (columns) => sql`(row(${joinedSql(columns)})::text collate "C")`,
  };
  return executor;
}
