// The keys of a shell move and erase by words and lines. Fields and the painter's boxes share them.
import {clusterEnd, clusterStart, withoutLastCluster} from './cluster.ts';
import {isDigit, isLetter} from './letters.ts';

type Chars = readonly string[];
type Reach = (chars: Chars, index: number) => number;

/** The cursor goes to the index `to`, or all between it and there is erased. */
export type ShellStep = Readonly<{to: number; erases: boolean}>;

const isInWord = (char: string): boolean => isLetter(char) || isDigit(char);
const isUnbroken = (char: string): boolean => char !== ' ' && char !== '\n';

/** A cluster belongs to a word if its first character does. */
function wordStart(chars: Chars, index: number, belongs: (char: string) => boolean): number {
  let at = index;
  for (const isWord of [false, true]) {
    while (at > 0 && belongs(chars[clusterStart(chars, at - 1)]!) === isWord)
      at = clusterStart(chars, at - 1);
  }
  return at;
}

const wordBack: Reach = (chars, index) => wordStart(chars, index, isInWord);

const wordOn: Reach = (chars, index) => {
  let at = index;
  for (const isWord of [false, true]) {
    while (at < chars.length && isInWord(chars[at]!) === isWord) at = clusterEnd(chars, at);
  }
  return at;
};

const lineStart: Reach = (chars, index) => chars.slice(0, index).lastIndexOf('\n') + 1;
const lineEnd: Reach = (chars, index) => [...chars, '\n'].indexOf('\n', index);

/** Terminals on a Mac send Alt-B and Alt-F for Alt with Left and Right. */
const moves = new Map<string, Reach>([
  ['ctrl+a', lineStart],
  ['ctrl+e', lineEnd],
  ...['ctrl+left', 'alt+left', 'alt+b'].map((key) => [key, wordBack] as const),
  ...['ctrl+right', 'alt+right', 'alt+f'].map((key) => [key, wordOn] as const),
]);

const erasures = new Map<string, Reach>([
  ['ctrl+k', (chars, index) => (chars[index] === '\n' ? index + 1 : lineEnd(chars, index))],
  ['ctrl+w', (chars, index) => wordStart(chars, index, isUnbroken)],
  ['alt+backspace', wordBack],
]);

/** The result is undefined for any other key. */
export function shellStep(key: string, chars: Chars, index: number): ShellStep | undefined {
  const reach = moves.get(key) ?? erasures.get(key);
  return reach && {to: reach(chars, index), erases: erasures.has(key)};
}

/** Pass this to `shellStep` in place of a text whose breaks must not count, such as a secret. */
export const asOneWord = (chars: Chars): Chars => chars.map(() => 'x');

/**
 * This is for a text whose cursor is always at its end, such as a locator's. The result is undefined
 * for a key that erases nothing there.
 */
export function erasedAtEnd(text: string, key: string): string | undefined {
  const chars = [...text];
  if (key === 'ctrl+u') return '';
  if (key === 'backspace') return withoutLastCluster(text);
  const step = key === 'ctrl+k' ? undefined : shellStep(key, chars, chars.length);
  return step?.erases ? chars.slice(0, step.to).join('') : undefined;
}
