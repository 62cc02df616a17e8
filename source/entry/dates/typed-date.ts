// This file takes dates as people type them: with short parts, with a year of two digits or four,
// or as 2027-01-05 in any picture.
import {say} from '../../model/locale/say.ts';
import {dateText, firstShortYear, fullYear, isoPicture} from '../../model/values/date.ts';
import {
  changed,
  firstIndex,
  indexAfter,
  type Edit,
  type Complaint,
  type DateTyping,
} from '../caret.ts';
import {doubted} from '../doubt.ts';
import type {Item} from '../item.ts';
import {slotBefore, slotFrom} from '../mask.ts';
import {slotsOf, type Slots} from './moment-text.ts';
import type {Chars} from '../text.ts';

const yearsAhead = 10;
/** A year below this may be the month and the day of 20121005, typed in another order. */
const firstPlainYear = 1300;
const lastShortYear = firstShortYear + 99;

export const outOfCentury = ({locale}: Item): Complaint =>
  say(locale, 'year_between', {min: firstShortYear, max: lastShortYear});

const isDateKind = (kind?: string): boolean => kind === 'Y' || kind === 'M' || kind === 'D';
const isCentury = (digits: string): boolean => digits === '19' || digits === '20';

const partOf = ({mask}: Item, kind: string): Slots => slotsOf(mask, kind);
const digitsIn = ({text}: Item, {start, end}: Slots): string => text.slice(start, end).join('');
const isShort = ({start, end}: Slots): boolean => end - start === 2;
const filled = (text: Chars, {start}: Slots, digits: Chars): Chars =>
  text.toSpliced(start, digits.length, ...digits);
export const withRun = (edit: Edit, run: DateTyping): Edit => ({
  ...edit,
  caret: {...edit.caret, run},
});

/** A two-digit year of 19 or 20 may yet be the start of a four-digit one. */
export function mayBeCentury(item: Item, {century}: DateTyping): boolean {
  const year = partOf(item, 'Y');
  return item.mask.isDate && !century && isShort(year) && isCentury(digitsIn(item, year));
}

/** The cursor is in a part when it is between two slots of one number in a date or a time. */
export function isInPart({item, caret: {index}}: Edit): boolean {
  const {kinds} = item.mask;
  return /[YMDhms]/.test(kinds[index] ?? '') && kinds[index - 1] === kinds[index];
}

/**
 * This finds the slot to type after the one at `index`. In the ISO order the day follows the month.
 */
function slotAfter(item: Item, index: number, {isIso}: DateTyping): number {
  const {kinds} = item.mask;
  if (!isIso || !isDateKind(kinds[index]) || kinds[index + 1] === kinds[index]) {
    return indexAfter(item, index);
  }
  if (kinds[index] === 'M') return partOf(item, 'D').start;
  return slotFrom(item.mask, kinds.findLastIndex(isDateKind) + 1);
}

/** A third digit shows that the 19 or 20 before it was the century. */
export function extendYear(edit: Edit, digit: string): Edit | undefined {
  const {item, caret} = edit;
  const {run, index} = caret;
  const year = partOf(item, 'Y');
  const isLast = index === item.text.length ? run.digits >= 2 : run.isOpened && run.digits === 2;
  if (!isLast || !mayBeCentury(item, run) || slotBefore(item.mask, index) !== year.end - 1) {
    return undefined;
  }
  const next = changed(edit, filled(item.text, year, [digit, '']), year.start + 1);
  return withRun(next, {...run, digits: 3, century: Number(digitsIn(item, year))});
}

const isShortYear = (year: number): boolean => fullYear(year % 100) === year;

/** A year that is far ahead was as likely meant to be a hundred years earlier. */
function withCenturyGuessed(edit: Edit, digits: string): Edit {
  const year = fullYear(Number(digits));
  const thisYear = Number(dateText(edit.today, isoPicture)!.slice(0, 4));
  if (year <= thisYear + yearsAhead) return edit;
  const reason = say(edit.item.locale, 'year_taken_as', {digits, year});
  return {...edit, item: doubted(edit.item, [], reason)};
}

function withYearChecked(edit: Edit, run: DateTyping): Edit {
  const {item} = edit;
  const year = partOf(item, 'Y');
  const digits = digitsIn(item, year);
  if (digits.length < year.end - year.start || run.century > 0) return edit;
  if (isShort(year)) {
    return item.field.storesCentury || item.mask.moment ? withCenturyGuessed(edit, digits) : edit;
  }
  if (run.isOpened || run.digits < 8 || Number(digits) >= firstPlainYear) return edit;
  return {...edit, item: doubted(item, [], say(item.locale, 'check_year', {year: digits}))};
}

/** This fills the slot at the cursor, in any mask. The caller has checked that `char` suits it. */
export function fillSlot(edit: Edit, text: Chars, char: string): Edit | Complaint {
  const {item, caret} = edit;
  const {run, index} = caret;
  const isYear = item.mask.kinds[index] === 'Y';
  const endsYear = run.century > 0 && isYear && !item.mask.moment;
  if (endsYear && !isShortYear(run.century * 100 + Number(text[index - 1]! + char))) {
    return outOfCentury(item);
  }
  const unseen = {century: isYear ? run.century || undefined : item.unseen.century, second: 0};
  const next = changed(
    {...edit, item: {...item, unseen}},
    text.with(index, char),
    slotAfter(item, index, run),
  );
  const longer = {...run, digits: run.digits + 1};
  return withRun(isYear ? withYearChecked(next, longer) : next, longer);
}

