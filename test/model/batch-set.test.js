import test from 'ava';
import {settingOf} from '../../source/model/app/batch-set.ts';
import {formatScreenFile} from '../../source/model/files/format.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {shopFile} from '../support/lists.js';

const fileWith = (set, table = 'Maker') =>
  shopFile(`procedures:
  - name: Job
    template: batch
    table: ${table}
    set:
      ${set}`);

test('plain values read as a person means them', (t) => {
  for (const [set, value] of [
    ['Phone: 555-1234', '555-1234'],
    ['Phone: 01234', '01234'],
    ["Name: O'Brien & Sons (Ltd)", "O'Brien & Sons (Ltd)"],
    ['Name: Name unknown', 'Name unknown'],
    ['Name: C++', 'C++'],
    ['Name: Nape', 'Nape'],
    ['Phone: Same', 'Same'],
    ['Phone: ID1', 'ID1'],
    ['Phone: A+B', 'A+B'],
    ['Name: true', 'true'],
    [`Name: "'Phone'"`, 'Phone'],
    ['Since: 2024-01-05', '2024-01-05'],
    [`Since: "'2024-01-05'"`, '2024-01-05'],
    ['Id: -5', '-5'],
    ['Phone: null', null],
    ["Phone: ''", null],
    ['Name: Phone', undefined],
    ['Since: today', undefined],
  ]) {
    const file = fileWith(set);
    const [procedure] = file.procedures;
    t.is(settingOf(file, procedure, ...Object.entries(procedure.set)[0]).value, value, set);
    t.deepEqual(parseScreenFile(formatScreenFile(file), 'a.scr').procedures, file.procedures, set);
  }
});

test('a wrong set is refused, with its place', (t) => {
  for (const [set, message, table] of [
    ['Nmae: x', /shop.scr:\d+:7: .*"Nmae"/],
    ['Id: 1.5', /Id takes a whole number/],
    ['Id: Name', /gives text, and Id takes a number/],
    ['Name: Id + 1', /gives a number, and Name takes text/],
    ['Name: upper(Fone)', /no field named "Fone"/],
    ['Note: Maker.Nane', /Did you mean Maker.Name/, 'Item'],
    ...['Nmae', 'Nam', 'nane', 'Namee', 'aNme'].map((slip) => [
      `Phone: ${slip}`,
      /Did you mean Name\? For the text/,
    ]),
    ['Name: Nmae', /Did you mean Name/],
    ['Phone: Name+Nmae', /no field named "Nmae"/],
    ['Since: 2024-02-30', /Write a real one/],
    ['Since: 1/2/2024', /YYYY-MM-DD/],
    ['Id: 1\n      ID: 2', /set twice/],
    ['Id: 1\n    action: delete', /deletes has no "set"/],
  ])
    t.throws(() => fileWith(set, table), {message}, set);
});
