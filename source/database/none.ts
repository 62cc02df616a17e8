import {Refusal, type Database} from './types.ts';

function refuse(): never {
  throw new Refusal('No database is open. Name one, as in --db shop.db.');
}

/** For an application that has no tables. */
export const noDatabase: Database = {
  name: '',
  page: refuse,
  locate: refuse,
  stream: refuse,
  scan: refuse,
  totals: refuse,
  read: refuse,
  transaction: refuse,
  release: () => Promise.resolve(),
  close: () => Promise.resolve(),
};
