// This file gives the user's code its calls to read and write a table.
import type {Query, Reader, Row} from '../../database/types.ts';
import type {Table} from '../../model/app/dictionary.ts';
import {namesOf} from '../../model/app/named.ts';
import type * as Api from './api.ts';
import {columnOf, lackedBy, storedValues, userRecord, withheld, writtenValues} from './values.ts';
import type {UserRecord} from './values.ts';
import type {HookWork} from './work.ts';

type Choice = Api.Choice<UserRecord>;

function queryOf(table: Table, where: UserRecord, {order = [], reverse}: Choice = {}): Query {
  return {
    table,
    columns: [],
    optional: namesOf(table.columns),
    equal: storedValues(table, where),
    order: order.map((name) => columnOf(table, name).name),
    reverse,
  };
}

export async function rowsWhere(
  reader: Reader,
  table: Table,
  where: UserRecord,
  choice: Choice = {},
): Promise<Row[]> {
  const [query, {limit}] = [queryOf(table, where, choice), choice];
  if (limit !== undefined) return reader.page(query, {direction: 'forwards', limit});
  const all: Row[] = [];
  for await (const rows of reader.stream(query)) all.push(...rows);
  return all;
}

export function userTable(work: HookWork, table: Table): Api.Table<UserRecord, UserRecord> {
  const recordOf = ({values}: Row): UserRecord =>
    withheld(userRecord(table, values), lackedBy(values, table));
  const all = (where: UserRecord = {}, choice?: Choice): Promise<UserRecord[]> =>
    work.read(async (reader) => (await rowsWhere(reader, table, where, choice)).map(recordOf));
  return {
    all,
    find: async (where) => (await all(where, {limit: 1}))[0],
    count: (where = {}) =>
      work.read(async (reader) =>
        Number((await reader.totals(queryOf(table, where), [{kind: 'cnt'}]))[0]),
      ),
    insert: (values) =>
      work.write(async (writer) =>
        recordOf(await writer.insert(table, writtenValues(table, values))),
      ),
    update: (where, changes) =>
      work.write(async (writer) => {
        const values = writtenValues(table, changes);
        const rows = await rowsWhere(writer, table, where);
        for (const row of Object.keys(values).length > 0 ? rows : []) {
          // Changing an earlier row may have changed this one, through a rule or a trigger.
          const now = await writer.read(row);
          if (now) await writer.update(now, values);
        }
        return rows.length;
      }),
    delete: (where) =>
      work.write(async (writer) => {
        const rows = await rowsWhere(writer, table, where);
        for (const row of rows) {
          const now = await writer.read(row);
          if (now) await writer.delete(now);
        }
        return rows.length;
      }),
  };
}
