// d4base.h, _replace and _load from a user's own main, under ASan and UBSan.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdtempSync, readdirSync, rmSync, statSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {setImmediate} from 'node:timers/promises';
import ava from 'ava';
import fc from 'fast-check';
import {runCommand} from '../support/command.js';
import {root, scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {generate} from '../support/program.js';
import {form, options, readTable, tableBytes} from './support.js';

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
  const library = readdirSync(join(out, 'runtime')).filter((name) => /^d4_.*\.c$/.test(name));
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
    ...library.map((name) => `runtime/${name}`),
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
  ]);
});

test('_load takes the columns of Visual FoxPro', async (t) => {
  t.deepEqual(await run(t, folderWith(t, {'a.dbf': visual, 'a.fpt': memos}), 'list', 'a'), [
    '0|café|-2|1.5|1999-12-31|3|Y',
    '0|café|0|1.5|1999-12-31|3|Y',
  ]);
});

test('a truncated or foreign file is an error that names the cause', async (t) => {
  const files = {
    'a.dbf': awkward.subarray(0, -1),
    'b.dbf': awkward.subarray(0, 99),
    'c.dbf': 'text '.repeat(20),
  };
  t.deepEqual(await run(t, folderWith(t, files), 'list', 'a', 'b', 'c'), [
    'a.dbf is truncated: it has 3 of its 4 records.',
    'b.dbf is truncated: it ends inside its header.',
    'c.dbf is not a table of dBASE III or IV, or of FoxPro.',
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
