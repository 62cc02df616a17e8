// A report in CSV has a row of the columns' names, and then a row for each detail.
import type {Scanned} from '../../database/types.ts';
import {isNumberColumn} from '../../model/app/dictionary.ts';
import {reportColumnsOf, type ReportColumn} from '../../model/layout/report-columns.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {csvCell} from '../../model/text/csv-cell.ts';
import {printable} from '../../model/text/width.ts';
import type {Running} from '../running.ts';
import type {ReportFormat} from './format.ts';
import {readerOf} from './plan.ts';
import type {ReportTotals} from './totals.ts';

const number = /^-?(\d+(\.\d+)?|Infinity)$/;
/** Most cells match this pattern, and need no quoting or further checks. */
const harmless = /^\w([\w .:/-]*\w)?$/;

export class CsvFormat implements ReportFormat {
  readonly columns: readonly ReportColumn[];
  readonly #readers;
  readonly #cells: ((value: Value) => string)[];
  #text = '';

  constructor(
    running: Running,
    readonly totals: ReportTotals,
    isForTerminal: boolean,
  ) {
    this.columns = reportColumnsOf(running.file, running.procedure, 'csv');
    this.#readers = this.columns.map(({source}) => readerOf(running, source));
    const isAlone = this.columns.length === 1;
    this.#cells = this.columns.map(({column}) => {
      // SQLite keeps any text in a column of numbers.
      const mayBeNumber = isNumberColumn(column) || column.type === 'other';
      return (value) => {
        if (value !== null && (harmless.test(value) || (mayBeNumber && number.test(value))))
          return value;
        const cell = csvCell(value ?? '', false, isAlone);
        return isForTerminal ? cell.split(/\r?\n/).map(printable).join('\n') : cell;
      };
    });
  }

  begin(): void {
    this.#text += `${this.columns.map(({source}) => source).join(',')}\r\n`;
  }

  detail(record: Values, count: () => void): void {
    count();
    this.totals.publish('report');
    const cells = this.#readers.map((read, index) => this.#cells[index]!(read(record)));
    this.#text += `${cells.join(',')}\r\n`;
  }

  /**
   * This quick path writes many details at once. The scan must hold just the report's columns, in
   * order.
   */
  details({count, columns}: Scanned): void {
    const cells = this.#cells;
    let text = '';
    for (let at = 0; at < count; at++) {
      let row = cells[0]!(columns[0]![at]!);
      for (let index = 1; index < cells.length; index++)
        row += `,${cells[index]!(columns[index]![at]!)}`;
      text += `${row}\r\n`;
    }
    this.#text += text;
  }

  groupHeader(): void {}
  groupFooter(): void {}
  grandTotals(): void {}
  end(): void {}

  take(): string {
    const text = this.#text;
    this.#text = '';
    return text;
  }
}
