// These words of compiled code work on text. They count characters as `len` does: one of no width,
// such as an accent, goes with the character before it.
//
//   join upper lower      a case change is one code point to one
//   len
//   trim clip             white space leaves both ends; blanks leave the end
//   left right            a text, then a count
//   mid sub               a text, a start and a count; for sub, a negative start is from the end
//   replace               a text, a part, and what takes its place
//   position              a text, then a part; 0 if it is not there
//   instring              a part, a text, a step and a start; gives the number of the step
//   contains starts ends  a text, then a part, in any case
//   matches               a text, then a pattern for the whole of it
import {lower, upper} from '../text/letters.ts';
import {charWidth} from '../text/width.ts';
import {wholeFraction, type Fraction} from '../values/fraction.ts';
import {matchesPattern} from '../values/pattern.ts';
import {countOf, truth, type Words} from './stack.ts';

/** `replace` may not lengthen a text beyond this many code points. */
export const longestReplaced = 65_535;
export const whiteSpace = ' \t\n\r';

const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

/** Two letters that differ only in case are folded to one. */
export const folded = (text: string): string =>
  isAscii(text) ? text.toLowerCase() : Array.from(text, (char) => lower(upper(char))).join('');

/** The result has the index at which each character begins. */
function startsIn(text: string): number[] {
  const starts: number[] = [];
  let index = 0;
  for (const char of text) {
    if (charWidth(char) > 0) starts.push(starts.length === 0 ? 0 : index);
    index += char.length;
  }
  return starts;
}

const lengthOf = (text: string): number => startsIn(text).length;

/** The part begins after `skipped` characters. */
function partOf(text: string, skipped: number, count: number): string {
  const [starts, first] = [startsIn(text), Math.max(0, skipped)];
  return count > 0 ? text.slice(starts[first] ?? text.length, starts[first + count]) : '';
}

function withoutEnd(text: string, chars: string): string {
  let end = text.length;
  while (end > 0 && chars.includes(text[end - 1]!)) end--;
  return text.slice(0, end);
}

function replaced(text: string, part: string, by: string): string | undefined {
  if (part === '') return text;
  const pieces = text.split(part);
  const growth = (pieces.length - 1) * ([...by].length - [...part].length);
  return growth > 0 && [...text].length + growth > longestReplaced ? undefined : pieces.join(by);
}

function positionOf(text: string, part: string): number {
  if (part === '') return 1;
  return startsIn(text).findIndex((start) => text.startsWith(part, start)) + 1;
}

/** A step of 0 is the length of the part, and a negative one goes from right to left. */
function stepFinding(part: string, text: string, given: number, start: number): number {
  const [starts, step] = [startsIn(text), given || lengthOf(part)];
  if (part === '' || step === 0) return 0;
  const first = Math.max(step < 0 ? Math.min(start, starts.length) : start, 1) - 1;
  for (let at = first; at >= 0 && at < starts.length; at += step)
    if (text.startsWith(part, starts[at])) return Math.floor(at / Math.abs(step)) + 1;
  return 0;
}

export const textWords: Words = {
  join: (a: string, b: string) => a + b,
  upper: (text: string) => Array.from(text, upper).join(''),
  lower: (text: string) => Array.from(text, lower).join(''),
  len: (text: string) => wholeFraction(lengthOf(text)),
  trim: (text: string) => withoutEnd(text, whiteSpace).replace(/^[ \t\n\r]+/, ''),
  clip: (text: string) => withoutEnd(text, ' '),
  left: (text: string, count: Fraction) => partOf(text, 0, countOf(count)),
  right: (text: string, count: Fraction) =>
    partOf(text, lengthOf(text) - countOf(count), countOf(count)),
  mid: (text: string, from: Fraction, count: Fraction) =>
    partOf(text, countOf(from) - 1, countOf(count)),
  sub(text: string, from: Fraction, count: Fraction) {
    const start = countOf(from);
    return partOf(text, start < 0 ? lengthOf(text) + start : start - 1, countOf(count));
  },
  replace: replaced,
  position: (text: string, part: string) => wholeFraction(positionOf(text, part)),
  instring: (part: string, text: string, step: Fraction, start: Fraction) =>
    wholeFraction(stepFinding(part, text, countOf(step), countOf(start))),
  contains: (text: string, part: string) => truth(folded(text).includes(folded(part))),
  starts: (text: string, part: string) => truth(folded(text).startsWith(folded(part))),
  ends: (text: string, part: string) => truth(folded(text).endsWith(folded(part))),
  matches: (text: string, pattern: string) => truth(matchesPattern(pattern, text)),
};
