// These storages read and write SQLite's columns. A column may hold anything, whatever its declared
// type, and SQLite may quietly turn a text that looks like a number into one.
import {isNumberColumn, type Column} from '../../model/app/dictionary.ts';
import {truthPairOf} from '../../model/app/stored-as.ts';
import {add, decimalPattern, fractionOf, negate} from '../../model/values/fraction.ts';
import {wording} from '../../model/locale/phrase.ts';
import {beginsTrue, daysAfter, earliestMoment, isMomentColumn, plainInteger} from '../cell-text.ts';
import type {Constant, Estimate, Storage, ColumnTest, Sql} from '../backend.ts';
import {withError} from '../reading/estimates.ts';
import {joinedSql, raw, sql, within} from '../sql.ts';
import {momentOf, skippedTime} from '../zone.ts';
import {bound, boundReal, numberCell, plainDecoder} from './cells.ts';
import {momentSpellingOf, spelledMoment} from './spellings.ts';

type Affinity = 'text' | 'numeric' | 'real' | 'none';

export type Declaration = Readonly<{
  /** The type's name is as it was written. */
  type: string;
  /** The column's table is STRICT, or is a view. */
  isStrict?: boolean;
  /** Its collation belongs to the program that made the file, so it is compared byte by byte. */
  lacksCollation?: boolean;
  /** The records use this spelling, where the dictionary gives none. Only writing follows it. */
  sampled?: string;
}>;

const looksLikeNumber = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;
const usualTruths = [
  ['1', '-1', 't', 'true', 'y', 'yes', 'on'],
  ['0', 'f', 'false', 'n', 'no', 'off'],
] as const;

/**
 * The affinity is found by the rules of sqlite.org/datatype3.html, with INTEGER and NUMERIC as one.
 */
function affinityOf({type: declared, isStrict}: Declaration): Affinity {
  if (/int/i.test(declared)) return 'numeric';
  if (/char|clob|text/i.test(declared)) return 'text';
  if (/blob|^$/i.test(declared) || (isStrict && /^any$/i.test(declared))) return 'none';
  return /real|floa|doub/i.test(declared) ? 'real' : 'numeric';
}

/** This predicts what SQLite makes of a cell as it stores it. */
function converted(cell: string, affinity: Affinity): string {
  const text = cell.slice(1);
  const isNumber = cell[0] === 't' ? looksLikeNumber.test(text) : /^[ir]/.test(cell);
  if (!isNumber || affinity === 'text' || affinity === 'none') return cell;
  const isWhole = affinity === 'numeric' && /^\s*[-+]?\d+\s*$/.test(text);
  return isWhole ? numberCell(text.trim()) : `r${Number(text)}`;
}

/** A number with no set decimals may lose its far digits, as a quotient must, but never a cent. */
function isAsGood({type, decimals}: Column, value: string, stored: string): boolean {
  if (type === 'float') return true;
  if (!decimalPattern.test(stored)) return false;
  const {over, under} = add(fractionOf(value), negate(fractionOf(stored)));
  const places = type === 'integer' ? 0 : (decimals ?? 2);
  return (over < 0n ? -over : over) * 2n * 10n ** BigInt(places) < under;
}

/** Beyond these, a few steps of arithmetic may take a float to 0 or to infinity. */
const [smallest, largest] = [1e-30, 1e30];

const isModest = (digits: string, size = Math.abs(Number(digits))): boolean =>
  !/[1-9]/.test(digits) || (size >= smallest && size <= largest);

const floatIn = (each: Sql): Sql =>
  sql`case when ${each} + 0.0 = 0 or abs(${each} + 0.0) between ${raw(`${smallest} and ${largest}`)}
    then ${each} + 0.0 end`;

export const floatEstimate = (each: Sql): Estimate => withError(floatIn(each));

/** These parts stand at fixed places in YYYY-MM-DD. */
const placesOfParts = {year: '1, 4', month: '6, 2', day: '9, 2'};

const daysIn = (each: Sql): Sql => sql`julianday(substr(${each}, 1, 10))`;

/** A Julian day begins at noon, and the day 0 was a Monday. */
const datePartOf: Storage['datePart'] = (each, part) => ({
  value:
    part === 'weekday'
      ? sql`(cast(${daysIn(each)} + 0.5 as integer) % 7 + 1)`
      : sql`cast(substr(${each}, ${raw(placesOfParts[part])}) as integer)`,
});

