// This file reads pages by key. What lies beyond a record is cut into stretches, each of which an
// index serves in one seek. It could not serve a single condition with `or` in that way.
import {columnsNamed} from '../../model/app/dictionary.ts';
import type {Cell, Cells, Use, Sql} from '../backend.ts';
import {filtered, rowsAtOnce} from './filtering.ts';
import {cellIn, orderBy, type RowMark, type Selection} from './selection.ts';
import {snapshotParts} from './snapshots.ts';
import {equalTo, raw, queryRows, sql} from '../sql.ts';
import type {PageRequest, Row} from '../types.ts';

/** A stretch's conditions fix the terms before `level`. */
type Stretch = Readonly<{conditions: readonly Sql[]; level: number}>;

/** A walk is a request for a page, whose records must also meet the conditions in `only`. */
export type Walk = PageRequest & Readonly<{only?: readonly Sql[]}>;

/** A read that takes more milliseconds than this has had no index to go by. */
const slowRead = 30;
const mostRowsAtOnce = 20_000;

const descends = ({query}: Selection, {direction}: Walk): boolean =>
  (direction === 'backwards') !== Boolean(query.reverse);

function sameKey({executor, terms}: Selection, row: Row): Sql[] {
  return terms.map((term) => equalTo(executor, term.sql, cellIn(row, term.path) ?? null));
}

function stretchesBeyond(selection: Selection, from: Row, isDescending: boolean): Stretch[] {
  const {executor, terms} = selection;
  const same = sameKey(selection, from);
  const nullsLead = executor.nullsFirst !== isDescending;
  const atEachLevel = terms.map((term, level): Stretch[] => {
    const cell = cellIn(from, term.path) ?? null;
    const stretch = (condition: Sql, fixed = level): Stretch => ({
      conditions: [...same.slice(0, level), condition],
      level: fixed,
    });
    if (cell === null) return nullsLead ? [stretch(sql`${term.sql} is not null`)] : [];
    const beyond = stretch(
      sql`${term.sql} ${raw(isDescending ? '<' : '>')} ${executor.bound(cell)}`,
    );
    return nullsLead || !term.mayBeNull
      ? [beyond]
      : [beyond, stretch(sql`${term.sql} is null`, level + 1)];
  });
  return atEachLevel.reverse().flat();
}

/**
 * A run is the records that share one key. It must be sorted whole to find its first record, where
 * the index has no further column.
 */
function sortsRuns({executor, query: {table}, terms}: Selection, level: number): boolean {
  if (!executor.sortsRuns || level >= terms.length - 1) return false;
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
  const {executor, terms, columns} = selection;
  const read = (more: Sql[], fixed: number, count: number): Promise<Cells[]> => {
    const order = orderBy(terms.slice(fixed), isDescending);
    const where = selection.where([...conditions, ...more]);
    return executor.select(columns, sql`${where} ${order} limit ${count}`);
  };
  if (!sortsRuns(selection, level)) return read([], level, limit);
  // The run in which the page ends is asked for by itself, so a long one is read by primary key.
  const key = terms[level]!.sql;
  const order = orderBy([terms[level]!], isDescending);
  const keys = await executor.select(
    [key],
    sql`${selection.where(conditions)} ${order} limit ${limit}`,
  );
  if (keys.length === 0) return [];
  const [first, last] = [keys[0]![0]!, keys.at(-1)![0]!];
  const parts: [Sql, number][] = [[equalTo(executor, key, last), level + 1]];
  const beforeLast = sql`${key} ${raw(isDescending ? '>' : '<')} ${executor.bound(last)}`;
  if (first !== last) parts.unshift([last === null ? sql`${key} is not null` : beforeLast, level]);
  if (first !== last && first === null) parts.unshift([equalTo(executor, key, null), level + 1]);
  let found: Cells[] = [];
  for (const [condition, fixed] of parts)
    if (found.length < limit)
      found = found.concat(await read([condition], fixed, limit - found.length));
  return found;
}

