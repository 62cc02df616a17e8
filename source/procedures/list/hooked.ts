// The hooks that a list runs over its records.
import {setImmediate as turn} from 'node:timers/promises';
import {inParts} from '../../database/lists.ts';
import type {PageRequest, Query, Row} from '../../database/types.ts';
import type {Point} from '../../model/app/embed-points.ts';
import type {Running} from '../running.ts';
import type {Source} from './pager.ts';

export type Walker = (request: PageRequest) => AsyncIterable<Row[]>;

/** So many calls of a hook take a few milliseconds, which is how long a key may have to wait. */
const hooksAtOnce = 200;

/** The records in parts that are small enough for a hook, between which keys get their turn. */
export async function* inSmallParts(records: AsyncIterable<Row[]>): AsyncGenerator<Row[]> {
  for await (const rows of records) {
    for (const part of inParts(rows, hooksAtOnce)) {
      yield part;
      await turn();
    }
  }
}

/** The record as `after_filter` leaves it, or undefined if that hides it. */
export async function admitted(running: Running, row: Row): Promise<Row | undefined> {
  const record = {...row.values};
  return (await running.hook('after_filter', {record})) ? {...row, values: record} : undefined;
}

/** Reads on until the page is full of records that `after_filter` lets through. */
export function hookedSource(running: Running, walk: Walker): Source | undefined {
  if (!running.hasHook('after_filter') && !running.hasHook('list_formula')) return undefined;
  async function fill(kept: Row[], request: PageRequest): Promise<void> {
    for await (const rows of inSmallParts(walk(request))) {
      for (const row of rows) {
        const shown = await admitted(running, row);
        if (!shown) continue;
        const record = {...shown.values};
        await running.hook('list_formula', {record});
        if (kept.push({...row, values: record}) === request.limit) return;
      }
    }
  }
  return async (request) => {
    const kept: Row[] = [];
    await fill(kept, request);
    return request.direction === 'forwards' ? kept : kept.reverse();
  };
}

async function forEach(running: Running, point: Point, query: Query): Promise<void> {
  if (!running.hasHook(point)) return;
  for await (const rows of inSmallParts(running.database.stream(query)))
    for (const {values} of rows) await running.hook(point, {record: {...values}});
}

/** The database works out the totals, so the records are read only for a hook that wants them. */
export async function runTotalLoop(running: Running, query: Query): Promise<void> {
  await running.hook('before_total_loop');
  await forEach(running, 'inside_total_loop', {...query, filter: undefined});
  await forEach(running, 'total_loop_after_filter', query);
  await running.hook('after_total_loop');
}
