// Sums, averages and counts. They are added up here, since SQLite would add floats.
import {shortestDecimal, type Value} from '../model/app/values.ts';
import {currentDay} from '../model/date.ts';
import {fieldsIn, runCode} from '../model/expression-run.ts';
import * as exact from '../model/fraction.ts';
import type {Fraction} from '../model/fraction.ts';
import {scopeOf} from './filtering.ts';
import type {Row, Total} from './types.ts';

/** Quotients could have a denominator each. Beyond this many, they are rounded very finely. */
const mostDenominators = 200;
const fineDecimals = 60;

class Tally {
  #count = 0;
  readonly #numerators = new Map<bigint, bigint>();

  constructor(readonly total: Total) {}

  add(rows: readonly Row[], today: number): void {
    const {code, kind} = this.total;
    if (code === undefined) return void (this.#count += rows.length);
    for (const row of rows) {
      const value = runCode(code, scopeOf(row, today));
      if (typeof value === 'object' && kind !== 'cnt') this.#addNumber(value);
      if (kind === 'cnt' ? value !== undefined : typeof value === 'object') this.#count++;
    }
  }

  #addNumber(number: Fraction): void {
    const fits = this.#numerators.size < mostDenominators || this.#numerators.has(number.under);
    const {over, under} = fits ? number : exact.round(number, fineDecimals);
    this.#numerators.set(under, (this.#numerators.get(under) ?? 0n) + over);
  }

  result(): Value {
    const {kind, decimals} = this.total;
    if (kind === 'cnt') return String(this.#count);
    const parts = [...this.#numerators].map(([under, over]) => ({over, under}));
    if (parts.length === 0) return null;
    const sum = parts.reduce(exact.add);
    const number = kind === 'avg' ? exact.divide(sum, exact.whole(this.#count))! : sum;
    return decimals === undefined ? shortestDecimal(number) : exact.decimalOf(number, decimals);
  }
}

export const columnsOfTotals = (totals: readonly Total[]): string[] =>
  totals.flatMap(({code = ''}) => fieldsIn(code));

export async function addUp(
  records: AsyncIterable<Row[]>,
  totals: readonly Total[],
): Promise<Value[]> {
  const today = currentDay();
  const tallies = totals.map((total) => new Tally(total));
  for await (const rows of records) for (const tally of tallies) tally.add(rows, today);
  return tallies.map((tally) => tally.result());
}
