// The grid says where the columns of a report that has not been painted stand.
import {fit} from '../text/fit.ts';
import type {ScreenFile} from '../screen/types.ts';
import {textWidth} from '../text/width.ts';
import type {Procedure} from '../app/application.ts';
import {floats} from './column-field.ts';
import {isNumberColumn, typeOf, type Column} from '../app/dictionary.ts';
import {meaningOf} from '../app/meanings.ts';
import type {TotalKind} from '../app/property-kinds.ts';
import {reportColumn, reportColumnsOf, totalsOf, usualWidthOf} from './report-columns.ts';
import type {ReportColumn} from './report-columns.ts';
import {localeOf, type Locale} from '../locale/locale.ts';
import {say} from '../locale/say.ts';

/** A measure gives the cells that a column's values, or a total of them, were found to need. */
export type Measure = (column: ReportColumn, total?: TotalKind) => number;

export type PlacedColumn = ReportColumn & {
  col: number;
  width: number;
  totals: TotalKind[];
  wraps: boolean;
};
/**
 * `lines` has the columns on each line of a record. If it is empty, each value is printed on a line
 * of its own, beside its heading.
 */
export type ReportGrid = Readonly<{
  columns: PlacedColumn[];
  lines: PlacedColumn[][];
  groups: PlacedColumn[];
  width: number;
  locale: Locale;
}>;

export const columnGap = 2;
/** The name of a group follows these words. */
export const groupTotalKeys = {
  sum: 'report_group_total',
  avg: 'report_group_average',
  cnt: 'report_group_count',
} as const;
/** This width fits on paper of 80 columns, and in the viewer on a terminal of 80. */
export const usualPageWidth = 77;
const widestText = 60;
const narrowestText = 8;
const narrowestPage = 48;
/**
 * A record is folded onto several lines if its text would have to wrap at less than `crampedText`.
 * A folded record allows its text `roomyText` cells.
 */
const [crampedText, roomyText] = [16, 24];
const fewestToFold = 4;
const mostLines = 6;

export const averageDecimalsOf = (column: Column): number =>
  Math.max(column.decimals ?? 0, floats(column) ? 4 : 2);

const usualMeasure: Measure = ({column}, total) => (total ? 14 : usualWidthOf(column));

function sized(shown: ReportColumn, totals: TotalKind[], measure: Measure): PlacedColumn {
  const heading = fit(shown.heading, widestText);
  const isText = ['text', 'other'].includes(typeOf(shown.column));
  const own = isText ? Math.min(measure(shown), widestText) : measure(shown);
  const width = Math.max(1, own, textWidth(heading), ...totals.map((t) => measure(shown, t)));
  return {...shown, heading, col: 0, width, totals, wraps: isText};
}

/** The widest text column is narrowed first. Numbers and dates are never narrowed. */
function shrink(columns: PlacedColumn[], excess: number): void {
  const least = ({heading}: PlacedColumn): number => Math.max(narrowestText, textWidth(heading));
  for (let left = excess; left > 0; left--) {
    const soft = columns.filter((each) => each.wraps && each.width > least(each));
    if (soft.length === 0) return;
    soft.reduce((a, b) => (b.width > a.width ? b : a)).width--;
  }
}

const across = (columns: readonly PlacedColumn[]): number =>
  columns.reduce((sum, {width}) => sum + width + columnGap, 0);

const narrowedTo = (most: number, each: PlacedColumn): PlacedColumn =>
  each.wraps
    ? {...each, width: Math.min(each.width, Math.max(most, textWidth(each.heading)))}
    : each;

/** This sets each column's `col`, and returns the cell after the last column. */
function place(columns: readonly PlacedColumn[], col: number): number {
  for (const column of columns) [column.col, col] = [col, col + column.width + columnGap];
  return Math.max(0, col - columnGap);
}

/**
 * The columns keep their order, on as many lines as it takes. Further lines are indented past a
 * short first column, such as a key.
 */
