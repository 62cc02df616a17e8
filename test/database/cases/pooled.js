// Through PgBouncer in transaction mode, with one server connection that every client gets in turn.
import test from 'ava';
import pg from 'pg';
import {openDatabase} from '../../../source/database/open.ts';
import {postgresDatabase} from '../../support/databases.js';
import {testWith} from '../../support/needs.js';
import {startPgbouncer} from '../../support/pgbouncer.js';
import {imported, read} from './imported.js';

const script = `CREATE TABLE bolt (id serial PRIMARY KEY, size int, made date DEFAULT '2020-03-04');
  CREATE TABLE seen (id serial PRIMARY KEY, size int);
  CREATE VIEW ratio AS SELECT id, 1 / (size - 2400) AS part FROM bolt;
  INSERT INTO bolt (size) SELECT generate_series(1, 2500);
  DO $$ BEGIN EXECUTE format('ALTER DATABASE %I SET datestyle = German', current_database()); END $$`;

const leftovers = `SELECT
  (SELECT json_agg(name || '=' || setting ORDER BY name) FROM pg_settings)::text AS settings,
  (SELECT count(*) FROM pg_cursors) AS cursors,
  (SELECT count(*) FROM pg_prepared_statements) AS statements,
  (SELECT count(*) FROM pg_locks WHERE pid = pg_backend_pid() AND locktype = 'advisory') AS locks,
  now() = statement_timestamp() AS fresh`;

/** `nextClient` would wait for ever if the connection had not been given back. */
function testPooled(title, body) {
  testWith(['postgresql', 'pgbouncer'], test)(title, async (t) => {
    const database = await postgresDatabase(t, script);
    const pooler = await startPgbouncer(t, database.server, {poolSize: 1});
    const where = pooler.urlOf(database.where.split('/').at(-1));
    async function nextClient() {
      const client = new pg.Client({connectionString: where, application_name: 'next'});
      await client.connect();
      return (await client.query(leftovers).finally(() => client.end())).rows[0];
    }
    const before = await nextClient();
    const isClean = async () => t.deepEqual(await nextClient(), before);
    await body(t, {database, where, isClean});
  });
}

testPooled('reports, batches and forms leave nothing in a pooled connection', async (t, pool) => {
  const {database, where, isClean} = pool;
  const procedures = [
    {name: 'Grow', table: 'bolt', set: {size: 'size + 1'}},
    {name: 'Halt', table: 'bolt', set: {size: 'size / (size - 2300)'}},
    {name: 'Totalled', template: 'browse', table: 'bolt', totals: {size: 'sum'}},
  ];
  const hooks = {
    boltReport: {
      async after_next({record: {size}, tables}) {
        if (size % 1000 === 0) await tables.seen.insert({size});
      },
    },
  };
  const app = await imported(t, {where}, {procedures, hooks});
  const lines = (await app.report('boltReport')).split(' ');
  t.deepEqual([lines.length, lines.at(-1)], [2501, '2500,2500,2020-03-04']);
  await isClean();
  await t.throwsAsync(app.report('ratioReport'), {message: /division by zero/});
  await isClean();
  await t.throwsAsync(app.batch('Halt'), {message: /Nothing was changed/});
  await isClean();
  t.is(await app.batch('Grow'), 2500);
  await (await app.start('boltBrowse')).type('<enter>9<enter>');
  await isClean();
  const list = await app.start('Totalled');
  while (!list.text.includes('3128757')) await new Promise((resolve) => setTimeout(resolve, 5));
  await isClean();
  t.is(await read(database, 'size FROM seen ORDER BY id'), '1000 2000');
});

testPooled('a report that is dropped half way leaves no cursor', async (t, {where, isClean}) => {
  const app = await imported(t, {where});
  const database = await app.open();
  const query = {table: app.file.tables[0], columns: ['size']};
  for await (const rows of database.stream(query)) if (rows.length > 0) break;
  await isClean();
  await database.stream(query).next();
  await database.close();
  await isClean();
});

testPooled('an unshared application keeps others out until it ends', async (t, pool) => {
  const app = await imported(t, pool, {application: {shared: false}});
  await (await app.start('seenForm')).type('7<enter>');
  t.is(await read(pool.database, 'size FROM seen'), '7');
  await t.throwsAsync(openDatabase(pool.database.where, app.file), {message: /is not shared/});
  await (await app.open()).close();
  await pool.isClean();
});
