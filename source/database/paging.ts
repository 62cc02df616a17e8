// Reading by key. What lies beyond a record is cut into stretches that an index serves each in one
// seek, which a single condition with `or` in it would not be.
import {columnsNamed} from '../model/app/dictionary.ts';
import {type Cell, type Cells} from './engine.ts';
import {filtered, rowsAtOnce} from './filtering.ts';
import {cellIn, equalTo, orderBy, type Mark, type Selection} from './selection.ts';
import type {Use} from './source.ts';
import {raw, rowsOf, sql, type Sql} from './sql.ts';
import type {PageRequest, Row} from './types.ts';

/** Its conditions fix the terms before `level`. */
type Stretch = Readonly<{conditions: readonly Sql[]; level: number}>;

/** `only` are further conditions. */
export type Walk = PageRequest & Readonly<{only?: readonly Sql[]}>;

const slowQuery = 30;
const mostRowsAtOnce = 50_000;

function sameKey({engine, terms}: Selection, row: Row): Sql[] {
  return terms.map((term) => equalTo(engine, term.sql, cellIn(row, term.path) ?? null));
}

function stretchesBeyond(selection: Selection, from: Row, isDescending: boolean): Stretch[] {
  const {engine, terms} = selection;
  const same = sameKey(selection, from);
  const nullsLead = engine.nullsFirst !== isDescending;
  const atEachLevel = terms.map((term, level): Stretch[] => {
    const cell = cellIn(from, term.path) ?? null;
    const stretch = (condition: Sql, fixed = level): Stretch => ({
      conditions: [...same.slice(0, level), condition],
      level: fixed,
    });
    if (cell === null) return nullsLead ? [stretch(sql`${term.sql} is not null`)] : [];
    const beyond = stretch(sql`${term.sql} ${raw(isDescending ? '<' : '>')} ${engine.bound(cell)}`);
    return nullsLead || !term.mayBeNull
      ? [beyond]
      : [beyond, stretch(sql`${term.sql} is null`, level + 1)];
  });
  return atEachLevel.reverse().flat();
}

/** PostgreSQL sorts all the records of one key to find the first, if the index has no more. */
function sortsRuns({engine, query: {table}, terms}: Selection, level: number): boolean {
  if (engine.connection.dialect !== 'postgres' || level === terms.length - 1) return false;
  return (table.keys ?? []).some(({columns, unique, primary}) => {
    const {name, required} = columnsNamed(table, columns).at(-1)!;
    return name === terms[level]!.path && !primary && !(unique && required);
  });
}

async function readStretch(
  selection: Selection,
  {conditions, level}: Stretch,
  isDescending: boolean,
  limit: number,
): Promise<Cells[]> {
  const {engine, terms, columns} = selection;
  const read = (more: Sql[], fixed: number, count: number): Promise<Cells[]> => {
    const order = orderBy(terms.slice(fixed), isDescending);
    const where = selection.where([...conditions, ...more]);
    return engine.select(columns, sql`${where} ${order} limit ${count}`);
  };
  if (!sortsRuns(selection, level)) return read([], level, limit);
  // The run in which the page ends is asked for by itself, so a long one is read by primary key.
  const key = terms[level]!.sql;
  const order = orderBy([terms[level]!], isDescending);
  const keys = await engine.select(
    [key],
    sql`${selection.where(conditions)} ${order} limit ${limit}`,
  );
  if (keys.length === 0) return [];
  const [first, last] = [keys[0]![0]!, keys.at(-1)![0]!];
  const parts: [Sql, number][] = [[equalTo(engine, key, last), level + 1]];
  const beforeLast = sql`${key} ${raw(isDescending ? '>' : '<')} ${engine.bound(last)}`;
  if (first !== last) parts.unshift([last === null ? sql`${key} is not null` : beforeLast, level]);
  if (first !== last && first === null) parts.unshift([equalTo(engine, key, null), level + 1]);
  let found: Cells[] = [];
  for (const [condition, fixed] of parts)
    if (found.length < limit)
      found = found.concat(await read([condition], fixed, limit - found.length));
  return found;
}

async function countAlike(selection: Selection, row: Row): Promise<number> {
  const alike = selection.where(sameKey(selection, row));
  const [found] = await rowsOf(selection.engine.connection, sql`select count(*) as n ${alike}`);
  return Number(found!.n);
}

/** Records that are alike in everything are numbered, in the query's order. */
async function numberedCopies(selection: Selection, rows: Row[], walk: Walk): Promise<Row[]> {
  const isForwards = walk.direction === 'forwards';
  const {from, includesFrom, limit} = walk;
  const step = isForwards ? 1 : -1;
  const whole = (row: Row): Cell | undefined => cellIn(row, selection.terms.at(-1)!.path);
  const runs = new Map<string, {row: Row; seen: number}>();
  for (const row of rows) runs.set(row.id, {row, seen: (runs.get(row.id)?.seen ?? 0) + 1});
  const numbered: Row[] = [];
  for (const {row, seen} of runs.values()) {
    const isStart = from !== undefined && whole(from) === whole(row);
    const count = isStart || row === rows.at(-1) ? await countAlike(selection, row) : seen;
    let copy = isForwards ? 0 : count - 1;
    if (isStart) copy = (from.mark as Mark).copy + (includesFrom ? 0 : step);
    if (!isForwards) copy = Math.min(copy, count - 1);
    for (; copy >= 0 && copy < count && numbered.length < limit; copy += step)
      numbered.push(selection.rowOf((row.mark as Mark).cells, copy));
  }
  return numbered;
}

/** In the order of reading, and unfiltered. Fewer than the limit means there are no more. */
export async function readRows(selection: Selection, walk: Walk): Promise<Row[]> {
  const {engine, query, shape, columns} = selection;
  const {from, limit, only = []} = walk;
  const isDescending = (walk.direction === 'backwards') !== Boolean(query.reverse);
  const hasCopies = shape.address.length === 0;
  const found: Cells[][] = [];
  if (from && (walk.includesFrom || hasCopies)) {
    const same = selection.where([...only, ...sameKey(selection, from)]);
    found.push(await engine.select(columns, sql`${same} limit 1`));
  }
  let wanted = limit - (hasCopies ? 0 : (found[0]?.length ?? 0));
  const stretches = from
    ? stretchesBeyond(selection, from, isDescending)
    : [{conditions: [], level: 0}];
  for (const {conditions, level} of stretches) {
    if (wanted <= 0) break;
    const stretch = {conditions: [...only, ...conditions], level};
    found.push(await readStretch(selection, stretch, isDescending, wanted));
    wanted -= found.at(-1)!.length;
  }
  const rows = found.flat().map((cells) => selection.rowOf(cells));
  return hasCopies ? numberedCopies(selection, rows, walk) : rows;
}

/** In the query's order. Other calls get the connection between its reads. */
export async function readPage(use: Use, selection: Selection, walk: Walk): Promise<Row[]> {
  let kept: Row[] = [];
  for (let next = walk; kept.length < walk.limit;) {
    const started = performance.now();
    const rows = await use(({engine}) => readRows({...selection, engine}, next));
    // Without an index each read goes through the whole table, so there had better be few.
    const most = performance.now() - started > slowQuery ? mostRowsAtOnce : rowsAtOnce;
    kept = kept.concat(await filtered(rows, selection.query.filter));
    if (rows.length < next.limit) break;
    next = {...walk, from: rows.at(-1), includesFrom: false, limit: Math.min(8 * next.limit, most)};
  }
  kept = kept.slice(0, walk.limit);
  return walk.direction === 'forwards' ? kept : kept.reverse();
}
