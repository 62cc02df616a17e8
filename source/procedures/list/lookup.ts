// A field can call a list to check or pick its value. This file finds the value's record, and what
// the field gets back.
import type {Query, Row} from '../../database/types.ts';
import {isLookup, lookupColumnOf} from '../../model/layout/list-choices.ts';
import type {Result} from '../call.ts';
import type {Running} from '../running.ts';
import {deformatted, formatted, suitsColumn} from './field-text.ts';

/** The record with the field's value is sought only within the list's range and filter. */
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

/**
 * A text that the column cannot hold, such as a name in place of a number, is sought in the list's
 * own order.
 */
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

/**
 * The result is undefined if the list must open to get an answer. A field that is left empty has
 * nothing to check.
 */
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
