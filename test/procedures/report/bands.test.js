import test from 'ava';
import {bandsOf} from '../../../source/model/layout/report-bands.ts';
import {formatScreenFile} from '../../../source/model/files/format.ts';
import {parseScreenFile} from '../../../source/model/files/parse.ts';
import {sqliteDatabase} from '../../support/databases.js';
import {csvLines, linesFrom, reporter, salesSql} from '../../support/reports.js';

const start = async (t, script = salesSql) => reporter(t, await sqliteDatabase(t, script));
const undated = (text) => text.replaceAll(/\d{4}-\d\d-\d\d/g, 'YYYY-MM-DD');
const sales = {
  table: 'Sale',
  columns: ['Town', 'Total'],
  group: ['Land.Name'],
  totals: {Total: 'sum'},
};
const band = (name, text, ...fields) => ({
  name,
  text,
  fields: fields.map((field) => ({row: 0, length: 5, ...field})),
});

test('a report with no painted band is laid out to suit its data', async (t) => {
  const {print} = await start(t);
  t.is(
    undated(await print({name: 'SalesByLand', ...sales})),
    `Sales By Land             YYYY-MM-DD   Page 1
════════════════════════════════════════════════
  Town                                     Total
────────────────────────────────────────────────
Land: Chile
  Arica                                   999.99
  Arica                                   999.99
                                         ───────
Total for Chile                          1999.98

Land: Peru
  Lima                                      0.10
  Cusco                                     0.20
  Lima
                                         ───────
Total for Peru                              0.30

                                         ═══════
Grand total                              2000.28

Records: 5
`,
  );
  t.notRegex(await print({...sales, detail: 'none'}), /Arica/);
  t.is((await print({...sales, page_per_group: true})).split('\f').length, 2);
});

test('at any page length, all is printed and no page is too long', async (t) => {
  const {print} = await start(t);
  for (let length = 1; length < 16; length++) {
    const text = await print({...sales, page_length: length});
    t.is(text.match(/Arica|Lima|Cusco|Total for|Grand total/g).length, 8);
    for (const [index, page] of text.split('\f').entries()) {
      t.true(page.split('\n').length - 1 <= Math.max(length, 5));
      t.regex(page, new RegExp(`Page ${index + 1}\n`));
      if (length > 5) t.notRegex(page, /Land: \w+\n$/);
    }
  }
});

test('laid-out bands are screens that can be painted', async (t) => {
  const {fileWith} = await start(t);
  for (const more of [{}, {across: 2}, {totals: {Total: 'avg', Town: 'cnt', 'Total * 2': 'sum'}}]) {
    const file = fileWith({...sales, ...more});
    const screens = bandsOf(file, file.procedures[0]).map(({screen}) => screen);
    const read = parseScreenFile(formatScreenFile({...file, screens}), 'painted.scr');
    t.deepEqual(
      read.screens.map(({text}) => text),
      screens.map(({text}) => text),
    );
  }
});

test('painted bands print in their order, and no number is cut', async (t) => {
  const {print} = await start(t);
  const total = {name: 'Total', type: 'double', length: 5, decimals: 2};
  const screens = [
    band('Title', 'SALES'),
    band('Head', 'p.', {name: 'PageNumber', col: 2}),
    band('Open', '>', {name: 'Land', column: 'Land.Name', col: 1}),
    band(
      'Row',
      '',
      {name: 'Town', col: 0, length: 4},
      {...total, col: 5},
      {...total, name: 'Run', column: 'Total', total: 'sum', reset: 'Land.Name', col: 11},
    ),
    band('Close', '<', {...total, col: 5}, {name: 'Half', type: 'double', decimals: 1, col: 20}),
    band('Foot', 'page', {name: 'Id', total: 'cnt', col: 5}),
    band('All', 'all', {name: 'Sum', col: 4, length: 2}),
    band('End', 'END'),
  ];
  const report = {
    ...sales,
    columns: undefined,
    ...{title_page: 'Title', page_header: 'Head', group_headers: ['Open'], detail: 'Row'},
    ...{group_footers: ['Close'], page_footer: 'Foot', grand_totals: 'All', final_page: 'End'},
    page_length: 8,
    formulas: [
      {name: 'Sum', class: 'sum', formula: 'Total'},
      {name: 'Half', class: 'Land.Name', formula: 'Sum / 2'},
    ],
  };
  const pages = (await print(report, {screens})).split('\f').map((page) => page.split('\n'));
  // prettier-ignore
  t.deepEqual(pages, [
    ['SALES', ''],
    [
      'p.2', '>Chile', 'Ari… 999.99 999.99', 'Ari… 999.99 1999.98', '<  1999.98         1000.0',
      '>Peru', 'Lima  0.10  0.10', 'page 3', '',
    ],
    ['p.3', 'Cus…  0.20  0.30', 'Lima        0.30', '<     0.30            0.2', 'all 2000.28', '', '', 'page 2', ''],
    ['END', ''],
  ]);
});