/** A float and the decimal that it reads as differ a little, and the empty text counts as 0. */
function nearNumber(sign: string, digits: string): ColumnTest | undefined {
  const number = Number(digits);
  if (!isModest(digits)) return undefined;
  const slack = Math.abs(number) * 1e-13;
  const isShort = digits.replace(/^[-0.]*/, '').length <= 15;
  const passesZero = sign.includes('=') && number === 0;
  const takesEmpty =
    passesZero || (sign.includes('<') && number > 0) || (sign.includes('>') && number < 0);
  return (column) => {
    const [least, most] = [boundReal(number - slack), boundReal(number + slack)];
    const range = sign === '<>' ? sql`${column} is not null` : within(column, sign, least, most);
    const isStrict = isShort && !sign.includes('=');
    const found = isStrict ? sql`${range} and ${column} <> ${boundReal(number)}` : range;
    return takesEmpty ? sql`((${found}) or ${column} = '')` : sql`(${found})`;
  };
}

function plainStorage(column: Column, declaration: Declaration): Storage {
  const {type, lacksCollation} = declaration;
  const affinity = affinityOf(declaration);
  const isNumber = (value: string): boolean => isNumberColumn(column) && decimalPattern.test(value);
  const cellOf = (given: string): string => {
    const value = plainInteger(given, column);
    if (column.type === 'blob' && /^\\x([\da-f]{2})*$/.test(value))
      return `b${value.slice(2).toUpperCase()}`;
    return isNumber(value) && affinity !== 'text' ? numberCell(value) : `t${value}`;
  };
  const atLeast =
    (least: string): ColumnTest =>
    (each) =>
      sql`${each} >= ${bound(least)}`;
  return {
    selected: (each) => (lacksCollation ? sql`(${each} collate binary)` : each),
    nothing: raw('null'),
    isStandIn: (cell) => cell[0] === 'x' || (cell[0] === 'b' && column.type !== 'blob'),
    decoder: (isKey) => plainDecoder(column, isKey),
    cellOf,
    misfit(value) {
      const cell = cellOf(value);
      if (cell[0] === 'b' || (cell[0] === 'i' && affinity !== 'real')) return undefined;
      const stored = plainDecoder(column, true)(converted(cell, affinity));
      if (isNumber(value) ? isAsGood(column, value, stored) : stored === value) return undefined;
      return wording(isNumber(value) ? 'misfit_digits' : 'misfit_type', {stored, type});
    },
    having(value) {
      // An untyped column may hold 5 or '5', and both read as 5.
      const isEither = affinity === 'none' && decimalPattern.test(value);
      const cells = isEither ? [`t${value}`, numberCell(value)] : [cellOf(value)];
      return (each) => sql`${each} in (${joinedSql(cells.map(bound))})`;
    },
    from(typed) {
      if (isNumber(typed)) return atLeast(cellOf(typed));
      if (!isMomentColumn(column)) return undefined;
      const start = typed.replaceAll('/', '-');
      // Digits alone would be compared as a number.
      const whole = column.type === 'time' ? `${start.padEnd(2, '0')}:` : `${start}-`;
      return atLeast(`t${/^\d+$/.test(start) ? whole : start}`);
    },
    asText: (each) => each,
    number: floatEstimate,
    whole: (each) => ({value: each, doubt: sql`typeof(${each}) not in ('integer', 'null')`}),
    datePart: datePartOf,
    day: (each) => withError(sql`(${daysIn(each)} - 2440587.5)`),
    // Without the plus, what it is compared with would be made a number if it looks like one.
    text: (each) => ({
      value: sql`(+${each} collate binary)`,
      doubt: sql`typeof(${each}) not in ('text', 'null')`,
    }),
    near(sign, {kind, value}: Constant) {
      if (kind === 'number')
        return /numeric|real/.test(affinity) ? nearNumber(sign, value) : undefined;
      if (kind === 'text') {
        // A blob reads as its size, or as its bytes.
        const isPlain = affinity === 'text' && sign === '=' && !/^(\(\d+ byte|\\x)/.test(value);
        return isPlain ? (each) => sql`${each} = ${value}` : undefined;
      }
      const next = daysAfter(value, 1);
      if (!next || sign === '<>') return undefined;
      return (each) => within(each, sign, sql`${value}`, sql`${next}`);
    },
  };
}

function truthStorage(plain: Storage, column: Column, {sampled}: Declaration): Storage {
  const read = truthPairOf(column.stored_as ?? '');
  const written = read ?? truthPairOf(sampled ?? '') ?? ['1', '0'];
  const own = (read ?? []).map((word) => word.toLowerCase());
  // A word that is not understood would count as false, and a batch would take its record for that.
  const [yes, no] = usualTruths.map((words, at) => [
    ...words.filter((word) => !own.includes(word)),
    ...own.slice(at, at + 1),
  ]) as [string[], string[]];
  const cellOf = (value: string): string => {
    const word = value === 'true' ? written[0] : value === 'false' ? written[1] : undefined;
    if (word === undefined) return plain.cellOf(value);
    return /^-?\d+$/.test(word) ? numberCell(word) : `t${word}`;
  };
  const among = (each: Sql, words: string[]): Sql =>
    sql`lower(${each}) in (${joinedSql(words.map((word) => sql`${word}`))})`;
  return {
    ...plain,
    cellOf,
    decoder(isKey) {
      const decode = plain.decoder(isKey);
      return (cell) => {
        const text = decode(cell);
        const word = text.toLowerCase();
        return yes.includes(word) ? 'true' : no.includes(word) ? 'false' : text;
      };
    },
    misfit: (value) => (/^(true|false)$/.test(value) ? undefined : plain.misfit(value)),
    having: (value) => (each) => sql`${each} = ${bound(cellOf(value))}`,
    from: (typed) => (each) => sql`${each} >= ${bound(cellOf(String(beginsTrue(typed))))}`,
    text: (each) => ({
      value: sql`case when ${among(each, yes)} then 'true' when ${among(each, no)} then 'false' end`,
      doubt: sql`(typeof(${each}) = 'blob' or not ${among(each, [...yes, ...no])})`,
    }),
    near: () => undefined,
  };
}

function momentStorage(plain: Storage, column: Column, {sampled}: Declaration): Storage {
  const read = momentSpellingOf(column, column.stored_as);
  const written = read ?? momentSpellingOf(column, sampled);
  if (!written) return plain;
  const cellOf = (value: string): string => {
    const stored = spelledMoment(written, value);
    if (stored === undefined) return plain.cellOf(value);
    return written.isNumber ? numberCell(stored) : `t${stored}`;
  };
  const writing: Storage = {
    ...plain,
    cellOf,
    misfit(value) {
      if (!momentOf(value)) return plain.misfit(value);
      return spelledMoment(written, value) === undefined ? skippedTime : undefined;
    },
    // Some records may have the usual spelling.
    having: (value) => (each) => sql`${each} in (${bound(cellOf(value))}, ${bound(`t${value}`)})`,
  };
  if (!read) return writing;
  const isIso = column.stored_as!.startsWith('YYYY-MM-DD');
  const startOf = (day: string, shift: number): Sql | undefined => {
    const shifted = daysAfter(day, shift);
    return shifted === undefined ? undefined : bound(cellOf(`${shifted} 12:00`));
  };
  return {
    ...writing,
    decoder(isKey) {
      const decode = plain.decoder(isKey);
      return (cell) => read.read(decode(cell)) ?? decode(cell);
    },
    from(typed) {
      const start = earliestMoment(typed, false);
      return read.isOrdered ? (each) => sql`${each} >= ${bound(cellOf(start))}` : undefined;
    },
    day: isIso ? plain.day : undefined,
    datePart: isIso ? plain.datePart : undefined,
    text: isIso ? plain.text : undefined,
    near(sign, constant) {
      if (isIso) return plain.near(sign, constant);
      if (constant.kind !== 'day' || !read.isNumber || sign === '<>') return undefined;
      const [least, most] = [startOf(constant.value, -2), startOf(constant.value, 2)];
      // Any text sorts after every number.
      return (
        least && most && ((each) => sql`(${within(each, sign, least, most)} or ${each} >= '')`)
      );
    },
  };
}

export function storageOf(column: Column, declaration: Declaration): Storage {
  const plain = plainStorage(column, declaration);
  if (column.type === 'boolean') return truthStorage(plain, column, declaration);
  return momentStorage(plain, column, declaration);
}

export const numberEstimate = (digits: string): Estimate =>
  withError(isModest(digits) ? boundReal(Number(digits)) : raw('null'));
