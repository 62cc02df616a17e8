import {columnsNamed, primaryKeyOf, realName, type Table} from '../model/app/dictionary.ts';
import type {Connection} from './connection.ts';
import {hiddenColumn} from './engine.ts';
import type {Cells, Engine, Shape, Snapshot, Step} from './engine.ts';
import {inParts, transposed} from './lists.ts';
import {
  columnName,
  joined,
  numbered,
  oneOf,
  quoted,
  raw,
  rowsOf,
  sql,
  startOfStep,
  type Sql,
} from './sql.ts';
import {bound, cellOf, cellsIn, decoderOf, spelled} from './sqlite-cells.ts';
import {Refusal} from './types.ts';

const addressesAtOnce = 200;
let snapshotCount = 0;

/** By the rules of sqlite.org/datatype3.html, with the three numeric ones as one. */
function affinityOf(declared: string): string {
  if (/int/i.test(declared)) return 'numeric';
  if (/char|clob|text/i.test(declared)) return 'text';
  return /blob|^(any)?$/i.test(declared) ? 'none' : 'numeric';
}

async function shapeOf(connection: Connection, table: Table): Promise<Shape> {
  const name = realName(table);
  const [found] = await rowsOf(connection, sql`select type, wr from pragma_table_list(${name})`);
  const columns = await rowsOf<{name: string; type: string}>(
    connection,
    sql`select name, type from pragma_table_xinfo(${name})`,
  );
  const types = new Map(columns.map(({name, type}) => [name.toLowerCase(), affinityOf(type)]));
  const isView = found?.type === 'view';
  const rowid = ['rowid', '_rowid_', 'oid'].find((alias) => !types.has(alias));
  const hasRowid = !isView && !found?.wr && rowid !== undefined;
  return {
    isView,
    address: hasRowid ? [hiddenColumn(rowid)] : columnsNamed(table, primaryKeyOf(table)),
    storedType: (column) => types.get(realName(column).toLowerCase()) ?? 'none',
  };
}

async function claim(connection: Connection, isShared: boolean): Promise<boolean> {
  if (isShared) return true;
  try {
    await connection.execute('pragma locking_mode = exclusive', []);
    await connection.execute('begin exclusive', []);
    await connection.execute('commit', []);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** SQLite accepts a foreign key that leads nowhere, but while enforcing it refuses every write. */
async function canEnforceForeignKeys(connection: Connection): Promise<boolean> {
  try {
    await connection.execute('explain pragma foreign_key_check', []);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return false;
  }
  const dangling = sql`select 1 from sqlite_schema s, pragma_foreign_key_list(s.name) k
    where s.type = 'table' and k."table" collate nocase not in (select name from sqlite_schema)`;
  return (await rowsOf(connection, dangling)).length === 0;
}

export async function sqliteEngine(connection: Connection): Promise<Engine> {
  const enforces = await canEnforceForeignKeys(connection);
  await connection.execute(`pragma foreign_keys = ${enforces ? 'on' : 'off'}`, []);
  const {encoding} = (await rowsOf<{encoding: string}>(connection, 'pragma encoding'))[0]!;
  const run = async (query: Sql): Promise<void> => void (await rowsOf(connection, query));
  const aliases = (columns: readonly Sql[]): Sql[] => columns.map((_, index) => raw(`c${index}`));

  /** One JSON array for each column crosses into JavaScript four times as fast as rows do. */
  async function gathered(query: Sql): Promise<Cells[]> {
    const [arrays] = await rowsOf<Record<string, ArrayBuffer>>(connection, query);
    return Object.values(arrays ?? {}).map((json) => cellsIn(Buffer.from(json), encoding));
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
    const copy = quoted('temp', `scrpaint snapshot ${++snapshotCount}`);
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
      close: () => run(sql`drop table if exists ${copy}`),
    };
  }

  async function applyStep(step: Step): Promise<Cells | undefined> {
    const {shape, addresses} = step;
    const [start, address] = [startOfStep(engine, step), shape.address.map(columnName)];
    for (const part of inParts(addresses, addressesAtOnce)) {
      const statement = sql`${start} where ${oneOf(engine, address, part)}`;
      if (addresses.length === 1) return returning(statement, address);
      await run(statement);
    }
    return undefined;
  }

  const engine: Engine = {
    connection,
    nullsFirst: true,
    begin: 'begin immediate',
    lock: '',
    keyLock: '',
    binary: 'binary',
    shapeOf: (table) => shapeOf(connection, table),
    claim: (isShared) => claim(connection, isShared),
    select: (columns, rest) => selectColumns(columns, rest).then(transposed),
    snapshot,
    returning,
    async apply(steps) {
      if (steps.length > 1) await run(raw('pragma defer_foreign_keys = on'));
      let address;
      for (const step of steps.toReversed()) address = await applyStep(step);
      return address;
    },
    bound,
    cellOf,
    decoderOf,
    fingerprint: (columns) =>
      inParts(columns, 100)
        .map((part) => sql`json_array(${joined(part.map(spelled))})`)
        .reduce((before, part) => sql`${before} || ${part}`),
  };
  return engine;
}
