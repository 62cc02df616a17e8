import {testOnBoth} from '../../support/databases.js';
import {csvLines, linesFrom, reporter, salesSql} from '../../support/reports.js';

const script = `${salesSql};
  CREATE TABLE "Empty" ("Kind" text, "Owed" numeric(8, 2));
  CREATE TABLE "Debt" ("Id" INTEGER PRIMARY KEY, "Kind" text, "Owed" numeric(15, 2));
  WITH RECURSIVE s(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM s WHERE i < 2100)
  INSERT INTO "Debt" SELECT i, nullif('K' || (i % 7), 'K0'),
    CASE WHEN i % 7 = 3 OR i % 11 = 0 THEN NULL ELSE (i * 7919 % 100003 - 9000) / 100.0 END FROM s;
  INSERT INTO "Debt" VALUES (3001, 'Big', 9999999999999.99), (3002, 'Big', 9999999999999.99),
    (3003, 'Big', 0.01), (3004, '', 1)`;

const cents = (text) => (text === undefined ? null : String(BigInt(text.replace('.', ''))));
const sumInSql = 'sum(CAST(round("Owed" * 100) AS bigint))';

testOnBoth('totals are what SQL gives', script, async (t, db) => {
  const {print} = await reporter(t, db);
  const debts = {table: 'Debt', columns: ['Id', 'Owed'], group: ['Kind']};
  const byKind = async (aggregate) =>
    Object.fromEntries(
      await db.rows(
        `SELECT CASE "Kind" WHEN '' THEN '(blank)' ELSE coalesce("Kind", '(none)') END, ${aggregate} FROM "Debt" GROUP BY "Kind"`,
      ),
    );
  const printed = (text, words, read) =>
    Object.fromEntries(linesFrom(text, words).map(([kind, total]) => [kind, read(total)]));

  const sums = await print({...debts, totals: {Owed: 'sum'}, page_totals: true});
  t.deepEqual(printed(sums, 'Total for', cents), await byKind(sumInSql));
  t.regex(sums, /^Kind: \(blank\)\n +3004 /m);
  const [[whole, count]] = await db.rows(`SELECT ${sumInSql}, count(*) FROM "Debt"`);
  t.is(cents(linesFrom(sums, 'Grand total')[0][0]), whole);
  t.deepEqual(linesFrom(sums, 'Records:'), [[count]]);
  for (const page of sums.split('\f')) {
    const details = [...page.matchAll(/^ +\d+ +(-?[\d.]+)$/gm)].map(([, owed]) => cents(owed));
    const [[total]] = linesFrom(page, 'Page total');
    t.is(
      BigInt(total.replace('.', '')),
      details.reduce((sum, each) => sum + BigInt(each), 0n),
    );
    t.is(page.split('\n').length - 1, 60);
  }

  const counts = await print({...debts, totals: {Owed: 'cnt'}});
  t.deepEqual(printed(counts, 'Count for', String), await byKind('count("Owed")'));
  const means = await print({...debts, totals: {Owed: 'avg'}});
  const meanInSql = `CAST(round(1.0 * ${sumInSql} / count("Owed")) AS bigint)`;
  t.deepEqual(printed(means, 'Average for', cents), await byKind(meanInSql));

  const empty = {table: 'Empty', group: ['Kind'], totals: {Owed: 'sum'}};
  const nothing = await print(empty);
  t.regex(nothing, /Page 1\n.*\n +Kind +Owed\n/);
  t.regex(nothing, /^Grand total\n\nRecords: 0\n$/m);
  t.notRegex(nothing, /Total for/);
  t.is(await print(empty, {format: 'csv'}), 'Kind,Owed\r\n');
});

testOnBoth('children are read down a chain, and a parent counts once', salesSql, async (t, db) => {
  const {print} = await reporter(t, db);
  const report = {
    table: 'Land',
    children: ['Sale', 'Line'],
    group: ['Name'],
    columns: ['Sale.Land.Name', 'Sale.Total', 'Line.Count'],
    totals: {'Sale.Total': 'sum', 'Line.Count': 'sum'},
  };
  const text = await print(report);
  t.deepEqual(linesFrom(text, 'Total for'), [
    ['Chile', '1999.98', '8'],
    ['Peru', '0.30', '4'],
    ['Togo'],
  ]);
  t.deepEqual(linesFrom(text, 'Records:'), [['4']]);
  const rows = async (more) =>
    csvLines(await print({...report, ...more}, {format: 'csv'})).slice(1);
  t.deepEqual(await rows(), ['Chile,999.99,3', 'Chile,999.99,5', 'Peru,0.10,4', 'Peru,0.20,']);

  const formulas = [
    {class: 'Line:FILTER', formula: 'Line.Count > 4'},
    {class: 'Land:filter', formula: "Name <> 'Togo'"},
  ];
  t.deepEqual(await rows({formulas}), ['Chile,999.99,5']);
  const filtered = await print({...report, formulas});
  t.deepEqual(linesFrom(filtered, 'Total for'), [
    ['Chile', '1999.98', '5'],
    ['Peru', '0.30'],
  ]);

  const ids = async (more) =>
    csvLines(await print({table: 'Sale', columns: ['Id'], ...more}, {format: 'csv'})).join(' ');
  t.is(await ids({key: ['Town']}), 'Id 2 4 3 1 5');
  t.is(await ids({key: ['Town'], record_order: true, reverse: true}), 'Id 5 4 3 2 1');
  t.is(await ids({range_limit: 'LandId', range_value: '2'}), 'Id 1 3 5');
  t.is(await ids({filter: "Land.Name = 'Peru' and Total > 0.1"}), 'Id 3');
});

const alike = {
  sqlite: `CREATE TABLE "T" ("K" text COLLATE NOCASE); INSERT INTO "T" VALUES ('a'), ('A'), ('a')`,
  postgres: `CREATE TABLE "T" ("K" numeric); INSERT INTO "T" VALUES (1.0), (1.00), (1.0)`,
};

testOnBoth('values that the database takes for the same are one group', alike, async (t, db) => {
  const {print} = await reporter(t, db);
  t.deepEqual(linesFrom(await print({table: 'T', group: ['K']}), 'Records:'), [['3'], ['3']]);
});

const scatteredSql = `${salesSql}; INSERT INTO "Line" VALUES (5, 2, 4), (6, 1, 5), (7, 2, 5)`;

testOnBoth(
  "a parent counts once in each group of a child's column",
  scatteredSql,
  async (t, db) => {
    const {print} = await reporter(t, db);
    const text = await print({
      table: 'Sale',
      children: ['Line'],
      filter: 'Id <= 2',
      group: ['Line.Count'],
      columns: ['Town', 'Total'],
      totals: {Total: 'sum'},
    });
    t.deepEqual(linesFrom(text, 'Total for'), [
      ['3', '999.99'],
      ['4', '1000.09'],
      ['5', '1000.09'],
    ]);
    t.deepEqual(linesFrom(text, 'Grand total'), [['1000.09']]);
  },
);
