// These functions convert between instants and local time, in the time zone of this process.
import {dayOf, isoPicture} from '../model/values/date.ts';
import {wording} from '../model/locale/phrase.ts';

/** A moment is a date, perhaps with a time and an offset from UTC. Its numbers count seconds. */
export type Moment = Readonly<{
  /** `wall` is the time that the clock shows, counted from 1970 as though it were UTC. */
  wall: number;
  /** The fraction has the digits after the seconds' point. */
  fraction: string;
  offset?: number;
}>;

export const secondsInDay = 86_400;
const secondsInHour = 3600;
const momentPattern =
  /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d?):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)? ?(Z|[-+]\d\d(?::?\d\d){0,2})?)?$/;

const secondsIn = ([hours, minutes, seconds]: readonly (string | undefined)[]): number =>
  Number(hours ?? 0) * secondsInHour + Number(minutes ?? 0) * 60 + Number(seconds ?? 0);

export function momentOf(text: string): Moment | undefined {
  const [, date, hours, minutes, seconds, fraction = '', zone] = momentPattern.exec(text) ?? [];
  const day = date === undefined ? undefined : dayOf(date, isoPicture);
  const clock = secondsIn([hours, minutes, seconds]);
  if (day === undefined || clock > secondsInDay) return undefined;
  const offset = zone && secondsIn(zone.match(/\d\d/g) ?? []) * (zone.startsWith('-') ? -1 : 1);
  return {wall: day * secondsInDay + clock, fraction, offset: offset === '' ? undefined : offset};
}

/**
 * This finds the local clock's offset at that instant. `getTimezoneOffset` would drop its seconds.
 */
export function offsetAt(instant: number): number {
  const date = new Date(instant * 1000);
  const wall = new Date(0);
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  wall.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return wall.getTime() / 1000 - instant;
}

/** The instant is undefined for a local time that the clocks skip. */
export function instantOf({wall, offset}: Moment): number | undefined {
  if (offset !== undefined) return wall - offset;
  const [first, second] = [-secondsInDay, secondsInDay]
    .map((shift) => wall - offsetAt(wall + shift))
    .filter((instant) => instant + offsetAt(instant) === wall);
  // Of an hour that comes twice PostgreSQL takes the second, but `now` may be in the first.
  const isNow = first !== undefined && Math.abs(first - Date.now() / 1000) < secondsInHour / 2;
  return isNow ? first : (second ?? first);
}

export const skippedTime = wording('misfit_skipped_time');

/**
 * The text is YYYY-MM-DD HH:MM:SS, with any fraction. It is undefined outside the years 1 to 9999.
 */
export function wallText(wall: number, fraction = ''): string | undefined {
  const date = new Date(wall * 1000);
  if (!(date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999)) return undefined;
  return date.toISOString().slice(0, 19).replace('T', ' ') + (fraction && `.${fraction}`);
}

/** An offset is written like `-08` or `+05:30`. */
export function offsetText(offset: number): string {
  const clock = new Date(Math.abs(offset) * 1000).toISOString().slice(11, 19);
  return (offset < 0 ? '-' : '+') + clock.replace(/(:00)+$/, '');
}
