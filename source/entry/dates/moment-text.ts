// A date, time or datetime field is typed into a mask of digits, and holds ISO text. This file
// converts between the two.
import {localPicture, monthNamesOf} from '../../model/locale/dates.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {momentTypeOf} from '../../model/screen/field-kinds.ts';
import type {Field} from '../../model/screen/types.ts';
import {isoPicture} from '../../model/values/date.ts';
import {epoch, fullYear, isRealMoment, momentMeant, padded} from '../../model/values/moment.ts';
import {parseMoment, recordOfMoment, type Moment} from '../../model/values/moment.ts';
import {hourOfDay, momentKeys, piecesOf, showMoment} from '../../model/values/moment-picture.ts';
import type {MomentPart} from '../../model/values/moment-picture.ts';
import type {Mask} from '../mask.ts';
import type {Chars} from '../text.ts';

/**
 * A picture may have no slots for the century or the seconds, so the item keeps them here. With no
 * century, a two-digit year is from 1969 to 2068.
 */
export type Unseen = Readonly<{century?: number; second: number}>;
export const nothingUnseen: Unseen = {second: 0};

/** An item has these, which are all that reading and writing its moment needs. */
type MomentItem = Readonly<{
  field: Field;
  mask: Mask;
  locale: Locale;
  clock: () => number;
  text: Chars;
  unseen: Unseen;
}>;

export type Slots = Readonly<{start: number; end: number}>;

/** A part that the mask lacks has no slots, and starts at -1. */
export function slotsOf({kinds}: Mask, part: string): Slots {
  const start = kinds.indexOf(part);
  return {start, end: start < 0 ? start : kinds.lastIndexOf(part) + 1};
}

export const hasSlots = ({kinds}: Mask, part: MomentPart): boolean => kinds.includes(part);

export function typedFor({mask, text}: MomentItem, part: MomentPart): string {
  const {start, end} = slotsOf(mask, part);
  return text.slice(start, end).join('');
}

/** A month's name is typed into two slots, like its number. AM or PM is one slot and an M. */
export function momentMask(field: Field, locale: Locale): Mask | undefined {
  const type = momentTypeOf(field);
  if (!type) return undefined;
  const picture = localPicture(locale, type, field.picture);
  const pieces = piecesOf(picture);
  const positions = pieces.flatMap(({part, text}): [kind: string, blank: string][] => {
    if (!part) return [['', text]];
    if (part === 'p')
      return [
        [part, ''],
        ['', 'M'],
      ];
    return Array<[string, string]>(part === 'Y' ? text.length : 2).fill([part, '']);
  });
  const hasMonthName = pieces.some(({part, text}) => part === 'M' && text.length > 2);
  return {
    picture: isoPicture,
    kinds: positions.map(([kind]) => kind),
    blank: positions.map(([, blank]) => blank),
    isDate: type !== 'time',
    isZip: false,
    moment: {type, picture, hasMonthName},
  };
}

/** This writes some parts of a moment into their slots. It serves a date picture too. */
export function withParts(mask: Mask, text: Chars, moment: Moment, parts: string): Chars {
  const hour = hasSlots(mask, 'p') ? moment.hour % 12 || 12 : moment.hour;
  return text.map((char, at) => {
    const part = mask.kinds[at] as MomentPart | '';
    if (!part || !parts.includes(part)) return char;
    if (part === 'p') return moment.hour < 12 ? 'A' : 'P';
    const digits = padded(part === 'h' ? hour : moment[momentKeys[part]], 4);
    return digits.at(at - slotsOf(mask, part).end)!;
  });
}

export function withMoment<Whole extends MomentItem>(item: Whole, moment?: Moment): Whole {
  const {mask} = item;
  if (!moment) return {...item, text: mask.blank, unseen: nothingUnseen};
  const unseen = {century: Math.floor(moment.year / 100), second: moment.second};
  return {...item, text: withParts(mask, mask.blank, moment, 'YMDhmsp'), unseen};
}

/** The result is undefined while a slot is empty, and otherwise need not be a real date. */
export function typedDate(item: MomentItem): Moment | undefined {
  const [years, months, days] = [typedFor(item, 'Y'), typedFor(item, 'M'), typedFor(item, 'D')];
  const {start, end} = slotsOf(item.mask, 'Y');
  if (years.length + months.length + days.length < end - start + 4) return undefined;
  const {century} = item.unseen;
  let year = Number(years);
  if (years.length === 2) year = century === undefined ? fullYear(year) : century * 100 + year;
  return {...epoch, year, month: Number(months), day: Number(days)};
}

/** Seconds may be left out. So may AM and PM, where the hour is none of a 12-hour clock. */
function typedTime(item: MomentItem): Pick<Moment, 'hour' | 'minute' | 'second'> | undefined {
  const [hours, minutes, seconds] = [typedFor(item, 'h'), typedFor(item, 'm'), typedFor(item, 's')];
  const [hour, half] = [Number(hours), typedFor(item, 'p')];
  const lacksHalf = hasSlots(item.mask, 'p') && !half && hour >= 1 && hour <= 12;
  if (hours.length + minutes.length < 4 || seconds.length === 1 || lacksHalf) return undefined;
  return {
    hour: half ? hourOfDay(hour, half === 'P') : hour,
    minute: Number(minutes),
    second: hasSlots(item.mask, 's') ? Number(seconds) : item.unseen.second,
  };
}

/** The result is undefined until the text is complete, and then need not be real. */
export function typedMoment(item: MomentItem): Moment | undefined {
  const {type} = item.mask.moment!;
  const date = type === 'time' ? epoch : typedDate(item);
  const time = type === 'date' ? {} : typedTime(item);
  return date && time && {...date, ...time};
}

const recordIn = (mask: Mask, moment: Moment): string =>
  recordOfMoment(mask.moment!.type, moment, hasSlots(mask, 's'));

/** The value is empty unless the text is a real moment. */
export function momentValue(item: MomentItem): string {
  const moment = typedMoment(item);
  return moment && isRealMoment(moment) ? recordIn(item.mask, moment) : '';
}

/** A real moment is held in the record's own spelling. Any other text is kept as it came. */
export function heldMoment({mask}: MomentItem, value: string): {given: string; moment?: Moment} {
  const moment = parseMoment(mask.moment!.type, value);
  return {given: moment ? recordIn(mask, moment) : value, moment};
}

/** This gives the value that a key stands for now. Only a moment's may be `today` or `now`. */
export function valueOfKey(item: MomentItem, key: 'min' | 'max' | 'initial'): string | undefined {
  const {mask, field, clock} = item;
  const text = field[key];
  if (!mask.moment || !text) return text;
  const reading = {now: clock(), hasSeconds: hasSlots(mask, 's'), isMax: key === 'max'};
  const moment = momentMeant(mask.moment.type, text, reading);
  return moment ? recordIn(mask, moment) : text;
}

export function shownMoment({mask, locale}: MomentItem, value: string): string {
  const {type, picture} = mask.moment!;
  return showMoment(type, value, picture, monthNamesOf(locale));
}
