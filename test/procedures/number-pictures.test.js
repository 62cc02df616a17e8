import test from 'ava';
import {cellText} from '../../source/procedures/list/field-text.ts';
import {sqliteDatabase} from '../support/databases.js';
import {formFor, startForm} from '../support/forms.js';
import {reporter} from '../support/reports.js';

const picture = '$99,999.99';
const fees = `CREATE TABLE Fee (Id INTEGER PRIMARY KEY, Due numeric(9, 2), Coins integer);
  INSERT INTO Fee VALUES (1, 1234.5, 1234567), (2, -123.45, 120)`;
const fields = [
  {name: 'Due', row: 0, col: 0, picture},
  {name: 'Coins', row: 0, col: 12, picture},
];

test("an amount's digits are never laid into a mask", (t) => {
  t.is(cellText('1234.50', {type: 'decimal', decimals: 2, picture}), '$1,234.50');
  t.is(cellText('1234567', {type: 'integer', picture}), '$1,234,567.00');
  t.is(cellText('1234.50', {picture}), '1234.50');
  t.is(cellText('-123', {type: 'integer', picture: '99-99'}), '-123');
  t.is(cellText('5551234', {type: 'integer', picture: '999-9999'}), '555-1234');
  t.is(cellText('5551234', {picture: '999.9999'}), '555.1234');
});

test('a painted report shows an amount whole', async (t) => {
  const {print} = await reporter(t, await sqliteDatabase(t, fees));
  const screens = [{name: 'Row', rows: 1, fields}];
  t.regex(
    await print({table: 'Fee', detail: 'Row'}, {screens}),
    /\$1,234\.50 +\$1,234,567\.00\n *-\$123\.45 +\$120\.00\n/,
  );
});

test('a painted form shows an amount, and takes the plain number', async (t) => {
  const database = await sqliteDatabase(t, fees);
  const yaml = `${formFor('Fee')}\nscreens: ${JSON.stringify([{name: 'Edit', fields}])}`;
  const app = await startForm(t, database, yaml, {on: 'Fee'});
  await app.type('<tab>');
  t.regex(app.text, /\$1,234\.50 +1234567/);
  await app.type('<shift+tab>7.25<tab>40<enter>');
  t.is((await database.rows('SELECT Due, Coins FROM Fee WHERE Id = 1')).join(), '7.25,40');
});

test('a painted record of a list shows an amount by its picture where that fits', async (t) => {
  const yaml = JSON.stringify({
    procedures: [{name: 'Fees', template: 'table21', table: 'Fee', repeat: 'Row'}],
    screens: [{name: 'Row', rows: 1, fields}],
  });
  const app = await startForm(t, await sqliteDatabase(t, fees), yaml);
  t.regex(app.text, /\$1,234\.50 +1234567.*\n.*-\$123\.45 +\$120\.00/);
});
