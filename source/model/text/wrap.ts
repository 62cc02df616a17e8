// Breaks prose into lines of a given width.
import {printable, toCells} from './width.ts';

/** Lines of at most `room` cells, broken at blanks where there are any. */
export function wrap(text: string, room: number): string[] {
  // In less, a wide character would fit on no line.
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
