// This file keeps a report's sums, averages and counts for the whole report, the page and each
// group.
import {Tally} from '../../database/reading/totals.ts';
import {totalKindOf} from '../../model/app/meanings.ts';
import type {TotalKind} from '../../model/app/property-kinds.ts';
import type {Value, Values} from '../../model/app/values.ts';
import {decimalPattern, fractionOf} from '../../model/values/fraction.ts';
import type {Running} from '../running.ts';
import {levelOf, readerOf} from './plan.ts';

/** A span is the part of a report that a total covers. A number is a group's level. */
export type TotalSpan = 'report' | 'page' | number;

type Kept = {
  level: number;
  read: (record: Values) => Value;
  spans: Map<TotalSpan, Tally>;
  /** Each span notes the parents that it has counted, where a parent's rows may not be together. */
  counted: Map<TotalSpan, Set<string>>;
};

/**
 * Each run of a report has one of these. Bands `watch` the totals that they show, and the pass adds
 * each record.
 */
export class ReportTotals {
  readonly #kept = new Map<string, Kept>();
  readonly #formulas: [name: string, bySpan: Map<TotalSpan, () => Value>][] = [];

  constructor(readonly running: Running) {
    const {template, formulas = [], group = []} = running.procedure;
    const spans: TotalSpan[] = ['report', 'page', ...group.keys()];
    for (const formula of template === 'print' ? [] : formulas) {
      const kind = totalKindOf(formula);
      if (!kind) continue;
      const watched = (span: TotalSpan): [TotalSpan, () => Value] => [
        span,
        this.watch(formula.formula, kind, span, formula.decimals),
      ];
      this.#formulas.push([running.meaningOf(formula.name!)!.name, new Map(spans.map(watched))]);
    }
  }

  /** The total is kept from now on, and the resulting function reads it. */
  watch(source: string, kind: TotalKind, span: TotalSpan, decimals?: number): () => Value {
    const {running} = this;
    const key = `${kind === 'cnt'} ${source}`;
    if (!this.#kept.has(key)) {
      const value = readerOf(running, source);
      const read =
        kind === 'cnt' ? (record: Values) => (value(record) === null ? null : '0') : value;
      const level = levelOf(running, source);
      this.#kept.set(key, {level, read, spans: new Map(), counted: new Map()});
    }
    const {spans} = this.#kept.get(key)!;
    if (!spans.has(span)) spans.set(span, new Tally({kind}));
    return () => spans.get(span)!.result({kind, decimals});
  }

  /**
   * A parent's value counts once, however many children it has. `from` and `to` are levels.
   * `scattered` names, by level, the parents that may come again after others.
   */
  add(record: Values, from: number, to: number, scattered: readonly (string | undefined)[]): void {
    for (const {level, read, spans, counted} of this.#kept.values()) {
      const parent = scattered[level];
      const value = (level >= from || parent !== undefined) && level <= to ? read(record) : null;
      if (value === null || !decimalPattern.test(value)) continue;
      const number = fractionOf(value);
      for (const [span, tally] of spans) {
        if (parent !== undefined) {
          if (counted.get(span)?.has(parent)) continue;
          counted.set(span, (counted.get(span) ?? new Set<string>()).add(parent));
        }
        tally.add(1, number);
      }
    }
  }

  /** A parent counts anew in each group, but only on the first page that has it. */
  reset(span: TotalSpan): void {
    for (const {spans, counted} of this.#kept.values()) {
      if (spans.has(span)) spans.set(span, new Tally(spans.get(span)!.total));
      if (span !== 'page') counted.delete(span);
    }
  }

  /** The formulas of class SUM, AVG and CNT take their values over that span. */
  publish(span: TotalSpan): void {
    for (const [name, bySpan] of this.#formulas) this.running.locals.set(name, bySpan.get(span)!());
  }
}
