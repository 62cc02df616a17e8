// The List template reads all its records into memory, with a progress bar, before it shows the
// first.
import {setImmediate as turn} from 'node:timers/promises';
import type {PageRequest, Query, Reader, Row} from '../../database/types.ts';
import {progressBar} from '../progress-bar.ts';
import type {Running} from '../running.ts';
import {phrase} from '../../model/locale/phrase.ts';
import type {Locale} from '../../model/locale/locale.ts';

const searchStep = 100;

/**
 * A List keeps its records in one of these, which answers requests for pages in place of the
 * database.
 */
export class Loaded {
  #indexes = new Map<string, number>();

  constructor(
    readonly reader: Reader,
    readonly query: Query,
    readonly rows: Row[],
  ) {
    this.#index();
  }

  async page({direction, from, includesFrom, limit}: PageRequest): Promise<Row[]> {
    const isForwards = direction === 'forwards';
    let edge = isForwards ? 0 : this.rows.length;
    if (from) {
      const isPast = this.#indexes.has(from.id) && isForwards !== Boolean(includesFrom);
      edge = (await this.#placeOf(from)) + Number(isPast);
    }
    return this.rows.slice(
      ...(isForwards ? [edge, edge + limit] : [Math.max(0, edge - limit), edge]),
    );
  }

  /** The records come in the order of reading, as they do from the database's `walk`. */
  async *walk(request: PageRequest): AsyncGenerator<Row[]> {
    for (let next = request; ;) {
      const rows = await this.page(next);
      yield request.direction === 'forwards' ? rows : rows.reverse();
      if (rows.length < next.limit) return;
      next = {...request, from: rows.at(-1), includesFrom: false};
      await turn();
    }
  }

  /**
   * One change is applied without reading everything again. `old` is missing after an add, and
   * `saved` after a delete.
   */
  async follow(old: Row | undefined, saved: Row | undefined): Promise<void> {
    const request = {direction: 'forwards', from: saved, includesFrom: true, limit: 1} as const;
    const [found] = saved ? await this.reader.page(this.query, request) : [];
    for (const gone of [old, saved]) {
      const index = gone && this.#indexes.get(gone.id);
      if (index === undefined) continue;
      this.rows.splice(index, 1);
      this.#index();
    }
    if (!found || found.id !== saved?.id) return;
    this.rows.splice(await this.#placeOf(found), 0, found);
    this.#index();
  }

  /**
   * The result is the index that a record has, or would have. The database is asked, since only it
   * knows its collation.
   */
  async #placeOf(row: Row): Promise<number> {
    for (let rows = [row]; rows.length > 0;) {
      const known = rows.find(({id}) => this.#indexes.has(id));
      if (known) return this.#indexes.get(known.id)!;
      const from = rows.at(-1);
      rows = await this.reader.page(this.query, {direction: 'forwards', from, limit: searchStep});
    }
    return this.rows.length;
  }

  #index(): void {
    this.#indexes = new Map(this.rows.map(({id}, index) => [id, index]));
  }
}

const barCells = 30;
/** An Esc that comes sooner than this was typed ahead, for whatever follows. */
const millisecondsBeforeEscape = 1000;

function progressText(locale: Locale, done: number, all: number, mark: string): string {
  const bar = progressBar(barCells, done / all, mark);
  return `${phrase(locale, 'loading', {bar, done, count: all})}  ${phrase(locale, 'hint_stop')}`;
}

/** The result is undefined if the person stopped the loading. */
export async function loadRecords(
  {database, procedure, stage, locale}: Running,
  query: Query,
  say: (message: string) => void,
): Promise<Loaded | undefined> {
  const {progress, progress_char: mark = ''} = procedure;
  const start = performance.now();
  const [count] = progress ? await database.totals(query, [{kind: 'cnt'}]) : [];
  const rows: Row[] = [];
  for await (const batch of database.stream(query)) {
    rows.push(...batch);
    if (progress)
      say(progressText(locale, rows.length, Math.max(1, rows.length, Number(count)), mark));
    if (performance.now() - start > millisecondsBeforeEscape && stage.takeEscape()) return;
  }
  return new Loaded(database, query, rows);
}
