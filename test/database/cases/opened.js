import {connect} from '../../../source/database/connection.ts';
import {openDatabase} from '../../../source/database/open.ts';
import {readDictionary} from '../../../source/database/schema.ts';
import {applicationDefaults} from '../../../source/model/app/application.ts';
import {compileIn} from '../../../source/model/app/meanings.ts';

export async function dictionaryAt(where) {
  const connection = await connect(where);
  return (await readDictionary(connection).finally(connection.close)).tables;
}

/** The database by its imported dictionary. `more` has what to add to each table, by its name. */
export async function opened(t, {where}, {more = {}, settings, ...options} = {}) {
  const tables = (await dictionaryAt(where)).map((table) => ({...table, ...more[table.name]}));
  const file = {tables, screens: [], application: {...applicationDefaults, ...settings}};
  const db = await openDatabase(where, file, options);
  t.teardown(db.close);
  const table = (name) => tables.find((each) => each.name === name);
  const query = (name, rest) => ({
    table: table(name),
    columns: table(name).columns.map((column) => column.name),
    ...rest,
  });
  return {
    db,
    file,
    table,
    query,
    code: (name, source) => compileIn(file, {name: 'P', table: name}, source).code,
    all: (name, rest) => db.page(query(name, rest), {direction: 'forwards', limit: 5000}),
    insert: (name, values) => db.transaction((writer) => writer.insert(table(name), values)),
    update: (row, changes) => db.transaction((writer) => writer.update(row, changes)),
    remove: (row) => db.transaction((writer) => writer.delete(row)),
  };
}

export const column = (rows, name) => rows.map(({values}) => values[name]);

export const counting = (count) =>
  `(WITH RECURSIVE s(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM s WHERE i < ${count})
    SELECT i FROM s) AS s`;
