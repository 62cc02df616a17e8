// A list that is called for a field: whether the field's value is in the file, and what it gets.
import type {Query, Row} from '../../database/types.ts';
import {isLookup, lookupColumnOf} from '../../model/layout/list-choices.ts';
import type {Result} from '../call.ts';
import type {Running} from '../running.ts';
import {deformatted, formatted, suitsColumn} from './field-text.ts';

/** The record of the field's value, among those of the list's range and filter. */
export async function matchOf(running: Running, query: Query): Promise<Row | undefined> {
  const {database, procedure, request} = running;
  if (!request.field?.value) return undefined;
  const column = lookupColumnOf(query.table, procedure);
  const value = deformatted(request.field.value, procedure.picture);
  const {equal = {}} = query;
  if (!suitsColumn(value, column)) return undefined;
  if (Object.hasOwn(equal, column.name) && equal[column.name] !== value) return undefined;
  const only = {...query, equal: {...equal, [column.name]: value}};
  return (await database.page(only, {direction: 'forwards', limit: 1}))[0];
}

/** Text that cannot be the column's, such as a name in place of a number, is sought in the order. */
export async function nearestTo(running: Running, query: Query): Promise<Row | undefined> {
  const {database, procedure, request} = running;
  if (!request.field?.value) return undefined;
  const column = lookupColumnOf(query.table, procedure);
  const value = deformatted(request.field.value, procedure.picture);
  const order = suitsColumn(value, column) ? [column.name] : query.order;
  return order?.length ? database.locate({...query, order}, value) : undefined;
}

export function picked({procedure}: Running, row: Row): Result {
  const value = row.values[lookupColumnOf(row.table, procedure).name] ?? null;
  return {done: true, row, value: value && formatted(value, procedure.picture)};
}

/** What a list answers without opening. A field that is left empty has nothing to check. */
export async function answerAtOnce(running: Running, query: Query): Promise<Result | undefined> {
  const {database, procedure, request, session} = running;
  const {cause, value} = request.field ?? {};
  if (cause === 'completed' && !value) return {done: true};
  if (value && cause !== 'key') {
    const record = {[lookupColumnOf(query.table, procedure).name]: value};
    if (!(await running.hook('before_validate_lookup', {record}))) return {done: true};
  }
  const checks = cause === 'completed' || isLookup(procedure);
  const match = checks && cause !== 'key' ? await matchOf(running, query) : undefined;
  const row = match && (await database.read(match));
  if (row) session.records.set(row.table, row);
  return row && {done: true, row};
}
