import test from 'ava';
import {parse} from 'yaml';
import {openDatabase} from '../../../source/database/open.ts';
import {importDatabase} from '../../../source/importers/database.ts';
import {parseScreenFile} from '../../../source/model/files/parse.ts';
import {runPass} from '../../../source/procedures/batch/pass.ts';
import {Running} from '../../../source/procedures/running.ts';
import {startSession} from '../../../source/procedures/engines.ts';
import {sqliteDatabase, testOnBoth, testOnPostgres} from '../../support/databases.js';

const shop = `
  CREATE TABLE "Maker" ("Id" integer PRIMARY KEY, "Name" varchar(8) NOT NULL);
  CREATE TABLE "Item" ("Id" integer PRIMARY KEY, "Name" varchar(12) UNIQUE, "Note" text,
    "Price" numeric(4,2), "Stock" integer, "Due" DATETIME, "Sent" DATETIME, "Sold" boolean,
    "MakerId" integer REFERENCES "Maker" ON DELETE CASCADE ON UPDATE CASCADE);
  CREATE TABLE "Tag" ("ItemId" integer REFERENCES "Item", "Word" text);
  INSERT INTO "Maker" VALUES (1, 'Acme'), (2, 'Zenith');
  INSERT INTO "Item" VALUES
    (1, 'Cog', 'Teeth', 0.99, 3, '2024-02-28 13:45:10', '2024-01-01 08:00:00', false, 1),
    (2, 'Anvil', NULL, 60, 0, NULL, '2024-01-02 09:30:00', false, 2);
  INSERT INTO "Tag" VALUES (2, 'heavy'), (2, 'heavy')`;

const upTo = (count) =>
  `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ${count})`;

const tree = (rule) => `
  CREATE TABLE "Item" ("Id" integer PRIMARY KEY, "Rank" integer,
    "Boss" integer REFERENCES "Item" ON DELETE ${rule});
  CREATE INDEX boss ON "Item" ("Boss");
  INSERT INTO "Item" ${upTo(1200)} SELECT i, i, nullif(i / 2, 0) FROM n`;

/** `columns` and `relations` amend the database's dictionary. `hooks` are the user's code, by point. */
async function batch({where}, yaml, {columns = {}, relations, hooks, watcher = () => {}} = {}) {
  const tables = (await importDatabase(where)).file.tables.map((table) => ({
    ...table,
    ...(relations && {relations}),
    columns: table.columns.map((each) => ({...each, ...columns[each.name]})),
  }));
  const own = parse(`{${yaml}}`, {schema: 'failsafe'});
  const procedures = [{name: 'Job', template: 'batch', table: 'Item', ...own}];
  const file = parseScreenFile(JSON.stringify({scrpaint: 1, tables, procedures}), 'a.scr');
  const code = hooks && {
    has: (_, point) => point in hooks,
    hook: async (_, point, details) => hooks[point](details) !== false,
  };
  const database = await openDatabase(where, file);
  const running = new Running(
    startSession(file, database, undefined, code),
    file.procedures[0],
    {},
  );
  return runPass(running, {}, watcher).finally(() => database.close());
}

const items = async (db, columns) =>
  (await db.rows(`SELECT ${columns.replaceAll(/\w+/g, '"$&"')} FROM "Item" ORDER BY "Id"`)).flat();

