// This file makes a `Reader`, each of whose methods is one call that a person can stop.
import type {Value} from '../../model/app/values.ts';
import type {DatabaseCall, Calls} from '../calls.ts';
import type {Use} from '../backend.ts';
import {locateRecord} from './locate.ts';
import {readPage, walkRows} from './paging.ts';
import {currentRecord} from '../records.ts';
import {scan} from './scan.ts';
import {allowMisfit, prepareQuery, unreadableIn, type Selection} from './selection.ts';
import {streamByKey, streamSnapshot} from './stream.ts';
import {addUp, askServer, columnsOfTotals} from './totals.ts';
import type {Query, Reader, Total} from '../types.ts';

/** `work` gets a connection on which a long query holds up nothing, if there can be one. */
export type OnSpareConnection = <T>(
  call: DatabaseCall,
  work: (use: Use) => Promise<T>,
) => Promise<T>;

const select = (use: Use, query: Query): Promise<Selection> =>
  use((store) => prepareQuery(store, query));

/**
 * The answer is undefined where the query asks for a value that does not fit its column, since no
 * record has such a value.
 */
async function answered<T>(
  use: Use,
  selection: Selection,
  answer: Promise<T>,
): Promise<T | undefined> {
  return answer.catch((error: unknown) => allowMisfit(use, error, selection.typed));
}

async function* inParts<T>(
  use: Use,
  query: Query,
  read: (selection: Selection) => AsyncGenerator<T>,
): AsyncGenerator<T> {
  const selection = await select(use, query);
  try {
    yield* read(selection);
  } catch (error) {
    await allowMisfit(use, error, selection.typed);
  }
}

async function totalsOn(use: Use, query: Query, totals: readonly Total[]): Promise<Value[]> {
  const all = {...query, columns: columnsOfTotals(totals), optional: [], order: [], reverse: false};
  const selection = await select(use, all);
  const asked = use(({executor}) => askServer({...selection, executor}, totals));
  // On a connection that others need too, short reads by key let them in between.
  const isByKey = !selection.executor.readsOnSpare && selection.shape.address.length > 0;
  const read = isByKey ? streamByKey : streamSnapshot;
  return (
    (await answered(use, selection, asked)) ??
    addUp(
      inParts(use, all, (each) => read(use, each)),
      totals,
    )
  );
}

export function readerOn(
  calls: Calls,
  useFor: (call: DatabaseCall) => Use,
  onSpare: OnSpareConnection = (call, work) => work(useFor(call)),
): Reader {
  const ask = <T>(work: (use: Use) => Promise<T>): Promise<T> =>
    calls.run((call) => work(useFor(call)));
  const askOf = <T>(
    query: Query,
    work: (use: Use, selection: Selection) => Promise<T>,
  ): Promise<T | undefined> =>
    ask(async (use) => {
      const selection = await select(use, query);
      return answered(use, selection, work(use, selection));
    });
  const follow = <T>(
    query: Query,
    read: (use: Use, selection: Selection) => AsyncGenerator<T>,
  ): AsyncGenerator<T> =>
    calls.stream((call) => {
      const use = useFor(call);
      return inParts(use, query, (selection) => read(use, selection));
    });

  return {
    page: async (query, request) =>
      (await askOf(query, (use, selection) => readPage(use, selection, request))) ?? [],
    walk: (query, request) => follow(query, (use, selection) => walkRows(use, selection, request)),
    locate: (query, typed) => askOf(query, (use, selection) => locateRecord(use, selection, typed)),
    stream: (query) => follow(query, streamSnapshot),
    scan: (query, groups = 0) => follow(query, (use, selection) => scan(use, selection, groups)),
    totals: (query, totals, signal) =>
      calls.run((call) => onSpare(call, (use) => totalsOn(use, query, totals)), signal),
    read: (row, related) => ask((use) => use((store) => currentRecord(store, row, {related}))),
    unreadable: (query) => ask((use) => use((store) => unreadableIn(store, query))),
    showsAll: (table) =>
      ask(async (use) => {
        const shape = await use((store) => store.shapeOf(table));
        return !shape.hidesRecords && table.columns.every(shape.mayRead);
      }),
  };
}
