// This file turns a locale's name into its marks, its order of dates and its language.
import {languages, type Language} from './catalogue.ts';
import {regions} from './regions.ts';

export type Messages = Readonly<Record<string, string>>;

/**
 * A `Locale` says how one person writes numbers and dates, and what a running screen says to them.
 * `localeOf` gives a file's, and every `Item` has one.
 */
export type Locale = Readonly<{
  language: Language;
  /** The decimal mark is a full stop or a comma. */
  decimal: string;
  /** The grouping mark is a full stop, a comma, a plain blank or a plain apostrophe. */
  group: string;
  dateOrder: 'MDY' | 'DMY' | 'YMD';
  /** The separator is a slash, a full stop or a hyphen. */
  dateSeparator: string;
  /** The week starts on this day, where Monday is 1 and Sunday is 7. */
  firstDay: number;
  /** This is true where people write the time with AM and PM. */
  hasTwelveHours: boolean;
  /** These are the file's own messages, by key. */
  messages: Messages;
}>;

/** A screen file has these two keys, and a program may give them too. */
export type LocaleSettings = Readonly<{locale?: string; messages?: Messages}>;

export const usualLocaleName = 'en-US';

/** A name has a language, then perhaps a script, a region, a charset and a modifier. */
const namePattern =
  /^([a-z]{2,3})(?:[-_][a-z]{4})?(?:[-_]([a-z]{2}|\d{3}))?(?:\.[\w-]+)?(?:@[\w-]+)?$/i;
const posixPattern = /^(?:C|POSIX)(?:\.[\w-]+)?$/i;

export const isAuto = (name: string): boolean => /^auto$/i.test(name);

export const isLocaleName = (name: string): boolean =>
  isAuto(name) || posixPattern.test(name) || namePattern.test(name);

function partsOf(name: string): {language: string; region: string} {
  if (posixPattern.test(name)) return {language: 'en', region: 'US'};
  const [, language = '', region = ''] = namePattern.exec(name) ?? [];
  return {language: language.toLowerCase(), region: region.toUpperCase()};
}

const listedUnder = (tag: string): string | undefined =>
  regions.find(([, tags]) => tags.includes(` ${tag} `))?.[0];

/** A region that the table lacks gets ISO dates, and the marks of its language. */
function conventionsOf(name: string): string {
  const {language, region} = partsOf(name);
  const ofLanguage = listedUnder(language);
  const found = region ? (listedUnder(`${language}-${region}`) ?? listedUnder(region)) : ofLanguage;
  return found ?? `${ofLanguage?.slice(0, 2) ?? '.,'}YMD-1H`;
}

function nameFor(category: string, name: string): string {
  if (!isAuto(name)) return name;
  const {env} = process;
  return env.LC_ALL || env[category] || env.LANG || usualLocaleName;
}

const noMessages: Messages = {};

export function localeNamed(name = usualLocaleName, messages = noMessages): Locale {
  const {language} = partsOf(nameFor('LC_MESSAGES', name));
  const numbers = conventionsOf(nameFor('LC_NUMERIC', name));
  const dates = conventionsOf(nameFor('LC_TIME', name));
  return {
    language: languages.find((shipped) => shipped === language) ?? 'en',
    decimal: numbers[0]!,
    group: numbers[1]!,
    dateOrder: dates.slice(2, 5) as Locale['dateOrder'],
    dateSeparator: dates[5]!,
    firstDay: Number(dates[6]),
    hasTwelveHours: dates[7] === 'h',
    messages,
  };
}

export const usualLocale: Locale = {
  language: 'en',
  decimal: '.',
  group: ',',
  dateOrder: 'MDY',
  dateSeparator: '/',
  firstDay: 7,
  hasTwelveHours: true,
  messages: noMessages,
};

/** The result is a picture such as DD.MM.YYYY. */
export const datePictureOf = ({dateOrder, dateSeparator}: Locale): string =>
  Array.from(dateOrder, (part) => part.repeat(part === 'Y' ? 4 : 2)).join(dateSeparator);

const known = new WeakMap<LocaleSettings, Locale>();

/** Pass a `ScreenFile`. The result is cached, so asking often costs nothing. */
export function localeOf(settings: LocaleSettings): Locale {
  const {locale, messages} = settings;
  if (locale === undefined && messages === undefined) return usualLocale;
  if (!known.has(settings)) known.set(settings, localeNamed(locale, messages));
  return known.get(settings)!;
}
