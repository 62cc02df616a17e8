// A cluster is what a person sees as one character, and so passes or erases with one key. The C
// engine must have the same rules, which is why Intl.Segmenter is not used.
import {charWidth} from './width.ts';

type Chars = readonly string[];

const joiner = '\u200d';
export const isPictograph = (char = ''): boolean => /\p{Extended_Pictographic}/u.test(char);
const isSkinTone = (char = ''): boolean => /[\u{1f3fb}-\u{1f3ff}]/u.test(char);
const isFlagLetter = (char = ''): boolean => /[\u{1f1e6}-\u{1f1ff}]/u.test(char);

function followsPictograph(chars: Chars, index: number): boolean {
  let base = index - 1;
  while (base > 0 && (charWidth(chars[base]!) === 0 || isSkinTone(chars[base]))) base--;
  return isPictograph(chars[base]);
}

/** A mark, a skin tone, or the rest of an emoji or a flag continues the cluster before it. */
export function continuesCluster(chars: Chars, index: number): boolean {
  const char = chars[index];
  if (index === 0 || char === undefined || char < '\u0300') return false;
  if (charWidth(char) === 0) return true;
  if (isSkinTone(char)) return isPictograph(chars[index - 1]);
  if (isFlagLetter(char)) {
    let first = index;
    while (isFlagLetter(chars[first - 1])) first--;
    return (index - first) % 2 === 1;
  }
  return chars[index - 1] === joiner && isPictograph(char) && followsPictograph(chars, index);
}

/** `index` may be that of any code point in the cluster. */
export function clusterStart(chars: Chars, index: number): number {
  while (continuesCluster(chars, index)) index--;
  return index;
}

/** The end is the index just past the cluster. */
export function clusterEnd(chars: Chars, index: number): number {
  do index++;
  while (continuesCluster(chars, index));
  return Math.min(index, chars.length);
}

export function withoutLastCluster(text: string): string {
  const chars = [...text];
  return chars.slice(0, clusterStart(chars, chars.length - 1)).join('');
}
