// This file prints a report as paged text.
import {bandHeightOf, type Band, type BandKey} from '../../model/layout/report-bands.ts';
import {columnGap} from '../../model/layout/report-grid.ts';
import type {Values} from '../../model/app/values.ts';
import {endOf} from '../../model/screen/field.ts';
import {screenDefaults} from '../../model/screen/screen.ts';
import type {Screen} from '../../model/screen/types.ts';
import {textWidth} from '../../model/text/width.ts';
import type {Running} from '../running.ts';
import {fieldsOfBand, spanOf} from './band-fields.ts';
import {joinPieces, painterOf} from './band-lines.ts';
import type {ReportFormat} from './format.ts';
import {Pages} from './pages.ts';
import type {ReportTotals} from './totals.ts';

type Printed = Readonly<{band: Band; height: number; linesFor: (record: Values) => string[]}>;

/**
 * The pitch is the distance from one mailing label to the next. It is the screen's `cols` if set,
 * and otherwise follows from what is painted.
 */
const pitchOf = ({cols, text, fields}: Screen): number =>
  cols === screenDefaults.cols
    ? Math.max(0, ...text.map(textWidth), ...fields.map(endOf)) + columnGap
    : cols;

export class TextFormat implements ReportFormat {
  readonly #bands: Printed[];
  readonly #pages: Pages;
  /** This is true if a detail may show a value that changes when its record is counted. */
  readonly #detailRuns: boolean;
  #labels: string[][] = [];
  /**
   * A page's header shows the record that is being printed, and its footer shows the last one that
   * was.
   */
  #coming: Values = {};
  #last: Values = {};
  #hasGroup = false;

  constructor(
    readonly running: Running,
    totals: ReportTotals,
    bands: readonly Band[],
    separator: string,
  ) {
    const {procedure, locals} = running;
    this.#bands = bands
      .filter(({prints}) => prints)
      .map((band) => {
        const paint = painterOf(band.screen, fieldsOfBand(running, totals, band));
        const linesFor = (record: Values): string[] => (
          totals.publish(spanOf(band)),
          paint(record)
        );
        return {band, height: bandHeightOf(band.screen), linesFor};
      });
    this.#detailRuns = Boolean(procedure.formulas ?? this.#find('detail')?.band.isPainted);
    this.#pages = new Pages({
      length: procedure.paged ? procedure.page_length! : Infinity,
      separator,
      footerHeight: this.#find('page_footer')?.height ?? 0,
      header: () => this.#find('page_header')?.linesFor(this.#coming) ?? [],
      footer: () => {
        const lines = this.#find('page_footer')?.linesFor(this.#last) ?? [];
        totals.reset('page');
        return lines;
      },
      onMove: (page, line) => locals.set('PageNumber', `${page}`).set('LineNumber', `${line}`),
    });
  }

  begin(): void {
    this.#cover('title_page', {});
  }

  groupHeader(level: number, record: Values): void {
    this.#endRow();
    if (level === 0 && this.#hasGroup && this.running.procedure.page_per_group) this.#pages.end();
    this.#hasGroup = true;
    // A header is never the last thing on its page.
    const following = this.#bands.filter(
      ({band}) => band.key === 'detail' || (band.key === 'group_headers' && band.level! > level),
    );
    const kept = following.reduce((sum, {height}) => sum + height, 0);
    this.#print(this.#find('group_headers', level), record, kept);
  }

  detail(record: Values, count: () => void): void {
    const detail = this.#find('detail');
    this.#coming = record;
    let lines = detail?.linesFor(record) ?? [];
    const hasTurned = this.#labels.length === 0 && this.#pages.makeRoom(lines.length);
    count();
    if (detail && (hasTurned || this.#detailRuns)) lines = detail.linesFor(record);
    this.#last = record;
    this.#labels.push(lines);
    if (this.#labels.length >= (this.running.procedure.across ?? 1)) this.#endRow();
  }

  groupFooter(level: number, record: Values): void {
    this.#print(this.#find('group_footers', level), record);
  }

  grandTotals(record: Values): void {
    this.#print(this.#find('grand_totals'), record);
  }

  end(record: Values): void {
    this.#endRow();
    this.#cover('final_page', record);
    this.#pages.end();
  }

  take(): string {
    return this.#pages.take();
  }

  #find(key: BandKey, level?: number): Printed | undefined {
    return this.#bands.find(({band}) => band.key === key && band.level === level);
  }

  #cover(key: BandKey, record: Values): void {
    const printed = this.#find(key);
    if (!printed || !this.running.procedure.alone) return this.#print(printed, record);
    this.#pages.printAlone(() => printed.linesFor(record));
  }

  #print(printed: Printed | undefined, record: Values, keptWith = 0): void {
    this.#endRow();
    if (!printed) return;
    this.#coming = record;
    const lines = printed.linesFor(record);
    const needed = keptWith > 0 ? lines.length + keptWith : lines.findLastIndex(Boolean) + 1;
    this.#pages.print(this.#pages.makeRoom(needed) ? printed.linesFor(record) : lines);
    this.#last = record;
  }

  /** Details that stand side by side wait in `#labels` until this method prints them. */
  #endRow(): void {
    const labels = this.#labels;
    this.#labels = [];
    const height = Math.max(0, ...labels.map(({length}) => length));
    if (labels.length === 1 || height === 0) return this.#pages.print(labels[0] ?? []);
    const pitch = pitchOf(this.#find('detail')!.band.screen);
    const rowOf = (_: unknown, row: number): string =>
      joinPieces(labels.map((lines, index) => ({col: index * pitch, text: lines[row] ?? ''})));
    this.#pages.print(Array.from({length: height}, rowOf));
  }
}
