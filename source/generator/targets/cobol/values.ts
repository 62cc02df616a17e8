// This module gives a SCREEN SECTION program its locale, messages, moments and number pictures.
import {localPicture} from '../../../model/locale/dates.ts';
import {localeNamed, usualLocale, type Locale} from '../../../model/locale/locale.ts';
import {say, translationsOf} from '../../../model/locale/say.ts';
import {textWidth} from '../../../model/text/width.ts';
import {formatNames} from '../../../model/values/formats.ts';
import {parseMoment, recordOfMoment, type MomentType} from '../../../model/values/moment.ts';
import {momentPicture, piecesOf} from '../../../model/values/moment-picture.ts';
import {numberPictureOf} from '../../../model/values/number-picture.ts';
import type {FieldContext, Setting, TemplateContext} from '../../context/types.ts';

/** No region is called ZZ, so it has ISO dates, which nobody reads in two ways. */
const standInForAuto = 'en-ZZ';

export function fixedLocale(locale?: TemplateContext['locale'], own: Setting[] = []): Locale {
  if (!locale) return usualLocale;
  const messages = Object.fromEntries(own.map(({key, value}) => [key, value]));
  return localeNamed(locale.is_auto ? standInForAuto : locale.name, messages);
}

// prettier-ignore
const faults = [
  'required', 'must_be_checked', 'between', 'at_least', 'at_most', 'or_later', 'or_earlier',
  'one_of', 'incomplete', 'incomplete_zip', 'not_a_date', 'not_a_time', 'year_between',
  'year_taken_as', 'ambiguous_number', 'not_all_taken', 'must_be_number', 'must_be_whole',
  'has_many_decimals', 'has_many_digits', 'has_character', 'has_a_character', 'no_match',
  ...formatNames.map((name) => `not_${name}`),
];

const yesLetters = {en: 'Y', de: 'J', fr: 'O', es: 'S', pt: 'S', it: 'S'};

/** Each of the `faults` keeps the names of its arguments, which the program fills in. */
export function cobolSpeech(locale: Locale): Readonly<{
  decimal: string;
  group: string;
  yes: string;
  faults: Setting[];
}> {
  const wording = (key: string): string =>
    locale.messages[key] ?? translationsOf(key)![locale.language];
  const withField = (key: string): string =>
    key.startsWith('year_')
      ? wording('in_doubt').replaceAll('{reason}', () => wording(key))
      : wording(key);
  return {
    decimal: locale.decimal,
    group: locale.group,
    yes: yesLetters[locale.language],
    faults: faults.map((key) => ({key, value: withField(key)})),
  };
}

export type Position = Readonly<{slot?: string; char: string}>;

const letterKeys = {Y: 'year_letter', M: 'month_letter', D: 'day_letter'} as const;

/** A message shows this shape, in which a date's parts have the letters of the language. */
export function hintOf(positions: readonly Position[], locale: Locale): string {
  const letterOf = ({slot, char}: Position): string =>
    slot === 'Y' || slot === 'M' || slot === 'D' ? say(locale, letterKeys[slot]) : char;
  return positions.map(letterOf).join('');
}

export const hasMonthName = ({moment, picture}: FieldContext): boolean =>
  moment !== null &&
  piecesOf(momentPicture(moment, picture ?? '')).some(({part, text}) => part === 'M' && text[2]);

/** Every part has two digits or four, so a month's name becomes its number. */
export function momentPositions(type: MomentType, picture: string, locale: Locale): Position[] {
  const pieces = piecesOf(localPicture(locale, type, picture));
  return pieces.flatMap(({part, text}): Position[] => {
    if (!part) return [{char: text}];
    const letters = part === 'p' ? 'AM' : part.toUpperCase().repeat(part === 'Y' ? text.length : 2);
    return Array.from(letters, (char) => ({slot: part, char}));
  });
}

/**
 * The result is a COBOL operand with all 14 digits of a moment. A time falls on 1970-01-01, and a
 * `max` that names a day lets in all of it.
 */
export function momentOperand(type: MomentType, value: string, isMax = false): string | null {
  const word = value.toLowerCase();
  if (word === 'now') return 'WS-NOW';
  if (word === 'today') return isMax ? 'WS-TONIGHT' : 'WS-TODAY';
  const moment = parseMoment(type, value);
  if (!moment) return null;
  const digits = recordOfMoment('datetime', moment).replaceAll(/\D/g, '');
  return `"${isMax && !value.includes(':') ? `${digits.slice(0, 8)}235959` : digits}"`;
}

/** The digits and their marks may take `cells` cells, and zeros make up `least` whole digits. */
type Side = Readonly<{before: string; after: string; cells: number; least: number}>;

export type NumberCover = Readonly<{
  /** The first is for a positive number, and the second for a negative one. */
  sides: Side[];
  decimals: number;
  group_size: number;
  decimal: string;
  group: string;
  fill: string;
  is_blank_at_zero: boolean;
}>;

/** A number's picture is drawn over the plain text that the person edits. */
export function numberCoverOf(field: FieldContext, locale: Locale): NumberCover | null {
  const picture = field.is_number && !field.secret && numberPictureOf(field.picture ?? undefined);
  if (!picture) return null;
  const {wholeDigits, leastDigits, isSigned} = picture;
  const sides = [picture.positive, picture.negative].map(([before, after], isNegative) => ({
    before,
    after,
    cells: field.width - textWidth(before + after),
    least: Math.min(leastDigits, wholeDigits - Number(isNegative && !isSigned && wholeDigits > 1)),
  }));
  return {
    sides,
    decimals: picture.decimals,
    group_size: picture.groupSize,
    decimal: picture.ownMarks.decimal ?? locale.decimal,
    group: picture.ownMarks.group ?? locale.group,
    fill: picture.fill,
    is_blank_at_zero: picture.isBlankAtZero,
  };
}
