// This file decides which records a batch goes through.
import type {Query} from '../../database/types.ts';
import {primaryKeyOf, type Column} from '../../model/app/dictionary.ts';
import {orderOf, rangeColumnsOf} from '../../model/layout/list-choices.ts';
import {namesOf} from '../../model/app/named.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {UserError} from '../../model/errors.ts';
import {callersValue} from '../list/query.ts';
import type {Running} from '../running.ts';
import {actionOf} from '../../model/app/batch-set.ts';

/** A range with no value is refused, because a batch with no limit would change every record. */
function rangeValueOf(running: Running, column: Column, isLast: boolean, fields: Values): Value {
  const {procedure, session, table} = running;
  const {name, range_value: source} = procedure;
  if (isLast && source !== undefined) {
    const isOnScreen = running.meaningOf(source)?.kind === 'field';
    return isOnScreen ? running.valueOf(source, fields) || null : running.given(source);
  }
  const held = session.records.get(table!)?.values[column.name];
  const value = callersValue(running, table!, column) ?? held;
  if (value !== undefined) return value;
  throw new UserError(
    `${name} is limited to one ${column.name}, and nothing says which. ` +
      'Give it a "range_value", or call it from a list.',
  );
}

/** `fields` holds the values on the batch's screen. */
export function batchQueryOf(running: Running, fields: Values): Query {
  const {procedure} = running;
  const table = running.table!;
  const range = rangeColumnsOf(table, procedure);
  const equal = range.map((column) => [
    column.name,
    rangeValueOf(running, column, column === range.at(-1), fields),
  ]);
  return {
    table,
    columns: [],
    optional: primaryKeyOf(table).length > 0 ? [] : namesOf(table.columns),
    order: procedure.key ? orderOf(table, procedure) : [],
    equal: Object.fromEntries(equal) as Values,
    filter: running.filter(fields),
  };
}

export async function countSelected(
  running: Running,
  fields: Values,
  signal?: AbortSignal,
): Promise<number> {
  const query = batchQueryOf(running, fields);
  return Number((await running.database.totals(query, [{kind: 'cnt'}], signal))[0]);
}

const participles = {change: 'changed', delete: 'deleted', none: 'read'} as const;

/** The text reads like "3 records would be changed in Track." */
export function outcomeText(
  running: Running,
  count: number,
  tense: '' | 'will_be_' | 'would_be_' = '',
): string {
  const participle = participles[actionOf(running.procedure)];
  const key = `batch_${tense}${participle}${count === 1 ? '_one' : ''}` as const;
  return running.phrase(key, {count, table: running.table!.name});
}
