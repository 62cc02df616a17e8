// d4base.h, _replace and _load from a user's own main, under ASan and UBSan.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {setImmediate} from 'node:timers/promises';
import ava from 'ava';
import fc from 'fast-check';
import {importTable} from '../../source/importers/dbase.ts';
import {dbase2, table as emptyTable} from '../importers/table.js';
import {runCommand} from '../support/command.js';
import {root, scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {generate} from '../support/program.js';
import {form, holdLock, options, readTable, tableBytes} from './support.js';

const test = testWith(['g++', 'dbfread']);
const fields = [
  {name: 'Name', length: 5},
  {name: 'Qty', type: 'long', length: 5},
  {name: 'Price', type: 'double', length: 6, decimals: 2},
  {name: 'Born', picture: 'YYYY-MM-DD'},
  {name: 'Big', type: 'long', length: 20},
  {name: 'Ok', length: 1},
];
const columns = [
  ['NAME', 'C', 5],
  ['QTY', 'N', 5],
  ['PRICE', 'N', 6, 2],
  ['BORN', 'D', 8],
  ['BIG', 'N', 20],
  ['OK', 'L', 1],
];
const awkward = tableBytes(
  columns,
  [
    ` \x8f\xa0\0xx12\0\0\0\0\x001.5020240229${'9'.repeat(20)}T`,
    `*Gone ********.**00000000${'*'.repeat(20)}f`,
    ' '.repeat(46),
    ` Bad    1x2${' '.repeat(35)}`,
  ],
  {mark: 0x65, end: ''},
);
const visual = tableBytes(
  [
    ['NAME', 'M', 4],
    ['QTY', 'I', 4, 0, 2],
    ['PRICE', 'B', 8],
    ['BORN', 'D', 8],
    ['BIG', 'Y', 8, 4],
    ['OK', 'L', 1],
    ['_NullFlags', '0', 1, 0, 5],
  ],
  ['\0', '\x01'].map(
    (flags) =>
      ` \x01\0\0\0\xfe\xff\xff\xff\0\0\0\0\0\0\xf8\x3f19991231\x30\x75\0\0\0\0\0\0Y${flags}`,
  ),
  {version: 0x30, mark: 3},
);
const memos = Buffer.from(
  `\0\0\0\x02\0\0\0\x20${'\0'.repeat(24)}\0\0\0\x01\0\0\0\x04caf\xe9`,
  'latin1',
);

const out = mkdtempSync(join(tmpdir(), 'codebase-'));
const driver = join(out, 'driver');
ava.after.always(() => rmSync(out, {recursive: true}));

async function compile(t) {
  generate(t, form(fields), {options, out});
  // The window calls are never made, so the engine is left out.
  writeFileSync(
    join(out, 'clear.cpp'),
    '#include <stdio.h>\nvoid str_clear(char *text, int length) { sprintf(text, "%*s", length, ""); }\n',
  );
  const flags = '-Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all';
  const link = '-ffunction-sections -Wl,--gc-sections -I. -Iruntime -o driver -lstdc++';
  const sources = [
    join(root, 'test/codebase/driver.cpp'),
    'test.cpp',
    'clear.cpp',
    'runtime/d4base.c',
  ];
  const {status, stderr} = await runCommand('gcc', [...sources, ...`${flags} ${link}`.split(' ')], {
    cwd: out,
  });
  if (status !== 0) throw new Error(stderr);
}

let compiled;
async function run(t, cwd, ...args) {
  await (compiled ??= compile(t));
  const {status, stdout, stderr} = await runCommand(driver, args, {cwd});
  t.deepEqual({status, stderr}, {status: 0, stderr: ''});
  return stdout.split('\n').slice(0, -1);
}

function folderWith(t, files) {
  const folder = scratchFolder(t);
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  return folder;
}

test('the calls write what an outside reader reads', async (t) => {
  const cwd = scratchFolder(t);
  t.deepEqual(await run(t, cwd, 'calls', 'people'), []);
  t.like(await readTable(join(cwd, 'people.dbf')), [
    {NAME: 'Zoë', QTY: 0, PRICE: 2.68, BORN: '1950-12-31', OK: ''},
    {NAME: 'Bob', QTY: -9999, PRICE: -0.5, BORN: null, BIG: null},
  ]);
  t.deepEqual(await readTable(join(cwd, 'other.dbf')), [{NAME: ''}]);
  t.is((await run(t, cwd, 'list', 'people'))[0], '0|Zoë|0|2.68|1950-12-31|-1234567890123456789|');
});

test('d4_store and d4_check_table add .dbf to a name, as d4use does', async (t) => {
  const cwd = scratchFolder(t);
  t.deepEqual(await run(t, cwd, 'store', 'people'), []);
  t.deepEqual(readdirSync(cwd).sort(), ['other.dbf', 'people.dbf']);
  t.like(await readTable(join(cwd, 'people.dbf')), [{QTY: 1}, {QTY: 2}]);
});

test('_load takes zero padding, stars, blanks, deleted records and no end-of-file byte', async (t) => {
  t.deepEqual(await run(t, folderWith(t, {'OLD.DBF': awkward}), 'list', 'OLD'), [
    `0|Па|12|1.5|2024-02-29|${'9'.repeat(20)}|Y`,
    '1|Gone|0|0|||N',
    '0||0|0|||',
    'Qty cannot hold "1x2" from the table.',
    '0|Bad|0|0|||',
  ]);
});

test('_load takes the columns of Visual FoxPro', async (t) => {
  t.deepEqual(await run(t, folderWith(t, {'a.dbf': visual, 'a.fpt': memos}), 'list', 'a'), [
    '0|café|-2|1.5|1999-12-31|3|Y',
    '0|café|0|1.5|1999-12-31|3|Y',
  ]);
});

const named = (name) => ` ${Buffer.from(name).toString('latin1').padEnd(45)}`;
const withColumn = (index, column) => columns.with(index, column);

test('an odd value is reported, the others load, and a replace leaves it alone', async (t) => {
  const odd = ` Ann  1.5**  2.5024/01/20${'7'.padStart(20)}T`;
  const cwd = folderWith(t, {'a.dbf': tableBytes(columns, [odd])});
  t.deepEqual(await run(t, cwd, 'list', 'a'), [
    'Qty cannot hold "1.5**" from the table. Born is "24/01/20" in the table, which is not a date.',
    '0|Ann|0|2.5||7|Y',
  ]);
  t.deepEqual(await run(t, cwd, 'raise', 'a'), []);
  t.true(readFileSync(join(cwd, 'a.dbf'), 'latin1').includes(odd.replace('2.50', '3.50')));
});

test('text is appended in the encoding that a side file, a mark or the records show', async (t) => {
  const cases = [
    ['utf-8', {'a.dbf': tableBytes(columns, [], {mark: 3}), 'a.cpg': '\ufeffUTF8\r\n'}],
    ['cp1251', {'a.dbf': tableBytes(columns, []), 'a.CPG': 'ANSI 1251'}],
    ['iso-8859-5', {'a.dbf': tableBytes(columns, []), 'a.cpg': '88595'}],
    ['cp866', {'a.dbf': tableBytes(columns, [], {mark: 0x65})}],
    ['utf-8', {'a.dbf': tableBytes(columns, [named('Köln')])}],
  ];
  for (const [encoding, files] of cases) {
    const cwd = folderWith(t, files);
    t.deepEqual(await run(t, cwd, 'add', 'a', 'Ян'), ['0']);
    t.is((await readTable(join(cwd, 'a.dbf'), encoding)).at(-1).NAME, 'Ян');
    t.regex((await run(t, cwd, 'list', 'a')).at(-1), /^0\|Ян\|/);
  }
  t.deepEqual(await run(t, folderWith(t, cases[0][1]), 'add', 'a', 'Яна'), [
    'Name has room for 5 bytes, and its text takes 6.',
  ]);
});

test('a column that the table numbers gets the next number, and never one twice', async (t) => {
  const [isNumbered, next, step] = [0x0c, [10, 0, 0, 0], 5];
  const numbered = withColumn(1, ['QTY', 'I', 4, 0, isNumbered, ...next, step]);
  const cwd = folderWith(t, {'a.dbf': tableBytes(numbered, [], {version: 0x31})});
  t.deepEqual(await run(t, cwd, 'add', 'a', 'A'), ['10']);
  t.deepEqual(await run(t, cwd, 'add', 'a', 'B', '10'), [
    'Qty is numbered by the table, which is past 10. Leave it empty.',
  ]);
  t.deepEqual(await run(t, cwd, 'add', 'a', 'B', '100'), ['100']);
  await Promise.all(['C', 'D', 'E'].map((name) => run(t, cwd, 'add', 'a', name)));
  t.deepEqual(await run(t, cwd, 'raise', 'a'), []);
  t.deepEqual(
    (await readTable(join(cwd, 'a.dbf'))).map(({QTY}) => QTY),
    [10, 100, 105, 110, 115],
  );
  t.is(readFileSync(join(cwd, 'a.dbf')).readInt32LE(2 * 32 + 19), 120);
});

test('a header that import forgives is one that the library opens', async (t) => {
  const short = tableBytes(columns, [named('Ann')]);
  short.writeUInt16LE(45, 10);
  const cwd = folderWith(t, {
    'short.dbf': short,
    'decimals.dbf': tableBytes(withColumn(0, ['NAME', 'C', 5, 2]), [named('Ann')]),
    'lower.dbf': tableBytes(withColumn(0, ['NAME', 'c', 5]), [named('Ann')]),
  });
  for (const name of ['short', 'decimals', 'lower']) {
    await run(t, cwd, 'add', name, 'Bob', '2');
    t.deepEqual(await run(t, cwd, 'list', name), ['0|Ann|0|0|||', '0|Bob|2|0|||']);
  }
});

test('a column with no room for its point takes the decimals that fit', async (t) => {
  const cwd = folderWith(t, {'a.dbf': tableBytes([['RATE', 'N', 2, 2]], [])});
  t.deepEqual(await run(t, cwd, 'fraction', 'a'), []);
  t.deepEqual(await readTable(join(cwd, 'a.dbf')), [{RATE: 0.5}]);
});

test('dBASE 7 has its numbers in sorting order, and its own place for the next', async (t) => {
  const described = ['NAME C 5', 'QTY + 4', 'PRICE O 8', 'BORN D 8', 'BIG I 4', 'OK L 1'];
  const header = emptyTable(described, {version: 4, records: 1});
  header.writeUInt32LE(9, 68 + 48 + 42);
  const minusOneAndAHalf = `\x40\x07${'\xff'.repeat(6)}`;
  const record = ` Ann  \x80\0\0\x03${minusOneAndAHalf}19991231\x7f\xff\xff\xfeT`;
  const cwd = folderWith(t, {'a.dbf': Buffer.concat([header, Buffer.from(record, 'latin1')])});
  t.deepEqual(await run(t, cwd, 'add', 'a', 'Bob'), ['9']);
  t.true(readFileSync(join(cwd, 'a.dbf'), 'latin1').includes('Bob  \x80\0\0\x09'));
  t.deepEqual(await run(t, cwd, 'list', 'a'), ['0|Ann|3|-1.5|1999-12-31|-2|Y', '0|Bob|9|0||0|']);
});

test('whatever damaged table imports also opens, unless it is encrypted', async (t) => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\0\x01\x02\x04\rCNc+@')));
  const edits = fc.array(fc.tuple(fc.nat(230), byte), {minLength: 1, maxLength: 4});
  const files = {};
  for (const [index, changes] of fc.sample(edits, {seed: 7, numRuns: 400}).entries()) {
    const bytes = Buffer.from(index % 2 ? awkward : visual);
    for (const [at, value] of changes) bytes[at] = value;
    try {
      importTable(bytes, bytes.length, 'a.dbf', {name: 'A'});
      files[`${index}.dbf`] = bytes;
    } catch (error) {
      t.regex(error.message, /^Cannot import/);
    }
  }
  t.true(Object.keys(files).length > 200);
  const faults = await run(t, folderWith(t, files), 'open', ...Object.keys(files));
  t.deepEqual(
    faults.filter((line) => !line.endsWith('is encrypted.')),
    [],
  );
});

