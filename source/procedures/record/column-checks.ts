// This file checks that a new value suits its column, whatever field it was typed in and whatever
// the database.
import {labelOf} from '../../model/layout/column-field.ts';
import {
  isNeeded,
  isNeverNull,
  isNumberColumn,
  typeOf,
  type Column,
} from '../../model/app/dictionary.ts';
import type {Value} from '../../model/app/values.ts';
import {dayOf, isoPicture} from '../../model/values/date.ts';
import {patternFault} from '../../model/values/formats.ts';
import {compare, decimalPattern, fractionOf} from '../../model/values/fraction.ts';
import {compareText} from '../../model/text/letters.ts';
import {wording, type Wording} from '../../model/locale/phrase.ts';
import {say} from '../../model/locale/say.ts';
import {momentTypeOfColumn, storedMomentOf, withClockRead} from '../../model/app/stored-moment.ts';
import {secondsOfMoment} from '../../model/values/moment.ts';
import type {Running} from '../running.ts';
import {keepsStoredDates, shownMoment} from '../shown-value.ts';

const clock = /^(([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?|24:00(:00)?) ?(Z|[+-]\d\d(:?\d\d)?)?$/;
const isDay = (text: string): boolean => dayOf(text, isoPicture) !== undefined;

function isMoment(text: string): boolean {
  const [day, rest] = [text.slice(0, isoPicture.length), text.slice(isoPicture.length)];
  return isDay(day) && (rest === '' || (/^[ T]/.test(rest) && clock.test(rest.slice(1))));
}

export function typeFault(column: Column, value: string): Wording | false {
  const field = labelOf(column);
  switch (typeOf(column)) {
    case 'integer':
      return !/^-?\d+(\.0*)?$/.test(value) && wording('column_not_whole', {field});
    case 'decimal':
    case 'float':
      return !decimalPattern.test(value) && wording('column_not_number', {field});
    case 'boolean':
      return !/^(true|false)$/.test(value) && wording('column_not_truth', {field});
    case 'date':
      return !isDay(value) && wording('column_not_date', {field});
    case 'datetime':
      return !isMoment(value) && wording('column_not_datetime', {field});
    case 'time':
      return !clock.test(value) && wording('column_not_time', {field});
    default: {
      const {length = Infinity} = column;
      return [...value].length > length && wording('column_length', {field, max: length});
    }
  }
}

/** A bound that is a day takes in all of that day. */
function compareIn(column: Column, value: string, bound: string): number {
  const other = withClockRead(column, bound);
  if (isNumberColumn(column) && decimalPattern.test(other))
    return compare(fractionOf(value), fractionOf(other));
  const type = momentTypeOfColumn(column);
  if (!type) return compareText(value, other);
  if (isDay(other)) return compareText(value.slice(0, other.length), other);
  const [a, b] = [value, other].map((text) => storedMomentOf(type, text)?.moment);
  return a && b ? secondsOfMoment(a) - secondsOfMoment(b) : compareText(value, other);
}

/** A message shows a bound or a choice as a form does, which is as the person would type it. */
function written({file, locale}: Running, column: Column, bound: string): string {
  if (isNumberColumn(column)) return bound.replace('.', locale.decimal);
  const value = withClockRead(column, bound);
  return shownMoment(value, {...column, isAsStored: keepsStoredDates(file)}, locale) ?? value;
}

function rangeFault(running: Running, column: Column): string {
  const {locale} = running;
  const field = labelOf(column);
  const [min, max] = [column.min, column.max].map((each) => each && written(running, column, each));
  if (min && max) return say(locale, 'between', {field, min, max});
  const isDated = momentTypeOfColumn(column) !== undefined;
  return min
    ? say(locale, isDated ? 'or_later' : 'at_least', {field, min})
    : say(locale, isDated ? 'or_earlier' : 'at_most', {field, max: max!});
}

function ruleFault(running: Running, column: Column, value: string): string | false {
  const {locale} = running;
  const {min, max, choices} = column;
  const field = labelOf(column);
  const against = (other: string): number => compareIn(column, value, other);
  if ((min && against(min) < 0) || (max && against(max) > 0)) return rangeFault(running, column);
  const isStray = !!choices?.length && !choices.some((choice) => against(choice) === 0);
  if (isStray) {
    const separator = isNumberColumn(column) && locale.decimal === ',' ? '; ' : ', ';
    const listed = choices.map((each) => written(running, column, each)).join(separator);
    return say(locale, 'one_of', {field, choices: listed});
  }
  const fault = patternFault(column, value);
  return fault !== undefined && say(locale, fault, {field});
}

export function columnProblem(running: Running, column: Column, value: Value): string | undefined {
  const {locale} = running;
  const isMissing = value === null ? isNeverNull(column) : value === '' && isNeeded(column);
  if (isMissing) return say(locale, 'required', {field: labelOf(column)});
  if (!value) return undefined;
  const fault = typeFault(column, value);
  return fault ? fault(locale) : ruleFault(running, column, value) || undefined;
}
