import test from 'ava';
import {sqliteDatabase} from '../support/databases.js';
import {formFor, startForm} from '../support/forms.js';

const visits = (reference) => `CREATE TABLE Holiday (Day date PRIMARY KEY, Name text);
  INSERT INTO Holiday VALUES ('2027-01-05', 'Twelfth Night');
  CREATE TABLE Visit (Id INTEGER PRIMARY KEY, Day date ${reference});
  INSERT INTO Visit VALUES (1, '2027-01-05')`;
const screens = [{name: 'Edit', fields: [{name: 'Day', row: 0, col: 0, type: 'date'}]}];
const yaml = `${formFor('Visit')}\nscreens: ${JSON.stringify(screens)}`;

test('in a form, Esc closes only the calendar, and a picked day is saved', async (t) => {
  const database = await sqliteDatabase(t, visits(''));
  const app = await startForm(t, database, yaml, {on: 'Visit'});
  await app.type('<f4>');
  t.regex(app.text, /January 2027/);
  await app.type('<escape><f4><down><enter><enter>');
  t.is((await database.rows('SELECT Day FROM Visit')).join(), '2027-01-12');
});

test('the list of parents comes before the calendar', async (t) => {
  const database = await sqliteDatabase(t, visits('REFERENCES Holiday (Day)'));
  const app = await startForm(t, database, yaml, {on: 'Visit'});
  await app.type('<f4>');
  t.regex(app.text, /Twelfth Night/);
  t.notRegex(app.text, /January 2027/);
});
