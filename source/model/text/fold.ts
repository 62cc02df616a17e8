// Folding makes texts equal that differ only in case and accents. bin/unicode-tables.mjs writes the
// C engine's table from this file.
import {lower} from './letters.ts';

/** Unicode does not take these apart, but people who lack the key type them so. */
// prettier-ignore
const spellings: Readonly<Record<string, string>> = {
  ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ð: 'd', þ: 'th', ł: 'l', ŀ: 'l', ħ: 'h', ŧ: 't', ı: 'i',
  ŋ: 'n', ə: 'e', ς: 'σ', '‘': "'", '’': "'", ʻ: "'", ʼ: "'", '‐': '-', '‑': '-', '–': '-',
};

/** These are Latin, Greek and Cyrillic, blanks, ligatures and full-width forms. */
const decomposable =
  /[\u00a0\u00c0-\u024f\u0386-\u052f\u1e00-\u1ffc\u2000-\u200a\u202f\u3000\ufb00-\ufb02\uff01-\uff5e]/;
const isAccent = (char: string): boolean => char >= '\u0300' && char <= '\u036f';

/** The result has at most two characters, and none for an accent that stands alone. */
export function foldedChar(char: string): string {
  if (char < '\x80') return char.toLowerCase();
  const isSplit = decomposable.test(char) && !spellings[lower(char)];
  const parts = [...(isSplit ? char.normalize('NFKD') : char)].filter((part) => !isAccent(part));
  return parts.map((part) => spellings[lower(part)] ?? lower(part)).join('');
}

export const folded = (text: Iterable<string>): string => Array.from(text, foldedChar).join('');

/** This folds too, but writes ä, ö and ü as ae, oe and ue. */
export const foldedWithE = (text: string): string =>
  folded(text.replaceAll(/[äöüÄÖÜ]|[aouAOU]\u0308/g, '$&e'));
