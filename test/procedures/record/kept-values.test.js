// What a database keeps otherwise than it was typed is never kept in silence.
import test from 'ava';
import {importDatabase} from '../../../source/importers/database.ts';
import {sqliteDatabase, testOnPostgres} from '../../support/databases.js';
import {formFor, startForm} from '../../support/forms.js';

const readings = 'CREATE TABLE t (id INTEGER PRIMARY KEY, size real, at timestamp(0))';
const painted = `
screens:
  - {name: Edit, fields: [{name: size, row: 0, col: 0, length: 12}, {name: at, row: 1, col: 0, length: 35}]}`;

testOnPostgres('a rounded number and a dropped offset are told', readings, async (t, database) => {
  const add = async (keys) => {
    const app = await startForm(t, database, formFor('t') + painted);
    await app.type(keys);
    return app.text;
  };
  const told = await add('1234567.89<tab>2026-07-01 09:30+05:45<enter>');
  t.regex(told, /keeps Size as 1234567\.9, not as 1234567\.89/);
  t.regex(told, /keeps At as 2026-07-01 09:30:00, not as 2026-07-01 09:30\+05:45/);
  t.notRegex(await add('12.50<tab>2026-07-01 9:30<enter>'), /keeps/);
});

test("a spreadsheet's days keep their spelling, and an unknown one gets a note", async (t) => {
  const database = await sqliteDatabase(
    t,
    `CREATE TABLE t (id INTEGER PRIMARY KEY, day date, small date, ok boolean);
    INSERT INTO t VALUES (1, 45292, 19723, 'Tak')`,
  );
  const {notes} = await importDatabase(database.where);
  t.regex(notes.join('\n'), /^[^\n]*"small".*"19723".*\n.*"ok".*"Tak".*yes\/no\.$/);
  const app = await startForm(t, database, formFor('t'), {on: 't'});
  t.regex(app.text, /2024-01-01[^]*19723[^]*Tak/);
  await app.type('2024-02-01<enter>');
  t.deepEqual(await database.rows('SELECT day, small, ok FROM t'), [['45323', '19723', 'Tak']]);
});
