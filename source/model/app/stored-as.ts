// The ways in which SQLite, which has no such types, may spell a boolean or a moment.
import type {Column} from './dictionary.ts';

/** How many of each count make a second. */
export const unixUnits: Record<string, number> = {unix: 1, unix_ms: 1e3, unix_us: 1e6};

/** What each count of days gives for 1970-01-01. A spreadsheet's goes by the local clock. */
export const dayCounts: Record<string, number> = {julian: 2_440_587.5, excel: 25_569};

export const isCount = (storedAs: string): boolean =>
  Object.hasOwn(unixUnits, storedAs) || Object.hasOwn(dayCounts, storedAs);

/** This takes a shape such as `YYYY-MM-DDTHH:MM:SS.SSSZ` apart. */
export type MomentPattern = Readonly<{
  /** A date picture. */
  date: string;
  /** Between the date and the time. Empty if there is no time. */
  gap: string;
  hasSeconds: boolean;
  decimals: number;
  /** `Z` or the like for UTC, `+HH:MM` for any offset, or empty for the local time. */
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

/** The words for true and for false. */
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
