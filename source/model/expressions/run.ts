// Compiled expressions are run here, and the C engine does exactly the same.
//
// Code is words in postfix order, with a blank between them. A value is an exact fraction, a text,
// or unknown. True and false are 1 and 0, and a date is its day number, with 1970-01-01 as 0.
//
//   12.5  'it''s'     a number with no sign; a text, which may hold blanks
//   $Name             a field's value as text
//   #Name             as a number; empty is 0
//   @Name             as a date; unknown unless it is a real one in the field's picture
//   ?Name             a column's value as text, empty for NULL, which the three above give as
//                     unknown. Only an application has this
//   today
//   + - * / neg abs   a division by zero is unknown
//   round             a number, then its decimals; half goes away from zero
//   = <> < <= > >=    two numbers, or two texts by code point
//   and or not        a false side makes "and" false, and a true one "or" true, even beside unknown
//   if                a condition, then both outcomes; the one not taken may be unknown
//   join upper lower  on text; a case change is one code point to one
//   len               the characters of a text, without those of no width
//   iso               a date, rounded to a day, as YYYY-MM-DD; unknown outside the years 1 to 9999
//
// Otherwise, whatever takes an unknown value gives one.
import {dateText, dayOf, isoPicture} from '../values/date.ts';
import * as exact from '../values/fraction.ts';
import type {Fraction} from '../values/fraction.ts';
import {compareText, lower, upper} from '../text/letters.ts';
import {pictureOf} from '../values/mask.ts';
import {isNumeric} from '../screen/field-kinds.ts';
import type {Field} from '../screen/types.ts';
import {charWidth} from '../text/width.ts';

export type StackValue = Fraction | string | undefined;

export type Scope = {
  /**
   * This gives a field's value as it goes into the record, and any picture that it is written in.
   */
  field: (name: string) => {text: string | null; picture?: string};
  today: number;
};

const truth = (holds: boolean): Fraction => exact.wholeFraction(Number(holds));
const truthOf = (value: StackValue): boolean | undefined =>
  typeof value === 'object' ? value.over !== 0n : undefined;

function order(a: Fraction | string, b: Fraction | string): number {
  if (typeof a !== 'string' && typeof b !== 'string') return exact.compare(a, b);
  return compareText(a as string, b as string);
}

const textOfDay = (day: Fraction, picture: string): string | undefined =>
  dateText(Number(exact.round(day, 0).over), picture);

/** Each word takes as many values as it has parameters. The compiler has checked their types. */
const strictWords: Record<string, ((...values: never[]) => StackValue) | undefined> = {
  '+': exact.add,
  '-': (a: Fraction, b: Fraction) => exact.add(a, exact.negate(b)),
  '*': exact.multiply,
  '/': exact.divide,
  neg: exact.negate,
  abs: (a: Fraction) => (a.over < 0n ? exact.negate(a) : a),
  round: (a: Fraction, decimals: Fraction) => exact.round(a, Number(decimals.over)),
  '=': (a: string, b: string) => truth(order(a, b) === 0),
  '<>': (a: string, b: string) => truth(order(a, b) !== 0),
  '<': (a: string, b: string) => truth(order(a, b) < 0),
  '<=': (a: string, b: string) => truth(order(a, b) <= 0),
  '>': (a: string, b: string) => truth(order(a, b) > 0),
  '>=': (a: string, b: string) => truth(order(a, b) >= 0),
  not: (a: Fraction) => truth(a.over === 0n),
  join: (a: string, b: string) => a + b,
  upper: (a: string) => Array.from(a, upper).join(''),
  lower: (a: string) => Array.from(a, lower).join(''),
  len: (a: string) => exact.wholeFraction([...a].filter((char) => charWidth(char) > 0).length),
  iso: (day: Fraction) => textOfDay(day, isoPicture),
};

function decide(a: StackValue, b: StackValue, decisive: boolean): StackValue {
  if (truthOf(a) === decisive || truthOf(b) === decisive) return truth(decisive);
  return a === undefined || b === undefined ? undefined : truth(!decisive);
}

const lenientWords: Record<string, ((...values: StackValue[]) => StackValue) | undefined> = {
  and: (a, b) => decide(a, b, false),
  or: (a, b) => decide(a, b, true),
  if: (condition, yes, no) => (condition === undefined ? undefined : truthOf(condition) ? yes : no),
};

function operand(word: string, scope: Scope): StackValue {
  if (word === 'today') return exact.wholeFraction(scope.today);
  if (word.startsWith("'")) return word.slice(1, -1).replaceAll("''", "'");
  if (/^\d/.test(word)) return exact.fractionOf(word);
  const {text, picture = ''} = scope.field(word.slice(1));
  if (text === null) return word.startsWith('?') ? '' : undefined;
  if (word.startsWith('$') || word.startsWith('?')) return text;
  // SQLite lets a column of numbers hold text.
  if (word.startsWith('#'))
    return text === '' || exact.decimalPattern.test(text) ? exact.fractionOf(text) : undefined;
  // PostgreSQL puts BC after the time, and such a day is not in the calendar.
  const date = picture === isoPicture ? text.replace(/[ T]\d\d:(?!.* BC$).*/, '') : text;
  const day = dayOf(date, picture);
  return day === undefined ? undefined : exact.wholeFraction(day);
}

export const codeWordsOf = (code: string): string[] => code.match(/'(?:[^']|'')*'|[^ ]+/g) ?? [];

/** The names are spelled as the fields define them. */
export function fieldsIn(code: string): string[] {
  return codeWordsOf(code).flatMap((word) => (/^[$#@?]/.test(word) ? [word.slice(1)] : []));
}

/** A node is one word with its operands. Its `code` covers the word and all of them. */
export type CodeTree = Readonly<{word: string; code: string; operands: readonly CodeTree[]}>;

export function codeTreeOf(code: string): CodeTree {
  const stack: CodeTree[] = [];
  for (const word of codeWordsOf(code)) {
    const count = (strictWords[word] ?? lenientWords[word])?.length ?? 0;
    const operands = stack.splice(stack.length - count);
    stack.push({word, operands, code: [...operands.map((each) => each.code), word].join(' ')});
  }
  return stack[0]!;
}

export function evaluateCode(code: string, scope: Scope): StackValue {
  const stack: StackValue[] = [];
  for (const word of codeWordsOf(code)) {
    const strict = strictWords[word];
    const operation = strict ?? lenientWords[word];
    const values = operation ? stack.splice(-operation.length) : [];
    if (!operation) stack.push(operand(word, scope));
    else
      stack.push(
        strict && values.includes(undefined) ? undefined : operation(...(values as never[])),
      );
  }
  return stack[0];
}

/** An unknown result is undefined. A `rule` then passes, and a `when` is false. */
export function conditionHolds(code: string, scope: Scope): boolean | undefined {
  return truthOf(evaluateCode(code, scope));
}

/** The result is written as the field holds it. An unknown result is empty. */
export function formulaText(code: string, scope: Scope, field: Field): string {
  const value = evaluateCode(code, scope);
  if (typeof value !== 'object') return value ?? '';
  if (isNumeric(field)) return exact.decimalOf(value, field.decimals);
  return textOfDay(value, pictureOf(field) ?? isoPicture) ?? '';
}

/** An unknown value has no literal, so it is written as a division by zero. */
export function codeOfValue(value: StackValue): string {
  if (value === undefined) return '1 0 /';
  if (typeof value === 'string') return `'${value.replaceAll("'", "''")}'`;
  const digits = exact.decimalOf(value, String(value.under).length - 1);
  return digits.startsWith('-') ? `${digits.slice(1)} neg` : digits;
}