test('a lock of either kind is reported, and nothing is written or replaced', async (t) => {
  const bytes = tableBytes(columns, [named('Ann'), named('Bob')]);
  const locked = 'a.dbf is locked by another program. Try again in a moment.';
  const secondRecord = [bytes.length - 47, 46];
  const farBeyond = [0x7fff_fffc, 1];
  const cases = [
    [[], ['add', 'a', 'Cy'], [locked]],
    [[], ['raise', 'a'], [locked]],
    [[], ['create', 'a'], [locked]],
    [secondRecord, ['add', 'a', 'Cy'], [locked]],
    [secondRecord, ['walk', 'a'], ['1', locked]],
    [farBeyond, ['add', 'a', 'Cy'], [locked]],
    [farBeyond, ['walk', 'a'], ['1', '2']],
  ];
  await Promise.all(
    cases.map(async ([range, args, lines]) => {
      const cwd = folderWith(t, {'a.dbf': bytes});
      await holdLock(t, join(cwd, 'a.dbf'), ...range);
      t.deepEqual(await run(t, cwd, ...args), lines);
      t.deepEqual(readFileSync(join(cwd, 'a.dbf')), bytes);
    }),
  );
});

test('a truncated or foreign file is an error that names the cause', async (t) => {
  const files = {
    'a.dbf': awkward.subarray(0, -1),
    'b.dbf': awkward.subarray(0, 99),
    'c.dbf': 'text '.repeat(20),
    'd.dbf': dbase2,
  };
  t.deepEqual(await run(t, folderWith(t, files), 'list', 'a', 'b', 'c', 'd'), [
    'a.dbf is truncated: it has 3 of its 4 records.',
    'b.dbf is truncated: it ends inside its header.',
    'c.dbf is not a table of dBASE III, IV or 7, or of FoxPro.',
    'd.dbf is a table of dBASE II. Convert it to dBASE III.',
  ]);
});

