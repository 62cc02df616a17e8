// A screen holds its lines of text with no tabs, and with nothing blank at the end.
import {charWidth, textWidth} from './width.ts';

/** A combining mark that starts the line gets a blank to stand on, so it has a column too. */
export function expandTabs(line: string): string {
  const [first = '', ...rest] = (
    charWidth([...line.slice(0, 2)][0] ?? ' ') ? line : ` ${line}`
  ).split('\t');
  if (rest.length === 0) return first;
  let [expanded, width] = [first, textWidth(first)];
  for (const part of rest) {
    const gap = 8 - (width % 8);
    expanded += ' '.repeat(gap) + part;
    width += gap + textWidth(part);
  }
  return expanded;
}

/** Unlike `trimEnd`, this keeps the no-break and wide spaces that someone painted. */
export function trimBlanks(line: string): string {
  let end = line.length;
  while (line[end - 1] === ' ') end--;
  return line.slice(0, end);
}

export function withoutEmptyEnd(lines: readonly string[]): readonly string[] {
  const end = lines.findLastIndex(Boolean) + 1;
  return end === lines.length ? lines : lines.slice(0, end);
}
