// Each entry of a batch's `set` is a plain value, or an expression over the record. This file
// decides which.
import {distance} from 'fastest-levenshtein';
import {dayOf, isoPicture} from '../values/date.ts';
import {typeWords, type Compiled} from '../expressions/compile.ts';
import {ExpressionError} from '../expressions/parse.ts';
import {fieldsIn} from '../expressions/run.ts';
import {decimalPattern} from '../values/fraction.ts';
import {quoted, type Problem} from '../problem.ts';
import {truthOf} from '../screen/schema-values.ts';
import type {ScreenFile} from '../screen/types.ts';
import {tableOf, type Procedure} from './application.ts';
import {unknownName} from './dictionary-checks.ts';
import {isNeverNull, type Column} from './dictionary.ts';
import {compileIn, meaningOf, namesIn, typeInExpressions, type PropertyPath} from './meanings.ts';
import {storedIn} from './meanings.ts';
import {named} from './named.ts';
import type {Value} from './values.ts';

export type BatchSetting = Readonly<{column: Column} & ({value: Value} | {compiled: Compiled})>;

/** A batch that names no action changes its records if it sets something. */
export const actionOf = ({action, set}: Procedure): NonNullable<Procedure['action']> =>
  action ?? (set ? 'change' : 'none');

const computing = /^['"]|\b(if|len|upper|lower|abs|round|today)\s*\(|^\w+\(| \+ |\+\s*['"]/i;

/** The result is undefined unless the text, as it stands, is a value of the column's type. */
function plainValue(column: Column, text: string): string | undefined {
  const {type} = typeInExpressions(column);
  if (type === 'text') return text;
  if (type === 'date') {
    const [day = '', time] = text.split(/[ T](?=\d\d?:\d\d)/);
    const fits = time === undefined || column.type === 'datetime';
    return fits && dayOf(day, isoPicture) !== undefined ? text : undefined;
  }
  if (type === 'truth') {
    const truth = /^[01]$/.test(text) ? text === '1' : truthOf(text);
    return typeof truth === 'boolean' ? String(truth) : undefined;
  }
  const pattern = column.type === 'integer' ? /^[-+]?\d+(\.0*)?$/ : decimalPattern;
  return pattern.test(text) ? text.replace(/^\+/, '') : undefined;
}

/**
 * This guesses whether `word` is a misspelling of `name`. Many short words differ in one letter, so
 * such a difference is taken as meant if it is at the start, or replaces a letter of the column's
 * own name.
 */
function isSlipFor(name: string, word: string, isOwn: boolean): boolean {
  if (word.length < 3) return false;
  const at = [...word].findIndex((letter, index) => letter !== name[index]);
  const swapped = word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2);
  if (swapped === name) return true;
  if (word.length >= 6) return distance(name, word) <= (word.length < 10 ? 1 : 2);
  const isMeant = at === 0 || name.length < 3 || (isOwn && word.length === name.length);
  return !isMeant && distance(name, word) <= 1;
}

/**
 * Unquoted words are a text column's value, unless they compute something or nearly spell a name.
 */
function isWording(
  file: ScreenFile,
  procedure: Procedure,
  column: Column,
  source: string,
): boolean {
  if (computing.test(source)) return false;
  try {
    const {code, type} = compileIn(file, procedure, source);
    return type !== 'date' && fieldsIn(code).length === 0;
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
  }
  // `Name+Nmae` was meant to compute.
  const terms = /^[\w.]+(\+[\w.]+)+$/.test(source) ? source.split('+') : [];
  if (terms.some((term) => meaningOf(file, procedure, term))) return false;
  const meant = namesIn(file, procedure).find((name) =>
    isSlipFor(name.toLowerCase(), source.toLowerCase(), name === column.name),
  );
  if (!meant) return true;
  const advice = `Did you mean ${meant}? For the text itself, write "'${source}'".`;
  throw new ExpressionError(`There is no field named ${quoted(source)}. ${advice}`, 0);
}

/** A mistake throws an `ExpressionError`. A file that has passed its checks has none. */
export function settingOf(
  file: ScreenFile,
  procedure: Procedure,
  name: string,
  written: string,
): BatchSetting {
  const column = named(tableOf(file, procedure)!.columns, name)!;
  const {type: wanted} = typeInExpressions(column);
  const source = written.trim();
  const refuse = (message: string): never => {
    throw new ExpressionError(message, 0);
  };
  const plainly = (text: string): BatchSetting => {
    const needed = column.type === 'integer' ? 'a whole number' : typeWords[wanted];
    const advice = wanted === 'date' ? 'Write a real one as YYYY-MM-DD' : 'Change it';
    const fault = `${column.name} takes ${needed}, and ${quoted(text)} is not. ${advice}.`;
    return {column, value: plainValue(column, text) ?? refuse(fault)};
  };
  if (column.generated) refuse(`The database computes ${column.name}. Remove it from "set".`);
  if (/^(null|~|)$/i.test(source) && !meaningOf(file, procedure, source))
    return {column, value: null};
  if (column.type === 'blob') refuse(`${column.name} is a blob, so it can only be set to null.`);
  if (wanted === 'text' && isWording(file, procedure, column, source))
    return {column, value: written};
  const isSpelled =
    wanted === 'date' ? /^\d[-\d:./ TZ+]*$/.test(source) : decimalPattern.test(source);
  if (wanted !== 'text' && (isSpelled || plainValue(column, source))) return plainly(source);

  const compiled = compileIn(file, procedure, source);
  const {type, literal, code} = compiled;
  if (literal === '') return {column, value: wanted === 'text' && isNeverNull(column) ? '' : null};
  if (literal !== undefined) return plainly(literal);
  const stored = storedIn(column, compiled);
  if (!stored)
    refuse(
      `It gives ${typeWords[type]}, and ${column.name} takes ${typeWords[wanted]}. Change it.`,
    );
  for (const read of fieldsIn(code)) {
    const meaning = meaningOf(file, procedure, read);
    if (meaning?.kind === 'column' && meaning.column.type === 'blob')
      refuse(`${read} is a blob, which cannot be computed with. Leave it out.`);
  }
  return {column, compiled: stored!};
}

export function* settingProblems({file, procedure, path}: PropertyPath): Generator<Problem, void> {
  const {columns, name: tableName} = tableOf(file, procedure)!;
  const seen = new Set<Column | undefined>();
  if (actionOf(procedure) === 'delete')
    yield {path, atKey: true, message: 'A batch that deletes has no "set". Remove it.'};
  for (const [name, source] of Object.entries(procedure.set ?? {})) {
    const [column, at] = [named(columns, name), [...path, name]];
    for (const problem of unknownName(`column of ${tableName}`, name, columns, at))
      yield {...problem, atKey: true};
    if (!column) continue;
    if (seen.has(column))
      yield {path: at, atKey: true, message: `${column.name} is set twice. Remove one.`};
    seen.add(column);
    try {
      settingOf(file, procedure, name, source);
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      const message = `In ${procedure.name}: ${error.message}`;
      yield {path: at, within: {row: 0, index: error.at}, message};
    }
  }
}
