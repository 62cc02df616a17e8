// This module makes COBOL words from the user's names. Words are in upper case, at most 30
// characters long, distinct, and not reserved. A user's name never has a hyphen, so a word that
// gains one cannot clash with another of the user's names.
import {cobolWords} from './words.ts';

const longest = 30;
const markLength = 4;
let reserved: Set<string> | undefined;

/** The templates' own programs begin with GS-, and their own items with WS-. */
function isReserved(word: string): boolean {
  reserved ??= new Set(cobolWords.split(/\s+/));
  return reserved.has(word) || /^[GW]S-/.test(word);
}

/** The mark is a hash (FNV-1a) of this name alone, so it stays the same when others come and go. */
function markOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const char of text) hash = Math.imul(hash ^ char.codePointAt(0)!, 0x01000193) >>> 0;
  return hash.toString(36).padStart(markLength, '0').slice(-markLength).toUpperCase();
}

/** The longest parts are cut first, so that something of each is left. */
function marked(parts: readonly string[], seed: string): string {
  const room = longest - markLength - 1;
  const cutTo = (most: number): string =>
    parts.map((part) => part.slice(0, most).replace(/[-_]+$/, '')).join('-');
  let most = room;
  while (cutTo(most).length > room) most--;
  return `${cutTo(most)}-${markOf(seed)}`;
}

/** A giver makes one word from some parts. Things of different kinds never share a word. */
export type WordGiver = (kind: string, ...parts: string[]) => string;

/** Each word that was too long is recorded in `cut`, with what it became. */
export function wordGiver(cut?: Map<string, string>): WordGiver {
  const words = new Map<string, string>();
  const given = new Set<string>();
  return (kind, ...names) => {
    const parts = names.map((name) => name.toUpperCase());
    const whole = parts.join('-');
    const key = `${kind} ${whole}`;
    if (words.has(key)) return words.get(key)!;
    let word = isReserved(whole) || whole.endsWith('_') ? `${whole}-FIELD` : whole;
    for (let tries = 0; word.length > longest || given.has(word); tries++) {
      word = marked(parts, whole + ' '.repeat(tries));
    }
    if (whole.length > longest && !cut?.has(whole)) cut?.set(whole, word);
    words.set(key, word);
    given.add(word);
    return word;
  };
}

const cKeywords = `asm auto break case char const continue default do double else enum exit extern
  float for goto if inline int long main register restrict return short signed sizeof static struct
  switch typedef typeof union unsigned void volatile while`.split(/\s+/);

/** cobc refuses a source file whose name is long, is a word of C, or begins with `cob_`. */
export function sourceStem(prefix: string): string {
  const isRefused = cKeywords.includes(prefix.toLowerCase()) || /^cob(_|$)/i.test(prefix);
  return (isRefused ? `app_${prefix}` : prefix).slice(0, 24);
}
