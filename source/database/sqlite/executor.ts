// This executor runs queries and writes in the way that SQLite needs.
import type {Connection, Cells, Executor, Snapshot, WriteStep, Sql} from '../backend.ts';
import {inParts, transposed} from '../lists.ts';
import {columnName, insertion, joinedSql, numbered, hasKeyAmong, ownColumn} from '../sql.ts';
import {sqlName, raw, queryRows, sql, startOfStep} from '../sql.ts';
import {Locked} from '../types.ts';
import {bound, cellsFromJson, spelled} from './cells.ts';
import {commitTransaction} from './commit.ts';
import {SqliteError} from './link.ts';
import {worded} from './refusals.ts';
import {sqliteShapeOf, type FileFacts} from './shape.ts';
import {floatEstimate, numberEstimate} from './storage.ts';

const addressesAtOnce = 200;
let snapshotCount = 0;

async function claim(connection: Connection, isShared: boolean): Promise<boolean> {
  if (isShared) return true;
  try {
    await connection.execute('pragma locking_mode = exclusive', []);
    await connection.execute('begin exclusive', []);
    await connection.execute('commit', []);
    return true;
  } catch (error) {
    if (error instanceof Locked) return false;
    throw error;
  }
}

/** SQLite accepts a foreign key that leads nowhere, but while enforcing it refuses every write. */
async function canEnforceForeignKeys(connection: Connection): Promise<boolean> {
  try {
    await connection.execute('explain pragma foreign_key_check', []);
  } catch (error) {
    if (error instanceof SqliteError) return false;
    throw error;
  }
  const dangling = sql`select 1 from sqlite_schema s, pragma_foreign_key_list(s.name) k
    where s.type = 'table' and k."table" collate nocase not in (select name from sqlite_schema)`;
  return (await queryRows(connection, dangling)).length === 0;
}

async function factsOf(connection: Connection): Promise<FileFacts> {
  const collating = await queryRows<{sql: string}>(
    connection,
    "select sql from sqlite_schema where sql like '%collate%'",
  );
  const foreign = /collate\b\W*(?!(binary|nocase|rtrim)\b)\w/i;
  return {
    enforcesForeignKeys: await canEnforceForeignKeys(connection),
    namesCollations: collating.some((each) => foreign.test(each.sql)),
  };
}

export async function sqliteExecutor(connection: Connection): Promise<Executor> {
  const facts = await factsOf(connection);
  await connection.execute(`pragma foreign_keys = ${facts.enforcesForeignKeys ? 'on' : 'off'}`, []);
  const {encoding} = (await queryRows<{encoding: string}>(connection, 'pragma encoding'))[0]!;
  const run = async (query: Sql): Promise<void> => void (await queryRows(connection, query));
  const aliases = (columns: readonly Sql[]): Sql[] => columns.map((_, index) => raw(`c${index}`));

  /** One JSON array for each column crosses into JavaScript four times as fast as rows do. */
  async function gathered(query: Sql): Promise<Cells[]> {
    const [arrays] = await queryRows<Record<string, Uint8Array>>(connection, query);
    return Object.values(arrays ?? {}).map((json) =>
      cellsFromJson(Buffer.from(json.buffer, json.byteOffset, json.length), encoding),
    );
  }

  const asJson = (columns: readonly Sql[], gather: string): Sql =>
    numbered(columns.map((column) => sql`cast(${raw(gather)}(${spelled(column)}) as blob)`));

  const selectColumns = (columns: readonly Sql[], rest: Sql): Promise<Cells[]> =>
    gathered(
      sql`select ${asJson(aliases(columns), 'json_group_array')}
        from (select ${numbered(columns)} ${rest})`,
    );

  const returning = async (statement: Sql, columns: readonly Sql[]): Promise<Cells | undefined> =>
    transposed(await gathered(sql`${statement} returning ${asJson(columns, 'json_array')}`))[0];

  // A copy in a temporary table holds no lock on the user's file while it is read.
  function snapshot(columns: readonly Sql[], rest: Sql): Snapshot {
    const copy = sqlName('temp', `scrpaint snapshot ${++snapshotCount}`);
    const unconverted = numbered(columns.map((column) => sql`+${column}`));
    let done = 0n;
    const gather = asJson(aliases(columns), 'json_group_array');
    const nextColumns = (count: number): Promise<Cells[]> => {
      const [first, last] = [done + 1n, (done += BigInt(count))];
      return gathered(sql`select ${gather} from ${copy} where rowid between ${first} and ${last}`);
    };
    return {
      open: () => run(sql`create table ${copy} as select ${unconverted} ${rest}`),
      next: (count) => nextColumns(count).then(transposed),
      nextColumns,
      close: async () => {
        if (connection.isOpen()) await run(sql`drop table if exists ${copy}`);
      },
    };
  }

  async function applyStep(step: WriteStep): Promise<Cells | undefined> {
    const {shape, addresses} = step;
    const address = shape.address.map((column) => ownColumn(shape, column));
    for (const part of inParts(addresses, addressesAtOnce)) {
      const statement = sql`${startOfStep(executor, step)} where ${hasKeyAmong(executor, address, part)}`;
      if (addresses.length === 1) return returning(statement, shape.address.map(columnName));
      await run(statement);
    }
    return undefined;
  }

  const executor: Executor = {
    connection,
    nullsFirst: true,
    begin: 'begin immediate',
    failsWholly: false,
    readsOnSpare: false,
    sortsRuns: false,
    operators: {
      number: numberEstimate,
      text: (text) => sql`${text}`,
      // A pattern stops at a NUL.
      isBeyondAscii: (text) => sql`(${text} glob '*[^ -~]*' or instr(${text}, char(0)) > 0)`,
      position: (text, part) => sql`instr(${text}, ${part})`,
      last: (text, count) => sql`substr(${text}, -${count})`,
      bytesIn: (text) => sql`length(cast(${text} as blob))`,
      numberIn: floatEstimate,
      isUtf8: encoding === 'UTF-8',
    },
    shapeOf: (table) => sqliteShapeOf(connection, table, facts),
    claim: (isShared) => claim(connection, isShared),
    select: (columns, rest) => selectColumns(columns, rest).then(transposed),
    snapshot,
    movedFrom: () => undefined,
    async insert(shape, cells) {
      const statement = insertion(executor, shape, cells);
      if (shape.address.length > 0) return returning(statement, shape.address.map(columnName));
      return (await returning(statement, [raw('1')])) && 'elsewhere';
    },
    async apply(steps) {
      if (steps.flatMap(({addresses}) => addresses).length > 1) await executor.deferForeignKeys();
      let address;
      for (const step of steps.toReversed()) address = await applyStep(step);
      return address;
    },
    deferForeignKeys: () => run(raw('pragma defer_foreign_keys = on')),
    // There is one writer at a time anyway.
    reserve: () => Promise.resolve(),
    commit: commitTransaction,
    worded,
    bound,
    fingerprint: (columns) =>
      inParts(columns, 100)
        .map((part) => sql`json_array(${joinedSql(part.map(spelled))})`)
        .reduce((before, part) => sql`${before} || ${part}`),
  };
  return executor;
}
