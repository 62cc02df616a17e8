import test from 'ava';
import {importDatabase} from '../../../source/importers/database.ts';
import {sqliteDatabase, testOnBoth, testOnPostgres} from '../../support/databases.js';
import {formFor, startForm} from '../../support/forms.js';
import {trial} from '../../support/trial.js';

const things = `
CREATE TABLE "Thing" ("Id" INTEGER PRIMARY KEY, "Name" varchar(20) NOT NULL UNIQUE, "Note" text,
  "Count" bigint, "Price" numeric(12,2) DEFAULT 9.5, "Weight" double precision, "Ok" boolean,
  "Day" date, "Moment" DATETIME, "Picture" BLOB);
INSERT INTO "Thing" VALUES (1, 'Anvil', ' two
lines  ', 9223372036854775807, NULL, 0.123456789, NULL, NULL, '2020-02-29 23:59:59', X'00ff'),
  (2, 'Bell', NULL, 0, 1, 0, true, NULL, NULL, NULL)`;
const form = formFor('Thing');
const change = (t, database, yaml = form) => startForm(t, database, yaml, {on: 'Thing'});
const thing = async (database, columns, id = 1) =>
  (await database.rows(`SELECT ${columns} FROM "Thing" WHERE "Id" = ${id}`))[0];

testOnBoth('a save leaves the other columns as they were', things, async (t, database) => {
  const [id, , ...rest] = await thing(database, '*');
  const app = await change(t, database);
  await app.type('Axe<tab*8><enter>');
  t.true(app.result.done);
  t.deepEqual(await thing(database, '*'), [id, 'Axe', ...rest]);
});

test('stored values that break rules, or that an initial would hide, survive', async (t) => {
  const database = await sqliteDatabase(t, `${things}; UPDATE "Thing" SET "Day" = 'soon'`);
  const before = await thing(database, '*');
  const app = await change(
    t,
    database,
    `${form}
screens:
  - name: Edit
    fields:
      - {name: Name, row: 0, col: 0}
      - {name: Note, row: 1, col: 0, length: 3, choices: [a, b], rule: len(Note) < 2}
      - {name: Count, row: 2, col: 0, type: long, max: 5, clamp: true}
      - {name: Price, row: 3, col: 0, type: double, initial: 77, required: true}
      - {name: Day, row: 4, col: 0, style: D}`,
  );
  t.notRegex(app.text, /77\.00/);
  await app.type('Axe<tab>c<enter>');
  t.regex(app.text, /Note must be one of/);
  await app.type('<ctrl+z><enter>');
  t.deepEqual(await thing(database, '*'), before.with(1, 'Axe'));
});

testOnBoth('emptying stores NULL, and 0 is not NULL', things, async (t, database) => {
  const app = await change(t, database);
  t.regex(app.text, /Price +║/);
  await app.type('<tab><ctrl+u><tab><ctrl+u><tab>0<tab>');
  t.regex(app.text, /Price +0\.00/);
  await app.type('<enter>');
  const [note, count, price] = await thing(database, '"Note", "Count", "Price"');
  t.deepEqual([note, count, price && Number(price)], [null, null, 0]);
});

testOnBoth('untouched columns of a new record get the defaults', things, async (t, database) => {
  const app = await startForm(t, database, form);
  await app.type('<enter>');
  t.regex(app.text, /Name is required/);
  await app.type('Cog<enter>');
  const [price, ...rest] = await thing(database, '"Price", "Note", "Count", "Ok", "Day"', 3);
  t.deepEqual([Number(price), ...rest], [9.5, null, null, null, null]);
});

testOnBoth(
  'a touched boolean is false, and a float keeps its digits',
  things,
  async (t, database) => {
    const app = await change(t, database);
    t.regex(app.text, /0\.123456789/);
    await app.type('<tab*4>3.14159265358<tab>');
    t.regex(app.text, /3\.14159265358/);
    await app.type('  <enter>');
    const [weight, ok] = await thing(database, '"Weight", "Ok"');
    t.is(weight, '3.14159265358');
    t.regex(ok, /^[0f]$/);
  },
);

test('a wrong date or time is refused in SQLite', async (t) => {
  const database = await sqliteDatabase(t, things);
  const app = await change(t, database);
  await app.type('<tab*6>20230229<enter>');
  t.regex(app.text, /Day is not a real date/);
  await app.type('20240229<tab>2024-01-01 25:00<enter>');
  t.regex(app.text, /Moment is not a real/);
  await app.type('2024-01-01 23:00<enter>');
  t.deepEqual(await thing(database, '"Day", "Moment"'), ['2024-02-29', '2024-01-01 23:00:00']);
});

testOnBoth('after a change by someone else, one can save again', things, async (t, database) => {
  const app = await change(t, database);
  await database.exec(`UPDATE "Thing" SET "Name" = 'Adze', "Note" = 'theirs' WHERE "Id" = 1`);
  await app.type('Axe<enter>');
  t.regex(app.text, /Name +Axe.*Note +theirs.*was changed by someone else.*Name: Adze/s);
  t.deepEqual(await thing(database, '"Name"'), ['Adze']);
  await app.type('<enter>');
  t.deepEqual(await thing(database, '"Name", "Note"'), ['Axe', 'theirs']);
});

