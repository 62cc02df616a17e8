// A moment is the value of a date, time or datetime field. These functions read and write the form
// that it has in a record: 2027-01-05, 14:30 and 2027-01-05T14:30:00.

export type MomentType = 'date' | 'time' | 'datetime';

/** A date has the time 00:00:00, and a time has the date 1970-01-01. */
export type Moment = Readonly<{
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}>;

export const firstShortYear = 1969;

/** Two digits stand for a year from 1969 to 2068. */
export const fullYear = (short: number): number =>
  short + (short < firstShortYear % 100 ? 2000 : 1900);

export const midnight = {hour: 0, minute: 0, second: 0} as const;
export const epoch: Moment = {year: 1970, month: 1, day: 1, ...midnight};
export const secondsPerDay = 86_400;

/** A record's value has at most this many characters. A time may be given with seconds. */
export const recordLengths: Readonly<Record<MomentType, number>> = {
  date: 10,
  time: 8,
  datetime: 19,
};

export const recordExamples: Readonly<Record<MomentType, string>> = {
  date: '2027-01-05',
  time: '14:30',
  datetime: '2027-01-05T14:30:00',
};

export function daysInMonth(year: number, month: number): number {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 ? 28 + Number(isLeap) : [4, 6, 9, 11].includes(month) ? 30 : 31;
}

export function isRealDate({year, month, day}: Moment): boolean {
  const isInYear = year >= 1 && year <= 9999 && month >= 1 && month <= 12;
  return isInYear && day >= 1 && day <= daysInMonth(year, month);
}

export const isRealMoment = (moment: Moment): boolean =>
  isRealDate(moment) && moment.hour < 24 && moment.minute < 60 && moment.second < 60;

/** Seconds count from 1970-01-01T00:00:00 on the wall clock, so no time zone comes into it. */
export function secondsOfMoment({year, month, day, hour, minute, second}: Moment): number {
  return (
    new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + hour * 3600 + minute * 60 + second
  );
}

export function momentOfSeconds(seconds: number): Moment {
  const date = new Date(seconds * 1000);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  };
}

const recordPatterns: Readonly<Record<MomentType, RegExp>> = {
  date: /^(\d{4})-(\d\d)-(\d\d)$/,
  time: /^()()()(\d\d):(\d\d)(?::(\d\d))?$/,
  datetime: /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?)?$/,
};

/**
 * The result is undefined unless the text is a real moment in the record's form. Seconds may be
 * left out. A datetime may also have a blank for its T, or no time at all.
 */
export function parseMoment(type: MomentType, text: string): Moment | undefined {
  const digits = recordPatterns[type].exec(text);
  if (!digits) return undefined;
  const [year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0] = digits
    .slice(1)
    .map((each) => (each ? Number(each) : undefined));
  const moment = {year, month, day, hour, minute, second};
  return isRealMoment(moment) ? moment : undefined;
}

export const padded = (number: number, digits = 2): string => String(number).padStart(digits, '0');

/** A time has its seconds if `hasSeconds` is true or they are not 0. A datetime always has them. */
export function recordOfMoment(type: MomentType, moment: Moment, hasSeconds = false): string {
  const date = `${padded(moment.year, 4)}-${padded(moment.month)}-${padded(moment.day)}`;
  const time = `${padded(moment.hour)}:${padded(moment.minute)}:${padded(moment.second)}`;
  if (type === 'time') return hasSeconds || moment.second > 0 ? time : time.slice(0, 5);
  return type === 'date' ? date : `${date}T${time}`;
}

export const isTodayOrNow = (text: string): boolean => /^(today|now)$/i.test(text);

/**
 * This reads a field's `min`, `max` or `initial`, which may be `today` or `now`. A `max` that names
 * a day lets in all of it. Elsewhere `now` has no seconds that the person could not type.
 */
export function momentMeant(
  type: MomentType,
  text: string,
  {now, hasSeconds, isMax}: Readonly<{now: number; hasSeconds: boolean; isMax: boolean}>,
): Moment | undefined {
  const isNow = /^now$/i.test(text);
  const moment = isTodayOrNow(text) ? momentOfSeconds(now) : parseMoment(type, text);
  if (!moment) return undefined;
  if (isNow) return hasSeconds || (isMax && type === 'datetime') ? moment : {...moment, second: 0};
  if (text.includes(':')) return moment;
  return {...moment, ...(isMax ? {hour: 23, minute: 59, second: 59} : midnight)};
}
