// A cell is PostgreSQL's own text of a value.
import {columnsNamed, realName, type Column, type Table} from '../model/app/dictionary.ts';
import {withoutExponent} from '../model/fraction.ts';
import {blobText, plainInteger} from './cell-text.ts';
import type {Connection} from './connection.ts';
import {hiddenColumn} from './engine.ts';
import type {Cells, Engine, Shape, Snapshot, Step} from './engine.ts';
import {transposed} from './lists.ts';
import {
  columnName,
  joined,
  numbered,
  quoted,
  raw,
  rowsOf,
  sql,
  startOfStep,
  tableName,
  type Sql,
} from './sql.ts';

/** The advisory lock that each open application holds: "scrpaint" in ASCII. */
const applicationLock = 0x7363727061696e74n;
let cursorCount = 0;

export const relationText = (table: Table, connection: Connection): string =>
  tableName(table, connection).compile(connection.db).sql;

function addressOf(table: Table, kind: string): Column[] {
  const keys = table.keys ?? [];
  const key =
    keys.find(({primary}) => primary) ??
    keys.find(
      ({unique, columns}) => unique && columnsNamed(table, columns).every((c) => c.required),
    );
  if (key) return columnsNamed(table, key.columns);
  return ({r: ['ctid'], m: ['ctid'], p: ['tableoid', 'ctid']}[kind] ?? []).map(hiddenColumn);
}

async function shapeOf(connection: Connection, table: Table): Promise<Shape> {
  const columns = await rowsOf<{name: string; type: string; kind: string}>(
    connection,
    sql`select attname as name, format_type(atttypid, atttypmod) as type, relkind as kind
      from pg_attribute join pg_class on pg_class.oid = attrelid
      where attrelid = ${relationText(table, connection)}::regclass and not attisdropped`,
  );
  const types = new Map(columns.map(({name, type}) => [name, type]));
  const kind = columns[0]?.kind ?? 'v';
  return {
    isView: kind === 'v' || kind === 'm',
    address: addressOf(table, kind),
    storedType: (column) => types.get(realName(column)) ?? 'text',
  };
}

function decoderOf(column: Column, shape: Shape, isKey: boolean): (cell: string) => string {
  const type = shape.storedType(column);
  if (type === 'boolean') return (cell) => String(cell === 't');
  if (type === 'bytea') return (cell) => blobText(cell.slice(2), isKey);
  if (type === 'real' || type === 'double precision') return withoutExponent;
  if (type === 'money') return (cell) => cell.replaceAll(/[^-\d.]/g, '');
  if (type.startsWith('character(')) return (cell) => cell.replace(/ +$/, '');
  return (cell) => cell;
}

export function postgresEngine(connection: Connection): Engine {
  const cellsOf = async (query: Sql): Promise<Cells[]> =>
    (await rowsOf<Record<string, string | null>>(connection, query)).map((row) =>
      Object.values(row),
    );

  function snapshot(columns: readonly Sql[], rest: Sql): Snapshot {
    const name = quoted(`scrpaint cursor ${++cursorCount}`);
    const query = sql`select ${numbered(columns)} ${rest}`;
    const run = async (statement: Sql): Promise<void> => void (await cellsOf(statement));
    const next: Snapshot['next'] = (count) =>
      cellsOf(sql`fetch ${raw(String(count))} from ${name}`);
    return {
      open: () => run(sql`declare ${name} no scroll cursor with hold for ${query}`),
      next,
      nextColumns: (count) => next(count).then(transposed),
      close: () => run(sql`close ${name}`),
    };
  }

  function statementOf(step: Step): Sql {
    const {shape, addresses} = step;
    const [start, address] = [startOfStep(engine, step), shape.address.map(columnName)];
    const lists = shape.address.map((column, index) => {
      const cells = addresses.map((each) => each[index]);
      return sql`unnest(${cells}::text[])::${raw(shape.storedType(column))}`;
    });
    return sql`${start} where (${joined(address)}) in (select ${joined(lists)})
      returning ${numbered(address)}`;
  }

  const engine: Engine = {
    connection,
    nullsFirst: false,
    begin: 'begin isolation level read committed',
    lock: 'for no key update',
    keyLock: 'for update',
    binary: '"C"',
    shapeOf: (table) => shapeOf(connection, table),
    async claim(isShared) {
      const take = raw(isShared ? 'pg_try_advisory_lock_shared' : 'pg_try_advisory_lock');
      return (await cellsOf(sql`select ${take}(${applicationLock}::bigint)`))[0]![0] === 't';
    },
    select: (columns, rest) => cellsOf(sql`select ${numbered(columns)} ${rest}`),
    snapshot,
    returning: async (statement, columns) =>
      (await cellsOf(sql`${statement} returning ${numbered(columns)}`))[0],
    async apply(steps) {
      const [first, ...others] = steps.map(statementOf);
      const named = others.map((each, index) => sql`${quoted(`step ${index}`)} as (${each})`);
      return (await cellsOf(others.length > 0 ? sql`with ${joined(named)} ${first}` : first!))[0];
    },
    bound: (cell) => sql`${cell}`,
    cellOf: plainInteger,
    decoderOf,
    fingerprint: (columns) => sql`(row(${joined(columns)})::text collate "C")`,
  };
  return engine;
}
