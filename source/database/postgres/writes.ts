// This file writes to PostgreSQL. RETURNING tells where a record went, but rules, row security and
// missing permissions can each forbid it, though the write itself is allowed.
import type {Column} from '../../model/app/dictionary.ts';
import type {Cell, Engine, WriteOutcome, WriteStep, Sql} from '../backend.ts';
import {insertion, joined, numbered, ownColumn, quoted, raw} from '../sql.ts';
import {rowsOf, sql, startOfStep} from '../sql.ts';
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

async function cellsFrom({connection}: Engine, statement: Sql): Promise<Cell[][]> {
  const rows = await rowsOf<Record<string, Cell>>(connection, statement);
  return rows.map((row) => Object.values(row));
}

/** The new record is known by the number of the part of the transaction that wrote it. */
async function insertBlindly(
  engine: Engine,
  shape: PostgresShape,
  statement: Sql,
): Promise<WriteOutcome> {
  const {connection} = engine;
  const newest = async (): Promise<string> =>
    (await rowsOf<{id: string}>(connection, ownTransactions))[0]!.id;
  await connection.execute('select txid_current(); savepoint adding', []);
  const before = await newest();
  await rowsOf(connection, statement);
  const own = await newest();
  await connection.execute('release adding', []);
  if (own === before) return undefined;
  if (!shape.facts.whole.select || shape.address.length === 0) return 'elsewhere';
  const address = addressIn(shape);
  const latestFirst = joined(address.map((column) => sql`${column} desc`));
  const [found] = await engine.select(
    address,
    sql`from ${shape.name} as t where t.xmin = ${own}::xid order by ${latestFirst} limit 1`,
  );
  return found ?? (shape.hidesRecords || isRedirected(shape, 'insert') ? 'elsewhere' : undefined);
}

export async function insert(
  engine: Engine,
  shape: PostgresShape,
  cells: ReadonlyMap<Column, Cell>,
): Promise<WriteOutcome> {
  const statement = insertion(engine, shape, cells);
  // A trigger on a table that others inherit from may put the record into one of those.
  const mayGoElsewhere = isRedirected(shape, 'insert') || shape.facts.hasHeirs;
  if (mayGoElsewhere || shape.hidesRecords || shape.address.length === 0)
    return insertBlindly(engine, shape, statement);
  return (await cellsFrom(engine, sql`${statement} returning ${numbered(addressIn(shape))}`))[0];
}

function statementOf(engine: Engine, step: WriteStep): Sql {
  const shape = step.shape as PostgresShape;
  const lists = shape.address.map((column, index) => {
    const cells = step.addresses.map((each) => each[index]);
    return sql`unnest(${cells}::text[])::${raw(shape.castOf(column))}`;
  });
  return sql`${startOfStep(engine, step)}
    where (${joined(addressIn(shape))}) in (select ${joined(lists)})`;
}

export async function apply(engine: Engine, steps: readonly WriteStep[]): Promise<WriteOutcome> {
  const shapes = steps.map(({shape}) => shape as PostgresShape);
  const eventOf = (step: WriteStep): 'update' | 'delete' => (step.changes ? 'update' : 'delete');
  const hasRule = (step: WriteStep, at: number): boolean =>
    shapes[at]!.facts.rules.some((rule) => rule.startsWith(events[eventOf(step)]));
  const [first, ...others] = steps.map((step) => statementOf(engine, step));
  // A statement that a rule rewrites cannot be part of another, so the children go first.
  const isApart = steps.some(hasRule);
  for (const other of isApart ? others.toReversed() : []) await rowsOf(engine.connection, other);
  if (isRedirected(shapes[0]!, eventOf(steps[0]!)))
    return rowsOf(engine.connection, first!).then(() => 'elsewhere');
  const named = others.map((each, index) => sql`${quoted(`step ${index}`)} as (${each})`);
  const start = isApart || named.length === 0 ? raw('') : sql`with ${joined(named)}`;
  const done = await cellsFrom(
    engine,
    sql`${start} ${first} returning ${numbered(addressIn(shapes[0]!))}`,
  );
  if (done.length <= steps[0]!.addresses.length) return done[0];
  throw new Refusal(
    'Several records have the key of that one, so none was touched. Mend the keys.',
  );
}
