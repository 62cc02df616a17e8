// Dates as day numbers, in which 1970-01-01 is 0, and as text in a picture.
import {isDatePicture, positionsOf} from './mask.ts';

const dayLength = 86_400_000;
export const firstShortYear = 1969;

export const isoPicture = 'YYYY-MM-DD';

/** The year that two digits stand for. */
export const fullYear = (short: number): number =>
  short + (short < firstShortYear % 100 ? 2000 : 1900);

/** Gives undefined unless the text fills the picture with a real date. */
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
 * Gives undefined outside the years 1 to 9999. A two-digit year is the last two. Other slots are
 * blank.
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

/** Gives today's day number by the local calendar. */
export function currentDay(now = new Date()): number {
  return Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / dayLength;
}
