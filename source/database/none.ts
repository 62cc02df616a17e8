// The database of an application that has none, which refuses every request.
import {Refusal, type Database} from './types.ts';

function refuse(): never {
  throw new Refusal('No database is open. Name one, as in --db shop.db.');
}

/** This stands in for an application that has no tables. */
export const noDatabase: Database = {
  name: '',
  page: refuse,
  walk: refuse,
  locate: refuse,
  stream: refuse,
  scan: refuse,
  totals: refuse,
  read: refuse,
  unreadable: refuse,
  showsAll: refuse,
  transaction: refuse,
  isBusy: false,
  interrupt() {},
  release: () => Promise.resolve(),
  close: () => Promise.resolve(),
};
