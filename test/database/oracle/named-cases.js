// What the random cases once found, each at its smallest, and what needs more records than they have.
import {filtered} from '../../../source/database/reading/filtering.ts';
import {completeProcedure} from '../../../source/model/app/application.ts';
import {sqliteDatabase, test, testOnBoth, testOnPostgres} from '../cases/in-turn.js';
import {column, counting, opened} from '../cases/opened.js';
import {all} from './reads.js';
import {batchRun} from './writes.js';

const batch = ({db, file}, properties) =>
  batchRun(db, file, completeProcedure({name: 'Batch', template: 'batch', ...properties}));

/** The ids that each filter keeps, which must be the same with SQL's help and without. */
async function assertKept(t, database, expected) {
  const shop = await opened(t, database);
  for (const [source, ids] of Object.entries(expected)) {
    const filter = shop.code('odd', source);
    t.deepEqual(column(await shop.all('odd', {filter}), 'id'), ids, source);
    t.deepEqual(column(await filtered(await shop.all('odd'), filter), 'id'), ids, source);
  }
}

testOnPostgres(
  "a foreign key does not lead to an heir's record that has the same key",
  `CREATE TABLE city (id int PRIMARY KEY, name text); CREATE TABLE capital () INHERITS (city);
   CREATE TABLE shop (id int PRIMARY KEY, city_id int REFERENCES city);
   INSERT INTO city VALUES (1, 'Lyon'); INSERT INTO capital VALUES (1, 'Paris');
   INSERT INTO shop VALUES (1, 1)`,
  async (t, database) => {
    const rows = await (await opened(t, database)).all('shop', {columns: ['city.name']});
    t.deepEqual(column(rows, 'city.name'), ['Lyon']);
  },
);

testOnBoth(
  'an order may go on after the primary key',
  {
    sqlite: `CREATE TABLE t (id int PRIMARY KEY, n int) WITHOUT ROWID;
      INSERT INTO t VALUES (1, 5), (2, 6), (3, NULL)`,
    postgres: `CREATE TABLE t (id int PRIMARY KEY, n int); INSERT INTO t VALUES (1, 5), (2, 6), (3, NULL)`,
  },
  async (t, database) => {
    const {db, query, all: rowsOf} = await opened(t, database);
    const order = ['id', 'n'];
    const [, from] = await rowsOf('t', {order});
    const beyond = async (direction) =>
      column(await db.page(query('t', {order}), {direction, from, limit: 5}), 'id');
    t.deepEqual([await beyond('backwards'), await beyond('forwards')], [['1'], ['3']]);
  },
);

testOnPostgres(
  'a batch does not clear a record that it is about to delete',
  `CREATE TABLE t (id int PRIMARY KEY, boss int REFERENCES t ON DELETE SET NULL);
   INSERT INTO t VALUES (1, 2), (2, 3), (3, NULL);
   CREATE TABLE log (id int); CREATE RULE logs AS ON UPDATE TO t DO ALSO INSERT INTO log VALUES (old.id);
   CREATE RULE quiet AS ON DELETE TO t DO ALSO NOTHING`,
  async (t, database) => {
    t.is(await batch(await opened(t, database), {table: 't', action: 'delete'}), 3);
    t.deepEqual(await database.rows('SELECT id FROM t UNION ALL SELECT id FROM log'), []);
  },
);

testOnPostgres(
  'a batch deletes the records of a keyless table that its own cascade has moved',
  `CREATE TABLE t (id int UNIQUE, boss int REFERENCES t (id) ON DELETE SET NULL);
   INSERT INTO t SELECT i, CASE WHEN i > 1000 THEN 1 END FROM ${counting(1003)}`,
  async (t, database) => {
    t.is(await batch(await opened(t, database), {table: 't', action: 'delete'}), 1003);
    t.deepEqual(await database.rows('SELECT id FROM t'), []);
  },
);

