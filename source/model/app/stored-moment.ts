// A database spells a moment with more than a field's record has: a blank for the T, perhaps a
// fraction of a second, and perhaps an offset from UTC. These functions take that spelling apart.
import {momentOfSeconds, parseMoment, recordOfMoment} from '../values/moment.ts';
import type {Moment, MomentType} from '../values/moment.ts';
import type {Column} from './dictionary.ts';

export type StoredMoment = Readonly<{
  moment: Moment;
  /** `time` is all that follows the date, with the gap before it. It is empty for a date alone. */
  time: string;
  hasSeconds: boolean;
  /** The fraction has its point, and is empty if it is zero. */
  fraction: string;
  offset: string;
}>;

export const momentTypeOfColumn = ({type}: Partial<Column>): MomentType | undefined =>
  type === 'date' || type === 'time' || type === 'datetime' ? type : undefined;

const clock = String.raw`(\d\d?:\d\d)(?:(:\d\d)(\.\d+)?)?( ?(?:Z|[-+]\d\d(?::?\d\d){0,2}))?`;
const timeAlone = new RegExp(`^()(${clock})$`);
const dateAndTime = new RegExp(String.raw`^(\d{4}-\d\d-\d\d)([ T]${clock})?$`);

/** The result is undefined unless the value is a real moment. A date's column may hold a time too. */
export function storedMomentOf(type: MomentType, value: string): StoredMoment | undefined {
  const parts = (type === 'time' ? timeAlone : dateAndTime).exec(value);
  if (!parts) return undefined;
  const [, date, time = '', minute = '00:00', seconds = '', fraction = '', offset = ''] = parts;
  const text = `${date || '1970-01-01'}T${minute.padStart(5, '0')}${seconds}`;
  const moment = parseMoment('datetime', text);
  const hasFraction = /[1-9]/.test(fraction);
  return (
    moment && {
      moment,
      time,
      hasSeconds: seconds !== '',
      fraction: hasFraction ? fraction : '',
      offset,
    }
  );
}

/** A record's value gets the spelling that databases and hooks have. */
export const withoutT = (text: string): string => text.replace(/(?<=^\d{4}-\d\d-\d\d)T/, ' ');

export const isClockWord = (text: string): boolean => /^(now|today)$/i.test(text);

/** The words `now` and `today` become a stored value. Any other text stays as it is. */
export function withClockRead(column: Column, text: string): string {
  const type = momentTypeOfColumn(column);
  if (!type || !isClockWord(text)) return text;
  const now = new Date();
  const moment = momentOfSeconds(now.getTime() / 1000 - now.getTimezoneOffset() * 60);
  const isDay = type === 'datetime' && /today/i.test(text);
  return withoutT(recordOfMoment(isDay ? 'date' : type, moment, true));
}
