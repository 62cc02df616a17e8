// An application shows amounts and dates as the person writes them, and stores them as ever.
import test from 'ava';
import {importDatabase} from '../../source/importers/database.ts';
import {formScreenOf} from '../../source/model/layout/form.ts';
import {localeNamed} from '../../source/model/locale/locale.ts';
import {cellText} from '../../source/procedures/list/field-text.ts';
import {soughtText} from '../../source/procedures/list/sought.ts';
import {columnProblem} from '../../source/procedures/record/column-checks.ts';
import {sqliteDatabase, testOnBoth, testOnPostgres} from '../support/databases.js';
import {startForm} from '../support/forms.js';
import {csvLines, reporter} from '../support/reports.js';

const [german, american] = ['de-DE', 'en-US'].map((name) => localeNamed(name));
const visits = `CREATE TABLE "Visit" ("Id" INTEGER PRIMARY KEY, "Day" date, "Opens" time,
    "Stamp" DATETIME, "Fee" numeric(9, 2));
  INSERT INTO "Visit" VALUES (1, '2027-01-05', '09:30:15', '2027-01-05 14:30:45', 1234.5),
    (2, '2027-05-01', NULL, '2027-05-01 08:00:00.25', -20), (3, '2028-02-03', NULL, NULL, 99999)`;
const columns = {'Visit.Fee': {picture: '99,999.99 €'}};
const form = {name: 'Edit', template: 'form', table: 'Visit'};
const start = (t, database, keys, options) =>
  startForm(t, database, JSON.stringify({locale: 'de-DE', columns, ...keys}), options);
const stored = async (database, id = 1) =>
  (await database.rows(`SELECT "Day", "Opens", "Stamp" FROM "Visit" WHERE "Id" = ${id}`)).join('|');

test('a cell loses nothing of its value', (t) => {
  for (const [value, column, shown] of [
    ['2027-01-05', {type: 'date'}, '05.01.2027'],
    ['2027-01-05', {type: 'date', picture: '@D2'}, '01/05/2027'],
    ['2027-02-30', {type: 'date'}, '2027-02-30'],
    ['2027-01-05 00:00:00', {type: 'datetime'}, '05.01.2027'],
    ['2027-01-05 14:30:00', {type: 'datetime'}, '05.01.2027 14:30'],
    ['2027-01-05T14:30:00.25+05:30', {type: 'datetime'}, '05.01.2027 14:30:00.25+05:30'],
    ['2027-01-05 14:30:00', {type: 'datetime', picture: 'DD/MM/YY'}, '05/01/27'],
    ['00:00:00', {type: 'time'}, '00:00'],
    ['1234.5', {type: 'decimal', decimals: 2}, '1234,50'],
    ['1234.567', {type: 'decimal', decimals: 3, picture: '9.9'}, '1234,567'],
    ['1234.567', {type: 'float', picture: '9,999.99'}, '1.234,57'],
    ['1234', {type: 'integer', picture: '@N7'}, '1.234'],
    ['5551234', {type: 'integer', picture: '999-9999'}, '555-1234'],
    ['n/a', {type: 'decimal', picture: '9,999.99'}, 'n/a'],
  ])
    t.is(cellText(value, column, german), shown);
});

test('a locator takes what the list shows', (t) => {
  for (const [typed, type, locale, sought] of [
    ['5.1.27', 'date', german, '2027-01-05'],
    ['5/1/2027', 'date', american, '2027-05-01'],
    ['05012027', 'date', german, '2027-01-05'],
    ['5.1.', 'date', german, '2020-01-05'],
    ['2027-01', 'date', german, '2027-01'],
    ['2027-01-0', 'date', german, '2027-01-0'],
    ['2027-01-1', 'date', german, '2027-01-1'],
    ['5.1.2027 9:3', 'datetime', german, '2027-01-05 09:3'],
    ['1.234,5 €', 'decimal', german, '1234.5'],
    ['12,5', 'decimal', german, '12.5'],
    ['$1,234', 'decimal', american, '1234'],
  ])
    t.is(soughtText(typed, {name: 'A', type}, locale, '2020-06-06'), sought);
});

