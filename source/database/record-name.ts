// How a message names a record.
import {columnsNamed, primaryKeyOf, type Column, type Table} from '../model/app/dictionary.ts';
import {fit} from '../model/fit.ts';
import type {Row} from './types.ts';

const mostColumns = 4;
const longestValue = 60;

/** Its key, or its first columns if it has none. */
export function namingColumnsOf(table: Table): Column[] {
  const key = columnsNamed(table, primaryKeyOf(table));
  return key.length > 0 ? key : table.columns.slice(0, mostColumns);
}

export function recordName({table, values}: Pick<Row, 'table' | 'values'>): string {
  const pairs = namingColumnsOf(table).map(
    ({name}) => `${name} = ${fit(values[name] ?? 'NULL', longestValue)}`,
  );
  return `the ${table.name} record with ${pairs.join(', ')}`;
}