test('of two people on one record, the second can take the values of the first', async (t) => {
  const database = await sqliteDatabase(t, things);
  const [ann, bob] = [await change(t, database), await change(t, database)];
  await ann.type('Adze<enter>');
  await bob.type('Axe<tab>mine<enter><f5>');
  t.regex(bob.text, /Theirs: Adze.*Yours: +Axe/s);
  await bob.type('t<enter>');
  t.deepEqual(await thing(database, '"Name", "Note"'), ['Adze', 'mine']);
});

testOnBoth('a deleted record comes back only if that is asked for', things, async (t, database) => {
  const app = await change(t, database);
  await database.exec('DELETE FROM "Thing" WHERE "Id" = 1');
  await app.type('Axe<enter><enter>');
  t.regex(app.text, /Axe.*was deleted by someone else/s);
  t.is(await thing(database, '*'), undefined);
  await app.type('<f5>y<enter>');
  t.deepEqual(await thing(database, '"Name"'), ['Axe']);
});

testOnBoth('what was typed outlives a broken constraint', things, async (t, database) => {
  const app = await change(t, database);
  await app.type('Bell<tab>typed<enter>');
  t.is(app.result, undefined);
  t.regex(app.text, /Bell.*typed/s);
  await app.type('<end>s<enter>');
  t.deepEqual(await thing(database, '"Name", "Note"'), ['Bells', 'typed']);
});

test.serial('what was typed outlives a locked database', async (t) => {
  const database = await sqliteDatabase(t, things);
  const app = await change(t, database);
  const other = await database.connect();
  await other.exec('BEGIN IMMEDIATE');
  await app.type('Axe<enter>');
  t.regex(app.text, /Axe.*locked/s);
  await other.exec('ROLLBACK');
  await app.type('<enter>');
  t.deepEqual(await thing(database, '"Name"'), ['Axe']);
});

testOnPostgres(
  'what was typed outlives a lost connection',
  things,
  async (t, database) => {
    const app = await change(t, database);
    await database.server.stop();
    await app.type('Axe<enter>');
    await database.server.start();
    t.regex(app.text, /Axe.*connect/is);
    await app.type('<enter>');
    t.deepEqual(await thing(database, '"Name"'), ['Axe']);
  },
  test.serial,
);

const orders = `
CREATE TABLE "Bill" ("Id" INTEGER PRIMARY KEY, "Who" text);
CREATE TABLE "Line" ("Id" INTEGER PRIMARY KEY, "BillId" integer NOT NULL REFERENCES "Bill",
  "Item" text UNIQUE);
INSERT INTO "Bill" VALUES (1, 'Ann'), (2, 'Bob');
INSERT INTO "Line" VALUES (1, 1, 'tea'), (2, 1, 'jam'), (3, 2, 'ham')`;

testOnBoth("a parent's children are all or nothing", orders, async (t, database) => {
  const items = async () => (await database.rows('SELECT "Item" FROM "Line" ORDER BY 1')).join();
  const child = 'procedures: [{name: Lines, template: child, table: Line}]';
  const app = await startForm(t, database, child, {on: 'Bill'});
  await app.type('<delete>y<enter>fig<enter><insert>ham<enter><ctrl+s>');
  t.regex(app.text, /fig.*► *ham.*Nothing was saved/s);
  t.is(await items(), 'ham,jam,tea');
  await app.type('<enter>yam<enter><ctrl+s>');
  t.true(app.result.done);
  t.is(await items(), 'fig,ham,yam');
});

test('Ctrl-U makes a checkbox NULL again', async (t) => {
  const database = await sqliteDatabase(t, things);
  for (const [keys, stored] of [
    ['  <ctrl+u>', null],
    [' ', '1'],
    ['<ctrl+u>', null],
  ]) {
    const app = await change(t, database);
    t.regex(app.text, /9223372036854775807/);
    await app.type(`<tab*5>${keys}<enter>`);
    t.deepEqual(await thing(database, '"Ok"'), [stored]);
  }
});

test('a line break in a one-line field shows as an arrow, and outlives an edit', async (t) => {
  const note = `UPDATE "Thing" SET "Note" = 'a' || char(9) || 'b' || char(13, 10) || 'c'`;
  const database = await sqliteDatabase(t, `${things}; ${note}`);
  const screens = 'screens: [{name: Edit, fields: [{name: Note, row: 0, col: 0, length: 20}]}]';
  const app = await change(t, database, `${form}\n${screens}`);
  t.regex(app.text, /a b ↵c/);
  await app.type('<end>d<enter>');
  t.deepEqual(await thing(database, '"Note"'), ['a\tb\r\ncd']);
});

testOnPostgres(
  'F5 outlives a refusal, and its saves are rolled back',
  things,
  async (t, database) => {
    const {file} = await importDatabase(database.where);
    const names = () => database.rows('SELECT "Name" FROM "Thing" ORDER BY 1');
    const app = await trial(t, file, database.where, '<f7><home><down><f5>');
    await app.shows(/Anvil/);
    app.type('<insert>Bell<enter>');
    await app.shows(/must be unique/);
    app.type('<ctrl+u>Cog<enter>');
    await app.shows(/Anvil.*\n.*Bell.*\n.*Cog/);
    t.regex((await app.leave()).message.text, /rolled back/);
    t.deepEqual(await names(), [['Anvil'], ['Bell']]);
  },
);
