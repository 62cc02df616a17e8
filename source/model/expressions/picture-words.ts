// These words of compiled code show a value by a picture, in the marks and names of a locale.
//
//   show_number                          a plain number as text, a picture, and the `locale`
//   show_date show_time show_datetime    the same, for a value in the record's form
import {localPicture, monthNamesOf} from '../locale/dates.ts';
import type {Locale} from '../locale/locale.ts';
import {showMoment} from '../values/moment-picture.ts';
import type {MomentType} from '../values/moment.ts';
import {formatNumber} from '../values/number-picture.ts';
import type {Words} from './stack.ts';

let latest: {locale: Locale; text: string} | undefined;

/** A locale goes on the stack as text, so that a filter can take it to the database. */
export function textOfLocale(locale: Locale): string {
  if (latest?.locale !== locale) latest = {locale, text: JSON.stringify(locale)};
  return latest.text;
}

function localeIn(text: string): Locale {
  if (latest?.text !== text) latest = {locale: JSON.parse(text) as Locale, text};
  return latest.locale;
}

const showing = (type: MomentType) => (value: string, picture: string, written: string) => {
  const locale = localeIn(written);
  return showMoment(type, value, localPicture(locale, type, picture), monthNamesOf(locale));
};

export const pictureWords: Words = {
  show_number: (digits: string, picture: string, locale: string) =>
    formatNumber(digits, picture, localeIn(locale)),
  show_date: showing('date'),
  show_time: showing('time'),
  show_datetime: showing('datetime'),
};
