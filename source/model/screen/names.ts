// The names of screens, fields and the rest match whatever their case.
import {capitalised} from '../text/words.ts';

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

// These letters are not a plain letter with an accent, so they need a spelling.
const spellings: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  ø: 'o',
  œ: 'oe',
  đ: 'd',
  ł: 'l',
  þ: 'th',
};

/** Any words give a legal name: "order form" gives OrderForm. */
export function nameFrom(words: string, fallback: string): string {
  const parts =
    words
      .normalize('NFKD')
      .replaceAll(/[ßæøœđłþ]/gi, (letter) => spellings[letter.toLowerCase()] ?? '')
      .replaceAll(/[\p{M}']/gu, '')
      .match(/[A-Za-z0-9_]+/g) ?? [];
  const name = parts.map(capitalised).join('');
  return /^[A-Z]/.test(name) ? name : fallback + name;
}

/** If `wanted` is taken, it gets the lowest number from 2 up that makes it new. */
export function freshName(wanted: string, taken: Iterable<string>): string {
  const used = new Set(Array.from(taken, (name) => name.toLowerCase()));
  const stem = wanted.replace(/\d+$/, '');
  let name = wanted;
  for (let number = 2; used.has(name.toLowerCase()); number++) name = stem + number;
  return name;
}
