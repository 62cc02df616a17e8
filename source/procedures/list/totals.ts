// A list's SUM, AVG and CNT. They are worked out while the person goes on.
import {Stopped, Superseded, type Query, type Total} from '../../database/types.ts';
import type {Values as Texts} from '../../entry/index.ts';
import type {Value} from '../../model/app/values.ts';
import {UserError} from '../../model/errors.ts';
import type {Running} from '../running.ts';
import {averageDecimals, wantedBy, type Wanted} from '../wanted-totals.ts';
import {cellText} from './field-text.ts';
import {HookedTotals} from './hooked-totals.ts';

/** Totals that are slow are renewed that much more rarely. */
const restPerWork = 20;

export class Totals {
  readonly #wanted: readonly Wanted[];
  /** Undefined while they are being worked out. */
  #values: readonly string[] | undefined;
  #work = new AbortController();
  #hasFailed = false;
  /** The next part of the work, where that is done between keys. */
  step: (() => Promise<void>) | undefined;
  /** When they may next be worked out unasked: never while that is being done. */
  #restsUntil = Infinity;

  /** `arrived` gets the database's message, if it refused. */
  constructor(
    readonly running: Running,
    readonly arrived: (problem?: string) => void,
  ) {
    this.#wanted = wantedBy(running);
  }

  /** Of those that no field shows. Empty if there are none. */
  line(isShown: (name: string) => boolean): string {
    const unknown = this.#hasFailed ? '?' : '…';
    const parts = this.#wanted.flatMap(({label, name}, index) =>
      name !== undefined && isShown(name) ? [] : `${label}: ${this.#values?.[index] ?? unknown}`,
    );
    return parts.join('   ');
  }

  /** Until they arrive no total shows, since an old one would be wrong. */
  start(query: Query, texts: Texts): void {
    this.#hasFailed = false;
    this.#store(undefined);
    this.#workOut(query, texts);
  }

  /** For others' changes. The old ones show meanwhile. */
  renew(query: Query, texts: Texts): void {
    if (performance.now() >= this.#restsUntil) this.#workOut(query, texts);
  }

  stop(): void {
    this.#work.abort();
    this.step = undefined;
  }

  #workOut(query: Query, texts: Texts): void {
    if (this.#wanted.length === 0) return;
    this.stop();
    const {signal} = (this.#work = new AbortController());
    const totals = this.#wanted.map((wanted) => this.#totalOf(wanted, texts));
    const start = performance.now();
    const finish = (values?: readonly Value[], error?: UserError): void => {
      if (signal.aborted) return;
      const rest = values ? start + restPerWork * (performance.now() - start) : 0;
      // Those that a person has stopped are not begun again unasked.
      this.#restsUntil =
        error instanceof Stopped && !(error instanceof Superseded) ? Infinity : rest;
      this.#hasFailed = !values;
      this.step = undefined;
      this.#store(values?.map((value, index) => textOf(value, totals[index]!)));
      this.arrived(error instanceof Stopped ? undefined : error?.message);
    };
    const fail = (error: unknown): void => {
      if (error instanceof UserError) finish(undefined, error);
      else if (!signal.aborted) throw error;
    };
    this.#restsUntil = Infinity;
    if (!this.running.hasHook('after_filter'))
      return void this.running.database.totals(query, totals, signal).then(finish, fail);
    const hooked = new HookedTotals(this.running, query, totals);
    signal.addEventListener('abort', () => hooked.stop());
    this.step = () =>
      hooked.step().then(
        (values) => values && finish(values),
        (error: unknown) => (error instanceof Superseded ? undefined : fail(error)),
      );
  }

  #totalOf({kind, source, decimals}: Wanted, texts: Texts): Total {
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

/** The sum of nothing is 0, and it has no average. */
const textOf = (value: Value, {kind, decimals}: Total): string =>
  cellText(value ?? (kind === 'avg' ? null : '0'), {decimals});
