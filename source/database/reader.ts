import type {Value} from '../model/app/values.ts';
import {locate} from './locate.ts';
import {readPage} from './paging.ts';
import {currentRecord} from './records.ts';
import {Misfit} from './refusals.ts';
import {scan} from './scan.ts';
import {selectionOf, type Selection} from './selection.ts';
import type {Use} from './source.ts';
import {streamByKey, streamSnapshot} from './stream.ts';
import {addUp, askServer, columnsOfTotals} from './totals.ts';
import type {Query, Reader, Row} from './types.ts';

/** Gives `work` a connection on which a long query holds up nothing, if there can be one. */
export type Aside = <T>(work: (use: Use) => Promise<T>, signal?: AbortSignal) => Promise<T>;

/** No record has a value that does not fit its column, as 1.5 does not fit a whole number. */
function allowMisfit(error: unknown, query: Query): void {
  if (!(error instanceof Misfit && query.equal)) throw error;
}

export function readerOn(use: Use, aside: Aside = (work) => work(use)): Reader {
  const select = (query: Query, on = use): Promise<Selection> =>
    on((source) => selectionOf(source, query));

  /** `isLive` lets what is written meanwhile show, where that makes for a quicker start. */
  async function* stream(query: Query, on: Use, isLive: boolean): AsyncGenerator<Row[]> {
    const selection = await select(query, on);
    const {engine, shape} = selection;
    const byKey = isLive && engine.connection.dialect === 'sqlite' && shape.address.length > 0;
    try {
      yield* (byKey ? streamByKey : streamSnapshot)(on, selection);
    } catch (error) {
      allowMisfit(error, query);
    }
  }

  return {
    page: async (query, request) =>
      readPage(use, await select(query), request).catch((error) => (allowMisfit(error, query), [])),
    locate: async (query, typed) =>
      locate(use, await select(query), typed).catch((error) => void allowMisfit(error, query)),
    stream: (query) => stream(query, use, false),
    async *scan(query, groups = 0) {
      try {
        yield* scan(use, await select(query), groups);
      } catch (error) {
        allowMisfit(error, query);
      }
    },
    totals: (query, totals, signal): Promise<Value[]> =>
      aside(async (on) => {
        const untilAborted: Use = (work) => (signal?.throwIfAborted(), on(work));
        const all = {...query, columns: columnsOfTotals(totals), order: [], reverse: false};
        const answered = await untilAborted(async (source) =>
          askServer(await selectionOf(source, all), totals),
        ).catch((error) => void allowMisfit(error, query));
        signal?.throwIfAborted();
        return answered ?? addUp(stream(all, untilAborted, true), totals);
      }, signal),
    read: (row, related) => use((source) => currentRecord(source, row, {related})),
  };
}