test('no damage to a table or its memos crashes the reader', async (t) => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\0 CNDLMBTVe-.9')));
  const edits = fc.array(fc.tuple(fc.nat(9999), byte), {minLength: 1, maxLength: 8});
  const files = {};
  for (const [index, changes] of fc.sample(edits, {seed: 4, numRuns: 1500}).entries()) {
    const pair = [index % 2 ? awkward : visual, memos].map((bytes) => Buffer.from(bytes));
    for (const bytes of pair) for (const [at, value] of changes) bytes[at % bytes.length] = value;
    [files[`${index}.dbf`], files[`${index}.fpt`]] = pair;
  }
  const tables = Object.keys(files).filter((name) => name.endsWith('.dbf'));
  const lines = await run(t, folderWith(t, files), 'list', ...tables);
  t.true(
    lines.some((line) => line.includes('damaged')) && lines.some((line) => line.includes('|')),
  );
});

test('programs that append at once lose nothing, and a killed one leaves a table', async (t) => {
  const cwd = folderWith(t, {'a.dbf': tableBytes(columns, [])});
  const table = join(cwd, 'a.dbf');
  await Promise.all(['A', 'B', 'C'].map((name) => run(t, cwd, 'append', 'a', name, '1000')));
  t.is(new Set((await readTable(table)).map(({NAME, QTY}) => NAME + QTY)).size, 3000);

  for (let round = 0; round < 5; round++) {
    const {size} = statSync(table);
    const child = spawn(driver, ['append', 'a', 'K', '99999'], {cwd});
    const exit = once(child, 'exit');
    while (statSync(table).size === size && child.exitCode === null) await setImmediate();
    child.kill('SIGKILL');
    t.deepEqual(await exit, [null, 'SIGKILL']);
  }
  t.true(
    (await readTable(table)).slice(3000).every(({NAME, PRICE}) => NAME === 'K' && PRICE === 0),
  );
  t.true((await run(t, cwd, 'list', 'a')).length >= 3000);
});
