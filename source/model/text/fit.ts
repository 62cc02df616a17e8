// These functions cut or pad text to a number of cells.
import {printable, textWidth, toCells} from './width.ts';

/** `to` is not included. A wide character that is cut in half becomes a blank. */
export function sliceCells(text: string, from: number, to: number): string {
  const all = toCells(printable(text));
  const cells = all.slice(from, to);
  if (cells[0] === '') cells[0] = ' ';
  if (cells.length > 0 && all[to] === '') cells[cells.length - 1] = ' ';
  return cells.join('');
}

/** Text that is wider than `width` cells is cut, and an ellipsis marks the cut. */
export function fit(text: string, width: number, keep: 'start' | 'end' = 'start'): string {
  const {length} = toCells(printable(text));
  if (length <= width) return printable(text);
  if (width < 1) return '';
  return keep === 'start'
    ? `${sliceCells(text, 0, width - 1)}…`
    : `…${sliceCells(text, length - width + 1, length)}`;
}

export function padCells(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - textWidth(text)));
}
