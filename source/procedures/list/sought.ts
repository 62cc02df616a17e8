// A person types a number or a date into a locator as the list shows it. This file gives that text
// the spelling that the database has.
import {isNumberColumn, type Column} from '../../model/app/dictionary.ts';
import {momentTypeOfColumn, withoutT} from '../../model/app/stored-moment.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {fullYear, padded} from '../../model/values/moment.ts';
import {momentPicture, piecesOf} from '../../model/values/moment-picture.ts';
import {spokenTruth} from '../spoken-values.ts';

/** One or two digits after the last mark make it the decimal mark, in any locale. */
function soughtNumber(typed: string, {decimal}: Locale): string {
  const bare = typed.replaceAll(/[\p{Sc}%\s']/gu, '');
  if (!/^[-+]?[\d.,]*$/.test(bare)) return typed;
  const marks = bare.match(/[.,]/g) ?? [];
  const isAlone = marks.indexOf(marks.at(-1) as never) === marks.length - 1;
  const isPoint = isAlone && (marks.at(-1) === decimal || /[.,]\d\d?$/.test(bare));
  const point = isPoint ? bare.search(/[.,]\d*$/) : -1;
  const sought = bare.replaceAll(/[.,]/g, (_, at) => (at === point ? '.' : ''));
  return sought || '+';
}

const soughtTime = (typed: string): string => typed.replace(/^\d:/, '0$&');

function orderOf({picture}: Column, locale: Locale): string {
  const pieces = piecesOf(momentPicture('date', picture, ''));
  const order = pieces.flatMap(({part}) => part?.match(/[YMD]/) ?? []).join('');
  return order.length === 3 ? order : locale.dateOrder;
}

/** Until a year is typed, the date is sought in `usualYear`. */
function soughtDate(typed: string, order: string, usualYear: number): string {
  const yearDigits = typed.length === 6 ? 2 : 4;
  const run = [...order].map((part) => `(\\d{${part === 'Y' ? yearDigits : 2}})`).join('');
  const parts =
    new RegExp(`^${run}$`).exec(typed) ??
    /^(\d\d?)[-/. ](?:(\d\d?)(?:[-/. ](?:(\d{1,4})(?: +(.*))?)?)?)?$/.exec(typed);
  if (!parts) return withoutT(typed.replace(/^(\d{4})[-/.](\d\d?)[-/.](\d\d|\d(?=[ T]))/, isoOf));
  const [year = '', month, day] = [...'YMD'].map((part) => parts[1 + order.indexOf(part)]);
  const whole = year.length === 2 ? fullYear(Number(year)) : year.length === 4 ? year : usualYear;
  const date = isoOf('', padded(Number(whole), 4), month ?? '1', day ?? '1');
  return parts[4] ? `${date} ${soughtTime(parts[4])}` : date;
}

const isoOf = (_: string, year: string, month: string, day: string): string =>
  `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;

/** `current` is the column's value under the bar. A date that starts with its year is always understood. */
export function soughtText(typed: string, column: Column, locale: Locale, current = ''): string {
  if (typed === '') return typed;
  if (isNumberColumn(column)) return soughtNumber(typed, locale);
  if (column.type === 'boolean') return spokenTruth(typed.charAt(0), locale) ?? typed;
  const type = momentTypeOfColumn(column);
  if (!type) return typed;
  if (type === 'time') return soughtTime(typed);
  const usualYear = Number(/^\d{4}/.exec(current)?.[0] ?? new Date().getFullYear());
  return soughtDate(typed, orderOf(column, locale), usualYear);
}
