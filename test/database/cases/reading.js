import {filtered} from '../../../source/database/reading/filtering.ts';
import {test, sqliteDatabase, testOnBoth} from './in-turn.js';
import {column, counting, opened} from './opened.js';

const fill = `SELECT i, CASE WHEN i % 5 > 0 THEN 'k' || (i % 3) END, nullif(i % 4, 0)
  FROM ${counting(40)}`;
const shapes = `CREATE TABLE plain (id INTEGER PRIMARY KEY, a text, b integer);
  CREATE INDEX by_a ON plain (a); INSERT INTO plain ${fill};
  CREATE TABLE "no key" (id integer, a text, b integer); INSERT INTO "no key" ${fill};
  CREATE TABLE pair (id integer, a text, b integer, half integer, PRIMARY KEY (half, id));
  INSERT INTO pair SELECT *, id % 2 FROM plain;
  CREATE VIEW twins AS SELECT a, b FROM plain`;

async function walk(db, query, direction, limit) {
  const isForwards = direction === 'forwards';
  for (let rows = []; ;) {
    const page = await db.page(query, {direction, limit, from: rows.at(isForwards ? -1 : 0)});
    if (page.length === 0 || rows.length > 100) return rows;
    rows = isForwards ? [...rows, ...page] : [...page, ...rows];
  }
}

const idsOf = (rows) => rows.map(({id}) => id);

async function checkPaging(t, at, name, real = name) {
  const {db, query, all} = await opened(t, at);
  for (const [order, reverse] of [[[]], [['a']], [['a', 'b'], true]]) {
    const whole = await all(name, {order, reverse});
    t.is(new Set(idsOf(whole)).size, 40);
    if (order.length > 0) {
      const terms = order.map((each) => `${each} ${reverse ? 'DESC' : ''}`);
      const expected = await at.rows(`SELECT ${order} FROM "${real}" ORDER BY ${terms}`);
      t.deepEqual(
        whole.map(({values}) => order.map((each) => values[each])),
        expected,
      );
    }
    const asked = query(name, {order, reverse});
    t.deepEqual(idsOf(await walk(db, asked, 'forwards', 3)), idsOf(whole));
    t.deepEqual(idsOf(await walk(db, asked, 'backwards', 7)), idsOf(whole));
    const around = {from: whole[20], includesFrom: true, limit: 2};
    const back = await db.page(asked, {...around, direction: 'backwards'});
    t.deepEqual(idsOf(back), idsOf(whole.slice(19, 21)));
    for await (const rows of db.stream(asked)) t.deepEqual(idsOf(rows), idsOf(whole));
    t.is((await db.read(whole[21])).id, whole[21].id);
  }
}

testOnBoth('paging never skips or repeats among equal and NULL keys', shapes, async (t, at) => {
  for (const name of ['plain', 'pair', 'twins']) await checkPaging(t, at, name);
  const {file} = await opened(t, at);
  await checkPaging(t, at, file.tables.find(({real}) => real === 'no key').name, 'no key');
});

test('SQLite: paging WITHOUT ROWID, with NULLs in a primary key, and under NOCASE', async (t) => {
  const at = await sqliteDatabase(
    t,
    `CREATE TABLE bare (id int PRIMARY KEY, a text, b int) WITHOUT ROWID; INSERT INTO bare ${fill};
    CREATE TABLE lax (rowid int PRIMARY KEY, a text COLLATE nocase, b int);
    INSERT INTO lax SELECT iif(id % 2, id, NULL), iif(id > 40, upper(a), a), b FROM bare`,
  );
  for (const name of ['bare', 'lax']) await checkPaging(t, at, name);
});

const people = `CREATE TABLE town (id INTEGER PRIMARY KEY, name text);
  CREATE TABLE t (id INTEGER PRIMARY KEY, name text, owed numeric(8, 2), born date, ok boolean,
    town_id integer REFERENCES town (id));
  INSERT INTO town VALUES (1, 'Oslo'), (2, 'Bern');
  INSERT INTO t VALUES (10, 'Adams', 0.99, '1990-05-01', true, 1), (20, 'de Vries', 5, NULL, false, 2),
    (30, 'McDonald', -1, '2001-12-31', NULL, NULL), (40, 'Mcadam', NULL, '2001-02-03', true, 2),
    (50, 'IBM', 0, '1975-01-01', false, 1), (60, NULL, 1.99, '2020-02-29', true, 1),
    (70, 'Van Dyke', 7, NULL, true, 1), (80, 'Élan', 7, NULL, true, 1)`;

testOnBoth('the locator finds the nearest record, whatever the case', people, async (t, at) => {
  const {db, query} = await opened(t, at);
  const cases = {
    name: {a: 10, DE: 20, mcd: 30, MCA: 40, ib: 50, 'van d': 70, él: 80, b: 20, j: 30, ÿ: 80},
    id: {25: 30, 29.5: 30, '-': 10, 999: 80, '99999999999999999999': 80},
    owed: {1: 60, '.5': 10},
    born: {19: 50, 199: 10, 2001: 40, '2001-1': 30, '2001-02-3': at.kind === 'sqlite' ? 30 : 40},
    'town.name': {b: 20},
  };
  for (const [key, expected] of Object.entries(cases))
    for (const [typed, id] of Object.entries(expected))
      t.is((await db.locate(query('t', {order: [key]}), typed)).values.id, String(id), typed);
  t.is(await db.locate(query('t', {order: ['name'], equal: {town_id: '1.5'}}), 'a'), undefined);
});

testOnBoth('a filter gives the same records with SQL as without', people, async (t, at) => {
  const {all, code, table} = await opened(t, at);
  if (at.kind === 'sqlite') await at.exec(`UPDATE t SET owed = '' WHERE id = 80`);
  const columns = [...table('t').columns.map(({name}) => name), 'town.name'];
  const everyone = await all('t', {columns});
  // prettier-ignore
  const filters = ['owed = 0.99', 'owed < 1', '0 >= owed', 'owed > 1 / 3', 'id = 20 or id > 65.5',
    'not (owed > 1)', "name = ''", "name = 'IBM'", "name > 'M'", 'ok', "town.name = 'Bern'",
    "upper(name) = 'ADAMS' and id < 50", "born >= '2001-02-03'", "born = '2001-12-31'",
    'born < today()', 'owed <> 5'];
  for (const source of filters) {
    const filter = code('t', source);
    const expected = column(await filtered(everyone, filter), 'id');
    t.not(expected.length, 0, source);
    t.deepEqual(column(await all('t', {filter}), 'id'), expected, source);
  }
  t.deepEqual(column(await all('t', {equal: {town_id: null}}), 'id'), ['30']);
});

const many = `CREATE TABLE t (id INTEGER PRIMARY KEY, n integer); CREATE INDEX by_n ON t (n);
  INSERT INTO t SELECT i, i FROM ${counting(2200)}`;

testOnBoth('a stream gives each record once, though its reader moves them', many, async (t, at) => {
  const {db, query, code} = await opened(t, at);
  const seen = [];
  await db.transaction(async (writer) => {
    for await (const rows of writer.stream(query('t', {order: ['n']}))) {
      t.true(rows.length < 2200);
      seen.push(...column(rows, 'id'));
      await writer.update(rows[0], {n: '9999'});
    }
  });
  t.deepEqual(
    seen,
    Array.from({length: 2200}, (_, index) => String(index + 1)),
  );
  const rare = query('t', {filter: code('t', 'id * 2 = 4300')});
  t.deepEqual(column(await db.page(rare, {direction: 'forwards', limit: 5}), 'id'), ['2150']);
});
