// These storages read and write PostgreSQL's types. A cell is the server's own text of a value.
import type {Column} from '../../model/app/dictionary.ts';
import {decimalPattern, fractionOf, withoutExponent} from '../../model/values/fraction.ts';
import {wording} from '../../model/locale/phrase.ts';
import {beginsTrue, blobText, daysAfter, earliestMoment, plainInteger} from '../cell-text.ts';
import type {DatePart, Estimate, Storage, ColumnTest, Sql} from '../backend.ts';
import {raw, sql, within} from '../sql.ts';
import {instantOf, momentOf, offsetAt, offsetText, skippedTime, wallText} from '../zone.ts';

/** A base type is a column's type beneath all its domains. */
export type BaseType = Readonly<{
  /** `type` is the short name, such as `int4`. */
  type: string;
  /** A cast names the type in this way, with no length. */
  cast: string;
  isEnum: boolean;
  isDomain: boolean;
  isOrderable: boolean;
}>;

/** The server's locale writes money with this decimal point, and this many decimals. */
export type MoneyStyle = Readonly<{point: string; decimals: number}>;

/** `money` is known wherever a column needs it. */
export type ServerFacts = Readonly<{isUtf8: boolean; money?: MoneyStyle}>;

const atLeast =
  (least: Sql): ColumnTest =>
  (column) =>
    sql`${column} >= ${least}`;

export const numberEstimate = (digits: string): Estimate => ({value: sql`${digits}::numeric`});

const plainNumber = '^ *[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+) *$';

export const numberInText = (text: Sql, longest: number): Estimate => ({
  value: sql`case when length(${text}) <= ${longest} and ${text} ~ ${plainNumber}
    then (${text})::numeric end`,
});

export const textIn = ({isUtf8}: ServerFacts, text: string): Sql | undefined =>
  isUtf8 || /^[ -~]*$/.test(text) ? sql`(${text}::text collate "C")` : undefined;

function plainStorage(column: Column, {cast, isEnum, isDomain, isOrderable}: BaseType): Storage {
  const selected = (each: Sql): Sql => {
    if (!isOrderable) return sql`${each}::text`;
    // The operators of an enum do not see through a domain.
    return isEnum && isDomain ? sql`${each}::${raw(cast)}` : each;
  };
  const cellOf = (value: string): string => plainInteger(value, column);
  return {
    selected,
    nothing: selected(raw(`null::${cast}`)),
    decoder: () => (cell) => cell,
    cellOf,
    misfit: (value) => (value.includes('\0') ? wording('misfit_nul') : undefined),
    having: (value) => (each) => sql`${each} = ${cellOf(value)}`,
    from: () => undefined,
    asText: (each) => sql`${each}::text`,
    near: () => undefined,
  };
}

const comparableText: Storage['text'] = (each) => ({value: sql`(${each}::text collate "C")`});

function textStorage(plain: Storage, {type}: BaseType, facts: ServerFacts): Storage {
  return {
    ...plain,
    decoder: () => (type === 'bpchar' ? (cell) => cell.replace(/ +$/, '') : (cell) => cell),
    asText: (each) => each,
    text: comparableText,
    near: (sign, {kind, value}) =>
      kind === 'text' && sign === '=' && textIn(facts, value) ? plain.having(value) : undefined,
  };
}

/** NaN and the infinities are unknown to an expression. */
const isFinite = (each: Sql): Sql => sql`${each} - ${each} = 0`;

