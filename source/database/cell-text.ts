// These helpers convert and compare stored values in ways that all databases share.
import type {Column} from '../model/app/dictionary.ts';
import {dateText, dayOf, isoPicture} from '../model/values/date.ts';

/** A key is spelled out, so that its value finds the related records. */
export function blobText(hex: string, isKey: boolean): string {
  if (isKey) return `\\x${hex.toLowerCase()}`;
  return hex.length === 2 ? '(1 byte)' : `(${hex.length / 2} bytes)`;
}

/** An integer column takes `5.00` as `5`. */
export const plainInteger = (value: string, {type}: Column): string =>
  type === 'integer' ? value.replace(/^([-+]?\d+)\.0*$/, '$1') : value;

export const isMomentColumn = ({type}: Column): boolean =>
  type === 'date' || type === 'datetime' || type === 'time';

/** In a locator, t, y and 1 each begin a word for true. */
export const beginsTrue = (typed: string): boolean => /^[ty1]/i.test(typed);

/** Both days are YYYY-MM-DD. The result is undefined beyond the calendar. */
export const daysAfter = (day: string, count: number): string | undefined =>
  dateText(dayOf(day, isoPicture)! + count, isoPicture);

/**
 * The result is the earliest moment that begins with `typed`. If none does, `typed` is shortened.
 */
export function earliestMoment(typed: string, isTime: boolean): string {
  const earliest = isTime ? '00:00:00' : '0000-00-00 00:00:00';
  const whole = (typed.replaceAll('/', '-') + earliest.slice(typed.length))
    .replace(/^0000/, '0001')
    .replaceAll('-00', '-01');
  const isClock = /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d*)?$/.test(whole.slice(isTime ? 0 : 11));
  const isDay = isTime || dayOf(whole.slice(0, 10), isoPicture) !== undefined;
  return (isClock && isDay) || typed === '' ? whole : earliestMoment(typed.slice(0, -1), isTime);
}
