// This file finds words in a text file, whatever their case. It reads a part at a time.
import {setImmediate as turn} from 'node:timers/promises';
import type {TextFile} from './text-file.ts';

/** `start` is the line's first byte in the file, and `index` counts in the line's text. */
export type TextMatch = Readonly<{start: number; index: number}>;

export type Search = Readonly<{
  words: string;
  /** The match is the first after this place, or the last before it. */
  from: TextMatch;
  isBackwards: boolean;
  /** This function is told which byte the search has reached, and stops it by returning false. */
  goesOn: (place: number) => boolean;
}>;

const partSize = 256 * 1024;

export const searchPatternOf = (words: string): RegExp =>
  new RegExp(words.replaceAll(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi');

function* matchesIn(file: TextFile, words: string, from: number, to: number): Generator<TextMatch> {
  const pattern = searchPatternOf(words);
  const overlap = 4 * words.length;
  const bytes = file.bytes(from, file.endOf(Math.min(to + overlap, file.size)));
  if (!file.form.readings(bytes).some((text) => text.search(pattern) >= 0)) return;
  for (let start = from; start < to;) {
    const {text, end, isCut} = file.lineAt(start);
    const more = isCut ? file.lineAt(end).text.slice(0, words.length - 1) : '';
    for (const {index} of (text + more).matchAll(pattern)) yield {start, index};
    start = end;
  }
}

/** The result is undefined if there is no match in that direction. */
export async function findInFile(
  file: TextFile,
  search: Search,
): Promise<TextMatch | 'stopped' | undefined> {
  const {words, from, isBackwards, goesOn} = search;
  const isBeyond = ({start, index}: TextMatch): boolean =>
    start !== from.start || (isBackwards ? index < from.index : index > from.index);
  let near = isBackwards ? file.endOf(from.start) : from.start;
  while (isBackwards ? near > 0 : near < file.size) {
    const far = isBackwards ? file.startOf(near - partSize) : file.endOf(near + partSize);
    let last: TextMatch | undefined;
    for (const match of matchesIn(file, words, Math.min(near, far), Math.max(near, far))) {
      if (isBeyond(match)) last = match;
      if (last && !isBackwards) break;
    }
    if (last) return last;
    near = far;
    await turn();
    if (!goesOn(near)) return 'stopped';
  }
  return undefined;
}
