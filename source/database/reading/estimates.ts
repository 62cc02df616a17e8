// This arithmetic in SQL keeps track of how wrong it may be. An error of NULL has no limit.
import type {Estimate, Sql} from '../backend.ts';
import {joinedSql, raw, sql} from '../sql.ts';

/** The error is far more than a float, or a quotient in PostgreSQL, can lose in one filter. */
export const withError = (value: Sql): Estimate => ({value, error: sql`(abs(${value}) * 1e-12)`});

function sumOf(...errors: (Sql | undefined)[]): Sql | undefined {
  const given = errors.filter((error) => error !== undefined);
  return given.length > 0 ? sql`(${joinedSql(given, ' + ')})` : undefined;
}

const added =
  (sign: string) =>
  (a: Estimate, b: Estimate): Estimate => ({
    value: sql`(${a.value} ${raw(sign)} ${b.value})`,
    error: sumOf(a.error, b.error),
  });

function multiplied(a: Estimate, b: Estimate): Estimate {
  const ofFirst = a.error && sql`${a.error} * ${sumOf(sql`abs(${b.value})`, b.error)}`;
  const ofSecond = b.error && sql`${b.error} * abs(${a.value})`;
  return {value: sql`(${a.value} * ${b.value})`, error: sumOf(ofFirst, ofSecond)};
}

function divided(a: Estimate, b: Estimate): Estimate {
  const value = sql`(${a.value} / nullif(${b.value}, 0))`;
  const carried = sumOf(a.error, b.error && sql`${b.error} * abs(${value})`);
  const least = sql`(abs(${b.value}) - ${b.error ?? raw('0')})`;
  const spread = carried && sql`case when ${least} > 0 then ${carried} / ${least} end`;
  return {value, error: sumOf(spread, withError(value).error)};
}

/**
 * Each operation has the name that compiled code gives it. One with a single operand ignores `b`.
 */
export const estimates: Record<string, (a: Estimate, b: Estimate) => Estimate> = {
  '+': added('+'),
  '-': added('-'),
  '*': multiplied,
  '/': divided,
  neg: ({value, error}) => ({value: sql`(- ${value})`, error}),
  abs: ({value, error}) => ({value: sql`abs(${value})`, error}),
};

/** The true number may lie that much further from the estimate. */
export const loosened = ({value, error}: Estimate, more: number): Estimate => ({
  value,
  error: sumOf(error, raw(String(more))),
});

export function rounded({value, error}: Estimate, decimals: number): Estimate {
  if (!error) return {value: sql`round(${value}, ${raw(String(decimals))})`};
  return {value, error: sql`(${error} + ${raw(`1e-${decimals}`)})`};
}

/** The condition holds wherever the true numbers might compare in that way. */
export function mayCompare(a: Estimate, sign: string, b: Estimate): Sql {
  const error = sumOf(a.error, b.error);
  if (!error) return sql`${a.value} ${raw(sign)} ${b.value}`;
  if (sign === '<>') return raw('1 = 1');
  const [high, low] = sign.startsWith('>') ? [b, a] : [a, b];
  const excess = sql`(${high.value} - ${low.value})`;
  return sql`coalesce(${sign === '=' ? sql`abs${excess}` : excess} <= ${error}, true)`;
}
