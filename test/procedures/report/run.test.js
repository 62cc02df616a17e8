import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {sqliteDatabase} from '../../support/databases.js';
import {scratchFolder} from '../../support/folder.js';
import {reporter, salesSql} from '../../support/reports.js';
import {startProcedure} from '../../support/stage.js';

const start = async (t) => reporter(t, await sqliteDatabase(t, salesSql));
const redirected = (more) => [
  {table: 'Land', redirect: 'Where', ...more},
  {name: 'Where', template: 'redirect'},
];

test("an imported browse's Report button shows its report", async (t) => {
  const {imported, database} = await start(t);
  const app = await startProcedure(t, imported, database, 'LandBrowse');
  await app.type('<alt+r>');
  t.regex(app.text, /Page 1[^]+1 {2}Chile[^]+Records: 3/);
  await app.type('<escape>');
  t.regex(app.text, /Insert.+Report.+Exit/);
});

test('a Redirect sends it to a file, and the View procedure shows that', async (t) => {
  const {fileWith, database} = await start(t);
  const path = join(scratchFolder(t), 'lands.csv');
  const file = fileWith([...redirected({view: 'Look'}), {name: 'Look', template: 'view'}]);
  const app = await startProcedure(t, file, database, 'R');
  await app.type(`<tab>${path}<enter>`);
  t.is(readFileSync(path, 'utf8'), 'Id,Name\r\n1,Chile\r\n2,Peru\r\n3,Togo\r\n');
  t.regex(app.text, /2,Peru/);
});

test('Esc stops it and leaves the old file, unless it may not', async (t) => {
  const {fileWith, database} = await start(t);
  const folder = scratchFolder(t, {'out.txt': 'good'});
  const run = async (escape) => {
    const app = await startProcedure(t, fileWith(redirected({escape})), database, 'R');
    await app.type(`<tab>${join(folder, 'out.txt')}<enter>`);
    await app.type('y<escape>');
    t.deepEqual(readdirSync(folder), ['out.txt']);
    return [app.text, readFileSync(join(folder, 'out.txt'), 'utf8')];
  };
  const [said, kept] = await run(true);
  t.regex(said, /was stopped/);
  t.is(kept, 'good');
  t.regex((await run(false))[1], /Records: 3/);
});

const parcels = `${salesSql};
  CREATE TABLE "Parcel" ("Id" INTEGER PRIMARY KEY, "LandId" integer REFERENCES "Land",
    "SaleId" integer REFERENCES "Sale", "Sender" text, "Street" text, "Contents" text, "Fee" numeric(6, 2));
  INSERT INTO "Parcel" VALUES (1, 2, 3, 'The Southern Wool Company',
    '14 Avenida del Sol', 'Eleven blankets and a poncho', 12.5);
  CREATE TABLE "Wide" (${Array.from({length: 60}, (_, at) => `"Answer${at}" DEFAULT 'yes'`)});
  INSERT INTO "Wide" DEFAULT VALUES`;

test('an imported report fits its page and names related records, and its CSV is as stored', async (t) => {
  const {imported, print} = await reporter(t, await sqliteDatabase(t, parcels));
  const {table, page_width} = imported.procedures.find(({name}) => name === 'ParcelReport');

  const report = {table, page_width};
  const text = await print({...report, totals: {Fee: 'sum'}});
  t.deepEqual(
    text.split('\n').filter((line) => /^[^═─R]/.test(line)),
    [
      'Id  Land  Sale Id  Sender                     Street',
      '    Contents                        Fee',
      ' 1  Peru        3  The Southern Wool Company  14 Avenida del Sol',
      '    Eleven blankets and a poncho  12.50',
      'Grand total',
      '  Fee: 12.50',
    ],
  );
  t.regex(await print(report, {format: 'csv'}), /^Id,LandId,SaleId,Sender,.*\r\n1,2,3,The/);
  t.regex(await print({...report, table: 'Wide'}), /^ Answer9: yes\nAnswer10: yes$/m);
});
