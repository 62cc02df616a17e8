// The picture of a date, time or datetime field, such as DD.MM.YYYY HH:MM, says how a moment is
// shown. It has no bearing on the record, except that it gives a time its seconds.
import {textWidth} from '../text/width.ts';
import {padded, parseMoment} from './moment.ts';
import type {Moment, MomentType} from './moment.ts';

/** The parts are year, month, day, hour, minute, second, and the A or P of a 12-hour clock. */
export type MomentPart = 'Y' | 'M' | 'D' | 'h' | 'm' | 's' | 'p';

/** A piece is a part, with the letters that the picture has for it, or one character of text. */
export type Piece = Readonly<{part?: MomentPart; text: string}>;

/** Each list has twelve names, from January on. */
export type MonthNames = Readonly<{long: readonly string[]; short: readonly string[]}>;

// prettier-ignore
const longNames = [
  'January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October',
  'November', 'December',
];
const englishMonths: MonthNames = {
  long: longNames,
  short: longNames.map((name) => name.slice(0, 3)),
};

/** Spanish "septiembre" is the longest name in the languages that ship. */
const longestMonthName = 10;

// Clarion numbers its pictures from 1. An empty one stands for the locale's.
// prettier-ignore
const clarionPictures: Readonly<Record<string, readonly string[]>> = {
  D: [
    'MM/DD/YY', 'MM/DD/YYYY', 'MMM DD,YYYY', 'MMMM D, YYYY', 'DD/MM/YY', 'DD/MM/YYYY', 'DD MMM YY',
    'DD MMM YYYY', 'YY/MM/DD', 'YYYY/MM/DD', 'YYMMDD', 'YYYYMMDD', 'MM/YY', 'MM/YYYY', 'YY/MM',
    'YYYY/MM', '', 'D MMMM YYYY',
  ],
  T: ['HH:MM', 'HHMM', 'HH:MMAM', 'HH:MM:SS', 'HHMMSS', 'HH:MM:SSAM', '', 'HH:MM:SS'],
};
const clarionSeparators: Readonly<Record<string, string>> = {_: ' ', "'": ',', '`': ','};

