// The calendar is the pop-up of a date. This file moves in it, and picks a day.
import type {InputEvent, MouseEvent} from '../../model/event.ts';
import {say} from '../../model/locale/say.ts';
import {daysInMonth, momentOfSeconds} from '../../model/values/moment.ts';
import type {Popup, PopupReply} from '../desktop/state.ts';
import {currentItem, editOf} from '../focus.ts';
import {give, type Item} from '../item.ts';
import type {Entry, Size} from '../state.ts';
import {applyEdit} from '../typing.ts';
import {
  calendarSize,
  cellsOfDay,
  dayAt,
  drawCalendar,
  turnAt,
  type Calendar,
} from './calendar-view.ts';
import {dateOfDay, dayIn, dayOfDate, daysHeldBy, withDay} from './date-keys.ts';
import {valueOfKey} from './moment-text.ts';
import {closeLastPart} from './typed-date.ts';

const movedTo = (calendar: Calendar, day: number): Calendar => ({
  ...calendar,
  day: Math.max(calendar.first, Math.min(day, calendar.last)),
});

/** The 31st becomes the last day of a shorter month. */
function monthsOn(day: number, months: number): number {
  const date = dateOfDay(day);
  const count = date.year * 12 + date.month - 1 + months;
  const [year, month] = [Math.floor(count / 12), (count % 12) + 1];
  return dayOfDate({...date, year, month, day: Math.min(date.day, daysInMonth(year, month))});
}

const daysByKey = new Map(Object.entries({left: -1, right: 1, up: -7, down: 7, '-': -1, '+': 1}));
const monthsByKey = new Map(
  Object.entries({
    pageup: -1,
    pagedown: 1,
    'ctrl+pageup': -12,
    'ctrl+pagedown': 12,
    '<': -12,
    '>': 12,
  }),
);

function dayAfterKey({day, today}: Calendar, key: string): number | undefined {
  const date = dateOfDay(day);
  if (key === 't' || key === 'T') return today;
  if (key === 'home') return day - date.day + 1;
  if (key === 'end') return day - date.day + daysInMonth(date.year, date.month);
  if (daysByKey.has(key)) return day + daysByKey.get(key)!;
  return monthsByKey.has(key) ? monthsOn(day, monthsByKey.get(key)!) : undefined;
}

function picked(entry: Entry, day: number): PopupReply {
  const edit = editOf(entry);
  return {entry: applyEdit(entry, {edit: withDay({...edit, item: closeLastPart(edit)}, day)})};
}

function useMouse(
  calendar: Calendar,
  entry: Entry,
  event: MouseEvent,
  size: Size,
): PopupReply | undefined {
  const {action, row, col} = event;
  if (action === 'drag' || action === 'release') return undefined;
  const months = action === 'press' ? turnAt(row, col) : action === 'wheel-up' ? -1 : 1;
  if (months !== 0) return {popup: popupOf(movedTo(calendar, monthsOn(calendar.day, months)))};
  const day = dayAt(calendar, size, row, col);
  return day !== undefined && movedTo(calendar, day).day === day ? picked(entry, day) : undefined;
}

function react(
  calendar: Calendar,
  entry: Entry,
  event: InputEvent,
  size: Size,
): PopupReply | undefined {
  if (event.type === 'mouse') return useMouse(calendar, entry, event, size);
  if (event.type === 'paste') return undefined;
  const key = event.type === 'key' ? event.key : event.text;
  if (key === 'enter' || key === ' ') return picked(entry, calendar.day);
  const day = dayAfterKey(calendar, key);
  return day === undefined ? undefined : {popup: popupOf(movedTo(calendar, day))};
}

function popupOf(calendar: Calendar): Popup {
  return {
    sizeWithin: calendarSize,
    focusWithin: (size) => cellsOfDay(calendar, size, calendar.day),
    help: say(calendar.locale, 'calendar_help'),
    draw: (surface, area) => drawCalendar(surface, area, calendar),
    react: (entry, event, size) => react(calendar, entry, event, size),
  };
}

const dayOfBound = (item: Item, key: 'min' | 'max'): number | undefined =>
  dayIn(give(item, valueOfKey(item, key) ?? ''));

/**
 * A secret has no calendar, which would show it. In style D and a date picture, F4 is a special key
 * unless the program has asked for the editing keys.
 */
export function calendarFor(entry: Entry): Popup | undefined {
  const item = currentItem(entry);
  const {mask, field, locale} = item;
  if (!mask.isDate || field.secret || !(mask.moment ?? entry.request?.editKeys)) return undefined;
  const held = daysHeldBy(item);
  const today = dayOfDate(momentOfSeconds(item.clock()));
  const [first, last] = [
    dayOfBound(item, 'min') ?? held.first,
    dayOfBound(item, 'max') ?? held.last,
  ];
  const calendar = {day: today, today, first, last, locale};
  return popupOf(movedTo(calendar, dayIn(closeLastPart(editOf(entry))) ?? today));
}
