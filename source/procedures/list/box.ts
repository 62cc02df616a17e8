// Lists, children, File and View all draw their list box with these functions.
import type {Surface} from '../../entry/desktop/surface.ts';
import {containsCell, type CellRectangle} from '../../entry/desktop/bounds.ts';
import {boundsAt} from '../../entry/desktop/state.ts';
import {entryOf, type Desktop} from '../../entry/index.ts';
import {blankLine, slice, spansOf, write, type Line} from '../../entry/line.ts';
import type {Values} from '../../model/app/values.ts';
import {fit} from '../../model/text/fit.ts';
import type {Style} from '../../model/text/style.ts';
import type {Field, Screen} from '../../model/screen/types.ts';
import {textWidth} from '../../model/text/width.ts';
import {stylesOf, type RecordLayout} from './layout.ts';

/**
 * Both rectangles are in terminal cells. The list box may reach beyond the inside of its screen.
 */
export type Areas = Readonly<{inside: CellRectangle; box: CellRectangle}>;

export type Contents = Readonly<{
  /** Only the records in sight are given, and `bar` is an index into them. */
  records: readonly Values[];
  bar: number;
  hasFocus: boolean;
  hasAbove: boolean;
  hasBelow: boolean;
  /** The note shows when there are no records. */
  note: string;
  footer: string;
}>;

export function areasOf(desktop: Desktop, {row, col, height: rows, width: cols}: Field): Areas {
  const [{inside}, {pan}] = [boundsAt(desktop, desktop.main), entryOf(desktop)];
  const [top, left] = [inside.top + row - pan.row, inside.left + col - pan.col];
  return {inside, box: {top, left, rows, cols}};
}

export function boxLines(
  screen: Screen,
  list: Field,
  face: RecordLayout,
  contents: Contents,
): Line[] {
  const {records, note, footer} = contents;
  const {height, width: cols} = list;
  const styles = stylesOf(screen, list);
  const drawn = face.draw(records, cols, styles);
  const lines = Array.from({length: height}, (_, at) => drawn[at] ?? blankLine(cols, styles.text));
  const put = (row: number, col: number, text: string, look?: Style): void => {
    const line = lines[row];
    if (line) write(line, {from: 0, to: cols}, col, [...text], look ?? line.styles[col]!);
  };
  const first = face.headingRows;
  if (records.length > 0) {
    const bar = first + contents.bar * face.recordRows;
    for (const {styles: cells} of lines.slice(bar, bar + face.recordRows))
      cells.fill(contents.hasFocus ? styles.bar : styles.idleBar);
    put(bar, 0, '►');
    if (contents.hasAbove) put(first, cols - 1, '▲');
    if (contents.hasBelow) put(first + records.length * face.recordRows - 1, cols - 1, '▼');
  } else put(height >> 1, Math.max(0, (cols - textWidth(note)) >> 1), note, styles.text);
  const totals = fit(footer, cols - 2);
  if (footer && height > first + 1)
    put(height - 1, cols - 1 - textWidth(totals), totals, styles.heading);
  return lines;
}

export function drawListBox(canvas: Surface, {inside, box}: Areas, lines: readonly Line[]): void {
  const from = Math.max(0, inside.left - box.left);
  const to = Math.min(box.cols, inside.left + inside.cols - box.left);
  for (const [index, line] of lines.entries()) {
    if (from < to && containsCell(inside, box.top + index, inside.left))
      canvas.writeSpans(box.top + index, box.left + from, spansOf(slice(line, {from, to})));
  }
}