testOnBoth('a list shows, totals and locates by the locale', visits, async (t, database) => {
  const list = {name: 'All', template: 'browse', table: 'Visit', key: ['Day'], update: 'Edit'};
  const app = await start(t, database, {procedures: [{...list, totals: {Fee: 'sum'}}, form]});
  t.regex(app.text, /05\.01\.2027 │ 09:30:15 │ 05\.01\.2027 14:30:45 +│ +1\.234,50 €/);
  while (!app.text.includes('101.213,50 €')) await new Promise((resolve) => setTimeout(resolve, 5));
  await app.type('1.5.27');
  await app.type('<enter>');
  t.regex(app.text, /Stamp +2027-05-01 08:00:00\.25/);
});

testOnBoth(
  'a form writes only what was typed, as the database spells it',
  visits,
  async (t, database) => {
    const change = async (keys) => {
      const app = await start(t, database, {procedures: [form]}, {on: 'Visit'});
      const {text} = app;
      await app.type(keys);
      return text;
    };
    t.regex(
      await change('6.1.27<enter>'),
      /05\.01\.2027[^]*09:30:15[^]*05\.01\.2027 14:30:45[^]*1\.234,50 €/,
    );
    t.is(await stored(database), '2027-01-06,09:30:15,2027-01-05 14:30:45');
    await change('<tab>7:5:0<tab>+<enter>');
    t.is(await stored(database), '2027-01-06,07:05:00,2027-01-06 14:30:45');
  },
);

testOnBoth(
  'a field that shows a part of a datetime keeps the rest',
  visits,
  async (t, database) => {
    const change = async (field, keys) => {
      const screens = [{name: 'Edit', fields: [{name: 'Stamp', row: 0, col: 0, ...field}]}];
      const app = await start(t, database, {procedures: [form], screens}, {on: 'Visit'});
      await app.type(keys);
      return (await stored(database)).split(',')[2];
    };
    t.is(await change({type: 'date'}, '1.2.2027<enter>'), '2027-02-01 14:30:45');
    t.is(
      await change({type: 'datetime', picture: 'DD.MM.YYYY HH:MM'}, '2.2.2027 14:30<enter>'),
      '2027-02-02 14:30:45',
    );
    t.is(
      await change({type: 'datetime', picture: 'DD.MM.YYYY HH:MM'}, '2.2.2027 15:00<enter>'),
      '2027-02-02 15:00:00',
    );
    t.is(await change({type: 'time'}, '9:00<enter>'), '2027-02-02 09:00:00');
  },
);

testOnPostgres(
  'a datetime with a zone is entered on the local clock',
  `CREATE TABLE "Visit" ("Id" INTEGER PRIMARY KEY, "Stamp" timestamptz)`,
  async (t, database) => {
    await (await start(t, database, {procedures: [form]})).type('5.1.2027 14:30<enter>');
    const app = await start(t, database, {procedures: [form]}, {on: 'Visit'});
    t.regex(app.text, /05\.01\.2027 14:30:00 /);
    await app.type('5.7.2027 14:30<enter>');
    const [[seconds]] = await database.rows('SELECT extract(epoch FROM "Stamp") FROM "Visit"');
    t.is(Number(seconds) * 1000, new Date(2027, 6, 5, 14, 30).getTime());
  },
);

test('a variable is entered as its type, and has no T', async (t) => {
  const variables = [
    {name: 'From', type: 'datetime'},
    {name: 'Limit', type: 'number', initial: '1200', picture: '9,999.99'},
  ];
  const procedures = [{name: 'Ask', template: 'screen'}];
  const app = await start(t, await sqliteDatabase(t, visits), {
    application: {variables},
    procedures,
  });
  t.regex(app.text, /1\.200,00/);
  await app.type('5.1.2027 14:30<enter>');
  t.is(app.session.variables.get('From'), '2027-01-05 14:30:00');
});

