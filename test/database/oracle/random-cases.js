// scrpaint beside `sqlite3` and `psql`, on seeded random schemas and filters.
// ORACLE_SECONDS=75 gives each of these four tests that long, and ORACLE_SEED is the first seed.
import {testWith} from '../../support/needs.js';
import {test} from '../cases/in-turn.js';
import {tryFilters} from './filters.js';
import {postgresTwins, sqliteTwins} from './programs.js';
import {postgres, sqlite} from './schemas.js';
import {trySchema} from './trial.js';

const databases = [
  ['SQLite', sqlite, sqliteTwins, ['sqlite3']],
  ['PostgreSQL', postgres, postgresTwins, ['postgresql']],
];
const {ORACLE_SECONDS: seconds = 0, ORACLE_SEED: firstSeed} = process.env;
const isOneSeed = firstSeed !== undefined && !seconds;

/** Gives what was counted. */
async function onSeeds(t, usualCount, attempt) {
  const counts = {};
  const count = (what, more = 1) => (counts[what] = (counts[what] ?? 0) + more);
  const end = Date.now() + 1000 * seconds;
  t.timeout(1000 * seconds + 180_000);
  for (let done = 0; done < (isOneSeed ? 1 : usualCount) || Date.now() < end; done++)
    await attempt(Number(firstSeed ?? 0) + done, count);
  if (seconds)
    for (const [what, number] of Object.entries(counts).sort()) t.log(`${what}: ${number}`);
  return counts;
}

for (const [title, dialect, twinsFor, tools] of databases) {
  testWith(tools, test)(`reads, edits and batches agree with plain SQL (${title})`, async (t) => {
    const fresh = twinsFor(t);
    const counts = await onSeeds(t, 6, (seed, count) => trySchema(dialect, fresh, seed, count));
    if (isOneSeed) return t.is(counts.schemas, 1);
    const done = ['inserts', 'updates', 'deletes', 'changing batches', 'deleting batches'];
    for (const what of [...done, 'rows read', 'refused by both']) t.true(counts[what] > 0, what);
    const sum = (names) => names.reduce((total, what) => total + counts[what], 0);
    const designed = Object.keys(counts).filter((what) => what.startsWith('refused by design'));
    t.true(sum(done) > counts.writes / 2, JSON.stringify(counts));
    t.true(sum(designed) < counts.writes / 6, JSON.stringify(counts));
  });

  testWith(tools, test)(`SQL's part of a filter loses no record (${title})`, async (t) => {
    const fresh = twinsFor(t);
    const counts = await onSeeds(t, 4, (seed, count) => tryFilters(dialect, fresh, seed, count));
    t.true(counts['filters that SQL narrowed'] > counts.filters / 5, JSON.stringify(counts));
  });
}
