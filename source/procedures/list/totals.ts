// A list's SUM, AVG and CNT are worked out in the background, while the person goes on.
import {Stopped, Superseded, type Query, type Total} from '../../database/types.ts';
import type {FieldTexts} from '../../entry/index.ts';
import type {Value} from '../../model/app/values.ts';
import {UserError} from '../../model/errors.ts';
import type {Running} from '../running.ts';
import {averageDecimals, shownTotal, wantedBy, type WantedTotal} from '../wanted-totals.ts';
import {cellText} from './field-text.ts';
import {HookedTotals} from './hooked.ts';

/** Totals are renewed only after this many times as long as they last took. */
const restPerWork = 20;

/** Each list owns one of these, and starts it anew whenever its query changes. */
export class ListTotals {
  readonly #wanted: readonly WantedTotal[];
  /** The totals' texts are undefined while they are being worked out. */
  #values: readonly string[] | undefined;
  #work = new AbortController();
  #hasFailed = false;
  /** This work goes on between keys, when a hook chooses the records. */
  #hooked: HookedTotals | undefined;
  /** The work under way adds up these totals. */
  #totals: readonly Total[] = [];
  #began = 0;
  /**
   * The totals may be renewed unasked from this time on. It is Infinity while they are being worked
   * out.
   */
  #restsUntil = Infinity;

  /** `arrived` is called when the work ends, with the database's message if it refused. */
  constructor(
    readonly running: Running,
    readonly arrived: (problem?: string) => void,
  ) {
    this.#wanted = wantedBy(running);
  }

  /** The line holds the totals that no field shows, and is empty if there are none. */
  line(isShown: (name: string) => boolean): string {
    const unknown = this.#hasFailed ? '?' : '…';
    const parts = this.#wanted.flatMap((total, index) => {
      const [{label, name}, value] = [total, this.#values?.[index]];
      if (name !== undefined && isShown(name)) return [];
      return `${label}: ${value === undefined ? unknown : shownTotal(this.running, total, value)}`;
    });
    return parts.join('   ');
  }

  /** No total shows until the new ones arrive, since an old one would be wrong. */
  start(query: Query, texts: FieldTexts): void {
    this.#hasFailed = false;
    this.#store(undefined);
    this.#workOut(query, texts);
  }

  /**
   * The totals are worked out again to take in other people's changes. The old ones show meanwhile.
   */
  renew(query: Query, texts: FieldTexts): void {
    if (performance.now() >= this.#restsUntil) this.#workOut(query, texts);
  }

  /** This is true while the totals wait for calls of `step`. */
  get needsSteps(): boolean {
    return this.#hooked !== undefined;
  }

  /** Each step adds up a few records. A step that a key has overtaken is taken again later. */
  async step(): Promise<void> {
    const {signal} = this.#work;
    try {
      const values = await this.#hooked?.step();
      if (values) this.#finish(signal, values);
    } catch (error) {
      if (!(error instanceof Superseded)) this.#fail(signal, error);
    }
  }

  stop(): void {
    this.#work.abort();
    this.#hooked?.stop();
    this.#hooked = undefined;
  }

  #workOut(query: Query, texts: FieldTexts): void {
    if (this.#wanted.length === 0) return;
    this.stop();
    const {running} = this;
    const {signal} = (this.#work = new AbortController());
    this.#totals = this.#wanted.map((wanted) => this.#totalOf(wanted, texts));
    this.#began = performance.now();
    this.#restsUntil = Infinity;
    if (running.hasHook('after_filter')) {
      this.#hooked = new HookedTotals(running, query, this.#totals);
    } else {
      running.database.totals(query, this.#totals, signal).then(
        (values) => this.#finish(signal, values),
        (error: unknown) => this.#fail(signal, error),
      );
    }
  }

  #finish(signal: AbortSignal, values?: readonly Value[], error?: UserError): void {
    if (signal.aborted) return;
    const rest = values ? this.#began + restPerWork * (performance.now() - this.#began) : 0;
    // Totals that a person has stopped are not begun again unasked.
    this.#restsUntil = error instanceof Stopped && !(error instanceof Superseded) ? Infinity : rest;
    this.#hasFailed = !values;
    this.#hooked = undefined;
    this.#store(values?.map((value, index) => textOf(value, this.#totals[index]!)));
    this.arrived(error instanceof Stopped ? undefined : error?.message);
  }

  #fail(signal: AbortSignal, error: unknown): void {
    if (error instanceof UserError) this.#finish(signal, undefined, error);
    else if (!signal.aborted) throw error;
  }

  #totalOf({kind, source, decimals}: WantedTotal, texts: FieldTexts): Total {
    const {running} = this;
    const meaning = running.meaningOf(source);
    if (kind === 'cnt' && running.compile(source).type === 'truth')
      return {kind: 'sum', code: running.bound(`if(${source}, 1, 0)`, texts), decimals: 0};
    const code = running.bound(source, texts);
    if (kind === 'cnt') return {kind, code};
    const own =
      meaning?.kind === 'formula'
        ? meaning.formula.decimals
        : meaning?.kind === 'column' && meaning.column.type === 'decimal'
          ? meaning.column.decimals
          : undefined;
    const usual = kind === 'avg' ? Math.max(own ?? 0, averageDecimals) : own;
    return {kind, code, decimals: decimals ?? usual};
  }

  #store(values: readonly string[] | undefined): void {
    const {running} = this;
    this.#values = values;
    for (const [index, {name}] of this.#wanted.entries()) {
      const meaning = name === undefined ? undefined : running.meaningOf(name);
      const store = meaning?.kind === 'variable' ? running.session.variables : running.locals;
      if (meaning) store.set(meaning.name, values?.[index] || null);
    }
  }
}

/** With no records, the sum is 0 and the average is empty. */
const textOf = (value: Value, {kind, decimals}: Total): string =>
  cellText(value ?? (kind === 'avg' ? null : '0'), {decimals});
