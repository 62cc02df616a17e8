// This file runs a list's hooks over its records, and adds up the records that a hook lets through.
import {setImmediate as turn} from 'node:timers/promises';
import {inParts} from '../../database/lists.ts';
import type {PageRequest, Query, Row, Total} from '../../database/types.ts';
import type {Point} from '../../model/app/embed-points.ts';
import type {Running} from '../running.ts';
import type {PageReader} from './pager.ts';
import {columnsOfTotals, Tally} from '../../database/reading/totals.ts';
import type {Value} from '../../model/app/values.ts';
import {currentDay} from '../../model/values/date.ts';

export type Walker = (request: PageRequest) => AsyncIterable<Row[]>;

/** This many calls of a hook take a few milliseconds, which is how long a key may have to wait. */
const hooksAtOnce = 200;

/** The parts are small, so that keys get a turn between runs of a hook. */
export async function* inSmallParts(records: AsyncIterable<Row[]>): AsyncGenerator<Row[]> {
  for await (const rows of records) {
    for (const part of inParts(rows, hooksAtOnce)) {
      yield part;
      await turn();
    }
  }
}

/** The result is the record as `after_filter` leaves it, or undefined if that hook hides it. */
export async function admitted(running: Running, row: Row): Promise<Row | undefined> {
  const record = {...row.values};
  return (await running.hook('after_filter', {record})) ? {...row, values: record} : undefined;
}

/**
 * The reader goes on until the page is full of records that `after_filter` lets through. It is
 * undefined if the list has no hook for its records.
 */
export function hookedSource(running: Running, walk: Walker): PageReader | undefined {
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

const firstRead = 200;

/**
 * This class adds up a list whose `after_filter` hook decides which records show. The hook is the
 * user's code, which must not run while a key is handled, so the work is done in steps between
 * keys. `ListTotals` owns it.
 */
export class HookedTotals {
  readonly #query: Query;
  readonly #tallies: readonly Tally[];
  #parts: AsyncGenerator<Row[]> | undefined;
  /** A read that a key has cut short goes on from this record. */
  #last: Row | undefined;

  constructor(
    readonly running: Running,
    query: Query,
    totals: readonly Total[],
  ) {
    const columns = [...new Set([...query.columns, ...columnsOfTotals(totals)])];
    this.#query = {...query, columns, order: [], reverse: false};
    this.#tallies = totals.map((total) => new Tally(total));
  }

  /** The result is undefined until the last record has been added. */
  async step(): Promise<Value[] | undefined> {
    const {running} = this;
    const request = {direction: 'forwards', from: this.#last, limit: firstRead} as const;
    this.#parts ??= inSmallParts(running.database.walk(this.#query, request));
    try {
      const part = await this.#parts.next();
      if (part.done) return this.#tallies.map((tally) => tally.result());
      const shown: Row[] = [];
      for (const row of part.value) shown.push(...[(await admitted(running, row)) ?? []].flat());
      for (const tally of this.#tallies) tally.addRows(shown, currentDay());
      this.#last = part.value.at(-1);
      return undefined;
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  stop(): void {
    // Only the tidying up of a read whose answer nobody wants can fail here.
    this.#parts?.return(undefined).catch(() => {});
    this.#parts = undefined;
  }
}
