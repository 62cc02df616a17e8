// What the stage lays over every screen: the busy line, and notes from the database above it.
import {Canvas} from '../entry/desk/canvas.ts';
import type {Size, View} from '../entry/index.ts';
import {fit} from '../model/text/fit.ts';
import {style} from '../model/text/style.ts';
import {printable} from '../model/text/width.ts';
import {wrap} from '../model/text/wrap.ts';

const look = style('black', 'cyan', 'reverse');
const mostLines = 4;

export function withStageLines(
  view: View,
  size: Size,
  notes: readonly string[],
  busy: string,
): View {
  if (notes.length === 0 && busy === '') return view;
  const room = Math.max(10, size.cols - 2);
  const all = notes.flatMap((note) => wrap(printable(note), room));
  const lines = all.slice(0, Math.max(0, Math.min(mostLines, size.rows - 2)));
  if (lines.length > 0 && lines.length < all.length)
    lines[lines.length - 1] = fit(all.slice(lines.length - 1).join(' '), room);
  const [canvas, top] = [new Canvas(size, look), size.rows - 1 - lines.length];
  for (const [row, spans] of view.rows.entries())
    if (row < top || (row === size.rows - 1 && busy === '')) canvas.setRow(row, spans);
  for (const [index, line] of [...lines, ...(busy ? [fit(busy, room)] : [])].entries())
    canvas.write(top + index, 1, line, look);
  return {rows: canvas.rows, cursor: busy === '' ? view.cursor : undefined};
}
