// Each program that makes a SQLite file spells booleans and moments in its own way. This file finds
// the spelling that a column's records use, so that the column can keep it.
import type {Column} from '../../model/app/dictionary.ts';
import {dayCounts, isCount, momentPatternOf, unixUnits} from '../../model/app/stored-as.ts';
import type {MomentPattern} from '../../model/app/stored-as.ts';
import {dateText, dayOf, isoPicture} from '../../model/values/date.ts';
import {decimalOf, fractionOf} from '../../model/values/fraction.ts';
import {groupedBy} from '../lists.ts';
import {instantOf, momentOf, offsetAt, offsetText, secondsInDay, wallText} from '../zone.ts';
import type {Moment} from '../zone.ts';

/** A spelling reads and writes dates in one form, and gives undefined for what makes no sense. */
export type MomentSpelling = Readonly<{
  /** This goes from the stored number or text, to YYYY-MM-DD and perhaps a time. */
  read(stored: string): string | undefined;
  write(moment: Moment): string | undefined;
  isNumber: boolean;
  /** An ordered spelling's stored values sort in the order of time. */
  isOrdered: boolean;
}>;

/** A sample is a stored value, and a flag that is true for a number. */
export type Sample = readonly [string, boolean];

// prettier-ignore
const truthPairs = [
  '1/0', 't/f', 'true/false', 'True/False', 'TRUE/FALSE', 'T/F', 'Y/N', 'y/n', 'yes/no', 'Yes/No',
  'YES/NO', 'on/off', '-1/0', 'J/N', 'Ja/Nein', 'ja/nein', 'Oui/Non', 'oui/non',
];

function commonest<T>(items: readonly T[]): T | undefined {
  const groups = [...groupedBy(items, (item) => item).values()];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}

function truthSpellingIn(samples: readonly Sample[]): string | undefined {
  const count = (pair: string): number =>
    samples.filter(([value]) => pair.split('/').includes(value)).length;
  const best = truthPairs.reduce((before, pair) => (count(pair) > count(before) ? pair : before));
  return best === truthPairs[0] ? undefined : best;
}

/** This guesses the unit of a count of time, and gives undefined for a number too small to tell. */
function countOf(number: number): string | undefined {
  const size = Math.abs(number);
  if (size > 1e14) return 'unix_us';
  if (size > 1e11) return 'unix_ms';
  if (number > 2e6 && number < 3e6) return 'julian';
  if (size < 1e6) return number > 30_000 && number < 80_000 ? 'excel' : undefined;
  return dayOf(String(number), 'YYYYMMDD') !== undefined && size < 3e7 ? 'YYYYMMDD' : 'unix';
}

/** The day and the month of such as 03/04/2020 are left open, as `??/??/YYYY`. */
function patternOf(text: string): string | undefined {
  const [, date = '', time = ''] = /^([^ T]*)(.*)$/s.exec(text)!;
  const days = date
    .replace(/^\d{4}([-/.]?)\d\d\1\d\d$/, 'YYYY$1MM$1DD')
    .replace(/^\d\d([-/.])\d\d\1\d{4}$/, '??$1??$1YYYY');
  const clock = time
    .replace(/(?<=^.)\d\d:\d\d/, 'HH:MM')
    .replace(/(?<=MM):\d\d/, ':SS')
    .replace(/(?<=SS\.)\d+/, (digits) => 'S'.repeat(digits.length))
    .replace(/(?!\+00:00)[-+]\d\d:\d\d$/, '+HH:MM');
  return momentPatternOf(days.replace('??', 'DD').replace('??', 'MM') + clock) && days + clock;
}

function withDayAndMonth(pattern: string, samples: readonly Sample[]): string | undefined {
  const [dayFirst, monthFirst] = [
    pattern.replace('??', 'DD').replace('??', 'MM'),
    pattern.replace('??', 'MM').replace('??', 'DD'),
  ];
  const fits = (each: string): number =>
    samples.filter(([text]) => dayOf(text.slice(0, 10), each.slice(0, 10)) !== undefined).length;
  if (fits(dayFirst) !== fits(monthFirst))
    return fits(dayFirst) > fits(monthFirst) ? dayFirst : monthFirst;
  // Nobody writes the month first with dots.
  return pattern.startsWith('??.') ? dayFirst : undefined;
}

function momentSpellingIn({type}: Column, samples: readonly Sample[]): string | undefined {
  const ways = samples.flatMap(
    ([value, isNumber]) => (isNumber ? countOf(Number(value)) : patternOf(value)) ?? [],
  );
  const way = commonest(ways);
  if (way?.startsWith('??')) return withDayAndMonth(way, samples);
  const usual = type === 'date' ? /^YYYY-MM-DD$/ : /^YYYY-MM-DD( HH:MM(:SS(\.S+)?)?)?$/;
  return way === undefined || usual.test(way) ? undefined : way;
}

