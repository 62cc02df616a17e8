// A report reads its records once beforehand, so that laid-out columns are as wide as their values
// and totals.
import {isNumberColumn} from '../../model/app/dictionary.ts';
import {isLive} from '../../model/app/meanings.ts';
import {reportColumn, usualWidthOf, type ReportColumn} from '../../model/layout/report-columns.ts';
import {averageDecimalsOf, gridOf, type Measure} from '../../model/layout/report-grid.ts';
import type {Values} from '../../model/app/values.ts';
import {textWidth} from '../../model/text/width.ts';
import type {Running} from '../running.ts';
import {printedText} from './format.ts';
import {readerOf, scannedRecord, type ReportPlan} from './plan.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {keepsStoredDates, totalLook, type Look} from '../shown-value.ts';

class Gauge {
  widest = 0;
  /** No sum of the values is further from zero. */
  bound = 0;
  /**
   * `whole` is the most cells before a decimal point, and `decimals` is the most from the point on.
   */
  whole = 0;
  decimals = 0;
  sign = 0;
  readonly #read;
  readonly #locale: Locale;
  readonly #look: Look;

  constructor(
    running: Running,
    readonly shown: ReportColumn,
  ) {
    this.#read = readerOf(running, shown.source);
    this.#look = {...shown.column, isAsStored: keepsStoredDates(running.file)};
    this.#locale = running.locale;
    const isStored = running.meaningOf(shown.source)?.kind === 'column';
    const isLate = running.table && !(running.procedure.formulas ?? []).every(isLive);
    if (!isStored && (isLate || /^(Page|Line|Record)Number$/.test(shown.source))) {
      this.widest = this.whole = usualWidthOf(shown.column);
      this.bound = 1e9;
    }
  }

  take(record: Values): void {
    const {column} = this.shown;
    const value = this.#read(record);
    this.widest = Math.max(this.widest, textWidth(printedText(value, this.#look, this.#locale)));
    if (!isNumberColumn(column)) return;
    const text = value ?? '';
    const number = Number(text);
    if (!Number.isFinite(number)) return;
    this.bound += Math.abs(number);
    if (number < 0) this.sign = 1;
    const point = text.includes('.') ? text.indexOf('.') : text.length;
    this.whole = Math.max(this.whole, point - Number(number < 0));
    this.decimals = Math.max(
      this.decimals,
      text.length - point,
      column.decimals ? column.decimals + 1 : 0,
    );
  }

  get sumWidth(): number {
    const digits = Math.floor(Math.log10(Math.min(this.bound, 1e308) * 1.000001 + 1)) + 1;
    return this.widthOf(digits, this.decimals - 1);
  }

  /** A total with this many digits takes these cells, with its sign and its picture's marks. */
  widthOf(whole: number, decimals: number): number {
    const digits = '9'.repeat(whole) + (decimals > 0 ? `.${'9'.repeat(decimals)}` : '');
    const look = totalLook(this.shown.column, 0);
    return textWidth(printedText('-'.repeat(this.sign) + digits, look, this.#locale));
  }
}

export type Measured = Readonly<{measure: Measure; count: number}>;

/** With no plan there are no records, so the variables and formulas are measured as they are. */
export async function measured(
  running: Running,
  plan: ReportPlan | undefined,
  onPart: (count: number) => void,
): Promise<Measured> {
  const {file, procedure, database} = running;
  const {columns, groups} = gridOf(file, procedure, () => 1);
  const sources = new Set([...columns, ...groups].map(({source}) => source));
  const gauges = [...sources].map((s) => new Gauge(running, reportColumn(file, procedure, s)));
  let count = 0;
  if (plan) {
    for await (const part of database.scan({...plan.query, order: [], reverse: false})) {
      for (let at = 0; at < part.count; at++) {
        const record = scannedRecord(plan, part, at);
        for (const gauge of gauges) gauge.take(record);
      }
      count += part.count;
      onPart(count);
    }
  } else for (const gauge of gauges) gauge.take({});
  const measure: Measure = ({source, column}, total) => {
    const gauge = gauges.find(({shown}) => shown.source === source)!;
    const {widest, whole, sumWidth} = gauge;
    if (total === 'avg') return gauge.widthOf(whole, averageDecimalsOf(column));
    return total === 'sum' ? sumWidth : total === 'cnt' ? String(count).length : widest;
  };
  return {measure, count};
}