testOnBoth('a report follows the locale, and its CSV does not', visits, async (t, database) => {
  const {print} = await reporter(t, database);
  const report = {
    table: 'Visit',
    columns: ['Day', 'Fee', 'Gross'],
    totals: {Gross: 'sum'},
    formulas: [{name: 'Gross', formula: 'Fee * 10', decimals: 2, picture: '$9,999.99'}],
  };
  const text = await print(report, {locale: 'de-DE'});
  t.regex(text, /05\.01\.2027 +1234,50 +\$12\.345,00\n/);
  t.regex(text, /═{13}\n.* \$1\.012\.135,00\n/);
  const csv = await print(report, {locale: 'de-DE', format: 'csv'});
  t.is(csvLines(csv)[1], '2027-01-05,1234.50,12345.00');

  const fields = [
    {name: 'Day', row: 0, col: 0},
    {name: 'Stamp', row: 0, col: 12, type: 'date'},
  ];
  const painted = [{table: 'Visit', detail: 'Row'}, {screens: [{name: 'Row', rows: 1, fields}]}];
  t.regex(await print(...painted), /2027-01-05 +01\/05\/2027\n/);
});

test('a file that is painted with no date field shows dates as they are stored', async (t) => {
  const procedures = [{name: 'All', template: 'browse', table: 'Visit', update: 'Edit'}, form];
  const screens = [{name: 'Edit', fields: [{name: 'Day', row: 0, col: 0, picture: 'YYYY-MM-DD'}]}];
  const app = await start(t, await sqliteDatabase(t, visits), {
    procedures,
    screens,
    locale: undefined,
  });
  t.regex(app.text, /2027-01-05 │ 09:30:15 │ 2027-01-05 14:30:45/);
});

test('a picture that suits no formula or variable is refused', async (t) => {
  const {fileWith} = await reporter(t, await sqliteDatabase(t, visits));
  const formulas = [{name: 'Gross', formula: 'Fee * 2', picture: '9.999,99'}];
  t.throws(() => fileWith({table: 'Visit', formulas}), {
    message: /"9.999,99" has a misplaced mark/,
  });
  const application = {variables: [{name: 'From', type: 'date', picture: 'MM/YY'}]};
  t.throws(() => fileWith({table: 'Visit'}, {application}), {
    message: /"MM\/YY" is not a whole date/,
  });
});

test('a rule reads its columns as dates, and outlasts a stray value', async (t) => {
  const database = await sqliteDatabase(t, `${visits}; UPDATE "Visit" SET "Fee" = 'n/a'`);
  const fields = [
    {name: 'Day', row: 0, col: 0, rule: 'weekday(Day) < 6 and Day >= Stamp', error: 'Not then.'},
    {name: 'Stamp', row: 1, col: 0, type: 'datetime'},
    {name: 'Fee', row: 2, col: 0, type: 'double', rule: 'Fee > 0'},
  ];
  const keys = {procedures: [form], screens: [{name: 'Edit', fields}]};
  const app = await start(t, database, keys, {on: 'Visit'});
  await app.type('2027-01-09<enter>');
  t.regex(app.text, /n\/a[^]*Not then\./);
  await app.type('<ctrl+u>2027-01-08<enter>');
  t.regex(await stored(database), /^2027-01-08,/);
});

test('time columns compare as times, however they are spelled', async (t) => {
  const database = await sqliteDatabase(
    t,
    `CREATE TABLE "Shift" ("Id" INTEGER PRIMARY KEY, "Opens" time, "Closes" time);
    INSERT INTO "Shift" VALUES (1, '9:30', '10:00:00'), (2, '09:30:00', '09:30'), (3, 'n/a', NULL)`,
  );
  const {print} = await reporter(t, database);
  for (const [filter, ids] of [
    ['Opens < Closes', ['1']],
    ['Opens = Closes', ['2']],
    ["Opens = '09:30'", ['1', '2']],
    ["Opens <> '09:30'", ['3']],
  ]) {
    const csv = await print({table: 'Shift', columns: ['Id'], filter}, {format: 'csv'});
    t.deepEqual(csvLines(csv).slice(1).filter(Boolean), ids, filter);
  }
});

