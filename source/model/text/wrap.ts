// Prose is broken into lines here.
import {printable, toCells} from './width.ts';

/** Each line takes at most `room` cells, and is broken at a blank where there is one. */
export function wrap(text: string, room: number): string[] {
  // A wide character needs two cells, or it would fit on no line.
  const width = Math.max(2, room);
  const cells = toCells(printable(text));
  const lines: string[] = [];
  let from = 0;
  while (cells.length - from > width) {
    const blank = cells.slice(from, from + width + 1).lastIndexOf(' ');
    const length = blank > 0 ? blank : width - (cells[from + width] === '' ? 1 : 0);
    lines.push(cells.slice(from, from + length).join(''));
    from += length + (blank > 0 ? 1 : 0);
  }
  return [...lines, cells.slice(from).join('')];
}
