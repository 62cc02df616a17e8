// SQLite has no type for a boolean or a moment, so a column's `stored_as` says how one is spelled.
import type {Column} from './dictionary.ts';

/** This many units of each count make a second. */
export const unixUnits: Record<string, number> = {unix: 1, unix_ms: 1e3, unix_us: 1e6};

/**
 * Each count of days has this value on 1970-01-01. A spreadsheet's count goes by the local clock.
 */
export const dayCounts: Record<string, number> = {julian: 2_440_587.5, excel: 25_569};

export const isCount = (storedAs: string): boolean =>
  Object.hasOwn(unixUnits, storedAs) || Object.hasOwn(dayCounts, storedAs);

/** These are the parts of a pattern such as `YYYY-MM-DDTHH:MM:SS.SSSZ`. */
export type MomentPattern = Readonly<{
  /** The date's part is a picture, such as `DD.MM.YYYY`. */
  date: string;
  /** The gap stands between the date and the time. It is empty if there is no time. */
  gap: string;
  hasSeconds: boolean;
  decimals: number;
  /** The zone is `Z` or the like for UTC, `+HH:MM` for any offset, or empty for the local time. */
  zone: string;
}>;

const datePart = String.raw`YYYY(?<a>[-/.]?)MM\k<a>DD|DD(?<b>[-/.])MM\k<b>YYYY|MM(?<c>[-/.])DD\k<c>YYYY`;
const timePart = String.raw`(?<gap>[ T])HH:MM(?<seconds>:SS(?:\.(?<decimals>S+))?)?(?<zone>Z|\+00|\+00:00|\+HH:MM)?`;
const momentPattern = new RegExp(`^(?<date>${datePart})(?:${timePart})?$`);

export function momentPatternOf(storedAs: string): MomentPattern | undefined {
  const {
    date,
    gap = '',
    seconds,
    decimals = '',
    zone = '',
  } = momentPattern.exec(storedAs)?.groups ?? {};
  if (date === undefined) return undefined;
  return {date, gap, hasSeconds: seconds !== undefined, decimals: decimals.length, zone};
}

/** The word for true comes first, as in `t/f`. */
export function truthPairOf(storedAs: string): readonly [string, string] | undefined {
  const [, yes, no] = /^([^/]+)\/([^/]+)$/.exec(storedAs) ?? [];
  return yes === undefined || yes === no ? undefined : [yes, no!];
}

export function storedAsProblem({type, stored_as: storedAs}: Column): string | undefined {
  if (storedAs === undefined) return undefined;
  if (type === 'boolean')
    return truthPairOf(storedAs) ? undefined : 'Give the words for true and false, as in t/f.';
  if (type !== 'date' && type !== 'datetime')
    return 'Only a boolean, a date or a datetime can be stored in another way. Remove this.';
  if (isCount(storedAs) || momentPatternOf(storedAs)) return undefined;
  return 'Give unix, unix_ms, unix_us, julian, excel, or a pattern such as DD.MM.YYYY or YYYY-MM-DDTHH:MM:SSZ.';
}
