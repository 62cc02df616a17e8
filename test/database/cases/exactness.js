import {test, sqliteDatabase, testOnBoth, testOnPostgres} from './in-turn.js';
import {column, counting, opened} from './opened.js';

const sample = `CREATE TABLE t (id INTEGER PRIMARY KEY, name text, nothing_ text, data BLOB,
    big bigint, price numeric(18, 2), ratio double precision, day date, moment DATETIME, ok boolean);
  INSERT INTO t VALUES (1, 'Ann', NULL, X'00FF10', 9223372036854775807, 12.5, 0.30000000000000004,
    '2024-03-31', '2024-03-31 02:30:00.123456', true)`;

testOnBoth(
  'values are read exactly, and a save writes only what changed',
  sample,
  async (t, at) => {
    const {all, update} = await opened(t, at);
    const [row] = await all('t');
    t.deepEqual(row.values, {
      id: '1',
      name: 'Ann',
      nothing_: null,
      data: '(3 bytes)',
      big: '9223372036854775807',
      price: '12.50',
      ratio: '0.30000000000000004',
      day: '2024-03-31',
      moment: '2024-03-31 02:30:00.123456',
      ok: 'true',
    });
    const [before] = await at.rows('SELECT * FROM t');
    const name = `"'); DROP TABLE t; -- $1 ? 字`;
    const saved = await update(row, {...row.values, name});
    t.deepEqual(await at.rows('SELECT * FROM t'), [before.with(1, name)]);
    const changes = {big: '-9223372036854775807', price: '0.10', ratio: '0.0000001', ok: 'false'};
    t.like((await update(saved, {...changes, day: null})).values, {...changes, day: null});
  },
);

const money = `CREATE TABLE t (id INTEGER PRIMARY KEY, price numeric(10, 2), n integer);
  INSERT INTO t SELECT i, CASE WHEN i > 1 THEN 0.99 END, i % 3 FROM ${counting(2501)}`;

testOnBoth('sums of money are exact, and hold up no page', money, async (t, at) => {
  const {db, query, code, all} = await opened(t, at);
  const totals = [
    {kind: 'sum', code: code('t', 'price')},
    {kind: 'avg', code: code('t', 'price'), decimals: 3},
    {kind: 'cnt', code: code('t', 'price')},
    {kind: 'cnt'},
    {kind: 'sum', code: code('t', 'price * n / 7'), decimals: 2},
  ];
  t.deepEqual(await db.totals(query('t'), totals), ['2475', '0.990', '2500', '2501', '353.71']);
  const plain = totals.slice(0, 4);
  t.deepEqual(await db.totals(query('t'), plain), ['2475', '0.990', '2500', '2501']);
  t.deepEqual(await db.totals(query('t', {equal: {n: '0.5'}}), plain), [null, null, '0', '0']);
  const none = query('t', {filter: code('t', 'n > 5')});
  t.deepEqual(await db.totals(none, totals), [null, null, '0', '0', null]);

  const stop = new AbortController();
  const pending = db.totals(query('t'), totals, stop.signal).catch(({name}) => name);
  t.is((await all('t', {equal: {id: '7'}})).length, 1);
  stop.abort();
  t.is(await pending, 'AbortError');
});

test('SQLite: NULs, broken text and mixed types are read, paged and kept', async (t) => {
  const at = await sqliteDatabase(
    t,
    `CREATE TABLE t (id INTEGER PRIMARY KEY, v, note text);
    INSERT INTO t (v) VALUES (NULL), (-9e999), (1), (1.5), (1e21), ('1'), ('a' || char(0) || 'b'),
      (CAST(X'61FE' AS text)), (CAST(X'61FF' AS text)), ('é'), (X''), (X'01')`,
  );
  const stored = () => at.rows('SELECT typeof(v), hex(v) FROM t');
  const before = await stored();
  const {db, query, update} = await opened(t, at);
  const seen = [];
  for (let from; ;) {
    [from] = await db.page(query('t', {order: ['v']}), {direction: 'forwards', from, limit: 1});
    if (!from) break;
    seen.push(await update(from, {note: 'seen'}));
  }
  // prettier-ignore
  t.deepEqual(column(seen, 'v'), [null, '-Infinity', '1', '1.5', `1${'0'.repeat(21)}`, '1', 'a\0b',
    'a\uFFFD', 'a\uFFFD', 'é', '(0 bytes)', '(1 byte)']);
  t.deepEqual(await stored(), before);
  t.deepEqual(await at.rows('PRAGMA journal_mode'), [['delete']]);
});

const unusual = `CREATE TABLE t (id uuid PRIMARY KEY, doc json, code char(5), cash money, list int[],
    big numeric);
  INSERT INTO t VALUES ('a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11', '{"a":  1}', 'ab', 1234.5, '{1,2}',
    123456789012345678901234567890.123456789)`;

testOnPostgres('types of its own are read as their text', unusual, async (t, at) => {
  const {db, query, update} = await opened(t, at);
  const row = await db.locate(query('t'), 'A0E');
  const big = '123456789012345678901234567890.123456789';
  t.like(row.values, {doc: '{"a":  1}', code: 'ab', cash: '1234.50', list: '{1,2}', big});
  t.is((await db.locate(query('t', {order: ['doc']}), '{')).id, row.id);
  t.is((await t.throwsAsync(update(row, {code: 'x', doc: '{'}))).column, 'doc');
  t.is((await t.throwsAsync(update(row, {code: 'too long'}))).column, 'code');
});
