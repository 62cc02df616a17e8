// This file turns DEFAULT and CHECK clauses into the dictionary's rules. What it cannot read is
// left to the database.
import {isNumberColumn, typeOf, type Column} from '../../model/app/dictionary.ts';
import {add, decimalOf, fractionOf} from '../../model/values/fraction.ts';
import {isPrintable} from '../../model/text/width.ts';
import {bare, isWord, sqlLiteralOf, plainNumberOf, splitAt, sqlTokensOf} from './tokens.ts';
import type {SqlToken} from './tokens.ts';

const now =
  /^\(*(current_(date|time|timestamp)|localtime(stamp)?|now\(\)|(date|time|datetime)\('now'\))\)*$/i;

function truthOf({text}: SqlToken): string | undefined {
  if (/^(true|t|yes|y|1)$/i.test(text)) return 'true';
  return /^(false|f|no|n|0)$/i.test(text) ? 'false' : undefined;
}

export function withDefault(column: Column, sql: string | null): Column {
  const tokens = bare(sqlTokensOf(sql ?? 'NULL'));
  const type = typeOf(column);
  if (column.auto || column.generated || isWord(tokens[0], 'NULL')) return column;
  let value = sqlLiteralOf(tokens);
  if (type === 'boolean') value = tokens.length === 1 ? truthOf(tokens[0]!) : undefined;
  else if (isNumberColumn(column)) value = plainNumberOf(value);
  else if (type === 'blob') value = undefined;
  else if (/date|time/.test(type) && now.test(sql!)) value = 'now';
  return value === undefined ? {...column, defaulted: true} : {...column, default: value};
}

/** This finds the conditions of the CHECK clauses anywhere in a definition. */
export function checksIn(sql: string): (readonly SqlToken[])[] {
  const within = (tokens: readonly SqlToken[]): (readonly SqlToken[])[] =>
    tokens.flatMap(({inside}, index) => {
      if (!inside) return [];
      return isWord(tokens[index - 1], 'CHECK') ? [inside] : within(inside);
    });
  return within(sqlTokensOf(sql));
}

function isColumn(token: SqlToken | undefined, name: string): boolean {
  const [only, more] = token ? bare([token]) : [];
  if (more) return false;
  return only?.kind === 'name' ? only.text === name : isWord(only, name.toUpperCase());
}

/** The terms are the conditions that must all hold where the column is not NULL. */
function termsOf(condition: readonly SqlToken[], name: string): (readonly SqlToken[])[] {
  const isNullTest = ([subject, is, nothing, more]: readonly SqlToken[]): boolean =>
    isColumn(subject, name) && isWord(is, 'IS') && isWord(nothing, 'NULL') && !more;
  const ways = splitAt(bare(condition), 'OR').filter((way) => !isNullTest(bare(way)));
  const only = bare(ways[0] ?? []);
  if (ways.length !== 1 || only.some((token) => isWord(token, 'CASE', 'OR'))) return [];
  const terms = splitAt(only, 'AND');
  return terms.length === 1 ? terms : terms.flatMap((term) => termsOf(term, name));
}

/** A field's limits include their ends, so `> 0` is the next number that the column can hold. */
function beyond(column: Column, bound: string | undefined, step: bigint): string | undefined {
  const decimals = column.type === 'integer' ? 0 : column.decimals;
  if (bound === undefined || decimals === undefined) return bound;
  const unit = {over: step, under: 10n ** BigInt(decimals)};
  const number = fractionOf(bound);
  return number.under > unit.under ? bound : decimalOf(add(number, unit), decimals);
}

export function choiceRuleOf(values: readonly (string | undefined)[]): Partial<Column> {
  const canBeTyped = (value: string | undefined): value is string =>
    !!value && value === value.trim() && [...value].every(isPrintable);
  const isOffered = values.length > 0 && values.every(canBeTyped);
  return isOffered ? {choices: [...new Set(values)]} : {};
}

function listedIn(column: Column, list: readonly SqlToken[]): Partial<Column> {
  const items = isWord(list[0], 'ARRAY') ? (list[1]?.inside ?? []) : list;
  const values = splitAt(items, ',').map(sqlLiteralOf);
  if (isNumberColumn(column)) return choiceRuleOf(values.map(plainNumberOf));
  return typeOf(column) === 'text' ? choiceRuleOf(values) : {};
}

function ruleOf(column: Column, [operator, ...rest]: readonly SqlToken[]): Partial<Column> {
  if (isWord(operator, 'IN') && rest.length === 1) return listedIn(column, bare(rest));
  if (isWord(operator, '=') && isWord(rest[0], 'ANY') && rest.length === 2)
    return listedIn(column, bare(rest.slice(1)));
  if (!isNumberColumn(column) || operator?.kind === 'text') return {};
  const [bound, upper] = splitAt(rest, 'AND').map((part) => plainNumberOf(sqlLiteralOf(part)));
  const ranges: Record<string, Partial<Column>> = {
    '>=': {min: bound},
    '<=': {max: bound},
    '>': {min: beyond(column, bound, 1n)},
    '<': {max: beyond(column, bound, -1n)},
    BETWEEN: {min: bound, max: upper},
  };
  return ranges[operator?.text ?? ''] ?? {};
}

/** `name` is what the checks call the column. */
export function withChecks(
  column: Column,
  checks: readonly (readonly SqlToken[])[],
  name = column.name,
): Column {
  const terms = checks.flatMap((check) => termsOf(check, name));
  const rules = terms.flatMap(([subject, ...rest]) =>
    isColumn(subject, name) ? Object.entries(ruleOf(column, rest)) : [],
  );
  return {...column, ...Object.fromEntries(rules.filter(([, value]) => value !== undefined))};
}
