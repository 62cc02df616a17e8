// This file writes to PostgreSQL. RETURNING tells where a record went, but rules, row security and
// missing permissions can each forbid it, though the write itself is allowed.
import type {Column} from '../../model/app/dictionary.ts';
import {phrase} from '../../model/locale/phrase.ts';
import type {Cell, Executor, WriteOutcome, WriteStep, Sql} from '../backend.ts';
import {insertion, joinedSql, numbered, ownColumn, sqlName, raw} from '../sql.ts';
import {queryRows, sql, startOfStep} from '../sql.ts';
import {Refusal} from '../types.ts';
import type {PostgresShape} from './shape.ts';

/** PostgreSQL has these digits for the events that a rule may be on. */
const events = {update: '2', insert: '3', delete: '4'};

/** This lists the open transactions that the session has written in, the innermost first. */
const ownTransactions = `select transactionid::text as id from pg_locks
  where pid = pg_backend_pid() and locktype = 'transactionid' and mode = 'ExclusiveLock'
  order by age(transactionid)`;

const addressIn = (shape: PostgresShape): Sql[] =>
  shape.address.map((column) => ownColumn(shape, column));

const isRedirected = ({facts}: PostgresShape, event: keyof typeof events): boolean =>
  facts.rules.includes(`${events[event]}!`);

async function cellsFrom({connection}: Executor, statement: Sql): Promise<Cell[][]> {
  const rows = await queryRows<Record<string, Cell>>(connection, statement);
  return rows.map((row) => Object.values(row));
}

/** The new record is known by the number of the part of the transaction that wrote it. */
async function insertBlindly(
  executor: Executor,
  shape: PostgresShape,
  statement: Sql,
): Promise<WriteOutcome> {
  const {connection} = executor;
  const newest = async (): Promise<string> =>
    (await queryRows<{id: string}>(connection, ownTransactions))[0]!.id;
  await connection.execute('select txid_current(); savepoint adding', []);
  const before = await newest();
  await queryRows(connection, statement);
  const own = await newest();
  await connection.execute('release adding', []);
  if (own === before) return undefined;
  if (!shape.facts.whole.select || shape.address.length === 0) return 'elsewhere';
  const address = addressIn(shape);
  const latestFirst = joinedSql(address.map((column) => sql`${column} desc`));
  const [found] = await executor.select(
    address,
    sql`from ${shape.name} as t where t.xmin = ${own}::xid order by ${latestFirst} limit 1`,
  );
  return found ?? (shape.hidesRecords || isRedirected(shape, 'insert') ? 'elsewhere' : undefined);
}

export async function insert(
  executor: Executor,
  shape: PostgresShape,
  cells: ReadonlyMap<Column, Cell>,
): Promise<WriteOutcome> {
  const statement = insertion(executor, shape, cells);
  // A trigger on a table that others inherit from may put the record into one of those.
  const mayGoElsewhere = isRedirected(shape, 'insert') || shape.facts.hasHeirs;
  if (mayGoElsewhere || shape.hidesRecords || shape.address.length === 0)
    return insertBlindly(executor, shape, statement);
  return (await cellsFrom(executor, sql`${statement} returning ${numbered(addressIn(shape))}`))[0];
}

function statementOf(executor: Executor, step: WriteStep): Sql {
  const shape = step.shape as PostgresShape;
  const lists = shape.address.map((column, index) => {
    const cells = step.addresses.map((each) => each[index]);
    return sql`unnest(${cells}::text[])::${raw(shape.castOf(column))}`;
  });
  return sql`${startOfStep(executor, step)}
    where (${joinedSql(addressIn(shape))}) in (select ${joinedSql(lists)})`;
}

export async function apply(
  executor: Executor,
  steps: readonly WriteStep[],
): Promise<WriteOutcome> {
  const shapes = steps.map(({shape}) => shape as PostgresShape);
  const eventOf = (step: WriteStep): 'update' | 'delete' => (step.changes ? 'update' : 'delete');
  const hasRule = (step: WriteStep, at: number): boolean =>
    shapes[at]!.facts.rules.some((rule) => rule.startsWith(events[eventOf(step)]));
  const [first, ...others] = steps.map((step) => statementOf(executor, step));
  // A statement that a rule rewrites cannot be part of another, so the children go first.
  const isApart = steps.some(hasRule);
  for (const other of isApart ? others.toReversed() : [])
    await queryRows(executor.connection, other);
  if (isRedirected(shapes[0]!, eventOf(steps[0]!)))
    return queryRows(executor.connection, first!).then(() => 'elsewhere');
  const named = others.map((each, index) => sql`${sqlName(`step ${index}`)} as (${each})`);
  const start = isApart || named.length === 0 ? raw('') : sql`with ${joinedSql(named)}`;
  const done = await cellsFrom(
    executor,
    sql`${start} ${first} returning ${numbered(addressIn(shapes[0]!))}`,
  );
  if (done.length <= steps[0]!.addresses.length) return done[0];
  throw new Refusal(phrase(executor.connection.locale, 'key_shared'));
}