testOnBoth('set is exact, and reads the record as it was', shop, async (t, db) => {
  const set = 'Price: Price + 0.1, Name: Note, Note: Name + Maker.Name, Stock: Stock * 1.5';
  t.is(await batch(db, `filter: MakerId = 1, action: change, set: {${set}}`), 1);
  t.deepEqual((await items(db, 'Price, Name, Note, Stock')).slice(0, 4), [
    '1.09',
    'Teeth',
    'CogAcme',
    '5',
  ]);

  await batch(db, `set: {Due: "if(Due = '', Sent + 7, Due + 2)"}`);
  t.deepEqual(await items(db, 'Due'), ['2024-03-01 13:45:10', '2024-01-09 09:30:00']);

  await batch(db, 'set: {Sent: 2025-01-05 10:00:00, Stock: null, Sold: yes, Due: }');
  const [sent, stock, sold, due] = await items(db, 'Sent, Stock, Sold, Due');
  t.deepEqual([sent, stock, due], ['2025-01-05 10:00:00', null, null]);
  t.regex(sold, /^[1t]$/);

  await batch(
    db,
    'range_limit: MakerId, range_value: 2, formulas: [{name: Stock, formula: Id * 4}], action: change',
  );
  t.deepEqual(await items(db, 'Stock'), [null, '8']);

  t.is(await batch(db, "table: Tag, set: {Word: Word + '!'}"), 2);
  t.deepEqual(await db.rows('SELECT "Word" FROM "Tag"'), [['heavy!'], ['heavy!']]);

  await batch(db, 'table: Maker, set: {Id: Id + 10}');
  t.deepEqual(await items(db, 'MakerId'), ['11', '12']);
});

testOnBoth('a fault names its record, and nothing is changed', shop, async (t, db) => {
  const before = await db.rows('SELECT * FROM "Item" ORDER BY "Id"');
  const columns = {Stock: {min: '0'}, Note: {choices: ['Cog', 'Teeth']}};
  for (const [yaml, why] of [
    ['set: {Stock: Stock - 1}', 'Stock must be at least 0'],
    ['set: {Note: Name}', 'Note must be one of'],
    ['set: {Name: Same}', 'must be unique'],
    ['set: {Name: Name + Name + Name}', 'at most 12 characters'],
    ['set: {Price: Price * 2}', 'at most 2 digits'],
    ['set: {Price: Price / Stock}', 'divides by zero'],
    ['set: {MakerId: MakerId + 1}', 'There is no Maker'],
    ['set: {Id: Id + 10}', 'Tag records refer'],
    ['action: delete', 'Tag records refer'],
    ['table: Maker, action: delete', 'Tag records refer'],
  ]) {
    const message = new RegExp(`record with Id = 2\\. .*${why}.* Nothing was changed\\.$`);
    await t.throwsAsync(batch(db, yaml, {columns}), {message});
  }
  await t.throwsAsync(batch(db, 'table: Maker, set: {Name: null}'), {message: /Name is required/});
  await t.throwsAsync(batch(db, 'range_limit: MakerId, action: delete'), {message: /range_value/});
  t.deepEqual(await db.rows('SELECT * FROM "Item" ORDER BY "Id"'), before);
});

const deferring = (unique = '') => `
  CREATE TABLE "Maker" ("Id" integer PRIMARY KEY, "Code" text UNIQUE);
  CREATE TABLE "Item" ("Id" integer PRIMARY KEY, "Rank" integer ${unique},
    "Code" text REFERENCES "Maker" ("Code") DEFERRABLE INITIALLY DEFERRED);
  INSERT INTO "Maker" VALUES (7, 'a'), (8, 'aa'), (9, 'b');
  INSERT INTO "Item" VALUES (1, 1, 'a'), (2, 2, 'b'), (3, 4, NULL)`;
const withOldOrphan = {
  sqlite: `${deferring()}; PRAGMA foreign_keys = off; INSERT INTO "Item" VALUES (0, 0, 'lost')`,
  postgres: deferring(),
};

testOnBoth('a deferred foreign key names its record', withOldOrphan, async (t, db) => {
  const before = await items(db, 'Code');
  for (const [yaml, fault] of [
    ['filter: Id > 0, set: {Code: Code + Code}', 'Item record with Id = 2. There is no Maker'],
    ['table: Maker, filter: Id > 7, action: delete', 'Maker record with Id = 9. .* Item records'],
    ['table: Maker, filter: Id = 7, set: {Code: z}', 'Maker record with Id = 7. .* Item records'],
  ]) {
    const message = new RegExp(`^Job stopped: ${fault}.* Nothing was changed\\.$`);
    await t.throwsAsync(batch(db, yaml, {relations: []}), {message});
  }
  t.deepEqual(await items(db, 'Code'), before);
});

