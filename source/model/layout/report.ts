// These functions lay out the bands of a report that have not been painted.
import {textWidth} from '../text/width.ts';
import {isNumberColumn, type Column} from '../app/dictionary.ts';
import {totalKinds, type TotalKind} from '../app/property-kinds.ts';
import {
  averageDecimalsOf,
  columnGap,
  usualPageWidth,
  groupTotalKeys,
  type ReportGrid,
  type PlacedColumn,
} from './report-grid.ts';
import {BandSheet} from './report-sheet.ts';
import type {Locale} from '../locale/locale.ts';
import {say} from '../locale/say.ts';

const text: Column = {name: 'Text'};
const date: Column = {name: 'Date', type: 'date'};
const count: Column = {name: 'Count', type: 'integer'};
const [dateWidth, pageWidth] = [10, 4];
const pageWordOf = (locale: Locale): string => `${say(locale, 'label_page')} `;
const cornerWidthOf = (locale: Locale): number =>
  dateWidth + 3 + textWidth(pageWordOf(locale)) + pageWidth;
const totalKeys = {avg: 'report_average', cnt: 'report_count'} as const;

export const pageWidthOf = ({width, locale}: ReportGrid, title: string): number =>
  Math.max(width, textWidth(title) + columnGap + cornerWidthOf(locale));

const underline = (sheet: BandSheet, columns: readonly PlacedColumn[], char: string): void => {
  sheet.line();
  for (const {col, width} of columns) sheet.text(col, char.repeat(width));
};

export function pageHeader(grid: ReportGrid, title: string, hasHeadings: boolean): BandSheet {
  const {locale} = grid;
  const width = pageWidthOf(grid, title);
  // A wider report has its page number where a terminal shows it.
  const corner = pageWidthOf({...grid, width: Math.min(grid.width, usualPageWidth)}, title);
  const sheet = new BandSheet()
    .line(title)
    .field({
      source: 'ReportDate',
      column: date,
      col: corner - cornerWidthOf(locale),
      width: dateWidth,
    })
    .text(corner - pageWidth - textWidth(pageWordOf(locale)), pageWordOf(locale))
    .fieldNext({source: 'PageNumber', column: text, width: pageWidth})
    .line('═'.repeat(width));
  if (!hasHeadings || grid.lines.length === 0) return sheet.line();
  for (const line of grid.lines) {
    sheet.line();
    for (const {heading, column, col, width} of line)
      sheet.text(isNumberColumn(column) ? col + width - textWidth(heading) : col, heading);
  }
  return sheet.line('─'.repeat(width));
}

const wrapping = ({width, wraps}: PlacedColumn): object =>
  wraps ? {type: 'memo', width, height: 1, length: 1000} : {};

/** A blank line separates records that take several lines. */
export function detail(grid: ReportGrid): BandSheet {
  if (grid.lines.length === 0) return labelled(grid).line();
  const sheet = new BandSheet();
  for (const line of grid.lines) {
    sheet.line();
    for (const column of line) sheet.field(column, wrapping(column));
  }
  return grid.lines.length > 1 ? sheet.line() : sheet;
}

export const labelWidthOf = ({columns}: ReportGrid): number =>
  Math.max(0, ...columns.map(({width}) => width)) + 2 * columnGap;

/** A label is one of several across the page, and has each value on a line of its own. */
export function label({columns}: ReportGrid): BandSheet {
  const sheet = new BandSheet();
  for (const each of columns) sheet.line().fieldNext({...each, column: text}, wrapping(each));
  return sheet.line();
}

/** A Print, or a report of very many columns, has each value on a line of its own. */
export function labelled({columns}: ReportGrid): BandSheet {
  const widest = Math.max(0, ...columns.map(({heading}) => textWidth(heading)));
  const sheet = new BandSheet();
  for (const each of columns) {
    sheet.line().text(widest - textWidth(each.heading), `${each.heading}: `);
    sheet.fieldNext({...each, column: text}, wrapping(each));
  }
  return columns.length > 0 ? sheet : sheet.line();
}

/** A group's value stands at the left of its field, whatever its type. */
const naming = (locale: Locale, sheet: BandSheet, group: PlacedColumn): BandSheet =>
  sheet.fieldNext({...group, column: text}, {initial: say(locale, 'report_no_group')});

export function groupHeader({groups, locale}: ReportGrid, level: number): BandSheet {
  const group = groups[level]!;
  return naming(
    locale,
    new BandSheet().line().text(columnGap * level, `${group.heading}: `),
    group,
  );
}

/** Totals stand under their columns, or beside their headings if a record takes several lines. */
function totalLines(
  {columns, lines}: ReportGrid,
  rule: string,
  label: (sheet: BandSheet, kind: TotalKind) => unknown,
): BandSheet {
  const sheet = new BandSheet();
  const totalled = columns.filter(({totals}) => totals.length > 0);
  if (totalled.length > 0 && lines.length === 1) underline(sheet, totalled, rule);
  for (const kind of totalKinds) {
    const having = totalled.filter(({totals}) => totals.includes(kind));
    if (having.length > 0) label(sheet.line(), kind);
    for (const each of having) {
      const decimals = kind === 'avg' ? averageDecimalsOf(each.column) : each.column.decimals;
      const column = kind === 'cnt' ? count : {...each.column, decimals};
      if (lines.length === 1) sheet.field({...each, column}, {total: kind});
      else
        sheet
          .line()
          .text(columnGap, `${each.heading}: `)
          .fieldNext({...each, column}, {total: kind});
    }
  }
  return sheet;
}

const counting = ({locale}: ReportGrid, sheet: BandSheet, col: number): BandSheet =>
  sheet
    .line()
    .text(col, `${say(locale, 'report_records')} `)
    .fieldNext({source: 'RecordNumber', column: text, width: 10}, {total: 'cnt'});

export function groupFooter(grid: ReportGrid, level: number): BandSheet {
  const sheet = totalLines(grid, '─', (line, kind) =>
    naming(
      grid.locale,
      line.text(columnGap * level, `${say(grid.locale, groupTotalKeys[kind])} `),
      grid.groups[level]!,
    ),
  );
  const hasTotals = grid.columns.some(({totals}) => totals.length > 0);
  return (hasTotals ? sheet : counting(grid, sheet, columnGap * level)).line();
}

export const pageFooter = (grid: ReportGrid): BandSheet =>
  totalLines(grid, '─', (line, kind) =>
    line.text(0, say(grid.locale, kind === 'sum' ? 'report_page_total' : totalKeys[kind])),
  );

export function grandTotals(grid: ReportGrid): BandSheet {
  const sheet = totalLines(grid, '═', (line, kind) =>
    line.text(0, say(grid.locale, kind === 'sum' ? 'report_grand_total' : totalKeys[kind])),
  );
  const endsBlank = grid.groups.length > 0 && grid.columns.every(({totals}) => !totals.length);
  return counting(grid, endsBlank ? sheet : sheet.line(), 0);
}

/** A cover is a title page or a final page for the user to paint on. */
export const cover = (words: string): BandSheet => new BandSheet().line().line(words).line();
