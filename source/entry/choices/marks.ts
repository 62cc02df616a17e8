// Marks are a set of choices, such as the ticked ones. The set is a binary tree over their indexes,
// so a change copies only one path, and shares the rest with the set before.
import {limits} from '../../model/limits.ts';

/**
 * `text` has the marked values, one a line. V8 joins long strings without copying them, so the text
 * costs no more than the path does, until it is read.
 */
export type Marks = Readonly<{text: string; low?: Marks; high?: Marks}> | undefined;

const highestBit = 1 << Math.floor(Math.log2(limits.choices * 16));

export const joinedLines = (a = '', b = ''): string => (a && b ? `${a}\n${b}` : a || b);

const joined = (low: Marks, high: Marks): Marks =>
  (low ?? high) && {text: joinedLines(low?.text, high?.text), low, high};

export function isMarked(marks: Marks, index: number): boolean {
  let node = marks;
  for (let bit = highestBit; node && bit > 0; bit >>= 1) node = index & bit ? node.high : node.low;
  return node !== undefined;
}

/** With no value, the mark is taken off. */
export function withMark(marks: Marks, index: number, value?: string, bit = highestBit): Marks {
  if (bit === 0) return value === undefined ? undefined : {text: value};
  const {low, high} = marks ?? {};
  if (index & bit) return joined(low, withMark(high, index, value, bit >> 1));
  return joined(withMark(low, index, value, bit >> 1), high);
}

/** The indexes may come in any order, and more than once. */
export function marksAt(indexes: readonly number[], values: readonly string[]): Marks {
  const sorted = Int32Array.from(indexes).sort();
  let next = 0;
  const within = (start: number, size: number): Marks => {
    if (next === sorted.length || sorted[next]! >= start + size) return undefined;
    if (size > 1) return joined(within(start, size / 2), within(start + size / 2, size / 2));
    while (sorted[next] === start) next++;
    return {text: values[start]!};
  };
  return within(0, 2 * highestBit);
}
