// These functions convert between a date's text in a picture and its day number. 1970-01-01 is day
// 0.
import {isDatePicture, positionsOf} from './mask.ts';
import {fullYear} from './moment.ts';

export {firstShortYear, fullYear} from './moment.ts';

const dayLength = 86_400_000;

export const isoPicture = 'YYYY-MM-DD';

/** The result is undefined unless the text fills the picture with a real date. */
export function dayOf(text: string, picture: string): number | undefined {
  const positions = positionsOf(picture);
  const chars = [...text];
  if (!isDatePicture(picture) || chars.length !== positions.length) return undefined;
  const [years = '', months = '', days = ''] = ['Y', 'M', 'D'].map((kind) =>
    chars.filter((_, index) => positions[index]?.slot === kind).join(''),
  );
  const isPunctuated = positions.every(({slot, char}, index) => slot ?? char === chars[index]);
  if (!isPunctuated || !/^\d+$/.test(years + months + days)) return undefined;
  const year = years.length === 2 ? fullYear(Number(years)) : Number(years);
  const date = new Date(0);
  date.setUTCFullYear(year, Number(months) - 1, Number(days));
  const isReal =
    year > 0 && date.getUTCMonth() === Number(months) - 1 && date.getUTCDate() === Number(days);
  return isReal ? date.getTime() / dayLength : undefined;
}

/**
 * The result is undefined outside the years 1 to 9999. `YY` gets the year's last two digits, and
 * slots that are no part of the date stay blank.
 */
export function dateText(day: number, picture: string): string | undefined {
  const date = new Date(day * dayLength);
  if (!(date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999)) return undefined;
  const parts: Record<string, number | undefined> = {
    Y: date.getUTCFullYear(),
    M: date.getUTCMonth() + 1,
    D: date.getUTCDate(),
  };
  const fromRight = positionsOf(picture)
    .reverse()
    .map(({slot, char}) => {
      const part = parts[slot ?? ''];
      if (!slot || part === undefined) return slot ? ' ' : char;
      parts[slot] = Math.floor(part / 10);
      return String(part % 10);
    });
  return fromRight.reverse().join('');
}

/** Today goes by the local calendar, not by UTC. */
export function currentDay(now = new Date()): number {
  return Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / dayLength;
}

/** The result counts the seconds since midnight on the local clock. */
export const secondOfDay = (now = new Date()): number =>
  now.getHours() * 3600 + now.getMinutes() * 60 + now.getSeconds();
