// This layout draws records in columns under headings, and scrolls sideways a column at a time.
import {blankLine, write, type Line} from '../../entry/line.ts';
import {isNumberColumn, typeOf, type Column} from '../../model/app/dictionary.ts';
import {columnsOf, headingOf} from '../../model/layout/list-choices.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {fit} from '../../model/text/fit.ts';
import type {Style} from '../../model/text/style.ts';
import {printable, textWidth} from '../../model/text/width.ts';
import type {Running} from '../running.ts';
import type {RecordLayout, ListStyles} from './layout.ts';
import {cellText} from './field-text.ts';
import {gap, widthsOf} from './widths.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {columnShowing, keepsStoredDates, type Look} from '../shown-value.ts';

type Shown = {
  readonly name: string;
  readonly title: string;
  readonly column: Column & Look;
  readonly heading: number;
  readonly isText: boolean;
  /** The needed width only grows, so that the columns soon stand still. */
  needs: number;
};

/** These cells are kept free for the pointer on the left and the arrows on the right. */
const margin = {left: 1, right: 2};
const longestHeading = 24;
const longestFloat = 24;

function shownOf(running: Running, written: string): Shown {
  const {name} = running.meaningOf(written)!;
  const column = {...columnShowing(running, name), isAsStored: keepsStoredDates(running.file)};
  const title = fit(headingOf(running.file.tables, running.table!, name), longestHeading);
  const isText = typeOf(column) === 'text' || column.type === 'other';
  return {name, title, column, heading: textWidth(title), isText, needs: textWidth(title)};
}

/** In full, one huge or tiny float would push its column, and all after it, out of sight. */
function textIn(column: Look, value: Value, locale: Locale): string {
  const text = printable(cellText(value, column, locale));
  if (column.type !== 'float' || text.length <= longestFloat) return text;
  const number = Number(value);
  const isExtreme = Math.abs(number) >= 1e21 || Math.abs(number) < 1e-6;
  return isExtreme ? String(number).replace('.', locale.decimal) : text;
}

export class ColumnLayout implements RecordLayout {
  readonly headingRows = 1;
  readonly recordRows = 1;
  readonly #running: Running;
  readonly #columns: readonly Shown[];
  readonly #cells = new WeakMap<Values, string[]>();
  #first = 0;
  #room = 0;

  constructor(running: Running) {
    this.#running = running;
    const names = columnsOf(running.file, running.procedure);
    this.#columns = names.map((name) => shownOf(running, name));
  }

  get canScroll(): boolean {
    return this.#hasMore(0);
  }

  scroll(by: 1 | -1): void {
    if (by < 0) this.#first = Math.max(0, this.#first - 1);
    else if (this.#hasMore(this.#first)) this.#first++;
  }

  draw(records: readonly Values[], cols: number, styles: ListStyles): Line[] {
    const rows = records.map((record) => this.#cellsOf(record));
    this.#room = cols - margin.left - margin.right;
    while (this.#first > 0 && !this.#hasMore(this.#first - 1)) this.#first--;
    const widths = widthsOf(this.#columns.slice(this.#first), this.#room);
    const lineOf = (cells: readonly string[], look: Style): Line => {
      const line = blankLine(cols, look);
      let col = margin.left;
      for (const [index, width] of widths.entries()) {
        const text = fit(cells[this.#first + index]!, width);
        const isNumber = isNumberColumn(this.#columns[this.#first + index]!.column);
        if (index > 0) write(line, {from: 0, to: cols}, col - 2, ['│'], styles.rule);
        const start = col + (isNumber ? width - textWidth(text) : 0);
        write(line, {from: col, to: col + width}, start, [...text], look);
        col += width + gap;
      }
      return line;
    };
    const headings = lineOf(
      this.#columns.map(({title}) => title),
      styles.heading,
    );
    if (this.#first > 0) headings.chars[0] = '«';
    if (this.#hasMore(this.#first)) headings.chars[cols - 1] = '»';
    return [headings, ...rows.map((cells) => lineOf(cells, styles.text))];
  }

  /** The result tells whether scrolling beyond that column would show more. */
  #hasMore(first: number): boolean {
    const columns = this.#columns.slice(first);
    const widths = widthsOf(columns, this.#room);
    const isCut = columns.some(({needs}, index) => index > 0 && (widths[index] ?? 0) < needs);
    return columns.length > 1 && isCut;
  }

  #cellsOf(record: Values): string[] {
    if (!this.#cells.has(record)) {
      const cells = this.#columns.map((shown) => {
        const text = textIn(
          shown.column,
          this.#running.valueOf(shown.name, record),
          this.#running.locale,
        );
        shown.needs = Math.max(shown.needs, textWidth(text));
        return text;
      });
      this.#cells.set(record, cells);
    }
    return this.#cells.get(record)!;
  }
}
