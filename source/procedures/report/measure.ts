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

  constructor(
    running: Running,
    readonly shown: ReportColumn,
  ) {
    this.#read = readerOf(running, shown.source);
    const isStored = running.meaningOf(shown.source)?.kind === 'column';
    const isLate = running.table && !(running.procedure.formulas ?? []).every(isLive);
    if (!isStored && (isLate || /^(Page|Line|Record)Number$/.test(shown.source))) {
      this.widest = this.whole = usualWidthOf(shown.column);
      this.bound = 1e9;
    }
  }

  take(record: Values): void {
    const {column} = this.shown;
    const text = printedText(this.#read(record), column);
    this.widest = Math.max(this.widest, textWidth(text));
    const number = isNumberColumn(column) ? Number(text) : NaN;
    if (!Number.isFinite(number)) return;
    this.bound += Math.abs(number);
    if (number < 0) this.sign = 1;
    const point = text.includes('.') ? text.indexOf('.') : text.length;
    this.whole = Math.max(this.whole, point);
    this.decimals = Math.max(this.decimals, text.length - point);
  }

  get sumWidth(): number {
    const digits = Math.floor(Math.log10(Math.min(this.bound, 1e308) * 1.000001 + 1)) + 1;
    return this.sign + digits + this.decimals;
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
    const {widest, whole, sumWidth} = gauges.find(({shown}) => shown.source === source)!;
    if (total === 'avg') return whole + 1 + averageDecimalsOf(column);
    return total === 'sum' ? sumWidth : total === 'cnt' ? String(count).length : widest;
  };
  return {measure, count};
}