const meetings = `CREATE TABLE "Meeting" ("Id" INTEGER PRIMARY KEY, "Starts" DATETIME, "Ends" DATETIME);
  INSERT INTO "Meeting" VALUES (1, '2027-01-05 09:30:10', '2027-01-05 11:00:00')`;

test('a rule tells two datetimes apart by the second, on any form', async (t) => {
  const procedures = [{...form, table: 'Meeting'}];
  const plain = (keys) => ['Starts', 'Ends'].map((name, row) => ({name, row, col: 0, ...keys}));
  const placed = ({fields}) =>
    fields
      .filter(({name}) => /Starts|Ends/.test(name))
      .map(({name, type, picture}, row) => ({name, type, picture, row, col: 0}));
  const {file} = await importDatabase((await sqliteDatabase(t, meetings)).where);
  const imported = file.procedures.find(({template}) => template === 'form');
  for (const [kind, fields] of Object.entries({
    laidOut: placed(formScreenOf(file, procedures[0])),
    imported: placed(
      file.screens.find(({name}) => name === imported.name) ?? formScreenOf(file, imported),
    ),
    text: plain({length: 35, width: 25}),
    mixed: [plain({type: 'datetime'})[0], plain({length: 35})[1]],
  })) {
    const database = await sqliteDatabase(t, meetings);
    Object.assign(fields[1], {rule: 'Ends > Starts', error: 'Too early.'});
    const screens = [{name: 'Edit', fields}];
    const app = await start(t, database, {procedures, screens, columns: {}}, {on: 'Meeting'});
    await app.type('<tab><ctrl+u>2027-01-05T09:30:10<enter>');
    t.regex(app.text, /Too early\./, kind);
    await app.type('<ctrl+u>2027-01-05 09:30:11<enter>');
    const ends = await database.rows('SELECT "Ends" FROM "Meeting"');
    t.is(String(ends), '2027-01-05 09:30:11', kind);
  }
});

test("a column's bounds and choices are said by the locale and the picture", (t) => {
  const running = {file: {locale: 'de-DE', screens: []}, locale: german};
  for (const [column, value, said] of [
    [{type: 'decimal', max: '1000.5'}, '2000', /höchstens 1000,5 /],
    [{type: 'decimal', choices: ['1.5', '2']}, '3', /1,5; 2/],
    [{type: 'date', min: '2027-01-01'}, '2020-01-01', / 01\.01\.2027/],
    [{type: 'date', min: 'today'}, '2020-01-01', / \d\d\.\d\d\.\d{4}/],
    [{type: 'date', max: '2027-01-31', picture: 'D MMMM YYYY'}, '2028-01-01', /31 Januar 2027/],
    [{type: 'time', min: '08:00:00', max: '18:00:00'}, '07:00', /08:00 und 18:00 /],
  ])
    t.regex(columnProblem(running, {name: 'A', ...column}, value), said);
});

test('a conflict shows values as a list does', async (t) => {
  const database = await sqliteDatabase(t, visits);
  const app = await start(t, database, {procedures: [form]}, {on: 'Visit'});
  await database.rows(`UPDATE "Visit" SET "Day" = '2027-03-04', "Fee" = 2000.5 RETURNING 1`);
  await app.type('6.1.27<enter>');
  t.regex(app.text, /04\.03\.2027.*2\.000,50 €/);
  await app.type('<f5>');
  t.regex(app.text, /: +04\.03\.2027[^]*: +06\.01\.2027/);
});

test('a key that is not in a list is told how to be written', async (t) => {
  const {fileWith} = await reporter(t, await sqliteDatabase(t, visits));
  t.throws(() => fileWith({table: 'Visit', key: 'Day'}), {message: /a list, such as \[Day\]/});
});
