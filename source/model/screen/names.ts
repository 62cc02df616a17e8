// The names of screens, fields and the rest, which match whatever their case.
import {capitalised} from '../text/words.ts';

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

// Letters that are not a plain one with an accent.
const spellings: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  ø: 'o',
  œ: 'oe',
  đ: 'd',
  ł: 'l',
  þ: 'th',
};

/** A legal name made from any words: "order form" gives OrderForm. */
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

/** `wanted`, or that with the lowest number after it that makes it new. */
export function freshName(wanted: string, taken: Iterable<string>): string {
  const used = new Set(Array.from(taken, (name) => name.toLowerCase()));
  const stem = wanted.replace(/\d+$/, '');
  let name = wanted;
  for (let number = 2; used.has(name.toLowerCase()); number++) name = stem + number;
  return name;
}
