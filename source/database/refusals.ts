// These refusals put a database's errors into plain words, which are the same for every database.
import {labelOf} from '../model/layout/column-field.ts';
import {realName, type Column, type Table} from '../model/app/dictionary.ts';
import {withFullStop} from '../model/text/words.ts';
import {Refusal} from './types.ts';

/** A value does not fit the type of its column. */
export class Misfit extends Refusal {}

/** Other records refer to the one that was to be deleted, or to have its key changed. */
export class Referred extends Refusal {}

export const readOnly = 'The database can only be read. Check its permissions.';
export const diskFull = "The database's disk is full. Free some space, and try again.";

const listed = (columns: readonly Column[]): string => columns.map(labelOf).join(' and ') || 'key';

export const notInFile = (columns: readonly Column[], parent: string): Refusal =>
  new Refusal(`There is no ${parent} with that ${listed(columns)}.`, columns[0]?.name);

export const duplicate = (table: string, columns: readonly Column[]): Refusal =>
  new Refusal(
    `Another ${table} already has that ${listed(columns)}: it must be unique.`,
    columns[0]?.name,
  );

export const required = (column: Column | undefined, name = 'A value'): Refusal =>
  new Refusal(`${column ? labelOf(column) : name} is required.`, column?.name);

export const misfit = (column: Column, why: string): Refusal =>
  new Misfit(`${labelOf(column)} cannot hold that: ${why}.`, column.name);

/** A fault that has no plain wording is told in the database's own words. */
export const refused = (message: string): string =>
  `The database refused: ${withFullStop(message)}`;

export const referred = (child: string): Refusal =>
  new Referred(`That cannot be done while ${child} records refer to this one.`);

export function brokenRule(rule: string, columns: readonly Column[]): Refusal {
  const subject = columns.length > 0 ? `That ${listed(columns)}` : 'The record';
  return new Refusal(`${subject} breaks the database's check: ${rule}.`, columns[0]?.name);
}

export const withRealName = <T extends Table | Column>(
  all: readonly T[],
  name = '',
): T | undefined => all.find((each) => realName(each).toLowerCase() === name.toLowerCase());

/** The columns come in the order in which the SQL text mentions them. */
export function mentionedIn(text: string, table: Table | undefined): Column[] {
  const words = text.matchAll(/'(?:[^']|'')*'|"([^"]+)"|\[([^\]]+)\]|`([^`]+)`|([\p{L}\w]+)/gu);
  const names = [...words].map((word) => word.slice(1).join(''));
  return [...new Set(names.flatMap((name) => withRealName(table?.columns ?? [], name) ?? []))];
}
