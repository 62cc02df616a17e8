// This file draws a child's records in its list box, and moves the bar.
import {containsCell} from '../../../entry/desktop/bounds.ts';
import {desktopView} from '../../../entry/index.ts';
import type {Line} from '../../../entry/line.ts';
import type {TerminalEvent} from '../../../model/event.ts';
import type {Field} from '../../../model/screen/types.ts';
import {fittedDesktop, type Layer} from '../../stage.ts';
import {areasOf, boxLines, drawListBox} from '../../list/box.ts';
import {ColumnLayout} from '../../list/grid.ts';
import type {Sheet} from '../../sheet.ts';
import type {ChildQueue} from './queue.ts';

/**
 * A Child procedure owns one box. It draws the queue's drafts, and keeps only how far it has
 * scrolled.
 */
export class ChildBox {
  /** The footer shows the totals. */
  footer = '';
  readonly #grid: ColumnLayout;
  #top = 0;

  constructor(
    readonly queue: ChildQueue,
    readonly list: Field,
  ) {
    this.#grid = new ColumnLayout(queue.running);
  }

  get #height(): number {
    return Math.max(1, this.list.height - this.#grid.headingRows - (this.footer ? 1 : 0));
  }

  layerOver(sheet: Sheet): Layer {
    return (size, below) => {
      sheet.desktop = fittedDesktop(sheet.desktop, size);
      const [areas, lines] = [areasOf(sheet.desktop, this.list), this.#linesOn(sheet)];
      const view = desktopView(sheet.desktop, below, (canvas) => drawListBox(canvas, areas, lines));
      return sheet.hasKeys && sheet.field?.browse ? {rows: view.rows} : view;
    };
  }

  /** The result tells whether the list box used the event. */
  takes(event: TerminalEvent, sheet: Sheet): boolean {
    const {queue} = this;
    if (!sheet.hasKeys) return false;
    if (event.type === 'mouse') {
      const {box} = areasOf(sheet.desktop, this.list);
      if (!containsCell(box, event.row, event.col)) return false;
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

  #linesOn(sheet: Sheet): Line[] {
    const {queue, list, footer} = this;
    const {drafts, at} = queue;
    const height = this.#height;
    const top = Math.max(0, Math.min(this.#top, at, drafts.length - height), at + 1 - height);
    this.#top = top;
    return boxLines(sheet.screen, list, this.#grid, {
      records: drafts.slice(top, top + height).map((draft) => queue.recordOf(draft)),
      bar: at - top,
      hasFocus: sheet.field?.browse === true,
      hasAbove: top > 0,
      hasBelow: top + height < drafts.length,
      note: queue.running.phrase('no_records_yet'),
      footer,
    });
  }
}
