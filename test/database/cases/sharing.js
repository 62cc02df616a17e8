import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {fileURLToPath} from 'node:url';
import {openDatabase} from '../../../source/database/open.ts';
import {Conflict, Refusal} from '../../../source/database/types.ts';
import {testOnBoth, testOnPostgres} from './in-turn.js';
import {column, opened} from './opened.js';

const script = `CREATE TABLE t (id INTEGER PRIMARY KEY, name text, town text, n integer);
  INSERT INTO t VALUES (1, 'Ann', 'Oslo', 1)`;

testOnBoth('of two people editing one record, the second is refused', script, async (t, at) => {
  const [one, other] = [await opened(t, at), await opened(t, at)];
  const [[mine], [theirs]] = [await one.all('t'), await other.all('t')];
  await other.update(theirs, {town: 'Bern'});
  const expected = {instanceOf: Conflict, message: /changed/};
  const {current} = await t.throwsAsync(one.update(mine, {name: 'Bo'}), expected);
  await t.throwsAsync(one.remove(mine), expected);
  const saved = await one.update(current, {name: 'Bo'});
  t.like(saved.values, {name: 'Bo', town: 'Bern'});
  await other.remove(await other.db.read(theirs));
  await t.throwsAsync(one.update(saved, {name: 'Cy'}), {message: /deleted/});
});

testOnBoth('two writers never get the same number', script, async (t, at) => {
  const keys = [
    {columns: ['id'], primary: true},
    {columns: ['town', 'n'], auto: true},
  ];
  const writers = [
    await opened(t, at, {more: {t: {keys}}}),
    await opened(t, at, {more: {t: {keys}}}),
  ];
  const add = (town) => Promise.all(writers.map(({insert}) => insert('t', {town})));
  const added = [...(await add('Oslo')), ...(await add('Bern'))];
  t.deepEqual(added.map(({values}) => values.town + values.n).sort(), [
    'Bern1',
    'Bern2',
    'Oslo2',
    'Oslo3',
  ]);
});

testOnBoth('a held record is refused to others, until it is let go', script, async (t, at) => {
  const [one, other] = [await opened(t, at), await opened(t, at)];
  const [[mine], [theirs]] = [await one.all('t'), await other.all('t')];
  await one.db.transaction(async (writer) => {
    await writer.hold(mine);
    await t.throwsAsync(other.update(theirs, {n: '2'}), {instanceOf: Refusal, message: /locked/});
    t.is((await other.all('t')).length, 1);
  });
  t.is((await other.update(theirs, {n: '2'})).values.n, '2');
});

testOnBoth('a read that a lock refused leaves no lock of its own', script, async (t, at) => {
  const {all, db} = await opened(t, at);
  await all('t');
  const holder = await at.connect();
  await holder.exec(at.kind === 'sqlite' ? 'BEGIN EXCLUSIVE' : 'BEGIN; LOCK t');
  await t.throwsAsync(all('t'), {instanceOf: Refusal, message: /locked/});
  await holder.exec('COMMIT');
  await all('t', {order: ['name']});
  await holder.exec(`UPDATE t SET name = 'Bo'`);
  await db.release();
  t.deepEqual(column(await all('t'), 'name'), ['Bo']);
});

testOnBoth('one that is not shared is open to one at a time', script, async (t, at) => {
  const {db, file, insert} = await opened(t, at, {settings: {shared: false}});
  await insert('t', {});
  await db.release();
  await t.throwsAsync(openDatabase(at.where, file), {message: /by someone else/});
  await db.close();
  await (await openDatabase(at.where, file)).close();
});

testOnBoth('a program killed in a transaction leaves nothing of it', script, async (t, at) => {
  const program = fileURLToPath(new URL('half-saved.js', import.meta.url));
  const child = spawn(process.execPath, ['--import=tsx', program, at.where]);
  t.teardown(() => child.kill());
  t.is(String(await Promise.race([once(child.stdout, 'data'), once(child, 'exit')])), '2 records');
  child.kill('SIGKILL');
  await once(child, 'exit');
  const {all, update} = await opened(t, at);
  const rows = await all('t');
  t.deepEqual(column(rows, 'name'), ['Ann']);
  t.is((await update(rows[0], {n: '2'})).values.n, '2');
});

async function stopsInASave(t, at) {
  const {db, all, update, table} = await opened(t, at);
  const [row] = await all('t');
  const lost = {instanceOf: Refusal, message: /connection to the database was lost/};
  const saving = db.transaction(async (writer) => {
    await writer.update(row, {name: 'Bo'});
    await at.server.stop();
    await t.throwsAsync(writer.insert(table('t'), {}), lost);
    await t.throwsAsync(all('t'), {instanceOf: Refusal, message: /refused/});
    await at.server.start();
    await writer.insert(table('t'), {});
  });
  await t.throwsAsync(saving, lost);
  t.deepEqual(await at.rows('SELECT name FROM t'), [['Ann']]);
  t.is((await update(row, {name: 'Bo'})).values.name, 'Bo');
}

testOnPostgres('a save that the server stops in can be made again', script, stopsInASave);