function numberStorage(plain: Storage, {type}: BaseType): Storage {
  const [isWhole, isFloat] = [type.startsWith('int'), type.startsWith('float')];
  const fitsWhole = (digits: string): boolean => /^-?\d{1,18}$/.test(digits);
  const exact: Storage = {
    ...plain,
    from(typed) {
      if (!decimalPattern.test(typed)) return () => raw('false');
      if (!isWhole) return atLeast(sql`${typed}`);
      const {over, under} = fractionOf(typed.replace(/^([-+]?)\./, '$10.'));
      return atLeast(sql`${over / under + (over % under > 0n ? 1n : 0n)}::bigint`);
    },
    number: (each) => ({value: sql`${each}::numeric`}),
    whole: isWhole ? (each) => ({value: each}) : undefined,
    near: (sign, {kind, value}) => {
      const cast = raw(isWhole && fitsWhole(value) ? 'bigint' : 'numeric');
      return kind === 'number' ? (each) => sql`${each} ${raw(sign)} ${value}::${cast}` : undefined;
    },
    added: (each) => [
      sql`count(${each}) filter (where ${isFinite(each)})`,
      sql`sum(${each}) filter (where ${isFinite(each)})`,
    ],
  };
  if (!isFloat) return exact;
  return {
    ...exact,
    decoder: () => withoutExponent,
    // A float reads as its shortest text, which a plain cast would round.
    number: (each) => ({value: sql`case when ${isFinite(each)} then ${each}::text::numeric end`}),
    near(sign, {kind, value}) {
      const number = Number(value);
      if (kind !== 'number' || !sign.includes('=') || !Number.isFinite(number)) return undefined;
      // The very smallest floats have few digits.
      const slack = Math.abs(number) * (type === 'float4' ? 1e-6 : 1e-13) + 1e-44;
      const end = (limit: number): Sql => sql`${limit}::float8`;
      return (each) => within(each, sign, end(number - slack), end(number + slack));
    },
    added: undefined,
  };
}

