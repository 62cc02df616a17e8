// These refusals put a database's errors into plain words, which are the same for every database.
import {labelOf} from '../model/layout/column-field.ts';
import {realName, type Column, type Table} from '../model/app/dictionary.ts';
import {withFullStop} from '../model/text/words.ts';
import {phrase} from '../model/locale/phrase.ts';
import type {Locale} from '../model/locale/locale.ts';
import {say} from '../model/locale/say.ts';
import {Refusal} from './types.ts';

/** A value does not fit the type of its column. */
export class Misfit extends Refusal {}

/** Other records refer to the one that was to be deleted, or to have its key changed. */
export class Referred extends Refusal {}

/** The names are joined by "and", or by "or". */
export const listed = (locale: Locale, key: 'both' | 'either', names: readonly string[]): string =>
  names.reduce((first, second) => (first ? phrase(locale, key, {first, second}) : second), '');

const labelsOf = (locale: Locale, columns: readonly Column[]): string =>
  listed(locale, 'both', columns.map(labelOf));

export function notInFile(locale: Locale, columns: readonly Column[], table: string): Refusal {
  const field = labelsOf(locale, columns);
  const message = phrase(locale, field ? 'no_parent' : 'no_parent_key', {table, field});
  return new Refusal(message, columns[0]?.name);
}

export function duplicate(
  locale: Locale,
  table: string | undefined,
  columns: readonly Column[],
): Refusal {
  if (table === undefined) return new Refusal(phrase(locale, 'duplicate_somewhere'));
  const field = labelsOf(locale, columns);
  const message = phrase(locale, field ? 'duplicate' : 'duplicate_key', {table, field});
  return new Refusal(message, columns[0]?.name);
}

export const required = (locale: Locale, column: Column | undefined, name: string): Refusal =>
  new Refusal(say(locale, 'required', {field: column ? labelOf(column) : name}), column?.name);

export const misfit = (locale: Locale, column: Column, reason: string): Refusal =>
  new Misfit(phrase(locale, 'value_misfit', {field: labelOf(column), reason}), column.name);

/** A fault that has no plain wording is told in the database's own words. */
export const refused = (locale: Locale, message: string): string =>
  phrase(locale, 'database_refused', {reason: withFullStop(message)});

export const referred = (locale: Locale, table: string): Refusal =>
  new Referred(phrase(locale, 'referred', {table}));

export function brokenRule(locale: Locale, rule: string, columns: readonly Column[]): Refusal {
  const field = labelsOf(locale, columns);
  const message = phrase(locale, field ? 'check_broken_by' : 'check_broken', {field, rule});
  return new Refusal(message, columns[0]?.name);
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
