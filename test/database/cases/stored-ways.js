// Files that other programs made, and values that a field has no way to type.
import {copyFileSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import test from 'ava';
import {openDatabase} from '../../../source/database/open.ts';
import {sqliteDatabase, testOnBoth} from '../../support/databases.js';
import {imported, read} from './imported.js';

const testOn = (title, script, body) =>
  test(title, async (t) => body(t, await sqliteDatabase(t, script)));

testOn(
  "a schema's functions and double-quoted texts mean what they do in sqlite3",
  `CREATE TABLE tone (id INTEGER PRIMARY KEY, power real, bels real, root real AS (sqrt(power)), mark text);
  INSERT INTO tone (power) VALUES (1);
  CREATE TRIGGER gauging AFTER UPDATE OF power ON tone BEGIN
    UPDATE tone SET bels = log(new.power), mark = "loud"; END;
  CREATE VIEW noisy AS SELECT bels, root FROM tone WHERE mark = "loud"`,
  async (t, database) => {
    const app = await imported(t, database);
    await (await app.start('toneBrowse')).type('<enter>100<enter>');
    t.is(await app.report('noisyReport'), 'bels,root 2,10');
  },
);

const spellings = [
  ['t/f', "'t'", "'f'"],
  ['Y/N', "'Y'", "'N'"],
  ['-1/0', '-1', '0'],
];

for (const isRecorded of [true, false]) {
  const how = isRecorded ? 'that import records' : 'though the dictionary does not say it';
  const column = ({stored_as, ...rest}) => (isRecorded ? {stored_as, ...rest} : rest);
  for (const [spelling, yes, no] of spellings) {
    testOn(
      `a boolean keeps the spelling ${spelling}, ${how}`,
      `CREATE TABLE task (id INTEGER PRIMARY KEY, name text, done boolean);
      INSERT INTO task VALUES (1, 'a', ${no}), (2, 'b', ${yes}), (3, 'c', ${no})`,
      async (t, database) => {
        const procedures = [{name: 'Purge', table: 'task', filter: 'not done', action: 'delete'}];
        const app = await imported(t, database, {column, procedures});
        t.is(app.columnOf('task', 'done').stored_as, isRecorded ? spelling : undefined);
        await (await app.start('taskBrowse')).type('<enter><tab> <enter>');
        t.is(await app.batch('Purge'), 1);
        t.is(await read(database, 'name, quote(done) FROM task'), `a,${yes} b,${yes}`);
      },
    );
  }
  testOn(
    `a moment stays a count of time, ${how}`,
    `CREATE TABLE ping (id INTEGER PRIMARY KEY, sent datetime, back datetime);
    INSERT INTO ping VALUES (1, 1600000000, 1600000000000), (2, 1600000001, 1600000001000)`,
    async (t, database) => {
      const app = await imported(t, database, {column});
      const local = new Date(1_612_325_106_000).toLocaleString('sv');
      const typed = `<ctrl+u>${local}`;
      await (await app.start('pingBrowse')).type(`<enter>${typed}<tab>${typed}<enter>`);
      const stored = await read(database, 'quote(sent), quote(back) FROM ping WHERE id = 1');
      t.is(stored, '1612325106,1612325106000');
    },
  );
}

testOn(
  'a text that SQLite would turn into another is refused, with the cause',
  "CREATE TABLE plot (id INTEGER PRIMARY KEY, code STRING); INSERT INTO plot VALUES (1, 'x')",
  async (t, database) => {
    const list = await (await imported(t, database)).start('plotBrowse');
    await list.type('<enter>007<enter>');
    t.regex(list.text, /would store it as 7: the column is\s+declared\s+STRING/);
    t.is(await read(database, 'code FROM plot'), 'x');
  },
);

testOnBoth(
  'NOT NULL text may be empty, unless it is in a key',
  `CREATE TABLE tag (id INTEGER PRIMARY KEY, name text NOT NULL UNIQUE, note text NOT NULL);
  INSERT INTO tag VALUES (1, 'a', 'old')`,
  async (t, database) => {
    const app = await imported(t, database, {application: {if_missing: 'create'}});
    const list = await app.start('tagBrowse');
    await list.type('<enter><tab><ctrl+u><enter><insert><enter>');
    t.regex(list.text, /Name is required/);
    await list.type('b<enter>');
    t.is(await read(database, "name FROM tag WHERE note = '' ORDER BY id"), 'a b');
    await database.exec('DROP TABLE tag');
    await (await openDatabase(database.where, app.file)).close();
    t.like((await imported(t, database)).columnOf('tag', 'note'), {not_null: true});
  },
);

testOnBoth(
  'a form shows what is stored in a number, and leaves it there',
  {
    sqlite: "CREATE TABLE bid (name text, sum real); INSERT INTO bid VALUES ('a', 'NaN')",
    postgres:
      "CREATE TABLE bid (name text, sum numeric(6, 2)); INSERT INTO bid VALUES ('a', 'NaN')",
  },
  async (t, database) => {
    const list = await (await imported(t, database)).start('bidBrowse');
    await list.type('<enter>');
    t.regex(list.text, /Sum +NaN/);
    await list.type('b<enter>');
    t.is(await read(database, 'name, sum FROM bid'), 'b,NaN');
  },
);

testOn(
  "a column with another program's collation is in the order of its bytes, with a note",
  "CREATE TABLE pal (name text COLLATE NOCASE); INSERT INTO pal VALUES ('al'), ('Bo')",
  async (t, database) => {
    // SQLite would not take the name in a statement.
    const bytes = readFileSync(database.where, 'latin1');
    writeFileSync(database.where, bytes.replace('NOCASE', 'PHONES'), 'latin1');
    const app = await imported(t, database);
    t.regex((await app.start('palBrowse')).text, /Bo[^]*\bal\b/);
    t.regex(app.notes.join(), /collation PHONE/);
  },
);

testOn(
  'a file that is replaced or deleted while it is open is named as that',
  'CREATE TABLE jar (name text)',
  async (t, database) => {
    const {where} = database;
    const list = await (await imported(t, database)).start('jarBrowse');
    await list.type('<insert>jam');
    copyFileSync(where, `${where}.new`);
    renameSync(`${where}.new`, where);
    await list.type('<enter>');
    t.regex(list.text, /was\s+replaced\s+by\s+another\s+file/);
    await list.type('<enter><insert>oil');
    t.is(await read(database, 'name FROM jar'), 'jam');
    rmSync(where);
    await list.type('<enter>');
    t.regex(list.text, /was\s+moved\s+or\s+deleted/);
    t.false(existsSync(where));
  },
);

const pot = (name) =>
  `CREATE TABLE pot (name text, size int); INSERT INTO pot VALUES ('${name}', 1), ('z', 1)`;

testOn('a file that is copied over is read afresh', pot('old'), async (t, database) => {
  const list = await (await imported(t, database)).start('potBrowse');
  // It was made in the same steps, so SQLite's own counter of changes does not tell them apart.
  copyFileSync((await sqliteDatabase(t, pot('new'))).where, database.where);
  await list.type('<end><enter><tab>2<enter>');
  t.is(await read(database, 'name, size FROM pot'), 'new,1 z,2');
  await list.type('<enter>y');
  copyFileSync((await sqliteDatabase(t, 'CREATE TABLE pan (name)')).where, database.where);
  await list.type('<enter>');
  t.regex(list.text, /was\s+replaced\s+or\s+altered/);
});

testOn(
  'the write-ahead log of a replaced file goes into that file, and not into the new one',
  `PRAGMA journal_mode = wal; ${pot('old')}`,
  async (t, database) => {
    const {where} = database;
    const app = await imported(t, database);
    await (await app.start('potBrowse')).type('<enter>saved<enter>');
    const aside = await sqliteDatabase(t);
    renameSync(where, aside.where);
    renameSync((await sqliteDatabase(t, pot('new'))).where, where);
    await (await app.open()).close();
    t.is(await read(database, 'name FROM pot'), 'new z');
    t.is(await read(aside, 'name FROM pot'), 'saved z');
  },
);

testOn(
  'the text of RAISE(ROLLBACK) is shown, and a hook that catches it saves nothing',
  `CREATE TABLE bin (id INTEGER PRIMARY KEY, load int); INSERT INTO bin VALUES (1, 1), (2, 9), (3, 1);
  CREATE TRIGGER weighing BEFORE UPDATE ON bin WHEN new.load > 9 BEGIN
    SELECT RAISE(ROLLBACK, 'It would burst'); END`,
  async (t, database) => {
    const procedures = [
      {name: 'Fill', table: 'bin', set: {load: 'load + 1'}},
      {name: 'Empty', table: 'bin', set: {load: '0'}},
    ];
    const within_loop = ({tables}) => tables.bin.update({id: 2}, {load: 10}).catch(() => {});
    const app = await imported(t, database, {procedures, hooks: {Empty: {within_loop}}});
    for (const name of ['Fill', 'Empty'])
      await t.throwsAsync(app.batch(name), {message: /It would burst\. Nothing was changed/});
    t.is(await read(database, 'load FROM bin'), '1 9 1');
  },
);

testOnBoth(
  "a list's totals are of the records that its hook lets through",
  `CREATE TABLE crate (id INTEGER PRIMARY KEY, kilos int);
  INSERT INTO crate VALUES (1, 1000), (2, 200), (3, 30)`,
  async (t, database) => {
    const procedures = [{name: 'Sum', template: 'browse', table: 'crate', totals: {kilos: 'sum'}}];
    const hooks = {Sum: {after_filter: ({record}) => record.id !== 2}};
    const list = await (await imported(t, database, {procedures, hooks})).start('Sum');
    t.regex(list.text, /\b1030\b/);
  },
);
