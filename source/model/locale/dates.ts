// These functions give a locale's picture of a date, and its names of months and days.
import type {MomentType} from '../values/moment.ts';
import {momentPicture, type MonthNames} from '../values/moment-picture.ts';
import {datePictureOf, type Locale} from './locale.ts';
import {say} from './say.ts';

// prettier-ignore
const monthKeys = [
  'january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september', 'october',
  'november', 'december',
] as const;

/** A moment is shown in its own picture, or else in the locale's order. */
export function localPicture(locale: Locale, type: MomentType, picture?: string): string {
  return momentPicture(type, picture, datePictureOf(locale));
}

/** A file's own list may be too short, and then the last names are empty. */
function namesIn(list: string, count: number): string[] {
  const names = list.split(' ').filter(Boolean);
  return Array.from({length: count}, (_, index) => names[index] ?? '');
}

const monthNames = new WeakMap<Locale, MonthNames>();

export function monthNamesOf(locale: Locale): MonthNames {
  if (!monthNames.has(locale)) {
    const long = monthKeys.map((key) => say(locale, key));
    monthNames.set(locale, {long, short: namesIn(say(locale, 'short_months'), long.length)});
  }
  return monthNames.get(locale)!;
}

/** The list starts with Monday. */
export const weekdayNamesOf = (locale: Locale): string[] => namesIn(say(locale, 'weekdays'), 7);
