// These words of compiled code work on dates and times. A date is its day number, with 1970-01-01
// as 0. A datetime adds a fraction of a day, and a time is the minutes since midnight. A day outside
// the years 1 to 9999 is unknown.
//
//   year month day weekday  of a date, rounded to a day; Monday is 1
//   date                    a year, a month and a day; unknown unless they are a real date
//   months                  a date, then the months to add
//   time                    of a datetime
//   wrap                    minutes, as a time within one day
//   iso stamp hms           a date, a datetime and a time as text, in the record's form
//   moment clock            text in the record's form, as a datetime and as a time
//   stored_moment           these two also read an offset from UTC, which only an application meets
//   stored_clock
import {currentDay, dateText, dayOf, isoPicture, secondOfDay} from '../values/date.ts';
import {add, multiply, negate, round, wholeFraction, type Fraction} from '../values/fraction.ts';
import {
  daysInMonth,
  epoch,
  isRealDate,
  momentOfSeconds,
  secondsOfMoment,
} from '../values/moment.ts';
import {secondsPerDay, type Moment} from '../values/moment.ts';
import {countOf, floorOf, type Words} from './stack.ts';

const minutesInDay = 1440;
const clockPattern = /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)?$/;
const zonePattern = /(?<=:\d\d(?:\.\d+)?) ?(?:Z|([-+])([01]\d)(?::?([0-5]\d))?(?::?([0-5]\d))?)$/;

const secondsOf = (hours = '0', minutes = '0', seconds = '0'): number =>
  Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);

export const momentAt = (day: number, second: number): Fraction => ({
  over: BigInt(day * secondsPerDay + second),
  under: BigInt(secondsPerDay),
});

/** A fraction of a second is dropped. */
function secondsIn(clock: string): number | undefined {
  const parts = clockPattern.exec(clock);
  const seconds = parts ? secondsOf(...parts.slice(1)) : Infinity;
  return seconds <= secondsPerDay ? seconds : undefined;
}

export function clockIn(text: string): Fraction | undefined {
  const seconds = secondsIn(text);
  return seconds === undefined ? undefined : {over: BigInt(seconds), under: 60n};
}

/** A blank may stand for the T, and a day alone is its midnight. */
export function momentIn(text: string): Fraction | undefined {
  const [day, rest] = [dayOf(text.slice(0, 10), isoPicture), text.slice(10)];
  const seconds = rest === '' ? 0 : /^[ T]\d\d/.test(rest) ? secondsIn(rest.slice(1)) : undefined;
  return day === undefined || seconds === undefined ? undefined : momentAt(day, seconds);
}

/** A moment with an offset is moved to the local clock, by which `now` goes too. */
function storedMomentIn(text: string): Fraction | undefined {
  const zone = zonePattern.exec(text);
  const wall = momentIn(text.slice(0, zone?.index));
  if (!zone || !wall) return wall;
  const offset = secondsOf(...zone.slice(2)) * (zone[1] === '-' ? -1 : 1);
  const instant = new Date((Number(wall.over) - offset) * 1000);
  const midnight = new Date(0);
  midnight.setUTCFullYear(instant.getFullYear(), instant.getMonth(), instant.getDate());
  return momentAt(midnight.getTime() / 1000 / secondsPerDay, secondOfDay(instant));
}

function calendarAt(day: Fraction): Moment | undefined {
  const date = momentOfSeconds(countOf(round(day, 0)) * secondsPerDay);
  return isRealDate(date) ? date : undefined;
}

const partOfDate = (read: (date: Moment) => number) => (day: Fraction) => {
  const date = calendarAt(day);
  return date && wholeFraction(read(date));
};

function realDay(year: number, month: number, day: number): Fraction | undefined {
  const date = {...epoch, year, month, day};
  return isRealDate(date) ? wholeFraction(secondsOfMoment(date) / secondsPerDay) : undefined;
}

function dateFrom(year: Fraction, month: Fraction, day: Fraction): Fraction | undefined {
  const isWhole = [year, month, day].every(({over, under}) => over % under === 0n);
  return isWhole ? realDay(countOf(year), countOf(month), countOf(day)) : undefined;
}

/** A day that the new month lacks becomes its last. The time of day stays. */
function monthsAfter(moment: Fraction, count: Fraction): Fraction | undefined {
  const from = floorOf(moment);
  const date = calendarAt(from);
  if (!date) return undefined;
  const months = date.year * 12 + date.month - 1 + countOf(count);
  const [year, month] = [Math.floor(months / 12), (months % 12) + 1];
  const to = realDay(year, month, Math.min(date.day, daysInMonth(year, month)));
  return to && add(moment, add(to, negate(from)));
}

const inMinutes = (days: Fraction): Fraction => multiply(days, wholeFraction(minutesInDay));
const inDays = (minutes: Fraction): Fraction => multiply(minutes, {over: 1n, under: 1440n});
const timeOf = (moment: Fraction): Fraction => inMinutes(add(moment, negate(floorOf(moment))));

/** The seconds are rounded, and may come to a whole day. */
const secondsAt = (time: Fraction): number => countOf(round(multiply(time, wholeFraction(60)), 0));

const clockText = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 19);

export function stampOf(moment: Fraction): string | undefined {
  const seconds = secondsAt(timeOf(moment));
  const day = dateText(countOf(floorOf(moment)) + Number(seconds === secondsPerDay), isoPicture);
  return day && `${day}T${clockText(seconds)}`;
}

export const timeText = (time: Fraction): string => clockText(secondsAt(time));

export const presentMoment = (now = new Date()): Fraction =>
  momentAt(currentDay(now), secondOfDay(now));

export const dateWords: Words = {
  year: partOfDate((date) => date.year),
  month: partOfDate((date) => date.month),
  day: partOfDate((date) => date.day),
  weekday: partOfDate((date) => new Date(secondsOfMoment(date) * 1000).getUTCDay() || 7),
  date: dateFrom,
  months: monthsAfter,
  time: timeOf,
  wrap: (minutes: Fraction) => timeOf(inDays(minutes)),
  iso: (day: Fraction) => dateText(countOf(round(day, 0)), isoPicture),
  stamp: stampOf,
  hms: timeText,
  moment: momentIn,
  clock: clockIn,
  stored_moment: storedMomentIn,
  stored_clock: (text: string) => clockIn(text.replace(zonePattern, '')),
};