testOnBoth(
  'a refusal is explained though a column is named constructor',
  `CREATE TABLE car (id INTEGER PRIMARY KEY, constructor integer);
   CREATE TABLE race (car_id integer REFERENCES car);
   INSERT INTO car VALUES (1, 5); INSERT INTO race VALUES (1)`,
  async (t, database) => {
    const shop = await opened(t, database);
    const [car] = await shop.all('car');
    await t.throwsAsync(shop.update(car, {id: '2'}), {message: /race records refer to this one/});
  },
);

test('ANY keeps a text of digits only in a STRICT table', async (t) => {
  const database = await sqliteDatabase(
    t,
    'CREATE TABLE loose (code ANY); CREATE TABLE tight (code ANY) STRICT',
  );
  const {insert} = await opened(t, database);
  await t.throwsAsync(insert('loose', {code: '007'}), {message: /would store it as 7/});
  t.is((await insert('tight', {code: '007'})).values.code, '007');
});

test("a filter keeps SQLite's odd values", async (t) => {
  const database = await sqliteDatabase(
    t,
    `CREATE TABLE odd (id INTEGER PRIMARY KEY, code STRING, ok BOOLEAN, size REAL, day DATE);
     INSERT INTO odd VALUES (1, '0x', CAST('true' AS blob), 0.1, '1999-12-31'),
       (2, 'z', 1, 0, NULL), (3, NULL, 1, 1e-200, NULL)`,
  );
  const huge = `1${'0'.repeat(250)}`;
  await assertKept(t, database, {
    "code < '12'": ['1'],
    'not ok': ['1'],
    'size = (day + 0.1) - day': ['1'],
    [`size <> 0.${'0'.repeat(330)}1`]: ['1', '2', '3'],
    [`size * size * ${huge} * ${huge} > 1`]: ['1', '3'],
  });
});

testOnPostgres(
  'a filter takes no moment BC for one AD, and finds the smallest float',
  `CREATE TABLE odd (id int PRIMARY KEY, at timestamp, size real);
   INSERT INTO odd VALUES (1, '0044-03-15 BC', 1e-45), (2, '0044-03-15', 0)`,
  (t, database) =>
    assertKept(t, database, {"at = '0044-03-15'": ['2'], [`size = 0.${'0'.repeat(44)}1`]: ['1']}),
);

// After a read of 20,000 records, the rest is read from one snapshot. That read ends inside a run.
const [mostAtOnce, total] = [20_000, 21_500];

testOnBoth(
  'a long walk goes on from one snapshot, and meets each row once',
  `CREATE TABLE t (id INTEGER PRIMARY KEY, n integer);
   INSERT INTO t SELECT i, nullif(i % 43, 0) FROM ${counting(total)};
   CREATE VIEW alike AS SELECT (id + 1) / 7 AS n FROM t`,
  async (t, database) => {
    const {db, query, code} = await opened(t, database);
    const walked = async (asked, direction) =>
      (await all(db.walk(asked, {direction, limit: mostAtOnce}))).flat();

    for (const [direction, way] of [
      ['forwards', 'ASC'],
      ['backwards', 'DESC'],
    ]) {
      const asked = query('t', {order: ['n'], filter: code('t', 'id <> 7')});
      const plain = await database.rows(
        `SELECT id FROM t WHERE id <> 7 ORDER BY n ${way}, id ${way}`,
      );
      t.is(column(await walked(asked, direction), 'id').join(), plain.join());
    }

    const forwards = await walked(query('alike'), 'forwards');
    const backwards = (await walked(query('alike'), 'backwards')).reverse();
    t.is(
      column(forwards, 'n').join(),
      (await database.rows('SELECT n FROM alike ORDER BY n')).join(),
    );
    t.is(forwards[mostAtOnce - 1].values.n, forwards[mostAtOnce].values.n);
    t.is(backwards.at(-mostAtOnce).values.n, backwards.at(-mostAtOnce - 1).values.n);
    const ids = forwards.map(({id}) => id);
    t.is(new Set(ids).size, total);
    t.true(backwards.length === total && backwards.every(({id}, at) => id === ids[at]));
  },
);