/** After 2027 and a separator, the month and the day follow, whatever the picture's order. */
export function beginIso(edit: Edit, separator: string): Edit | Complaint | undefined {
  const {item, caret} = edit;
  const {kinds, blank, moment} = item.mask;
  const year = partOf(item, 'Y');
  const first = firstIndex(item);
  const slots = [...kinds.keys()].filter((at) => at < caret.index && kinds[at]);
  const digits = slots.map((at) => (isDateKind(kinds[at]) ? item.text[at] : '')).join('');
  const isFourInARow = slots.length === 4 && digits.length === 4 && caret.run.digits === 4;
  if (!isFourInARow || caret.run.century) return undefined;
  // In a date picture, 2003/27 is the 20th of March.
  const mayBeDay = kinds[first] === 'D' && separator !== '-';
  if (moment ? digits.startsWith('0') : mayBeDay || !isCentury(digits.slice(0, 2)))
    return undefined;
  if (kinds[first] === 'Y' && !isShort(year)) return undefined;
  if (!moment && isShort(year) && !isShortYear(Number(digits))) return outOfCentury(item);
  const cleared = item.text.map((char, at) => (isDateKind(kinds[at]) ? blank[at]! : char));
  const text = filled(cleared, year, [...digits.slice(year.start - year.end)]);
  const run = {digits: 0, isOpened: true, century: Number(digits.slice(0, 2)), isIso: true};
  const unseen = {century: moment && run.century, second: 0};
  return withRun(changed({...edit, item: {...item, unseen}}, text, partOf(item, 'M').start), run);
}

function withFullYear(edit: Edit, digits: string): Edit {
  const year = String(fullYear(Number(digits)));
  const text = filled(edit.item.text, partOf(edit.item, 'Y'), [...year]);
  return withCenturyGuessed({...edit, item: {...edit.item, text}}, digits);
}

/**
 * This pads the part that the cursor is in. A short year that comes first needs the picture's own
 * separator, since 12/11/10 is not in the picture's order.
 */
export function closePart(edit: Edit, isOwn: boolean): Edit | Complaint {
  const {item, caret} = edit;
  const {run, index} = caret;
  const kind = item.mask.kinds[index]!;
  const part = partOf(item, kind);
  const digits = digitsIn(item, {...part, end: index});
  const count = index - part.start;
  if (run.digits > count) return say(item.locale, isShort(part) ? 'type_digit' : 'four_digit_year');
  const isInOldPart = run.digits < count && item.text[index] !== '';
  if (digits.length < count || isInOldPart) return edit;
  let padded = {...edit, item: {...item, text: filled(item.text, part, ['0', digits])}};
  if (!isShort(part)) {
    if (count !== 2 || (!isOwn && part.start === firstIndex(item)))
      return say(item.locale, 'four_digit_year');
    padded = withFullYear(edit, digits);
  }
  const next = changed(padded, padded.item.text, slotAfter(item, part.end - 1, run));
  const mayTakeHalf = kind === 'h' ? item.locale.hasTwelveHours && digits !== '0' : run.mayTakeHalf;
  return withRun(next, {...run, digits: 0, isOpened: true, mayTakeHalf});
}

/**
 * A short last part is padded as the field is left, but only if a separator was typed. Without one,
 * the person may have missed a digit.
 */
export function closeLastPart(edit: Edit): Item {
  const {run} = edit.caret;
  const closed = run.isOpened && run.digits > 0 && isInPart(edit) ? closePart(edit, false) : edit;
  return typeof closed === 'string' ? edit.item : closed.item;
}

function suggestsDayFirst({item, caret}: Edit, typed: string): boolean {
  const {mask, locale} = item;
  const [month, day, year] = [partOf(item, 'M'), partOf(item, 'D'), partOf(item, 'Y')];
  if (locale.dateOrder !== 'DMY' || month.start > day.start || day.start > year.start) return false;
  const isLocal = typed === locale.dateSeparator && typed !== mask.blank[month.end];
  const last = mask.moment?.hasMonthName ? day.start : year.start;
  return isLocal && caret.run.digits > 0 && caret.index <= last;
}

/** A German who types 5.1.27 into MM/DD/YY may well mean the 5th of January. */
export function withOrderChecked(before: Edit, edit: Edit, typed: string): Edit {
  const {item, caret} = edit;
  if (!item.mask.isDate || caret.run.isIso) return edit;
  if (!caret.run.mayBeDayFirst && !suggestsDayFirst(before, typed)) return edit;
  const isPastDay = caret.index >= partOf(item, 'D').end;
  const next = withRun(edit, {...caret.run, mayBeDayFirst: !isPastDay});
  const parts = ['M', 'D'].map((kind) => digitsIn(item, partOf(item, kind)));
  const maySwap = parts[0] !== parts[1] && parts.every((part) => /^(0[1-9]|1[0-2])$/.test(part));
  if (!isPastDay || !maySwap) return next;
  return {...next, item: doubted(item, [], say(item.locale, 'month_first'))};
}
