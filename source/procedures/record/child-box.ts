// The list box of a child: drawing the queue, and moving its bar.
import type {Canvas} from '../../entry/desk/canvas.ts';
import {holds, type Area} from '../../entry/desk/place.ts';
import {placeAt} from '../../entry/desk/state.ts';
import {deskView, entryOf} from '../../entry/index.ts';
import {blankLine, slice, spansOf, write, type Line} from '../../entry/line.ts';
import type {TerminalEvent} from '../../model/event.ts';
import {fit} from '../../model/fit.ts';
import type {Field} from '../../model/types.ts';
import {textWidth} from '../../model/width.ts';
import {fitted} from '../fitted.ts';
import {stylesOf} from '../list/face.ts';
import {Grid} from '../list/grid.ts';
import type {Sheet} from '../sheet.ts';
import type {Layer} from '../stage.ts';
import type {Queue} from './child-queue.ts';

export class ChildBox {
  /** The totals. */
  footer = '';
  readonly #grid: Grid;
  #top = 0;

  constructor(
    readonly queue: Queue,
    readonly list: Field,
  ) {
    this.#grid = new Grid(queue.running);
  }

  get #height(): number {
    return Math.max(1, this.list.height - this.#grid.headingRows - (this.footer ? 1 : 0));
  }

  layerOver(sheet: Sheet): Layer {
    return (size, below) => {
      sheet.desk = fitted(sheet.desk, size);
      const view = deskView(sheet.desk, below, (canvas) => this.#draw(canvas, sheet));
      return sheet.hasKeys && sheet.field?.browse ? {rows: view.rows} : view;
    };
  }

  /** Whether the event was the list's. */
  takes(event: TerminalEvent, sheet: Sheet): boolean {
    const {queue} = this;
    if (!sheet.hasKeys) return false;
    if (event.type === 'mouse') {
      const {box} = this.#areasOn(sheet);
      if (!holds(box, event.row, event.col)) return false;
      const line = event.row - box.top - this.#grid.headingRows;
      if (event.action.startsWith('wheel'))
        queue.moveTo(queue.at + (event.action === 'wheel-up' ? -1 : 1));
      else if (event.action === 'press' && line >= 0) queue.moveTo(this.#top + line);
      sheet.focus(this.list.name);
      return true;
    }
    if (event.type !== 'key' || !sheet.field?.browse) return false;
    const steps = new Map([
      ['up', -1],
      ['down', 1],
      ['pageup', -this.#height],
      ['pagedown', this.#height],
      ...['home', 'ctrl+pageup'].map((key) => [key, -Infinity] as const),
      ...['end', 'ctrl+pagedown'].map((key) => [key, Infinity] as const),
    ]);
    const isSideways = event.key === 'left' || event.key === 'right';
    if (isSideways) this.#grid.scroll(event.key === 'left' ? -1 : 1);
    queue.moveTo(queue.at + (steps.get(event.key) ?? 0));
    return isSideways || steps.has(event.key);
  }

  #areasOn({desk}: Sheet): Readonly<{inside: Area; box: Area}> {
    const [{inside}, {pan}] = [placeAt(desk, desk.main), entryOf(desk)];
    const {row, col, height: rows, width: cols} = this.list;
    return {
      inside,
      box: {top: inside.top + row - pan.row, left: inside.left + col - pan.col, rows, cols},
    };
  }

  #linesOn(sheet: Sheet): Line[] {
    const {queue, list, footer} = this;
    const {drafts, at} = queue;
    const [height, cols, first] = [this.#height, list.width, this.#grid.headingRows];
    const top = (this.#top = Math.max(
      0,
      Math.min(this.#top, at, drafts.length - height),
      at + 1 - height,
    ));
    const styles = stylesOf(sheet.screen, list);
    const records = drafts.slice(top, top + height).map((draft) => queue.recordOf(draft));
    const drawn = this.#grid.draw(records, cols, styles);
    const lines = Array.from(
      {length: list.height},
      (_, row) => drawn[row] ?? blankLine(cols, styles.text),
    );
    const put = (row: number, col: number, text: string): void => {
      if (lines[row])
        write(lines[row], {from: 0, to: cols}, col, [...text], lines[row].styles[col]!);
    };
    if (drafts.length === 0) put(first, 1, 'No records. Insert adds one.');
    else {
      lines[first + at - top]?.styles.fill(sheet.field?.browse ? styles.bar : styles.idleBar);
      put(first + at - top, 0, '►');
    }
    if (top > 0) put(first, cols - 1, '▲');
    if (top + height < drafts.length) put(first + height - 1, cols - 1, '▼');
    const totals = fit(footer, cols - 2);
    put(first + height, cols - 1 - textWidth(totals), totals);
    return lines;
  }

  #draw(canvas: Canvas, sheet: Sheet): void {
    const {inside, box} = this.#areasOn(sheet);
    const from = Math.max(0, inside.left - box.left);
    const to = Math.min(box.cols, inside.left + inside.cols - box.left);
    for (const [index, line] of this.#linesOn(sheet).entries()) {
      if (from < to && holds(inside, box.top + index, inside.left))
        canvas.writeSpans(box.top + index, box.left + from, spansOf(slice(line, {from, to})));
    }
  }
}
