// The list box and the bottom line, drawn over a list's screen.
import type {Canvas} from '../../entry/desk/canvas.ts';
import {deskView, entryOf, withEntry, type View} from '../../entry/index.ts';
import {blankLine, slice, spansOf, write, type Line} from '../../entry/line.ts';
import {fit} from '../../model/fit.ts';
import {textWidth} from '../../model/width.ts';
import type {Layer} from '../stage.ts';
import {stylesOf} from './face.ts';
import type {List} from './list.ts';

/** The lines of the list box. */
export function layOut(list: List): Line[] {
  const {face, pager, window, footer} = list;
  const {height, width: cols} = window.list;
  const styles = stylesOf(window.screen, window.list);
  // Under a form, it may have shrunk since it was last read.
  const skipped = Math.max(0, pager.line + 1 - list.height);
  const rows = list.isOpen ? pager.visible.slice(skipped, skipped + list.height) : [];
  const drawn = face.draw(
    rows.map((row) => list.recordOf(row)),
    cols,
    styles,
  );
  const lines = Array.from({length: height}, (_, at) => drawn[at] ?? blankLine(cols, styles.text));
  const put = (row: number, col: number, text: string, look = lines[row]?.styles[col]): void => {
    if (lines[row]) write(lines[row], {from: 0, to: cols}, col, [...text], look!);
  };
  const first = face.headingRows;
  if (rows.length > 0) {
    const bar = first + (pager.line - skipped) * face.recordRows;
    for (const {styles: cells} of lines.slice(bar, bar + face.recordRows))
      cells.fill(window.isOnList ? styles.bar : styles.idleBar);
    put(bar, 0, '►');
    if (pager.hasAbove || skipped > 0) put(first, cols - 1, '▲');
    if (pager.hasBelow) put(first + rows.length * face.recordRows - 1, cols - 1, '▼');
  } else if (list.isOpen) {
    const note = `No records.${window.actions.has('insert') ? ' Insert adds one.' : ''}`;
    put(height >> 1, Math.max(0, (cols - note.length) >> 1), note, styles.text);
  }
  const totals = fit(footer, cols - 2);
  if (footer && height > first + 1)
    put(height - 1, cols - 1 - textWidth(totals), totals, styles.heading);
  return lines;
}

function drawBox(list: List, lines: readonly Line[], canvas: Canvas): void {
  const {inside, box} = list.window.areas;
  const from = Math.max(0, inside.left - box.left);
  const to = Math.min(box.cols, inside.left + inside.cols - box.left);
  for (const [index, line] of lines.entries()) {
    const row = box.top + index;
    if (row >= inside.top && row < inside.top + inside.rows && from < to)
      canvas.writeSpans(row, box.left + from, spansOf(slice(line, {from, to})));
  }
}

/** The keys that apply. */
function hintOf({window, face, locator, running}: List, cols: number): string {
  if (!window.isOnList) return 'Tab Next  Esc Back';
  if (locator?.typed) {
    const keys = `${running.procedure.incremental === false ? 'Tab Locate  ' : ''}Bksp Undo`;
    return `Locate: ${fit(locator.typed, cols - keys.length - 14, 'end')}_   ${keys}`;
  }
  const {actions} = window;
  const hints = [
    locator && 'Type to locate',
    actions.has('select') ? 'Enter Select' : actions.has('change') && 'Enter Change',
    actions.has('insert') && 'Ins Add',
    actions.has('delete') && 'Del Delete',
    face.canScroll && '←→ Columns',
    'Esc Back',
  ];
  return hints.filter(Boolean).join('  ');
}

export const layerOf =
  (list: List): Layer =>
  (size, below): View => {
    list.window.fit(size);
    const lines = layOut(list);
    const {desk} = list.window.sheet;
    const entry = entryOf(desk);
    const request = {...entry.request!, message: list.progress || hintOf(list, size.cols)};
    const event = list.locator?.typed || list.progress ? undefined : entry.event;
    const shown = withEntry(desk, {...entry, request, event, error: list.problem || entry.error});
    const view = deskView(shown, below, (canvas) => drawBox(list, lines, canvas));
    return list.window.isOnList ? {rows: view.rows} : view;
  };
