// An application with no tables gets this database, which refuses every request.
import {Refusal, type Database} from './types.ts';

function refuse(): never {
  throw new Refusal('No database is open. Name one, as in --db shop.db.');
}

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
