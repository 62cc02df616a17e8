// A million records beside a thousand, on an ordinary index of a column that has equal keys.
import {execFileSync} from 'node:child_process';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import {DatabaseSync} from '@photostructure/sqlite';
import pg from 'pg';
import {startPostgres} from '../../support/postgres.js';
import {median} from '../probe.js';

const browsing = fileURLToPath(new URL('../browsing.js', import.meta.url));
const rounds = 3;
const steps = {
  open: 'opening',
  page: 'a page',
  end: 'the end',
  locate: 'locating',
  memory: 'memory',
};

const script = (count) => `
  CREATE TABLE person (id integer PRIMARY KEY, name text, owed numeric(8, 2));
  WITH RECURSIVE s(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM s WHERE i < ${count})
  INSERT INTO person SELECT i, 'Name ' || (i * 997 % ${count / 4}), i % 10000 / 100.0 FROM s;
  CREATE INDEX by_name ON person (name); ANALYZE`;

function sqliteWith(count, folder) {
  const path = join(folder, `${count}.db`);
  const database = new DatabaseSync(path);
  database.exec(script(count));
  database.close();
  return path;
}

async function postgresWith(count, server) {
  const run = async (name, sql) => {
    const client = new pg.Client(server.urlOf(name));
    await client.connect();
    await client.query(sql).finally(() => client.end());
  };
  await run('postgres', `CREATE DATABASE of${count}`);
  await run(`of${count}`, script(count));
  return server.urlOf(`of${count}`);
}

function* compared(name, small, large) {
  const browse = (where) =>
    JSON.parse(execFileSync(process.execPath, ['--import=tsx', browsing, where]));
  const runs = Array.from({length: rounds}, () => [browse(small), browse(large)]);
  for (const [step, words] of Object.entries(steps)) {
    const [few, many] = [0, 1].map((size) => median(runs.map((run) => run[size][step])));
    const [unit, peer] = [step === 'memory' ? 'MB' : 'ms', {name: '1,000 rows', value: few}];
    yield {measure: `${name}, 1M rows: ${words}`, unit, value: many, peer, atMost: 2};
  }
}

export async function* measure() {
  const folder = mkdtempSync(join(tmpdir(), 'scrpaint-bench-'));
  try {
    yield* compared('SQLite', sqliteWith(1000, folder), sqliteWith(1_000_000, folder));
  } finally {
    rmSync(folder, {recursive: true});
  }
  const server = await startPostgres();
  const [small, large] = [await postgresWith(1000, server), await postgresWith(1_000_000, server)];
  yield* compared('PostgreSQL', small, large);
}
