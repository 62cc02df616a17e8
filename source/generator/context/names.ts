// This module turns the user's names into identifiers that the target language accepts.

import {createHash} from 'node:crypto';

export type IsTaken = (name: string) => boolean;

/** A fold gives the same text for names that the language takes to be the same. */
export type Fold = (name: string) => string;
export const exactly: Fold = (name) => name;
export const ignoringCase: Fold = (name) => name.toLowerCase();

/** Words such as `W_*` and `*_t` are patterns. They never match an adapted name, such as `W_x_`. */
export function listed(words: readonly string[]): IsTaken {
  const exact = new Set(words);
  const patterns = words.filter((word) => word.includes('*'));
  const pattern = new RegExp(`^(${patterns.join('|').replaceAll('*', '.*')})$`);
  return (name) => exact.has(name) || (pattern.test(name) && !/_\d*$/.test(name));
}

/** An identifier has only ASCII letters, digits and `_`, and starts with a letter. */
export function identifier(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '');
  const name = plain.replace(/\W+/g, '_').replace(/^_+|_+$/g, '');
  return /^\d/.test(name) ? `n${name}` : name || 'program';
}

/** A name that is too long ends in a digest of all of it, so that it stays unlike the others. */
export function shortened(name: string, longest = Infinity): string {
  if (name.length <= longest) return name;
  const digest = createHash('sha256').update(name.toLowerCase()).digest('hex').slice(0, 8);
  return `${name.slice(0, longest - digest.length - 1)}_${digest}`;
}

/**
 * A name that is free stays as it is. One that is taken becomes `class_`, or else `class_2`.
 * Names that fold to the same are one name, spelt as the first of them.
 */
export function adaptNames(
  names: readonly string[],
  isTaken: IsTaken,
  fold: Fold = exactly,
  longest?: number,
): Map<string, string> {
  const used = new Set(names.map(fold));
  const adapt = (name: string): string => {
    if (!isTaken(name)) return name;
    let candidate = `${name}_`;
    for (let number = 2; used.has(fold(candidate)) || isTaken(candidate); number++) {
      candidate = `${name}_${number}`;
    }
    used.add(fold(candidate));
    return candidate;
  };
  const ids = new Map<string, string>();
  for (const name of names)
    if (!ids.has(fold(name))) ids.set(fold(name), adapt(shortened(name, longest)));
  return new Map(names.map((name) => [name, ids.get(fold(name))!]));
}