export const hasSpellings = ({type}: Column): boolean =>
  type === 'boolean' || type === 'date' || type === 'datetime';

/**
 * The result is the `stored_as` that suits the samples, or undefined for SQLite's usual spelling.
 */
export const spellingIn = (column: Column, samples: readonly Sample[]): string | undefined =>
  column.type === 'boolean' ? truthSpellingIn(samples) : momentSpellingIn(column, samples);

/**
 * A stranger is a value whose spelling is neither the usual one nor one that the samples establish.
 */
export function strangerIn(column: Column, samples: readonly Sample[]): string | undefined {
  const spelling = spellingIn(column, samples);
  const isKnown = (value: string): boolean =>
    column.type === 'boolean'
      ? /^(1|0|t|f|true|false)$/i.test(value) || !!spelling?.split('/').includes(value)
      : spelling !== undefined || momentOf(value) !== undefined;
  // Nothing, or zero, often stands for no date.
  return samples.find(([value]) => !/^0?$/.test(value) && !isKnown(value))?.[0];
}

/**
 * This spelling is a count of time. A day begins at midnight UTC, and a datetime shows on the local
 * clock.
 */
function counting(unit: string, isDay: boolean): MomentSpelling {
  const [dayOne, isLocal] = [dayCounts[unit], unit === 'excel'];
  const perSecond = BigInt(unixUnits[unit] ?? 1);
  const micro = 1_000_000n;
  const microsecondsIn = (stored: string): bigint => {
    if (dayOne !== undefined)
      return BigInt(Math.round((Number(stored) - dayOne) * secondsInDay * 1e3)) * 1000n;
    const {over, under} = fractionOf(stored);
    return (over * micro) / (under * perSecond);
  };
  return {
    isNumber: true,
    isOrdered: true,
    read(stored) {
      if (!/^-?\d{1,18}(\.\d+)?$/.test(stored)) return undefined;
      const count = microsecondsIn(stored);
      const part = ((count % micro) + micro) % micro;
      const instant = Number((count - part) / micro);
      const isUtc = isLocal || (isDay && instant % secondsInDay === 0);
      const fraction = String(part).padStart(6, '0').replace(/0+$/, '');
      const text = wallText(instant + (isUtc ? 0 : offsetAt(instant)), fraction);
      return isDay ? text?.slice(0, isoPicture.length) : text;
    },
    write(moment) {
      const instant = isDay || isLocal ? moment.wall : instantOf(moment);
      if (instant === undefined) return undefined;
      const count = BigInt(instant) * micro + BigInt(moment.fraction.padEnd(6, '0').slice(0, 6));
      if (dayOne !== undefined) return String(Number(count) / 1e6 / secondsInDay + dayOne);
      return decimalOf({over: count * perSecond, under: micro}, 6).replace(/\.?0+$/, '');
    },
  };
}

function written(
  {date, gap, hasSeconds, decimals, zone}: MomentPattern,
  isDay: boolean,
): MomentSpelling {
  const isUtc = zone !== '' && zone !== '+HH:MM';
  return {
    isNumber: false,
    isOrdered: date.startsWith('YYYY'),
    read(stored) {
      const day = dayOf(stored.slice(0, date.length), date);
      return day === undefined ? undefined : dateText(day, isoPicture) + stored.slice(date.length);
    },
    write(moment) {
      const instant = zone === '' || isDay ? moment.wall : instantOf(moment);
      if (instant === undefined) return undefined;
      const offset = isUtc || isDay ? 0 : (moment.offset ?? moment.wall - instant);
      const wall = isUtc ? instant : moment.wall;
      const day = dateText(Math.floor(wall / secondsInDay), date);
      const clock = wallText(wall)?.slice(11);
      if (day === undefined || clock === undefined) return undefined;
      // What was typed beyond the pattern is kept.
      const fraction = moment.fraction.padEnd(decimals, '0');
      if (gap === '' && clock === '00:00:00' && fraction === '') return day;
      const isShort = !hasSeconds && clock.endsWith(':00') && fraction === '';
      const ending = zone === '+HH:MM' || moment.offset !== undefined ? offsetText(offset) : '';
      const suffix = isUtc ? zone : ending.replace(/^...$/, '$&:00');
      return (
        day +
        (gap || ' ') +
        (isShort ? clock.slice(0, 5) : clock) +
        (fraction && `.${fraction}`) +
        suffix
      );
    },
  };
}

export function momentSpellingOf({type}: Column, storedAs = ''): MomentSpelling | undefined {
  if (type !== 'date' && type !== 'datetime') return undefined;
  if (isCount(storedAs)) return counting(storedAs, type === 'date');
  const pattern = momentPatternOf(storedAs);
  return pattern && written(pattern, type === 'date');
}

/** The result is undefined for a text that is no moment, and for a time that the clocks skip. */
export function spelledMoment(spelling: MomentSpelling, value: string): string | undefined {
  const moment = momentOf(value);
  return moment && spelling.write(moment);
}
