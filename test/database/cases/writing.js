import {Refusal} from '../../../source/database/types.ts';
import {testOnBoth} from './in-turn.js';
import {column, opened} from './opened.js';

const items = `CREATE TABLE item (id INTEGER PRIMARY KEY, code text NOT NULL DEFAULT 'new' UNIQUE,
    "order" integer DEFAULT 3 CHECK ("order" * 2 < 100),
    twice integer GENERATED ALWAYS AS ("order" * 2) STORED);
  CREATE TABLE note (body text, n integer NOT NULL);
  CREATE VIEW seen AS SELECT code FROM item`;

testOnBoth('a new record gets defaults, its number and computed columns', items, async (t, at) => {
  const {insert, update, remove, all} = await opened(t, at);
  const row = await insert('item', {});
  t.deepEqual(row.values, {id: '1', code: 'new', order: '3', twice: '6'});
  const other = await insert('item', {id: null, code: 'b', order: null, twice: '1'});
  t.deepEqual(other.values, {id: '2', code: 'b', order: null, twice: null});
  t.like((await update(row, {order: '4', id: '9'})).values, {id: '9', twice: '8'});
  await t.throwsAsync(remove((await all('seen'))[0]), {message: /seen is a view/});
});

testOnBoth('of two like records with no key, only one is changed', items, async (t, at) => {
  const {insert, update, remove, all} = await opened(t, at);
  const [first, second] = [await insert('note', {n: '1'}), await insert('note', {n: '1'})];
  await update(second, {body: 'x'});
  await t.throwsAsync(update(second, {body: 'y'}), {message: /changed/});
  await remove(first);
  t.deepEqual(column(await all('note'), 'body'), ['x']);
});

testOnBoth('a broken constraint is told in plain words, with its column', items, async (t, at) => {
  const {db, table, all} = await opened(t, at);
  await db.transaction(async (writer) => {
    const refusal = async (name, values, message) =>
      (await t.throwsAsync(writer.insert(table(name), values), {instanceOf: Refusal, message}))
        .column;
    await writer.insert(table('item'), {code: 'a'});
    t.is(await refusal('item', {code: 'a'}, /Another item already has that Code/), 'code');
    t.is(await refusal('item', {code: null}, 'Code is required.'), 'code');
    t.is(await refusal('note', {}, 'N is required.'), 'n');
    t.is(await refusal('item', {order: '50'}, /That Order breaks/), 'order');
    await writer.insert(table('item'), {code: 'b'});
  });
  t.deepEqual(column(await all('item'), 'code'), ['a', 'b']);
});

testOnBoth('a transaction is all or nothing, also inside another', items, async (t, at) => {
  const {db, table, insert} = await opened(t, at);
  const failing = (code) =>
    db.transaction(async (writer) => {
      await writer.insert(table('item'), {code});
      await insert('item', {code: `${code} too`});
      throw new Error('no');
    });
  await t.throwsAsync(failing('a'), {message: 'no'});
  await db.transaction(async () => {
    await t.throwsAsync(failing('b'), {message: 'no'});
    await insert('item', {code: 'c'});
  });
  t.deepEqual(await at.rows('SELECT code FROM item'), [['c']]);
});

testOnBoth('with rollsBack, saves show until closing and no longer', items, async (t, at) => {
  const {db, insert, all, query} = await opened(t, at, {rollsBack: true});
  await insert('item', {});
  await t.throwsAsync(insert('item', {}));
  await db.release();
  t.is((await all('item')).length, 1);
  t.deepEqual(await db.totals(query('item'), [{kind: 'cnt'}]), ['1']);
  await db.close();
  await at.exec(`INSERT INTO item (code) VALUES ('new')`);
  t.deepEqual(await at.rows('SELECT count(*) FROM item'), [['1']]);
});
