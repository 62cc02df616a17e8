// This layout draws each record of a Table21 as the screen that `repeat` names.
import {startEntry, viewOf, withValues, type Entry} from '../../entry/index.ts';
import {blankLine, write, type Line} from '../../entry/line.ts';
import {widthOf} from '../../entry/text.ts';
import type {Values} from '../../model/app/values.ts';
import {screenStyle} from '../../model/text/color.ts';
import {endOf} from '../../model/screen/field.ts';
import type {Screen} from '../../model/screen/types.ts';
import {textWidth} from '../../model/text/width.ts';
import {withNumberPicture} from '../memory.ts';
import type {Running} from '../running.ts';
import type {RecordLayout} from './layout.ts';
import {takesValues, textsOf} from './field-text.ts';

const scrollStep = 10;

export class RepeatLayout implements RecordLayout {
  readonly headingRows = 0;
  readonly recordRows: number;
  canScroll = false;
  readonly #running: Running;
  readonly #blank: Entry;
  #first = 0;

  constructor(running: Running, painted: Screen) {
    const fields = painted.fields.filter(takesValues).map((field) => ({
      ...withNumberPicture(running, painted, field),
      display: true,
      initial: undefined,
    }));
    const blank = startEntry({...painted, fields}, {showsZero: true, locale: running.locale});
    const cols = Math.max(1, ...painted.text.map(textWidth), ...fields.map(endOf));
    this.#running = running;
    this.recordRows = Math.max(1, blank.form.rows);
    this.#blank = {...blank, size: {rows: this.recordRows + 1, cols}};
  }

  scroll(by: 1 | -1): void {
    this.#first = Math.max(0, this.#first + by * scrollStep);
  }

  /** The first cell of a line is kept for the pointer, and the last for the arrows. */
  draw(records: readonly Values[], cols: number): Line[] {
    const {form, size} = this.#blank;
    const beyond = size.cols + 2 - cols;
    this.canScroll = beyond > 0;
    this.#first = Math.max(0, Math.min(this.#first, beyond));
    return records.flatMap((record) => {
      const {rows} = viewOf(
        withValues(this.#blank, textsOf(this.#running, form.fields, record, true)),
      );
      return rows.slice(0, this.recordRows).map((spans) => {
        const line = blankLine(cols, screenStyle(form.screen));
        let col = 1 - this.#first;
        for (const {text, style} of spans) {
          write(line, {from: 1, to: cols - 1}, col, [...text], style);
          col += widthOf([...text]);
        }
        return line;
      });
    });
  }
}
