// The option codebase: what is generated, and the starter in a real terminal.
import {existsSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import test from 'ava';
import {importFile} from '../../source/importers/index.ts';
import {runCommand} from '../support/command.js';
import {scratchFolder} from '../support/folder.js';
import {testWith} from '../support/needs.js';
import {buildProgram, generate, make, startProgram} from '../support/program.js';
import {startInTerminal} from '../support/terminal.js';
import {form, holdLock, options, readTable, tableBytes} from './support.js';

const built = testWith(['g++', 'make', 'ncurses', 'dbfread']);

async function enter(t, program, keys, cwd) {
  const terminal = startProgram(t, program, [], {cwd});
  await terminal.waitFor('The screen');
  terminal.type(keys);
  return terminal;
}

built('a date is a D column, and a table has no T', async (t) => {
  const fields = ['date', 'time', 'datetime'].map((type) => ({name: `A${type}`, type}));
  const program = await buildProgram(t, form(fields), {options});
  const cwd = scratchFolder(t);
  const full = await enter(t, program, '1/5/1850<tab>0:00<tab>1/5/2027 14:30<enter>', cwd);
  t.is(JSON.parse((await full.result()).stdout).Adatetime, '2027-01-05T14:30:00');
  await (await enter(t, program, '<enter>', cwd)).result();
  t.deepEqual(await readTable(join(cwd, 'test.dbf')), [
    {ADATE: '1850-01-05', ATIME: '00:00', ADATETIME: '2027-01-05 14:30:00'},
    {ADATE: null, ATIME: '', ADATETIME: ''},
  ]);
});

built('the starter appends, lets a value be mended, and loses nothing', async (t) => {
  const keys = form([
    {name: 'Name', length: 8},
    {name: 'Born', style: 'D'},
    {name: 'CreditLimit', type: 'double', length: 9, decimals: 2},
  ]);
  const program = await buildProgram(t, keys, {options});
  const cwd = scratchFolder(t);
  const table = join(cwd, 'test.dbf');
  const first = await enter(t, program, 'Zoë €<tab>022996<tab>-12.5<enter>', cwd);
  t.deepEqual(JSON.parse((await first.result()).stdout), {
    Name: 'Zoë €',
    Born: '02/29/96',
    CreditLimit: -12.5,
  });
  const second = await enter(t, program, 'Łukasz<tab><tab>7<enter>', cwd);
  await second.waitFor('Name cannot hold "Ł"');
  second.type('Luke<enter>');
  t.is((await second.result()).status, 0);
  t.deepEqual(await readTable(table), [
    {NAME: 'Zoë €', BORN: '1996-02-29', CREDITLIMI: -12.5},
    {NAME: 'Luke', BORN: null, CREDITLIMI: 7},
  ]);

  const before = readFileSync(table);
  const path = join(program.folder, 'test');
  const full = startInTerminal(t, 'prlimit', [`--fsize=${before.length + 5}`, path], {cwd});
  await full.waitFor('The screen');
  full.type('Kept<enter>');
  await full.waitFor('{"Name":"Kept"');
  await full.waitFor('Cannot write test.dbf');
  t.is((await full.ended()).exitCode, 2);
  t.deepEqual(readFileSync(table), before);

  writeFileSync(
    table,
    tableBytes(
      [
        ['NAME', 'C', 9],
        ['BORN', 'D', 8],
        ['CREDITLIMI', 'N', 9, 2],
      ],
      [],
    ),
  );
  const refused = await runCommand(path, [], {cwd});
  t.is(refused.status, 2);
  t.regex(refused.stderr, /field 1 is NAME C\(9,0\), not NAME C\(8,0\)/);

  generate(t, keys, {out: program.folder});
  t.false(existsSync(join(program.folder, 'runtime/d4base.h')));
  await make(program.folder);
  t.is((await (await enter(t, program, '<enter>', cwd)).result()).status, 0);
});

built('a checkbox is a logical column, a button none, and a memo keeps its lines', async (t) => {
  const keys = form([
    {name: 'Paid', type: 'checkbox'},
    {name: 'Level', type: 'slider', initial: 5},
    {name: 'Note', type: 'memo', length: 6, height: 1},
    {name: 'OK', type: 'button'},
  ]);
  const program = await buildProgram(t, keys, {options});
  const cwd = scratchFolder(t);
  await (await enter(t, program, ' <tab><tab>a<enter>b<tab><enter>', cwd)).result();
  await (await enter(t, program, '<enter>', cwd)).result();
  t.deepEqual(await readTable(join(cwd, 'test.dbf')), [
    {PAID: true, LEVEL: 5, NOTE: 'a\nb'},
    {PAID: false, LEVEL: 5, NOTE: ''},
  ]);

  const columns = [
    ['PAID', 'L', 1],
    ['LEVEL', 'N', 3],
    ['NOTE', 'M', 10],
  ];
  const records = [` y  7${'1'.padStart(10)}`, ` ?  8${''.padStart(10)}`];
  writeFileSync(join(cwd, 'old.dbf'), tableBytes(columns, records, {version: 0x83}));
  writeFileSync(join(cwd, 'old.dbt'), `${'\0'.repeat(512)}c\r\nd\x1a`);
  writeFileSync(
    join(program.folder, 'main.cpp'),
    `#include "test.hpp"
    #include <stdio.h>
    int main() {
      test_data d;
      for (d4use("old"); !d4eof() && test_load(d) == 0; d4skip(1))
        printf("%d %s %d|", d.Paid, d.Note, test_replace(d));
    }`,
  );
  await make(program.folder);
  t.is((await runCommand(join(program.folder, 'test'), [], {cwd})).stdout, '1 c\nd 0|0  0|');
});

built('the starter of an imported table outlasts a lock, and prints the number', async (t) => {
  const cwd = scratchFolder(t);
  const table = join(cwd, 'test.dbf');
  const columns = [
    ['ID', 'I', 4, 0, 0x0c, 7, 0, 0, 0, 1],
    ['TOWN', 'C', 9],
  ];
  writeFileSync(table, tableBytes(columns, [], {version: 0x31}));
  writeFileSync(join(cwd, 'test.cpg'), 'UTF-8');
  const [{fields}] = (await importFile(table)).file.screens;
  t.like(fields, [{display: true}, {display: false}]);
  const program = await buildProgram(
    t,
    {screens: [{name: 'Form', text: 'The screen', fields}]},
    {options},
  );
  const release = await holdLock(t, table);
  const terminal = await enter(t, program, 'Łódź<enter>', cwd);
  await terminal.waitFor('test.dbf is locked by another program');
  await release();
  terminal.type('<enter>');
  t.deepEqual(JSON.parse((await terminal.result()).stdout), {ID: 7, TOWN: 'Łódź'});
  t.deepEqual(await readTable(table, 'utf-8'), [{ID: 7, TOWN: 'Łódź'}]);
});

test('long names are shortened, stay distinct and are reported', (t) => {
  const names = ['CustomerName1', 'CustomerName2', 'CustomerNa', 'Customer_2'];
  t.deepEqual(generate(t, form(names.map((name) => ({name}))), {options}).messages, [
    'In the table of Form, names are shortened to ten characters: ' +
      'CustomerName1 is CUSTOMER_3, CustomerName2 is CUSTOMER_4.',
  ]);
});

test('the code page is that of the file, and one with no mark is reported', (t) => {
  for (const [charset, page] of [
    ['cp437', 'cp437'],
    ['latin1', 'cp1252'],
    ['koi8-r', 'koi8-r'],
  ]) {
    const {folder, messages} = generate(t, form([{name: 'A'}], {charset}), {options});
    t.true(readFileSync(join(folder, 'test.cpp'), 'utf8').includes(`d4charset("${page}")`));
    t.is(messages.length, page === 'koi8-r' ? 1 : 0);
  }
});

test('a screen that no table can hold is refused with the cause', (t) => {
  const fields = Array.from({length: 256}, (_, at) => ({
    name: `F${at}`,
    row: at % 32,
    col: 2 * (at >> 5),
    length: 1,
  }));
  t.throws(() => generate(t, form(fields), {options}), {
    message: /^The screen Form cannot be a dBASE table: it has 256 fields/,
  });
});
