import {existsSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {connect} from '../../source/database/connection.ts';
import {openDatabase} from '../../source/database/open.ts';
import {matchSchema, readDictionary} from '../../source/database/schema.ts';
import {importFile} from '../../source/importers/index.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {sqliteDatabase, testOnBoth, testOnPostgres} from '../support/databases.js';
import {scratchFolder} from '../support/folder.js';

async function using(where, work) {
  const connection = await connect(where);
  return work(connection).finally(connection.close);
}

/** Whatever is imported must also pass its checks, and match the database that it came from. */
async function imported(t, {where}) {
  const {file, notes} = await importFile(where);
  const read = parseScreenFile(formatScreenFile(file), 'x.scr');
  t.deepEqual(read.tables, file.tables);
  await using(where, (connection) => matchSchema(connection, read));
  return {file: read, notes, ...Object.fromEntries(read.tables.map((each) => [each.name, each]))};
}

const shop = `
  CREATE TABLE "Firm" ("Id" INTEGER PRIMARY KEY, "Name" VARCHAR(30) NOT NULL UNIQUE,
    "Owner" INTEGER REFERENCES "Firm" ON DELETE SET NULL, "Open" BOOLEAN DEFAULT TRUE,
    "Since" DATE DEFAULT CURRENT_DATE, "Motto" TEXT DEFAULT 'it''s a \\ b', "Logo" BLOB);
  CREATE TABLE "Bin" ("Aisle" INTEGER, "Shelf" INTEGER, "Load" NUMERIC(8,2) DEFAULT -1.5,
    PRIMARY KEY ("Shelf", "Aisle"));
  CREATE TABLE "Stock" ("Shelf" INTEGER, "Aisle" INTEGER, "Seen" DATETIME, "At" TIME, "Kg" REAL,
    FOREIGN KEY ("Shelf", "Aisle") REFERENCES "Bin" ON DELETE CASCADE ON UPDATE CASCADE);
  CREATE INDEX plain ON "Stock" ("Shelf", "Aisle", "Seen");
  CREATE UNIQUE INDEX partial ON "Stock" ("Kg") WHERE "Kg" > 0;
  CREATE UNIQUE INDEX computed ON "Stock" ("Shelf", abs("Kg"))`;

const shopTables = [
  {
    name: 'Bin',
    columns: [
      {name: 'Aisle', type: 'integer', required: true},
      {name: 'Shelf', type: 'integer', required: true},
      {name: 'Load', type: 'decimal', length: 8, decimals: 2, default: '-1.5'},
    ],
    keys: [{columns: ['Shelf', 'Aisle'], primary: true}],
  },
  {
    name: 'Firm',
    columns: [
      {name: 'Id', type: 'integer', auto: true},
      {name: 'Name', length: 30, required: true},
      {name: 'Owner', type: 'integer'},
      {name: 'Open', type: 'boolean', default: 'true'},
      {name: 'Since', type: 'date', default: 'now'},
      {name: 'Motto', default: "it's a \\ b"},
      {name: 'Logo', type: 'blob'},
    ],
    keys: [
      {columns: ['Id'], primary: true},
      {columns: ['Name'], unique: true},
    ],
    relations: [{columns: ['Owner'], table: 'Firm', on_delete: 'clear'}],
  },
  {
    name: 'Stock',
    columns: [
      {name: 'Shelf', type: 'integer'},
      {name: 'Aisle', type: 'integer'},
      {name: 'Seen', type: 'datetime'},
      {name: 'At', type: 'time'},
      {name: 'Kg', type: 'float'},
    ],
    keys: [{columns: ['Shelf', 'Aisle', 'Seen']}],
    relations: [
      {columns: ['Shelf', 'Aisle'], table: 'Bin', on_delete: 'cascade', on_update: 'cascade'},
    ],
  },
];

const opening = ({where}, tables, if_missing = 'refuse') =>
  openDatabase(where, {tables, application: {shared: true, if_missing}}).then((database) =>
    database.close(),
  );

testOnBoth('columns, defaults, keys and relations are read', shop, async (t, database) => {
  t.deepEqual((await imported(t, database)).file.tables, shopTables);
});

const checked = `CREATE TABLE "T" (
  a VARCHAR(5) CHECK (a IN ('x', 'y''s')), b INTEGER CHECK (b BETWEEN -2 AND 9),
  c NUMERIC(6,2) CHECK (c > 0 AND c < 100), d INTEGER CHECK (d IS NULL OR d IN (1, 2)),
  e INTEGER CHECK (e > 5 OR b > 0), f INTEGER CHECK (f > b), g TEXT CHECK (g NOT IN ('no')),
  h INTEGER /* CHECK (h > 1) */ CHECK (h >= 1 - b), i INTEGER CHECK (i > 5 AND i < 2),
  j INTEGER DEFAULT (1 + 2), k INTEGER GENERATED ALWAYS AS (b * 2) STORED, CHECK (f <= 7))`;

testOnBoth('only simple checks become choices and limits', checked, async (t, database) => {
  const isRule = ([key]) => !['name', 'type', 'length', 'decimals'].includes(key);
  const {T} = await imported(t, database);
  t.deepEqual(
    T.columns.map((column) => Object.fromEntries(Object.entries(column).filter(isRule))),
    [
      {choices: ['x', "y's"]},
      {min: '-2', max: '9'},
      {min: '0.01', max: '99.99'},
      {choices: ['1', '2']},
      {},
      {max: '7'},
      ...[{}, {}, {}],
      {defaulted: true},
      {generated: true},
    ],
  );
});

const oddNames = `
  CREATE TABLE "Order Details" ("select" TEXT, "Unit Price" REAL, "UnitPrice" REAL, "a""b'" TEXT,
    "2nd" TEXT, "new\nline" TEXT, "Größe" TEXT, "null" TEXT, "_" TEXT);
  CREATE TABLE "OrderDetails" ("List" TEXT);
  CREATE TABLE "товар" ("имя" TEXT PRIMARY KEY, "Имя" TEXT);
  CREATE TABLE "R&D" ("品" TEXT REFERENCES "товар");
  CREATE TABLE "Exit" (x TEXT); CREATE TABLE "-" (x TEXT);
  CREATE VIEW "Main" AS SELECT count(*) AS "how many" FROM "R&D"`;

testOnBoth('names are adapted, and the real ones kept', oddNames, async (t, database) => {
  const {file, OrderDetails2, RD, Main} = await imported(t, database);
  t.is(OrderDetails2.real, 'Order Details');
  t.is(
    OrderDetails2.columns.map(({name}) => name).join(' '),
    'select UnitPrice2 UnitPrice AB Column2nd NewLine Grosse null Column_',
  );
  const goods = file.tables.find(({real}) => real === 'товар');
  t.like(goods.columns, [
    {name: 'Column', real: 'имя'},
    {name: 'Column2', real: 'Имя'},
  ]);
  t.deepEqual(RD.relations, [{columns: ['Column'], table: goods.name}]);
  t.true(Main.view);
  t.like(
    file.procedures.filter(({table}) => table === 'Main'),
    {length: 2, 0: {name: 'MainBrowse', update: undefined}, 1: {name: 'MainReport'}},
  );
});

test("SQLite's own kinds of table", async (t) => {
  const database = await sqliteDatabase(
    t,
    `CREATE TABLE Part (Id INTEGER PRIMARY KEY AUTOINCREMENT, Code INT UNIQUE, loose, words);
    INSERT INTO Part VALUES (1, 1, 2, 'a');
    CREATE TABLE Extra (Id INTEGER PRIMARY KEY REFERENCES PART (ID), Lost REFERENCES Gone,
      Code REFERENCES part (code), Twice REFERENCES Part (Gone));
    CREATE TABLE Bare (Id INTEGER PRIMARY KEY) WITHOUT ROWID;
    CREATE TABLE Small (Id INT PRIMARY KEY);
    CREATE VIRTUAL TABLE Search USING fts5 (body);
    CREATE VIEW Failing AS SELECT json(words) AS j FROM Part; CREATE VIEW Ring AS SELECT * FROM Ring;
    CREATE VIEW Broken AS SELECT * FROM Gone`,
  );
  const {file, notes, Part, Extra, Bare, Small, Search} = await imported(t, database);
  t.is(file.tables.length, 6);
  t.deepEqual(Part.columns.slice(2), [{name: 'loose', type: 'integer'}, {name: 'words'}]);
  t.deepEqual(
    [Part, Extra, Bare, Small].map(({columns}) => columns[0].auto),
    [true, undefined, undefined, undefined],
  );
  t.deepEqual(Extra.relations, [
    {columns: ['Id'], table: 'Part'},
    {columns: ['Code'], table: 'Part', references: ['Code']},
  ]);
  t.deepEqual(Search, {name: 'Search', view: true, columns: [{name: 'body'}]});
  t.regex(
    notes.join('\n'),
    /^"Broken" is left out.*Gone.*\n"Ring".*\n"Failing".*malformed JSON.*\n.*"Extra" to "Gone".*\n.*to "Part"/,
  );
});

testOnPostgres(
  'schemas, partitions, enums, domains and names that differ in case',
  `CREATE TYPE size AS ENUM ('small', 'large');
  CREATE DOMAIN score AS numeric(3,1) NOT NULL DEFAULT 1 CHECK (VALUE >= 0);
  CREATE TABLE item (id serial PRIMARY KEY, size size DEFAULT 'large', score score, tags text[],
    "ID" uuid DEFAULT gen_random_uuid(), n bigint GENERATED ALWAYS AS IDENTITY, UNIQUE (n) INCLUDE (size));
  CREATE TABLE "Item" (a text); CREATE TABLE hollow ();
  CREATE TABLE log (day date PRIMARY KEY) PARTITION BY RANGE (day);
  CREATE TABLE log_all PARTITION OF log DEFAULT;
  CREATE SCHEMA old; CREATE TABLE old.item (id int REFERENCES item, day date REFERENCES log);
  CREATE MATERIALIZED VIEW kept AS SELECT 1 AS one`,
  async (t, database) => {
    const {file, notes, item, Item2, OldItem, kept} = await imported(t, database);
    t.deepEqual(item.columns, [
      {name: 'id', type: 'integer', auto: true},
      {name: 'size', type: 'other', default: 'large', choices: ['small', 'large']},
      {
        name: 'score',
        type: 'decimal',
        length: 3,
        decimals: 1,
        required: true,
        default: '1',
        min: '0',
      },
      {name: 'tags', type: 'other'},
      {name: 'ID2', real: 'ID', type: 'other', defaulted: true},
      {name: 'n', type: 'integer', auto: true},
    ]);
    t.deepEqual(item.keys[1], {columns: ['n'], unique: true});
    t.like(OldItem, {real: 'item', schema: 'old'});
    t.deepEqual(
      OldItem.relations.map(({table}) => table),
      ['item', 'log'],
    );
    t.deepEqual([Item2.real, kept.view, file.tables.length], ['Item', true, 5]);
    t.deepEqual(notes, ['"hollow" is left out, as it has no column.']);
  },
);

testOnBoth('drift is refused with its cause, and additions pass', shop, async (t, database) => {
  await database.exec(`ALTER TABLE "Bin" ADD "Note" TEXT; CREATE TABLE "New" (a TEXT NOT NULL);
    ALTER TABLE "Bin" ADD "Count" INTEGER NOT NULL DEFAULT 0`);
  await opening(database, shopTables);
  const [bin, firm] = shopTables;
  const withColumn = (column) => ({...bin, columns: [...bin.columns, column]});
  const refuses = (table, message) => t.throwsAsync(opening(database, [table]), {message});
  await refuses({...bin, name: 'Box'}, /the table "Box" is missing.*if_missing: create/);
  await refuses(withColumn({name: 'Depth'}), /"Bin" has no column "Depth"/);
  await refuses(withColumn({name: 'Count'}), /"Count" of "Bin" has the type integer, not text/);
  await refuses(
    {...bin, keys: [{columns: ['Shelf'], primary: true}]},
    /primary key of "Bin" is "Shelf" and "Aisle", where the dictionary has "Shelf"\./,
  );
  await refuses({...firm, columns: [firm.columns[0]]}, /new required column "Name"/);
});

testOnBoth('missing tables are created as the dictionary has them', '', async (t, database) => {
  await opening(database, shopTables.toReversed(), 'create');
  const [bin, firm, stock] = shopTables;
  const indexed = {...firm, keys: [...firm.keys, {columns: ['Owner']}]};
  t.deepEqual((await using(database.where, readDictionary)).tables, [bin, indexed, stock]);
  await database.exec(`INSERT INTO "Firm" ("Name") VALUES ('Acme')`);
  t.deepEqual(await database.rows('SELECT "Id", "Motto" FROM "Firm"'), [['1', "it's a \\ b"]]);
});

testOnBoth(
  'nothing is created or altered when a table has drifted, or one cannot be made',
  'CREATE TABLE "Bin" ("Aisle" INTEGER); CREATE INDEX "Stock" ON "Bin" ("Aisle")',
  async (t, database) => {
    const [firm, stock] = [shopTables[1], {...shopTables[2], relations: []}];
    await t.throwsAsync(opening(database, shopTables, 'create'), {message: /no column "Shelf"/});
    await t.throwsAsync(opening(database, [firm, stock], 'create'), {
      message: /^Cannot create the tables of .*Stock/,
    });
    t.deepEqual((await using(database.where, readDictionary)).tables, [
      {name: 'Bin', columns: [{name: 'Aisle', type: 'integer'}], keys: [{columns: ['Aisle']}]},
    ]);
  },
);

test('a missing file is refused, or created', async (t) => {
  const where = join(scratchFolder(t), 'new.db');
  await t.throwsAsync(opening({where}, shopTables), {message: /no such file/});
  t.false(existsSync(where));
  await opening({where}, shopTables, 'create');
  t.is((await using(where, readDictionary)).tables.length, 3);
});

test('an empty database, hundreds of tables and a very wide one can be imported', async (t) => {
  const empty = await imported(t, await sqliteDatabase(t));
  t.regex(empty.notes[0], /has no tables/);
  const times = (count, make) => Array.from({length: count}, (_, index) => make(index));
  const script = `BEGIN; ${times(200, (n) => `CREATE TABLE t${n} (a TEXT);`).join('')}
    CREATE TABLE wide (${times(1200, (n) => `c${n} TEXT`)}); COMMIT`;
  const {file, wide} = await imported(t, await sqliteDatabase(t, script));
  t.is(wide.columns.length, 1200);
  const menus = file.screens.filter(({name}) => /^(Main|Tables\d+)$/.test(name));
  t.true(menus.every(({rows, cols}) => rows <= 21 && cols <= 78));
  const calls = menus.flatMap(({fields}) => fields.filter(({call}) => call.endsWith('Browse')));
  t.is(calls.length, 201);
});
