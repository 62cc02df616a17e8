// T, plus, minus and the calendar put a whole date into a field. They serve date pictures and style
// D too.
import {epoch, firstShortYear, isRealDate, momentOfSeconds} from '../../model/values/moment.ts';
import {midnight, secondsOfMoment, secondsPerDay, type Moment} from '../../model/values/moment.ts';
import {changed, selectValue, type Edit} from '../caret.ts';
import {isEmpty, isMaskMisfit, type Item} from '../item.ts';
import {plainOf} from '../lookalikes.ts';
import {accepts} from '../mask.ts';
import {onlyAllows} from '../patterns.ts';
import {hasSlots, slotsOf, typedDate, typedFor, withMoment, withParts} from './moment-text.ts';
import {closeLastPart} from './typed-date.ts';

/** A range runs from its first day number to its last. */
export type DayRange = Readonly<{first: number; last: number}>;

export const dayOfDate = (date: Moment): number =>
  Math.floor(secondsOfMoment(date) / secondsPerDay);
export const dateOfDay = (day: number): Moment => momentOfSeconds(day * secondsPerDay);

/** A record that has only two digits of the year holds only a hundred years. */
export function daysHeldBy({mask}: Item): DayRange {
  const {start, end} = slotsOf(mask, 'Y');
  const isShort = !mask.moment && end - start === 2;
  const [first, next] = isShort ? [firstShortYear, firstShortYear + 100] : [1, 10_000];
  return {first: dayOfDate({...epoch, year: first}), last: dayOfDate({...epoch, year: next}) - 1};
}

/** The result is undefined unless the slots of the date hold a real one. */
export function dayIn(item: Item): number | undefined {
  const date = item.mask.isDate && !isMaskMisfit(item) ? typedDate(item) : undefined;
  return date && isRealDate(date) ? dayOfDate(date) : undefined;
}

/** The value is left selected. In a datetime, the caret waits on the hour for a new time. */
function afterDay(edit: Edit, item: Item): Edit {
  const next = changed({...edit, item}, item.text, slotsOf(item.mask, 'h').start);
  if (item.mask.moment?.type !== 'datetime') return {...next, caret: selectValue(next.item)};
  return {...next, caret: {...next.caret, run: {...next.caret.run, after: 'day'}}};
}

/** A datetime keeps its time, or gets midnight if it has none. */
export function withDay(edit: Edit, day: number): Edit {
  const {item} = edit;
  const date = {...dateOfDay(day), ...midnight};
  const hasTime = typedFor(item, 'h') !== '';
  const text = withParts(item.mask, item.text, date, hasTime ? 'YMD' : 'YMDhmsp');
  const century = item.mask.moment ? Math.floor(date.year / 100) : undefined;
  return afterDay(edit, {
    ...item,
    text,
    unseen: {century, second: hasTime ? item.unseen.second : 0},
  });
}

function today(edit: Edit): Edit {
  const {item} = edit;
  const now = momentOfSeconds(item.clock());
  if (!item.mask.moment)
    return withDay({...edit, item: {...item, text: item.mask.blank}}, dayOfDate(now));
  return afterDay(edit, withMoment(item, hasSlots(item.mask, 's') ? now : {...now, second: 0}));
}

/** A minus closes a part of a date that is being typed. A date picture takes one at its end. */
const isBeingTyped = ({item, caret: {index, run}}: Edit): boolean =>
  (index < item.text.length || !item.mask.moment) && (run.digits > 0 || run.isOpened);

function stepped(edit: Edit, step: 1 | -1): Edit | undefined {
  if (step < 0 && isBeingTyped(edit)) return undefined;
  const item = closeLastPart(edit);
  const day = dayIn(item);
  if (day === undefined) return undefined;
  const {first, last} = daysHeldBy(item);
  const next = withDay({...edit, item}, Math.max(first, Math.min(day + step, last)));
  return edit.caret.isSelected ? {...next, caret: selectValue(next.item)} : next;
}

/** The result is undefined for a key that is to be typed in the usual way. */
export function pressDateKey(edit: Edit, typed: string): Edit | undefined {
  const {item, caret} = edit;
  const {mask, field} = item;
  if (!mask.isDate && !mask.moment) return undefined;
  const isForbidden = field.forbid?.includes(typed) || !onlyAllows(field, typed, typed);
  if (isForbidden || accepts(mask, caret.index, typed)) return undefined;
  const key = plainOf(typed);
  if (key === '+' || key === '-') return stepped(edit, key === '+' ? 1 : -1);
  const isFresh = caret.isSelected || isEmpty(item);
  return isFresh && (key === 't' || key === 'T') && !caret.run.letters ? today(edit) : undefined;
}
