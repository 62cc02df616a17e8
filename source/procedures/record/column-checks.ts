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
import {compare, decimalPattern, fractionOf} from '../../model/values/fraction.ts';
import {compareText} from '../../model/text/letters.ts';

const clock = /^(([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?|24:00(:00)?) ?(Z|[+-]\d\d(:?\d\d)?)?$/;
const isDay = (text: string): boolean => dayOf(text, isoPicture) !== undefined;

function isMoment(text: string): boolean {
  const [day, rest] = [text.slice(0, isoPicture.length), text.slice(isoPicture.length)];
  return isDay(day) && (rest === '' || (/^[ T]/.test(rest) && clock.test(rest.slice(1))));
}

export function typeFault(column: Column, value: string): string | false {
  switch (typeOf(column)) {
    case 'integer':
      return !/^-?\d+(\.0*)?$/.test(value) && 'must be a whole number';
    case 'decimal':
    case 'float':
      return !decimalPattern.test(value) && 'must be a number';
    case 'boolean':
      return !/^(true|false)$/.test(value) && 'must be yes or no';
    case 'date':
      return !isDay(value) && 'is not a real date: type it as YYYY-MM-DD';
    case 'datetime':
      return !isMoment(value) && 'is not a real date and time: type it as YYYY-MM-DD HH:MM:SS';
    case 'time':
      return !clock.test(value) && 'is not a real time: type it as HH:MM or HH:MM:SS';
    default: {
      const {length = Infinity} = column;
      return [...value].length > length && `holds at most ${length} characters`;
    }
  }
}

/** A bound that is a day takes in all of that day. */
function compareIn(column: Column, value: string, other: string): number {
  if (isNumberColumn(column) && decimalPattern.test(other))
    return compare(fractionOf(value), fractionOf(other));
  const own = column.type === 'datetime' && isDay(other) ? value.slice(0, other.length) : value;
  return compareText(own, other);
}

function ruleFault(column: Column, value: string): string | false {
  const {min, max, choices} = column;
  const against = (other: string): number => compareIn(column, value, other);
  if ((min && against(min) < 0) || (max && against(max) > 0)) {
    if (min && max) return `must be from ${min} to ${max}`;
    return `must be at ${min ? `least ${min}` : `most ${max}`}`;
  }
  const isStray = !!choices?.length && !choices.some((choice) => against(choice) === 0);
  return isStray && `must be one of: ${choices.join(', ')}`;
}

export function columnProblem(column: Column, value: Value): string | undefined {
  const isMissing = value === null ? isNeverNull(column) : value === '' && isNeeded(column);
  const fault = isMissing
    ? 'is required'
    : value && (typeFault(column, value) || ruleFault(column, value));
  return fault ? `${labelOf(column)} ${fault}.` : undefined;
}
