// A truth, and the size that stands for a blob, are words. This file has them in each language.
import type {Locale} from '../model/locale/locale.ts';
import {phrase} from '../model/locale/phrase.ts';
import {hotLetter} from '../model/screen/label.ts';
import {sameName} from '../model/screen/names.ts';
import {yesAndNo} from './ask.ts';

/** The capitals are those that answer Yes and No, such as J and N. */
export const answerLettersOf = (locale: Locale): string[] =>
  yesAndNo(locale).map((label) => hotLetter(label)?.toUpperCase() ?? '');

/** The result is `true` or `false` for the locale's Yes or No, or for the letter of either. */
export function spokenTruth(text: string, locale: Locale): string | undefined {
  const letters = answerLettersOf(locale);
  const words = [phrase(locale, 'cell_yes'), phrase(locale, 'cell_no')];
  const index = words.findIndex((word, at) => sameName(word, text) || sameName(letters[at]!, text));
  return index < 0 ? undefined : String(index === 0);
}

/** The record has a blob's size in English, as `(12 bytes)`. Any other text stays as it is. */
export function spokenSize(value: string, locale: Locale): string {
  const count = /^\((\d+) bytes?\)$/.exec(value)?.[1];
  if (count === undefined) return value;
  return phrase(locale, count === '1' ? 'cell_byte' : 'cell_bytes', {count});
}
