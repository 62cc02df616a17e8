// The totals of a list whose `after_filter` hook decides which records show. The hook is the user's
// code, which may not run beside a key's, so they are added up a step at a time between keys.
import {columnsOfTotals, Tally} from '../../database/totals.ts';
import type {Query, Row, Total} from '../../database/types.ts';
import type {Value} from '../../model/app/values.ts';
import {currentDay} from '../../model/values/date.ts';
import type {Running} from '../running.ts';
import {admitted, inSmallParts} from './hooked.ts';

const firstRead = 200;

export class HookedTotals {
  readonly #query: Query;
  readonly #tallies: readonly Tally[];
  #parts: AsyncGenerator<Row[]> | undefined;
  /** A read that a key has cut short goes on from here. */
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

  /** Gives the totals once there are no more records. */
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