const ranked = deferring('UNIQUE DEFERRABLE INITIALLY DEFERRED');

testOnPostgres('a deferred unique key names the clash that lasts', ranked, async (t, db) => {
  const message = /record with Id = 1\. Another Item already has that Rank/;
  await t.throwsAsync(batch(db, 'filter: Id = 1, set: {Rank: 4}'), {message});
  await t.throwsAsync(batch(db, 'filter: Id < 3, set: {Rank: Rank * 2}'), {message: /Id = 2\./});
  t.is(await batch(db, 'set: {Rank: Rank + 1}'), 3);
});

testOnBoth('each record is visited once, even after a cascade', tree('CASCADE'), async (t, db) => {
  t.is(await batch(db, 'key: [Rank], set: {Rank: Rank + 5000}'), 1200);
  const stop = (done) => {
    if (done > 1000) throw new Error('Stop');
  };
  await t.throwsAsync(batch(db, 'set: {Rank: 0}', {watcher: stop}), {message: 'Stop'});
  t.is(await batch(db, 'filter: Id > 600, set: {Id: Id + 5000}'), 600);
  t.deepEqual(await db.rows('SELECT min("Rank"), max("Rank"), max("Id") FROM "Item"'), [
    ['5001', '6200', '6200'],
  ]);
  t.is(await batch(db, 'action: delete'), 1200);
  t.deepEqual(await items(db, 'Id'), []);
});

test('records that restrict only each other are deleted together', async (t) => {
  const db = await sqliteDatabase(t, tree('NO ACTION'));
  t.is(await batch(db, 'filter: Id > 1, action: delete'), 1199);
  t.deepEqual(await items(db, 'Id'), ['1']);
});

test('a delete clears what refers to the record', async (t) => {
  const db = await sqliteDatabase(t, tree('SET NULL'));
  await batch(db, 'filter: Id < 3, action: delete');
  t.deepEqual((await items(db, 'Boss')).slice(0, 4), [null, null, null, '3']);
});

test('hooks skip and change records', async (t) => {
  const db = await sqliteDatabase(t, shop);
  const within_loop = ({record}) => record.Id === '2' && void (record.Note = record.Stock);
  t.is(await batch(db, 'set: {Stock: Stock + 1}', {hooks: {within_loop}}), 1);
  t.deepEqual(await items(db, 'Stock, Note'), ['3', 'Teeth', '1', '1']);
});

const tiny = `CREATE TABLE "Item" ("Id" integer PRIMARY KEY, "Mass" double precision);
  INSERT INTO "Item" VALUES (1, 1e-20), (2, -1e-7), (3, 2)`;

testOnBoth('a small quotient keeps its digits', tiny, async (t, db) => {
  await batch(db, 'set: {Mass: Mass / 3}');
  const masses = (await items(db, 'Mass')).map((mass) => Number(mass).toPrecision(15));
  t.deepEqual(masses, ['3.33333333333333e-21', '-3.33333333333333e-8', '0.666666666666667']);
});

test('nothing is computed from a blob or a broken text among texts', async (t) => {
  for (const stray of ["X'00FF'", "CAST(X'4DFC' AS text)"]) {
    const db = await sqliteDatabase(
      t,
      `${shop}; UPDATE "Item" SET "Note" = ${stray} WHERE "Id" = 2`,
    );
    const message = /record with Id = 2\. Note holds bytes that are not UTF-8 text/;
    await t.throwsAsync(batch(db, "set: {Note: Note + 'x'}"), {message});
    t.is(await batch(db, 'set: {Stock: Stock + 1}'), 2);
  }
});
