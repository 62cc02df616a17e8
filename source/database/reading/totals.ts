// This file works out sums, averages and counts. Most are added up here, since SQLite would add
// floats.
import {shortestDecimal, type Value} from '../../model/app/values.ts';
import {currentDay} from '../../model/values/date.ts';
import {fieldsIn, evaluateCode} from '../../model/expressions/run.ts';
import * as exact from '../../model/values/fraction.ts';
import type {Fraction} from '../../model/values/fraction.ts';
import {scopeOf} from './filtering.ts';
import type {Selection} from './selection.ts';
import {numbered, raw, queryRows, sql} from '../sql.ts';
import type {Sql} from '../backend.ts';
import type {Row, Total} from '../types.ts';

/** Quotients could have a denominator each. Beyond this many, they are rounded very finely. */
const mostDenominators = 200;
const fineDecimals = 60;

/** A tally works out one total exactly, from the rows or partial sums that it is given. */
export class Tally {
  #count = 0;
  readonly #numerators = new Map<bigint, bigint>();

  constructor(readonly total: Total) {}

  /** Rows that are alike in what the code reads are worked out once. */
  addRows(rows: readonly Row[], today: number): void {
    const {code, kind} = this.total;
    if (code === undefined) return this.add(rows.length);
    const names = fieldsIn(code);
    const alike = new Map<Value | undefined, {row: Row; count: number}>();
    for (const row of rows) {
      const {values} = row;
      const key =
        names.length === 1 ? values[names[0]!] : JSON.stringify(names.map((n) => values[n]));
      (alike.get(key) ?? alike.set(key, {row, count: 0}).get(key)!).count++;
    }
    for (const {row, count} of alike.values()) {
      const value = evaluateCode(code, scopeOf(row, today));
      if (typeof value === 'object')
        this.add(count, exact.multiply(value, exact.wholeFraction(count)));
      else if (kind === 'cnt' && value !== undefined) this.add(count);
    }
  }

  add(count: number, sum?: Fraction): void {
    this.#count += count;
    if (!sum) return;
    const fits = this.#numerators.size < mostDenominators || this.#numerators.has(sum.under);
    const {over, under} = fits ? sum : exact.round(sum, fineDecimals);
    this.#numerators.set(under, (this.#numerators.get(under) ?? 0n) + over);
  }

  result({kind, decimals} = this.total): Value {
    if (kind === 'cnt') return String(this.#count);
    const parts = [...this.#numerators].map(([under, over]) => ({over, under}));
    if (parts.length === 0) return null;
    const sum = parts.reduce(exact.add);
    const number = kind === 'avg' ? exact.divide(sum, exact.wholeFraction(this.#count))! : sum;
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
  for await (const rows of records) for (const tally of tallies) tally.addRows(rows, today);
  return tallies.map((tally) => tally.result());
}

/**
 * SQL can give the count and the sum only for a plain column of exact numbers, or for no column.
 */
function aggregatesOf({items}: Selection, {code}: Total): readonly Sql[] | undefined {
  if (code === undefined) return [raw('count(*)'), raw('null')];
  const item = code.startsWith('#') ? items.get(code.slice(1)) : undefined;
  return item?.storage.added?.(item.sql);
}

/** The result is undefined unless the server can answer just what `addUp` would. */
export async function askServer(
  selection: Selection,
  totals: readonly Total[],
): Promise<Value[] | undefined> {
  const {executor} = selection;
  const aggregates = totals.flatMap((total) => aggregatesOf(selection, total) ?? []);
  const isAnswerable =
    selection.query.filter === undefined && aggregates.length === 2 * totals.length;
  if (!isAnswerable) return undefined;
  const query = sql`select ${numbered(aggregates)} ${selection.where()}`;
  const [found] = await queryRows<Record<string, string | number | null>>(
    executor.connection,
    query,
  );
  return totals.map((total, index) => {
    const [tally, sum] = [new Tally(total), found![`c${2 * index + 1}`]];
    tally.add(Number(found![`c${2 * index}`]), sum ? exact.fractionOf(String(sum)) : undefined);
    return tally.result();
  });
}
