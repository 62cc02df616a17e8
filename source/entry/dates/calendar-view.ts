// This file lays a calendar out and draws it:
//
//   ┌◄── December 2026 ───►┐
//   │ Su Mo Tu We Th Fr Sa │
//   │        1  2  3  4  5 │
import {monthNamesOf, weekdayNamesOf} from '../../model/locale/dates.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {style, type Style} from '../../model/text/style.ts';
import {daysInMonth} from '../../model/values/moment.ts';
import type {CellRectangle} from '../desktop/bounds.ts';
import type {Surface} from '../desktop/surface.ts';
import type {Size} from '../state.ts';
import {widthOf} from '../text.ts';
import {dateOfDay, type DayRange} from './date-keys.ts';

/** A calendar shows the month of the highlighted `day`. Only days in its range can be picked. */
export type Calendar = DayRange & Readonly<{day: number; today: number; locale: Locale}>;

const cols = 24;
const mostWeeks = 6;
/** The frame and the names of the days take these rows and columns before the first day. */
const margin = 2;
const cellsPerDay = 3;
/** Day 0 was a Thursday, which is the fourth day from Monday. */
const weekdayOfDayZero = 4;

const looks = {
  usual: style('black', 'lightgray'),
  title: style('black', 'lightgray', 'bold'),
  heading: style('blue', 'lightgray'),
  today: style('red', 'lightgray', 'underline'),
  barred: style('darkgray', 'lightgray'),
  lit: style('white', 'magenta', 'reverse'),
};

/** A low terminal shows fewer weeks, and scrolls to the highlighted one. */
export const calendarSize = (rows: number): Size => ({
  rows: Math.max(1, Math.min(mostWeeks, rows - margin - 1)) + margin + 1,
  cols,
});

const weeksIn = ({rows}: Size): number => rows - margin - 1;

/** The result is the day of the first cell in sight, which may lie in the month before. */
function cornerDay({day, locale}: Calendar, size: Size): number {
  const first = day - dateOfDay(day).day + 1;
  const start = first - ((((first + weekdayOfDayZero - locale.firstDay) % 7) + 7) % 7);
  return start + 7 * Math.max(0, Math.floor((day - start) / 7) + 1 - weeksIn(size));
}

export function cellsOfDay(calendar: Calendar, size: Size, day: number): CellRectangle {
  const place = day - cornerDay(calendar, size);
  const left = margin + cellsPerDay * (place % 7);
  return {top: margin + Math.floor(place / 7), left, rows: 1, cols: 2};
}

/** The result is undefined unless a day of the month is at that cell. */
export function dayAt(
  calendar: Calendar,
  size: Size,
  row: number,
  col: number,
): number | undefined {
  const [week, weekday] = [row - margin, Math.floor((col - 1) / cellsPerDay)];
  if (week < 0 || week >= weeksIn(size) || weekday < 0 || weekday > 6) return undefined;
  const day = cornerDay(calendar, size) + 7 * week + weekday;
  const shown = dateOfDay(calendar.day);
  const number = shown.day + day - calendar.day;
  return number >= 1 && number <= daysInMonth(shown.year, shown.month) ? day : undefined;
}

/** A click on either arrow, or beside it, turns the month. */
export const turnAt = (row: number, col: number): number =>
  row > 0 ? 0 : Number(col >= cols - 3) - Number(col < 3);

function lookOf({day: lit, today, first, last}: Calendar, day: number): Style {
  if (day === lit) return looks.lit;
  if (day < first || day > last) return looks.barred;
  return day === today ? looks.today : looks.usual;
}

export function drawCalendar(surface: Surface, area: CellRectangle, calendar: Calendar): void {
  const {top, left} = area;
  const {locale} = calendar;
  const {year, month, day: number} = dateOfDay(calendar.day);
  const [first, count] = [calendar.day - number + 1, daysInMonth(year, month)];
  const title = ` ${monthNamesOf(locale).long[month - 1]} ${year} `;
  surface.frame(area, 'single', looks.usual);
  const indent = Math.max(margin, (cols - widthOf([...title])) >> 1);
  surface.write(top, left + indent, title, looks.title, left + cols - margin);
  if (first > calendar.first) surface.write(top, left + 1, '◄', looks.heading);
  if (first + count <= calendar.last) surface.write(top, left + cols - 2, '►', looks.heading);

  const names = weekdayNamesOf(locale);
  for (let weekday = 0; weekday < 7; weekday++) {
    const col = left + margin + cellsPerDay * weekday;
    surface.write(
      top + 1,
      col,
      names[(locale.firstDay - 1 + weekday) % 7]!,
      looks.heading,
      col + 2,
    );
    for (let row = margin; row < area.rows - 1; row++) {
      const day = dayAt(calendar, area, row, col - left);
      if (day === undefined) continue;
      surface.write(top + row, col, String(day - first + 1).padStart(2), lookOf(calendar, day));
    }
  }
}