/** Money is written in the server's locale, in which 5.50 may be five hundred and fifty. */
function moneyStorage(plain: Storage, {point, decimals}: MoneyStyle): Storage {
  // A program may write an amount as a server in the C locale does.
  const amountIn = (value: string): string =>
    point === '.' && /^-?\$?\d{1,3}(,?\d{3})*(\.\d*)?$/.test(value)
      ? value.replaceAll(/[$,]/g, '')
      : value;
  const cellOf = (value: string): string => {
    const [whole = '', fraction = ''] = amountIn(value).replace(/^[-+]/, '').split('.');
    const digits = (whole || '0') + (decimals > 0 ? point + fraction.padEnd(decimals, '0') : '');
    return value.startsWith('-') ? `(${digits})` : digits;
  };
  const exact = (each: Sql): Sql => sql`${each}::numeric`;
  return {
    ...plain,
    cellOf,
    decoder: () => (cell) => {
      const digits = cell.replaceAll(/\D/g, '').padStart(decimals + 1, '0');
      const at = digits.length - decimals;
      const amount = digits.slice(0, at) + (decimals > 0 ? `.${digits.slice(at)}` : '');
      return /[-(−]/.test(cell) ? `-${amount}` : amount;
    },
    misfit(value) {
      if (!decimalPattern.test(amountIn(value))) return wording('misfit_amount');
      const places = /\.(\d*?)0*$/.exec(value)?.[1]!.length ?? 0;
      return places > decimals ? wording('misfit_decimals', {count: decimals}) : undefined;
    },
    having: (value) => (each) => sql`${each} = ${cellOf(value)}`,
    from: (typed) => (each) =>
      decimalPattern.test(typed) ? sql`${each} >= ${typed}::numeric::money` : raw('false'),
    number: (each) => ({value: exact(each)}),
    added: (each) => [sql`count(${each})`, sql`sum(${exact(each)})`],
  };
}

/** Far beyond the years 1 to 9999, the server would fail. The result is NULL there. */
const extracted = (each: Sql, part: DatePart, moment: Sql): Sql =>
  sql`case when ${each} between '0002-01-01 BC' and '10001-01-01'
    then extract(${raw(part === 'weekday' ? 'isodow' : part)} from ${moment})::integer end`;

function dayStorage(plain: Storage, {type}: BaseType): Storage {
  const {cellOf} = plain;
  return {
    ...plain,
    from: (typed) => atLeast(sql`${cellOf(earliestMoment(typed, false))}`),
    day: (each) => ({
      value: sql`case when isfinite(${each}) then (${each}::date - date '1970-01-01')::numeric end`,
    }),
    datePart: (each, part) => ({value: extracted(each, part, each)}),
    text: type === 'timestamptz' ? undefined : comparableText,
    near(sign, {kind, value}) {
      if (kind !== 'day' || sign === '<>') return undefined;
      // In some zones a day does not begin at midnight.
      const [first, next] = [
        daysAfter(value, type === 'timestamptz' ? -1 : 0),
        daysAfter(value, 1),
      ];
      if (!first || !next) return undefined;
      const least = type === 'timestamptz' ? `${first} 22:00` : first;
      const most = type === 'timestamptz' ? `${next} 04:00` : next;
      return (each) => within(each, sign, sql`${cellOf(least)}`, sql`${cellOf(most)}`);
    },
  };
}

function localText(instant: number, fraction: string): string | undefined {
  const offset = offsetAt(instant);
  return wallText(instant + offset, fraction)?.concat(offsetText(offset));
}

/**
 * An instant is shown and typed on the person's clock. The session's zone is left as psql would
 * have it, since defaults, triggers and views go by that.
 */
function instantStorage(plain: Storage, base: BaseType): Storage {
  const cellOf: Storage['cellOf'] = (value, was) => {
    const moment = momentOf(value);
    if (!moment) return value;
    // An offset that was left as it stood may not be that of the new date.
    const isLeft = typeof was === 'string' && momentOf(was)?.offset === moment.offset;
    const isLocal = moment.offset === offsetAt(moment.wall - (moment.offset ?? 0));
    const local = isLeft && !isLocal ? instantOf({...moment, offset: undefined}) : undefined;
    const instant = local ?? instantOf(moment);
    return (instant === undefined ? undefined : localText(instant, moment.fraction)) ?? value;
  };
  return {
    ...dayStorage({...plain, cellOf}, base),
    decoder: () => (cell) => {
      const moment = momentOf(cell);
      return (moment && localText(instantOf(moment)!, moment.fraction)) ?? cell;
    },
    misfit(value) {
      const moment = momentOf(value);
      return moment && instantOf(moment) === undefined ? skippedTime : plain.misfit(value);
    },
    having: (value) => (each) => sql`${each} = ${cellOf(value)}`,
    day: (each) => ({
      value: sql`case when isfinite(${each}) then extract(epoch from ${each})::numeric / 86400 - 0.5 end`,
      error: raw('1.2'),
    }),
    datePart(each, part) {
      if (part === 'day' || part === 'weekday') return undefined;
      // No clock is more than 16 hours from UTC.
      const [early, late] = ['-', '+'].map((sign) =>
        extracted(each, part, sql`(${each} at time zone 'UTC') ${raw(sign)} interval '16 hours'`),
      );
      return {value: early!, doubt: sql`${early} <> ${late}`};
    },
  };
}

export function storageOf(column: Column, base: BaseType, facts: ServerFacts): Storage {
  const plain = plainStorage(column, base);
  const {type} = base;
  if (/^(text|varchar|bpchar|citext|name)$/.test(type)) return textStorage(plain, base, facts);
  if (/^(int[248]|float[48]|numeric)$/.test(type)) return numberStorage(plain, base);
  if (type === 'money') return moneyStorage(plain, facts.money!);
  if (type === 'timestamptz') return instantStorage(plain, base);
  if (type === 'date' || type === 'timestamp') return dayStorage(plain, base);
  if (type === 'time')
    return {
      ...plain,
      text: comparableText,
      from: (typed) => atLeast(sql`${earliestMoment(typed, true)}`),
    };
  if (type === 'bytea')
    return {...plain, decoder: (isKey) => (cell) => blobText(cell.slice(2), isKey)};
  if (type !== 'bool')
    return base.isEnum || type === 'uuid' ? {...plain, text: comparableText} : plain;
  return {
    ...plain,
    decoder: () => (cell) => String(cell === 't'),
    from: (typed) => atLeast(raw(String(beginsTrue(typed)))),
    text: comparableText,
    near: (sign, {value}) =>
      value === 'true' && (sign === '=' || sign === '<>')
        ? (each) => sql`${each} ${raw(sign)} true`
        : undefined,
  };
}
