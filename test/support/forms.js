import {parse} from 'yaml';
import {openDatabase} from '../../source/database/open.ts';
import {importDatabase} from '../../source/importers/database.ts';
import {named} from '../../source/model/app/named.ts';
import {parseScreenFile} from '../../source/model/files/parse.ts';
import {userCodeOf} from '../../source/runtime/application/user-code.ts';
import {startProcedure} from './stage.js';

/**
 * Runs the first of the procedures in `yaml` over the database's own dictionary, to which `columns`
 * adds by `Table.Column`. `on` is the table whose first record a caller is on, for `action`.
 * `program` has the user's code.
 */
export async function startForm(
  t,
  {where},
  yaml,
  {on, action = 'change', primed, size, program} = {},
) {
  const {columns = {}, keys = {}, ...written} = parse(yaml);
  const tables = (await importDatabase(where)).file.tables.map((table) => ({
    ...table,
    keys: keys[table.name] ?? table.keys,
    columns: table.columns.map((each) => ({...each, ...columns[`${table.name}.${each.name}`]})),
  }));
  const text = JSON.stringify({scrpaint: 1, screens: [{name: 'Unused'}], tables, ...written});
  const file = parseScreenFile(text, 'test.scr');
  const database = await openDatabase(where, file);
  t.teardown(() => database.close());
  const query = on && {table: named(file.tables, on), columns: []};
  const [row] = on ? await database.page(query, {direction: 'forwards', limit: 1}) : [];
  const request = on ? {action, row} : {primed};
  const code = program && userCodeOf(file, program, true);
  return startProcedure(t, file, database, undefined, {...size, request, code});
}

export const formFor = (table, more = '') =>
  `procedures: [{name: Edit, template: form, table: ${table}, ${more}}]`;
