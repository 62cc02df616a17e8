// An application's form stores what was meant, or stops.
import test from 'ava';
import {sqliteDatabase} from '../../support/databases.js';
import {formFor, startForm} from '../../support/forms.js';

const sales = `CREATE TABLE Sale (Id INTEGER PRIMARY KEY, Due numeric(9, 2), Qty integer,
  Weight real, Sold date); INSERT INTO Sale VALUES (1, 5, 15, 1, '2001-02-03')`;
const stored = async (database) =>
  (await database.rows('SELECT Due, Qty, Weight, Sold FROM Sale WHERE Id = 1')).join();
const qty = {name: 'Qty', row: 0, col: 0, type: 'long', length: 3};

async function start(t, yaml) {
  const database = await sqliteDatabase(t, sales);
  return {database, app: await startForm(t, database, yaml, {on: 'Sale'})};
}

const painted = (...fields) =>
  `${formFor('Sale')}\nscreens: ${JSON.stringify([{name: 'Edit', fields}])}`;

test('amounts and dates are taken as people write them', async (t) => {
  const {database, app} = await start(t, formFor('Sale'));
  await app.type('1.234,50 €<tab>1,000<tab>0,5<tab>1988/1/2<enter>');
  t.is(await stored(database), '1234.5,1000,0.5,1988-01-02');
});

test('what means no one number is never stored, not even as NULL', async (t) => {
  const {database, app} = await start(t, formFor('Sale'));
  await app.type('<tab>1.5<enter><enter>');
  t.regex(app.text, /Type a whole number/);
  await app.type('2<tab>1,234<enter><enter>');
  t.regex(app.text, /Weight can be read in two ways/);
  t.is(await stored(database), '5,15,1,2001-02-03');
});

test('a refused key stops, though what is left is the stored value', async (t) => {
  const {app} = await start(t, painted(qty));
  await app.type('1.5<enter>');
  t.regex(app.text, /Qty did not take "\."/);
});

test('a refused key on another page stops the record, once', async (t) => {
  const yaml = JSON.stringify({
    procedures: [
      {name: 'Edit', template: 'multipage', table: 'Sale', pages: ['More']},
      {name: 'More', template: 'pageof'},
    ],
    screens: [
      {name: 'Edit', fields: [{name: 'Due', row: 0, col: 0, type: 'double'}]},
      {name: 'More', fields: [qty]},
    ],
  });
  const {database, app} = await start(t, yaml);
  await app.type('<pagedown>2x3<pageup><enter>');
  t.regex(app.text, /Qty did not take "x"/);
  t.is(await stored(database), '5,15,1,2001-02-03');
  await app.type('<enter>');
  t.is(await stored(database), '5,23,1,2001-02-03');
});

test('a century that is stored but not shown is not guessed far ahead', async (t) => {
  const sold = {name: 'Sold', row: 0, col: 0, style: 'D'};
  const {database, app} = await start(t, painted(sold));
  await app.type('1/1/68<enter>');
  t.regex(app.text, /68 was taken as 2068/);
  await app.type('1/1/2067<enter>');
  t.is(await stored(database), '5,15,1,2067-01-01');
});