test('labels stand several across, and long text wraps', async (t) => {
  const {print} = await start(t);
  const screens = [
    {
      ...band('Label', '\n#', {name: 'Town', col: 0}, {name: 'Id', row: 1, col: 1}),
      rows: 3,
      cols: 8,
    },
  ];
  t.is(
    await print({table: 'Sale', detail: 'Label', across: 3}, {screens}),
    'Lima    Arica   Cusco\n#1      #2      #3\n\nArica   Lima\n#4      #5\n\n',
  );
  const formulas = [{name: 'Words', formula: "'one two three four five'"}];
  const text = await print({table: 'Land', columns: ['Words', 'Id'], formulas, page_width: 14});
  t.regex(text, /^one two {6}1\nthree four\nfive\none two {6}2$/m);
});

test('Print shows variables and formulas, with no table', async (t) => {
  const {print} = await start(t);
  const application = {variables: [{name: 'Who', initial: 'Ann'}]};
  const note = {template: 'print', formulas: [{name: 'Due', class: 'any', formula: '6 * 7'}]};
  t.regex(await print(note, {application}), /Page 1\n═+\n\nWho: Ann\nDue: 42\n$/);
  t.is(await print(note, {application, format: 'csv'}), 'Who,Due\r\nAnn,42\r\n');
  const screens = [band('R', 'Dear', {name: 'Who', col: 5})];
  t.is(await print(note, {application, screens}), 'Dear Ann\n');
});

test('formulas run at their moments, and hooks may skip, change and stop', async (t) => {
  const {print} = await start(t);
  const application = {variables: [{name: 'Seen', type: 'number'}]};
  const formulas = [
    {name: 'Seen', class: 'setup', formula: '10'},
    {name: 'Seen', class: 'Sale', formula: 'Seen + Id'},
  ];
  const report = {table: 'Sale', columns: ['Town', 'Seen'], formulas};
  const rows = async (hooks) => csvLines(await print(report, {application, hooks, format: 'csv'}));
  t.deepEqual(await rows(), [
    'Town,Seen',
    'Lima,11',
    'Arica,13',
    'Cusco,16',
    'Arica,20',
    'Lima,25',
  ]);
  let turns = 0;
  const hooks = {
    top_of_loop: () => ++turns < 4,
    after_next: ({record}) => record.Id !== '2',
    after_lookups: ({record}) => void (record.Town += '!'),
  };
  t.deepEqual(await rows(hooks), ['Town,Seen', 'Lima!,11', 'Cusco!,14']);
  const text = await print(sales, {hooks: {after_next: ({record}) => record.LandId === '2'}});
  t.deepEqual(linesFrom(text, 'Total for'), [['Peru', '0.30']]);
});

test('data stays data, in CSV and on a terminal', async (t) => {
  const {print} = await start(
    t,
    `CREATE TABLE T (Text text, Sum numeric(8, 2));
    INSERT INTO T VALUES ('=1+1', -5), ('-3', '=A1'), ('a,"b"' || char(10) || 'c', NULL),
      (char(27) || '[2J' || char(155, 12), 1.005), (CAST(X'41FF' AS text), 9007199254740993),
      (printf('%.1500c', 'x'), -0.5)`,
  );
  // prettier-ignore
  t.deepEqual(csvLines(await print({table: 'T'}, {format: 'csv'})), [
    'Text,Sum', "'=1+1,-5.00", "'-3,'=A1", '"a,""b""\nc",', '"\x1b[2J\x9b\f",1.005',
    'A\uFFFD,9007199254740993.00', `${'x'.repeat(1500)},-0.50`,
  ]);
  const text = await print({table: 'T', totals: {Sum: 'sum'}});
  t.notRegex(text, /[^\P{Cc}\n]/u);
  t.is(text.match(/x{60}/g).length, 25);
  t.deepEqual(linesFrom(text, 'Grand total'), [['9007199254740988.505']]);
  t.notRegex(await print({table: 'T'}, {format: 'csv', isForScreen: true}), /[^\P{Cc}\r\n]/u);
});

test('a report that does not fit its file is refused, with the reason', async (t) => {
  const {fileWith} = await start(t);
  const refuses = (more, message, screens) =>
    t.throws(() => fileWith({...sales, ...more}, {screens}), {message});
  refuses({children: ['Land']}, /Land is no child of Sale/);
  refuses({group: ['Twon']}, /Did you mean "Town"/);
  refuses({group: ['Town', 'town']}, /already grouped/);
  refuses({group: ['PageNumber']}, /must be a column/);
  refuses({group_footers: ['none', 'none']}, /more group_footers than groups/);
  refuses({formulas: [{class: 'Line:filter', formula: 'Id = 1'}]}, /no formula class/);
  const row = (field) => [band('Row', '', {name: 'Town', col: 0, ...field})];
  refuses({detail: 'Row'}, /a number is needed/, row({total: 'sum'}));
  refuses({detail: 'Row'}, /page, report, Land.Name/, row({total: 'cnt', reset: 'Id'}));
});

test("columns with the names of a report's counters do not take their place", async (t) => {
  const {print} = await start(
    t,
    `CREATE TABLE T (PageNumber integer, RecordNumber integer); INSERT INTO T VALUES (77, NULL)`,
  );
  t.regex(await print({table: 'T'}), /Page 1\n[^]+ 77\n\nRecords: 1\n$/);
});

test('a laid-out column has room for its average', async (t) => {
  const {print} = await start(t, 'CREATE TABLE T (X real); INSERT INTO T VALUES (123456), (0.125)');
  t.regex(await print({table: 'T', totals: {X: 'avg'}}), / {3}═{11}\nAverage +61728.0625\n/);
});