async function countAlike(selection: Selection, row: Row): Promise<number> {
  const alike = selection.where(sameKey(selection, row));
  const [found] = await queryRows(
    selection.executor.connection,
    sql`select count(*) as n ${alike}`,
  );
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
    if (isStart) copy = (from.mark as RowMark).copy + (includesFrom ? 0 : step);
    if (!isForwards) copy = Math.min(copy, count - 1);
    for (; copy >= 0 && copy < count && numbered.length < limit; copy += step)
      numbered.push(selection.rowOf((row.mark as RowMark).cells, copy));
  }
  return numbered;
}

/**
 * The rows come in the order of reading, and unfiltered. Fewer than the limit means there are no
 * more.
 */
export async function readRows(selection: Selection, walk: Walk): Promise<Row[]> {
  const {executor, shape, columns} = selection;
  const {from, limit, only = []} = walk;
  const isDescending = descends(selection, walk);
  const hasCopies = shape.address.length === 0;
  const found: Cells[][] = [];
  if (from && (walk.includesFrom || hasCopies)) {
    const same = selection.where([...only, ...sameKey(selection, from)]);
    found.push(await executor.select(columns, sql`${same} limit 1`));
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

/** Records that are alike in everything come together, and are numbered as `numberedCopies` does. */
async function* withCopies(
  selection: Selection,
  parts: AsyncIterable<Row[]>,
  {direction}: Walk,
): AsyncGenerator<Row[]> {
  let run: Row[] = [];
  const endRun = (): Row[] =>
    run.map(({mark}, index, {length}) =>
      selection.rowOf(
        (mark as RowMark).cells,
        direction === 'forwards' ? index : length - 1 - index,
      ),
    );
  for await (const rows of parts) {
    const ended: Row[][] = [];
    for (const row of rows) {
      if (run.length > 0 && run[0]!.id !== row.id) {
        ended.push(endRun());
        run = [];
      }
      run.push(row);
    }
    yield ended.flat();
  }
  yield endRun();
}

/** This reads all that lies beyond a record, and sorts it only once. */
async function* readRest(use: Use, selection: Selection, walk: Walk): AsyncGenerator<Row[]> {
  const {columns, terms, shape} = selection;
  const [from, isDescending] = [walk.from!, descends(selection, walk)];
  async function* beyond(): AsyncGenerator<Row[]> {
    for (const {conditions, level} of stretchesBeyond(selection, from, isDescending)) {
      const where = selection.where([...(walk.only ?? []), ...conditions]);
      const order = orderBy(terms.slice(level), isDescending);
      for await (const part of snapshotParts(use, columns, sql`${where} ${order}`, 'rows'))
        yield part.map((cells) => selection.rowOf(cells));
    }
  }
  if (shape.address.length > 0) return void (yield* beyond());
  const ofItsRun = {...walk, limit: Infinity};
  yield await use(({executor}) => numberedCopies({...selection, executor}, [from], ofItsRun));
  yield* withCopies(selection, beyond(), walk);
}

/**
 * The records that pass the filter come in the order of reading, in reads that grow from the walk's
 * limit. Without an index each read goes through the whole table, so after a few the rest is sorted
 * once.
 */
export async function* walkRows(use: Use, selection: Selection, walk: Walk): AsyncGenerator<Row[]> {
  const {filter} = selection.query;
  for (let next = walk; ;) {
    const started = performance.now();
    const rows = await use(({executor}) => readRows({...selection, executor}, next));
    const isSlow = performance.now() - started > slowRead;
    yield await filtered(rows, filter);
    if (rows.length < next.limit) return;
    const wasLargest = next.limit >= mostRowsAtOnce;
    const limit = isSlow
      ? Math.min(40 * next.limit, mostRowsAtOnce)
      : Math.min(8 * next.limit, rowsAtOnce);
    next = {...walk, from: rows.at(-1), includesFrom: false, limit};
    if (!wasLargest) continue;
    for await (const rest of readRest(use, selection, next)) yield await filtered(rest, filter);
    return;
  }
}

/** The rows come in the query's order. Other calls get the connection between its reads. */
export async function readPage(use: Use, selection: Selection, walk: Walk): Promise<Row[]> {
  let kept: Row[] = [];
  if (walk.limit <= 0) return kept;
  for await (const rows of walkRows(use, selection, walk)) {
    kept = kept.concat(rows.slice(0, walk.limit - kept.length));
    if (kept.length === walk.limit) break;
  }
  return walk.direction === 'forwards' ? kept : kept.reverse();
}
