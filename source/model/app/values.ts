// Procedures and databases pass values to one another as exact text, or as NULL.
import {dateText, isoPicture} from '../values/date.ts';
import type {ValueType} from '../expressions/compile.ts';
import {stampOf, timeText} from '../expressions/date-words.ts';
import type {StackValue} from '../expressions/run.ts';
import {compare, decimalOf, round, type Fraction} from '../values/fraction.ts';

/**
 * A `Value` is one column's value. A number is plain decimal digits, a boolean is `true` or
 * `false`, and a date is `YYYY-MM-DD`, perhaps with a time. A blob is only a description, such as
 * `(12 bytes)`.
 */
export type Value = string | null;
export type Values = Readonly<Record<string, Value>>;

const mostDecimals = 16;

/** The number gets as few decimals as hold it, and is rounded where none do. */
export function shortestDecimal(number: Fraction): string {
  const most = Math.max(mostDecimals, String(number.under).length);
  for (let decimals = 0; decimals <= most; decimals++) {
    if (compare(number, round(number, decimals)) === 0) return decimalOf(number, decimals);
  }
  // A small number keeps as many digits as any other, and never becomes zero.
  const zeros = String(number.under / number.over).replace('-', '').length - 1;
  return decimalOf(number, mostDecimals + zeros);
}

/** An expression's unknown result becomes NULL. */
export function valueOfResult(result: StackValue, type: ValueType, decimals?: number): Value {
  if (typeof result !== 'object') return result ?? null;
  if (type === 'truth') return String(result.over !== 0n);
  if (type === 'date') return dateText(Number(round(result, 0).over), isoPicture) ?? null;
  // Databases and hooks have a blank where a record has its T.
  if (type === 'datetime') return stampOf(result)?.replace('T', ' ') ?? null;
  if (type === 'time') return timeText(result);
  return decimals === undefined ? shortestDecimal(result) : decimalOf(result, decimals);
}
