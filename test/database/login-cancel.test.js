import {once} from 'node:events';
import {createServer} from 'node:net';
import test from 'ava';
import {logIn} from '../../source/database/postgres/login.ts';
import {postgresDatabase} from '../support/databases.js';
import {testWith} from '../support/needs.js';
import {startPgbouncer} from '../support/pgbouncer.js';

const prepare = async () => {};

async function cancelsSleep(t, url) {
  const {client, cancel, database} = await logIn(url, {prepare});
  t.teardown(() => client.end());
  const sleeping = t.throwsAsync(
    client.query(`DO $$ BEGIN RAISE NOTICE 'started'; PERFORM pg_sleep(600); END $$`),
    {code: '57014'},
  );
  await once(client, 'notice');
  await cancel();
  await sleeping;
  t.deepEqual((await client.query('select current_database() as name')).rows, [{name: database}]);
}

testWith(['postgresql'])('cancel stops the query, and the login goes on', async (t) => {
  await cancelsSleep(t, (await postgresDatabase(t)).where);
});

testWith(['postgresql', 'pgbouncer'])('cancel works through PgBouncer', async (t) => {
  const pooler = await startPgbouncer(t, (await postgresDatabase(t)).server, {poolSize: 1});
  await cancelsSleep(t, pooler.urlOf('postgres'));
});

test('a signal ends the wait for a silent server, with its reason', async (t) => {
  const stop = new AbortController();
  const reason = new Error('Esc');
  const server = createServer((socket) => socket.once('data', () => stop.abort(reason)));
  t.teardown(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `postgres://ann@127.0.0.1:${server.address().port}/shop?connect_timeout=0`;
  await t.throwsAsync(logIn(url, {prepare, signal: stop.signal}), {is: reason});
});
