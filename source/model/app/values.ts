// Values as procedures and databases pass them: exact text, or NULL.
import {dateText, isoPicture} from '../values/date.ts';
import type {ValueType} from '../expressions/compile.ts';
import type {StackValue} from '../expressions/run.ts';
import {compare, decimalOf, round, type Fraction} from '../values/fraction.ts';

/**
 * A number is plain decimal digits, a boolean `true` or `false`, a date `YYYY-MM-DD` and perhaps a
 * time, and a blob only a description such as `(12 bytes)`.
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

/** An expression's result. Unknown is NULL. */
export function valueOfResult(result: StackValue, type: ValueType, decimals?: number): Value {
  if (typeof result !== 'object') return result ?? null;
  if (type === 'truth') return String(result.over !== 0n);
  if (type === 'date') return dateText(Number(round(result, 0).over), isoPicture) ?? null;
  return decimals === undefined ? shortestDecimal(result) : decimalOf(result, decimals);
}