function folded(
  columns: PlacedColumn[],
  left: number,
  page: number,
): Pick<ReportGrid, 'lines' | 'width'> {
  const indent = left + columnGap + (columns[0]!.width <= narrowestText ? columns[0]!.width : 0);
  const excessOf = (line: PlacedColumn[], index: number): number =>
    (index === 0 ? left : indent) + across(line) - columnGap - page;
  const lines: PlacedColumn[][] = [];
  for (const column of columns) {
    const longer = [...(lines.at(-1) ?? []), column].map((each) => narrowedTo(roomyText, each));
    if (lines.length > 0 && excessOf(longer, lines.length - 1) <= 0) lines.at(-1)!.push(column);
    else lines.push([column]);
  }
  if (lines.length > mostLines) {
    const room = page - Math.max(...columns.map(({heading}) => textWidth(heading))) - columnGap;
    for (const each of columns)
      if (each.wraps) each.width = Math.min(each.width, Math.max(room, narrowestText));
    return {lines: [], width: page};
  }
  const ends = lines.map((line, index) => {
    shrink(line, excessOf(line, index));
    return place(line, index === 0 ? left : indent);
  });
  return {lines, width: Math.max(...ends)};
}

/** The words before a line of totals, such as "Grand total", need this many cells. */
function labelWidth(
  locale: Locale,
  columns: readonly PlacedColumn[],
  groups: readonly PlacedColumn[],
): number {
  const kinds = columns.flatMap(({totals}) => totals);
  const word = Math.max(...kinds.map((kind) => textWidth(say(locale, groupTotalKeys[kind]))));
  const ofGroups = groups.map(({width}, level) => columnGap * level + word + 1 + width);
  const keys = [
    'report_grand_total',
    'report_page_total',
    'report_average',
    'report_count',
  ] as const;
  return Math.max(...keys.map((key) => textWidth(say(locale, key))), ...ofGroups) + columnGap;
}

export function gridOf(file: ScreenFile, procedure: Procedure, measured?: Measure): ReportGrid {
  const measure = measured ?? usualMeasure;
  const locale = localeOf(file);
  const standIns = [say(locale, 'report_no_group'), say(locale, 'report_blank_group')];
  // A field can only show a name, so an expression's total appears only when the report runs.
  const totals = totalsOf(file, procedure).filter(
    ({source}) => measured ?? meaningOf(file, procedure, source),
  );
  const shown = reportColumnsOf(file, procedure, 'text');
  for (const {source, heading} of totals) {
    if (shown.some((each) => each.source === source)) continue;
    const added = reportColumn(file, procedure, source);
    shown.push({...added, heading: heading ?? added.heading});
  }
  const columns = shown.map((each) => {
    const kinds = totals.filter(({source}) => source === each.source).map(({kind}) => kind);
    return sized(each, [...new Set(kinds)], measure);
  });
  const groups = (procedure.group ?? []).map((name) => {
    const group = sized(reportColumn(file, procedure, name), [], measure);
    return {
      ...group,
      width: Math.max(...standIns.map(textWidth), Math.min(measure(group), widestText)),
    };
  });
  const {page_width, across: labels = 1} = procedure;
  let col = labels > 1 ? 0 : columnGap * groups.length;
  const least = col + across(columns.map((each) => narrowedTo(crampedText, each))) - columnGap;
  if (page_width && least > page_width && labels === 1 && columns.length >= fewestToFold)
    return {columns, groups, locale, ...folded(columns, col, page_width)};
  if (page_width)
    shrink(columns, col + across(columns) - columnGap - Math.floor(page_width / labels));

  const first = columns.findIndex(({totals}) => totals.length > 0);
  const lack =
    first < 0 ? 0 : labelWidth(locale, columns, groups) - col - across(columns.slice(0, first));
  const roomy = columns.slice(0, first).findLast(({column}) => !isNumberColumn(column));
  if (lack > 0 && roomy) roomy.width += lack;
  else if (lack > 0) col += lack;
  const spare =
    Math.min(narrowestPage, page_width ?? Infinity) - (col + across(columns) - columnGap);
  const widened = columns.findLast(({wraps, totals}) => wraps && totals.length === 0);
  if (spare > 0 && widened && labels === 1) widened.width += spare;
  return {columns, lines: [columns], groups, locale, width: place(columns, col)};
}
