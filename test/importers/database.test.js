import {copyFileSync, existsSync, readdirSync, readFileSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import test from 'ava';
import {openDatabase} from '../../source/database/open.ts';
import {undo} from '../../source/editor/history.ts';
import {newEditor} from '../../source/editor/state.ts';
import {takeApplication} from '../../source/editor/take-application.ts';
import {importFile} from '../../source/importers/index.ts';
import {namesOf} from '../../source/model/app/named.ts';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {newFile} from '../../source/model/screen/screen.ts';
import {scrpaint, scrpaintPath} from '../support/command.js';
import {sqliteDatabase, testOnBoth} from '../support/databases.js';
import {root, scratchFolder} from '../support/folder.js';
import {password} from '../support/postgres.js';
import {startProcedure} from '../support/stage.js';
import {startInTerminal} from '../support/terminal.js';

const parts = `
  CREATE TABLE "Town" ("Id" INTEGER PRIMARY KEY, "Name" VARCHAR(20));
  CREATE TABLE "Spare Part" ("Id" INTEGER PRIMARY KEY, "order" VARCHAR(20) NOT NULL,
    "TownId" INTEGER REFERENCES "Town", "Stock" INTEGER DEFAULT 7);
  INSERT INTO "Town" VALUES (1, 'Whitby');
  INSERT INTO "Spare Part" VALUES (1, 'Bolt', 1, 5), (2, 'Washer', NULL, 9)`;

testOnBoth('import, browse, add, change and delete in a terminal', parts, async (t, database) => {
  const cwd = scratchFolder(t);
  const {status, stderr} = await scrpaint(['import', database.where], {cwd});
  t.is(status, 0, stderr);
  const [name] = readdirSync(cwd);
  t.is(stderr, `Wrote ${name}, with 2 tables and 7 procedures.\n`);
  t.regex(name, /^test\d*\.scr$/);
  t.false(readFileSync(join(cwd, name), 'utf8').includes(password));

  const command = [scrpaintPath, 'run', name, '--db', database.where];
  const terminal = startInTerminal(t, process.execPath, command, {cwd});
  const step = (keys, sign) => (terminal.type(keys), terminal.waitFor(sign));
  const listShows = (sign) => () =>
    !/a record|this record/.test(terminal.text) && sign.test(terminal.text);
  await terminal.waitFor('Spare Part');
  await step('<enter>', /Bolt.*Whitby/);
  await step('<insert>', 'Adding a record');
  await step('Nut<enter>', listShows(/Nut\b.* 7\b/));
  await step('<home><enter>', 'Changing a record');
  await step('<end>s<enter>', listShows(/Bolts.*Whitby/));
  await step('<end><delete>', 'Delete this record?');
  await step('y', listShows(/^(?![^]*Washer)[^]*Bolts/));
  await step('<escape>', () => !terminal.text.includes('Bolts'));
  terminal.type('<escape>');
  t.is((await terminal.ended()).exitCode, 0);
  t.deepEqual(await database.rows('SELECT * FROM "Spare Part" ORDER BY 1'), [
    ['1', 'Bolts', '1', '5'],
    ['3', 'Nut', null, '7'],
  ]);
});

test('importing leaves a database as it was', async (t) => {
  const {where} = await sqliteDatabase(t, parts);
  const before = readFileSync(where);
  const {file} = await importFile(where);
  t.like(file.procedures[1], {
    name: 'SparePartBrowse',
    columns: ['order', 'Town.Name', 'Stock', 'Id'],
    key: ['order'],
    update: 'SparePartForm',
  });
  const painted = file.procedures.filter(({template}) => template !== 'report');
  t.deepEqual(namesOf(file.screens), namesOf(painted));
  t.deepEqual([readFileSync(where), readdirSync(dirname(where))], [before, ['test.db']]);
});

test('what is no database is refused with the cause, and no password', async (t) => {
  const {where} = await sqliteDatabase(t, parts);
  const folder = scratchFolder(t, {
    'text.db': 'Name: ____ and a good deal more',
    'cut.db': readFileSync(where).subarray(0, 600),
  });
  const refuses = (source, message) => t.throwsAsync(importFile(source), {message});
  await refuses(join(folder, 'text.db'), /not a SQLite database/);
  await refuses(join(folder, 'cut.db'), /damaged/);
  await refuses(join(folder, 'none.db'), /no such file/);
  await refuses('mysql://clerk:hush@db.invalid/shop', /^(?!.*hush).*URL is not known/);
  t.deepEqual(readdirSync(folder), ['cut.db', 'text.db']);
});

test('the painter takes the tables that it lacks, and keeps its own screens', async (t) => {
  const database = await sqliteDatabase(t, parts);
  const {file} = await importFile(database.where);
  t.deepEqual(takeApplication(newEditor(newFile('Empty')), file).file, file);

  const own = parseScreenFile('scrpaint: 1\nscreens: [{name: Main, text: Mine}]', 'own.scr');
  const first = takeApplication(newEditor(own), file);
  t.like(first.file, {screens: [own.screens[0], {name: 'Main2'}], procedures: [{screen: 'Main2'}]});
  t.deepEqual(undo(first).file, own);
  t.regex(takeApplication(first, file).refused, /all of its tables already/);

  await database.exec('CREATE TABLE Bin (Place TEXT)');
  const second = takeApplication(first, (await importFile(database.where)).file);
  t.deepEqual(namesOf(second.file.procedures).slice(6), [
    'TownReport',
    'BinBrowse',
    'BinForm',
    'BinReport',
  ]);
});

const teashop = readFileSync(join(root, 'screens/teashop.sql'), 'utf8').replace(/^PRAGMA.*/m, '');

testOnBoth(
  'the example totals its stock, and saves the lines of a sale',
  teashop,
  async (t, db) => {
    const {file} = loadScreenFile(join(root, 'screens/teashop.scr'));
    const database = await openDatabase(db.where, file);
    t.teardown(() => database.close());
    const app = await startProcedure(t, file, database, 'Main');
    await app.type('t');
    while (!app.text.includes('$32,179.55')) await sleep(10);
    t.regex(app.text, /From +India.*Teas +22[^]*Malty/);
    await app.type('<enter><tab>X<tab>');
    t.regex(app.text, /Which kind\?/);
    await app.type('<home><down><enter><enter>');
    t.regex(app.text, /Assam Golden Tip +│ Green/);

    const sales = await startProcedure(t, file, database, 'SaleBrowse');
    await sales.type('<alt+l><insert>2<tab>3<enter>');
    t.regex(sales.text, /Bancha.*63\.00[^]*Total +\$381\.90/);
    await sales.type('<alt+o>');
    t.deepEqual(await db.rows('SELECT * FROM "Line" WHERE "TeaId" = 2'), [['1001', '4', '2', '3']]);
  },
);

test("the example's database is the one that its dictionary describes", async (t) => {
  const where = join(scratchFolder(t), 'teashop.db');
  copyFileSync(join(root, 'screens/teashop.db'), where);
  const {file} = loadScreenFile(join(root, 'screens/teashop.scr'));
  const application = {...file.application, if_missing: 'refuse'};
  await t.notThrowsAsync(async () => (await openDatabase(where, {...file, application})).close());
});

test('the manual tries the example on a copy of its database', (t) => {
  for (const page of ['README.md', 'docs/painter-applications.md', 'screens/teashop.scr']) {
    const text = readFileSync(join(root, page), 'utf8');
    t.regex(text, /install -m 644 screens\/teashop\.db \..*\n.*--db teashop\.db/, page);
  }
});

const chinook = join(root, '../shared/data/sqlite/chinook.sqlite');

(existsSync(chinook) ? test : test.skip)(
  'every table of chinook.sqlite browses and edits',
  async (t) => {
    const where = join(scratchFolder(t), 'chinook.sqlite');
    copyFileSync(chinook, where);
    const {file} = await importFile(where);
    const database = await openDatabase(where, file);
    t.teardown(() => database.close());
    t.is(file.tables.length, 11);
    for (const table of file.tables) {
      const app = await startProcedure(t, file, database, `${table.name}Browse`);
      const top = app.text;
      await app.type('<end><enter>');
      t.regex(app.text, /Changing a record/, table.name);
      const form = file.screens.find(({name}) => name === `${table.name}Form`);
      t.true(form.rows <= 21 && form.cols <= 78, table.name);
      const entry = form.fields.find(({display}) => !display);
      if (entry.type === 'character') await app.type('<home>zz');
      await app.type('<enter>');
      t.notRegex(app.text, /Changing a record/, table.name);
      if (entry.type === 'character') t.regex(app.text, /zz/, table.name);
      else t.not(app.text, top, table.name);
    }
  },
);