/** The result is undefined for anything but one of Clarion's `@D` and `@T` pictures. */
function fromClarion(picture: string): string | undefined {
  const [, letter = '', number, mark] = /^@([DT])0?(\d\d?)([-._'`]?)B?$/i.exec(picture) ?? [];
  const plain = clarionPictures[letter.toUpperCase()]?.[Number(number) - 1];
  return mark ? plain?.replaceAll(/[/:]/g, clarionSeparators[mark] ?? mark) : plain;
}

/**
 * This gives the picture that a field is shown in, with Clarion's spelled out. `localDate` is the
 * locale's picture of a date, which serves where the field has none.
 */
export function momentPicture(type: MomentType, picture = '', localDate = 'MM/DD/YYYY'): string {
  const own = fromClarion(picture) ?? picture;
  if (own !== '') return own;
  return type === 'date' ? localDate : type === 'time' ? 'HH:MM' : `${localDate} HH:MM`;
}

/** Letters count in either case. M is the minutes once there has been an hour. */
export function piecesOf(picture: string): Piece[] {
  let hasHour = false;
  return Array.from(
    picture.matchAll(/\\.|[AaPp][Mm]|[Yy]+|[Mm]+|[Dd]+|[Hh]+|[Ss]+|./gu),
    ([text]): Piece => {
      if (text.startsWith('\\')) return {text: text.slice(1) || text};
      if (/^[AaPp][Mm]$/.test(text)) return {part: 'p', text};
      if (!/^[YMDHSymdhs]/.test(text)) return {text};
      const letter = text[0]!.toUpperCase();
      hasHour ||= letter === 'H';
      const isOfTime = letter === 'H' || letter === 'S' || (letter === 'M' && hasHour);
      return {part: (isOfTime ? letter.toLowerCase() : letter) as MomentPart, text};
    },
  );
}

export const hasPart = (picture: string, part: MomentPart): boolean =>
  piecesOf(picture).some((piece) => piece.part === part);

function cellsOf({part, text}: Piece): number {
  if (!part) return textWidth(text);
  return part === 'M' && text.length > 3 ? longestMonthName : Math.max(2, text.length);
}

/** The width is that of the widest moment, in any locale. */
export function momentWidth(type: MomentType, picture?: string): number {
  return piecesOf(momentPicture(type, picture)).reduce((sum, piece) => sum + cellsOf(piece), 0);
}

const pictureAdvice: Readonly<Record<MomentType, string>> = {
  date: 'is not a whole date. Use YYYY or YY, MM and DD, once each',
  time: 'is not a time. Write it like HH:MM, HH:MM:SS or HH:MM AM',
  datetime: 'is not a date and then a time. Write it like YYYY-MM-DD HH:MM',
};

/** The result goes on a sentence that begins with the picture. */
export function momentPictureProblem(type: MomentType, written: string): string | undefined {
  if (written.startsWith('@') && fromClarion(written) === undefined) {
    return "is not one of Clarion's. Use @D1 to @D18 for a date, or @T1 to @T8 for a time";
  }
  const pieces = piecesOf(momentPicture(type, written));
  const parts = pieces.map(({part}) => part ?? '').join('');
  const [, date = '', time] = /^([YMD]*)(hms?p?)?$/.exec(parts) ?? [];
  const isWhole = [...date].sort().join('') === (type === 'time' ? '' : 'DMY');
  if (!isWhole || (time === undefined) !== (type === 'date')) return pictureAdvice[type];
  const odd = pieces.find(
    ({part, text}) => part && !/^(YY|YYYY|[DH]{1,2}|M{1,4}|SS|[AP]M)$/i.test(text),
  );
  const wrong = odd ?? pieces.find(({part, text}) => part === 'm' && text.length !== 2);
  if (wrong) return `has ${wrong.text}. Use YYYY, YY, MMMM, MMM, MM, M, DD, D, HH, H or SS`;
  const hasDigit = pieces.some(
    ({part, text}) => !part && (/\d/.test(text) || textWidth(text) === 0),
  );
  return hasDigit ? 'has a digit or a combining mark between its parts. Remove it' : undefined;
}

export const momentKeys = {
  Y: 'year',
  M: 'month',
  D: 'day',
  h: 'hour',
  m: 'minute',
  s: 'second',
} as const;

export function formatMoment(moment: Moment, picture: string, months = englishMonths): string {
  const pieces = piecesOf(picture);
  const hour = pieces.some(({part}) => part === 'p') ? moment.hour % 12 || 12 : moment.hour;
  const shown = pieces.map(({part, text}) => {
    if (!part) return text;
    if (part === 'p') return moment.hour < 12 ? 'AM' : 'PM';
    if (part === 'M' && text.length > 2) {
      return (text.length > 3 ? months.long : months.short)[moment.month - 1]!;
    }
    const number = part === 'h' ? hour : moment[momentKeys[part]];
    return padded(text.length === 2 ? number % 100 : number, text.length);
  });
  return shown.join('');
}

/** This shows a record's value in a picture. A value that is no real moment comes back as it is. */
export function showMoment(
  type: MomentType,
  value: string,
  picture: string,
  months?: MonthNames,
): string {
  const moment = parseMoment(type, value);
  return moment ? formatMoment(moment, picture, months) : value;
}

/** A 12-hour clock runs from 12 AM to 11 PM. The result is 24, which is no hour, for 13 AM or 0 PM. */
export function hourOfDay(hour: number, isAfternoon: boolean): number {
  if (isAfternoon) return hour === 0 ? 24 : hour < 12 ? hour + 12 : hour;
  return hour > 12 ? 24 : hour % 12;
}
