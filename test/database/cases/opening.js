import {once} from 'node:events';
import {existsSync, writeFileSync} from 'node:fs';
import {createServer} from 'node:net';
import {join} from 'node:path';
import {openDatabase} from '../../../source/database/open.ts';
import {applicationDefaults} from '../../../source/model/app/application.ts';
import {UserError} from '../../../source/model/errors.ts';
import {test, testOnBoth, testOnPostgres} from './in-turn.js';
import {scratchFolder} from '../../support/folder.js';
import {freePort, password} from '../../support/postgres.js';

const tables = [{name: 't', columns: [{name: 'name'}]}];
const file = {tables, application: applicationDefaults};
const creating = {tables, application: {...applicationDefaults, if_missing: 'create'}};

async function refuses(t, where, message, described = file) {
  const error = await t.throwsAsync(openDatabase(where, described), {
    instanceOf: UserError,
    message,
  });
  t.notRegex(error.message, /secret|sesame/);
}

test('a file that cannot be opened is told why, and none is made', async (t) => {
  const folder = scratchFolder(t);
  const [missing, text] = [join(folder, 'missing?.db'), join(folder, 'notes.txt')];
  writeFileSync(text, 'Only some words. '.repeat(50));
  await refuses(t, missing, /no such file/);
  t.false(existsSync(missing));
  await refuses(t, text, /not a SQLite database/);
  await refuses(t, folder, /it is a folder/);
  await refuses(t, join(folder, 'a', 'b.db'), /no such file or folder/, creating);
  await (await openDatabase(missing, creating)).close();
  t.true(existsSync(missing));
});

test('a wrong URL is told why, and its password never shows', async (t) => {
  const host = `127.0.0.1:${await freePort()}`;
  await refuses(
    t,
    `postgres://ann:secret@${host}/shop`,
    /ann@127.*\/shop: the connection was refused/,
  );
  await refuses(t, `postgresql://${host}/shop?password=secret`, /refused/);
  for (const start of ['ann:secret/secret', 'ann:secret#secret', 'ann:1/secret', 'ann:1?secret'])
    await refuses(t, `postgres://${start}@${host}/shop`, /malformed/);
  await refuses(t, `postgres:/ann:secret@${host}/shop`, /malformed/);
  await refuses(t, `postgres://${host}/shop&password=secret`, /malformed/);
  await refuses(t, `mysql://ann:secret@${host}/shop`, /not known/);
  await refuses(t, `ann:secret@${host}/shop`, /not known/);
});

test('a silent server is given up on, before the login or after it', async (t) => {
  t.teardown(() => delete process.env.PGCONNECT_TIMEOUT);
  const loggedIn = Buffer.from('5200000008000000005a0000000549', 'hex');
  for (const answer of ['', loggedIn]) {
    const greet = (socket) => socket.on('error', () => {}).once('data', () => socket.write(answer));
    const server = createServer(greet).listen(0, '127.0.0.1');
    t.teardown(() => server.close());
    await once(server, 'listening');
    const url = `postgres://ann:secret@127.0.0.1:${server.address().port}/shop`;
    process.env.PGCONNECT_TIMEOUT = '0.05';
    await refuses(t, url, /does not answer within 0\.05 s/);
    await refuses(t, `${url}?connect_timeout=0.1`, /does not answer within 0\.1 s/);
    await refuses(t, `${url}?connect_timeout=soon`, /connect_timeout is not a number/);
  }
});

testOnPostgres(
  'the server says what is wrong',
  'CREATE TABLE t (name text)',
  async (t, {where}) => {
    await refuses(t, where.replace(password, 'secret'), /password authentication failed/);
    await refuses(t, `${where}x`, /database "test\d+x" does not exist/);
    const bare = where.replace(`:${password}`, '').replace('postgres:', 'postgresql:');
    const db = await openDatabase(`${bare}?password=${password}`, file);
    t.is(db.name, bare);
    await db.close();
  },
);

testOnBoth('opening checks the dictionary', 'CREATE TABLE t (other text)', (t, {where}) =>
  refuses(t, where, /does not match the dictionary.*name/),
);
