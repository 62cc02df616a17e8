// Compiled expressions are run here, and the C engine does exactly the same.
//
// Code is words in postfix order, with a blank between them. A value is an exact fraction, a text,
// or unknown. True and false are 1 and 0. The words for numbers, text, dates and pictures
// have a file each.
//
//   12.5  'it''s'     a number with no sign; a text, which may hold blanks
//   $Name             a field's value as text
//   #Name             as a number; empty is 0
//   @Name             as a date; unknown unless it is a real one in the field's picture
//   ?Name             as text that is empty for an empty number, and for NULL, which the three
//                     above give as unknown
//   &sum:Lines.Qty    a total of a grid, as totals.ts describes
//   today now locale
//   = <> < <= > >=    two numbers, or two texts by code point
//   min max           the same
//   and or not        a false side makes "and" false, and a true one "or" true, even beside unknown
//   if                a condition, then both outcomes; the one not taken may be unknown
//   empty             true for the empty text, and for unknown
//   coalesce          the first of two values, unless it is empty
//
// Otherwise, whatever takes an unknown value gives one.
import {dateText, dayOf, isoPicture} from '../values/date.ts';
import * as exact from '../values/fraction.ts';
import type {Fraction} from '../values/fraction.ts';
import {usualLocale, type Locale} from '../locale/locale.ts';
import {compareText} from '../text/letters.ts';
import {pictureOf} from '../values/mask.ts';
import {isNumeric} from '../screen/field-kinds.ts';
import type {Field} from '../screen/types.ts';
import {quotedCode, unknownCode} from './compiled.ts';
import {dateWords, momentAt, presentMoment} from './date-words.ts';
import {numberWords} from './number-words.ts';
import {pictureWords, textOfLocale} from './picture-words.ts';
import {truth, truthOf, type StackValue, type Words} from './stack.ts';
import {textWords} from './text-words.ts';
import {totalOfWord, type GridTotal} from './totals.ts';

export type {GridTotal, StackValue};

export type Scope = {
  /**
   * This gives a field's value as it goes into the record, and any picture that it is written in.
   * An empty number goes there as 0, and has `isEmpty`.
   */
  field: (name: string) => {text: string | null; picture?: string; isEmpty?: boolean};
  /** A screen that has a grid must give its totals. */
  total?: (total: GridTotal) => Fraction | undefined;
  today: number;
  /** `now` is this many seconds into `today`. Without it, the clock is read. */
  second?: number;
  locale?: Locale;
};

/** These words take nothing, and give what the scope says. */
const scopeWords: Record<string, ((scope: Scope) => StackValue) | undefined> = {
  today: ({today}) => exact.wholeFraction(today),
  now: ({today, second}) => (second === undefined ? presentMoment() : momentAt(today, second)),
  locale: ({locale = usualLocale}) => textOfLocale(locale),
};

/** A database knows no locale, and must go by one time for all records. It does know `today`. */
export const needsBinding = (word: string): boolean => word !== 'today' && word in scopeWords;

function order(a: Fraction | string, b: Fraction | string): number {
  if (typeof a !== 'string' && typeof b !== 'string') return exact.compare(a, b);
  return compareText(a as string, b as string);
}

const textOfDay = (day: Fraction, picture: string): string | undefined =>
  dateText(Number(exact.round(day, 0).over), picture);

const strictWords: Words = {
  ...numberWords,
  ...textWords,
  ...dateWords,
  ...pictureWords,
  '=': (a: string, b: string) => truth(order(a, b) === 0),
  '<>': (a: string, b: string) => truth(order(a, b) !== 0),
  '<': (a: string, b: string) => truth(order(a, b) < 0),
  '<=': (a: string, b: string) => truth(order(a, b) <= 0),
  '>': (a: string, b: string) => truth(order(a, b) > 0),
  '>=': (a: string, b: string) => truth(order(a, b) >= 0),
  not: (a: Fraction) => truth(a.over === 0n),
  min: (a: string, b: string) => (order(a, b) <= 0 ? a : b),
  max: (a: string, b: string) => (order(a, b) >= 0 ? a : b),
};

function decide(a: StackValue, b: StackValue, decisive: boolean): StackValue {
  if (truthOf(a) === decisive || truthOf(b) === decisive) return truth(decisive);
  return a === undefined || b === undefined ? undefined : truth(!decisive);
}

const lenientWords: Record<string, ((...values: StackValue[]) => StackValue) | undefined> = {
  and: (a, b) => decide(a, b, false),
  or: (a, b) => decide(a, b, true),
  if: (condition, yes, no) => (condition === undefined ? undefined : truthOf(condition) ? yes : no),
  empty: (a) => truth(!a),
  coalesce: (a, b) => a || b,
};

function operand(word: string, scope: Scope): StackValue {
  const ofScope = scopeWords[word];
  if (ofScope) return ofScope(scope);
  if (word.startsWith("'")) return word.slice(1, -1).replaceAll("''", "'");
  if (/^\d/.test(word)) return exact.fractionOf(word);
  if (word.startsWith('&')) return scope.total?.(totalOfWord(word));
  const {text, picture = '', isEmpty} = scope.field(word.slice(1));
  if (word.startsWith('?')) return isEmpty ? '' : (text ?? '');
  if (text === null) return undefined;
  if (word.startsWith('$')) return text;
  // SQLite lets a column of numbers hold text.
  if (word.startsWith('#'))
    return text === '' || exact.decimalPattern.test(text) ? exact.fractionOf(text) : undefined;
  // PostgreSQL puts BC after the time, and such a day is not in the calendar.
  const date = picture === isoPicture ? text.replace(/[ T]\d\d:(?!.* BC$).*/, '') : text;
  const day = dayOf(date, picture);
  return day === undefined ? undefined : exact.wholeFraction(day);
}

export const codeWordsOf = (code: string): string[] => code.match(/'(?:[^']|'')*'|[^ ]+/g) ?? [];

/** These names are read as single values. They are spelled as the fields define them. */
export function variablesIn(code: string): string[] {
  return codeWordsOf(code).flatMap((word) => (/^[$#@?]/.test(word) ? [word.slice(1)] : []));
}

export function totalsIn(code: string): GridTotal[] {
  return codeWordsOf(code).flatMap((word) => (word.startsWith('&') ? [totalOfWord(word)] : []));
}

/** These are all the fields that the code reads, among them each grid of which it takes a total. */
export function fieldsIn(code: string): string[] {
  return [...variablesIn(code), ...totalsIn(code).map(({grid}) => grid)];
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

export function codeOfValue(value: StackValue): string {
  if (value === undefined) return unknownCode;
  if (typeof value === 'string') return quotedCode(value);
  const {over, under} = value;
  if (over < 0n) return `${codeOfValue(exact.negate(value))} neg`;
  const isDecimal = /^10*$/.test(String(under));
  return isDecimal ? exact.decimalOf(value, String(under).length - 1) : `${over} ${under} /`;
}
