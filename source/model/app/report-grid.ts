// Where a laid-out report's columns stand.
import {fit} from '../fit.ts';
import type {ScreenFile} from '../types.ts';
import {textWidth} from '../width.ts';
import type {Procedure} from './application.ts';
import {floats} from './column-field.ts';
import {isNumberColumn, typeOf, type Column} from './dictionary.ts';
import {meaningOf} from './meanings.ts';
import type {TotalKind} from './property-kinds.ts';
import {reportColumn, reportColumnsOf, totalsOf, usualWidthOf} from './report-columns.ts';
import type {ReportColumn} from './report-columns.ts';

/** The cells that a column's values, or a total of them, were found to need. */
export type Measure = (column: ReportColumn, total?: TotalKind) => number;

export type Placed = ReportColumn & {
  col: number;
  width: number;
  totals: TotalKind[];
  wraps: boolean;
};
export type Grid = Readonly<{columns: Placed[]; groups: Placed[]; width: number}>;

export const gap = 2;
export const totalWords = {sum: 'Total', avg: 'Average', cnt: 'Count'} as const;
export const emptyGroup = '(none)';
const widestText = 60;
const narrowestText = 8;
const narrowestPage = 48;

export const averageDecimalsOf = (column: Column): number =>
  Math.max(column.decimals ?? 0, floats(column) ? 4 : 2);

const usualMeasure: Measure = ({column}, total) => (total ? 14 : usualWidthOf(column));

function sized(shown: ReportColumn, totals: TotalKind[], measure: Measure): Placed {
  const heading = fit(shown.heading, widestText);
  const isText = ['text', 'other'].includes(typeOf(shown.column));
  const own = isText ? Math.min(measure(shown), widestText) : measure(shown);
  const width = Math.max(1, own, textWidth(heading), ...totals.map((t) => measure(shown, t)));
  return {...shown, heading, col: 0, width, totals, wraps: isText};
}

/** The widest text gives way first. Numbers and dates never do. */
function shrink(columns: Placed[], excess: number): void {
  const least = ({heading}: Placed): number => Math.max(narrowestText, textWidth(heading));
  for (let left = excess; left > 0; left--) {
    const soft = columns.filter((each) => each.wraps && each.width > least(each));
    if (soft.length === 0) return;
    soft.reduce((a, b) => (b.width > a.width ? b : a)).width--;
  }
}

const across = (columns: readonly Placed[]): number =>
  columns.reduce((sum, {width}) => sum + width + gap, 0);

/** The cells that the words before a line of totals need. */
function labelWidth(columns: readonly Placed[], groups: readonly Placed[]): number {
  const word = Math.max(...columns.flatMap(({totals}) => totals.map((t) => totalWords[t].length)));
  const ofGroups = groups.map(({width}, level) => gap * level + word + ' for '.length + width);
  return Math.max('Grand total'.length, ...ofGroups) + gap;
}

export function gridOf(file: ScreenFile, procedure: Procedure, measured?: Measure): Grid {
  const measure = measured ?? usualMeasure;
  // A field can show a name, so the total of an expression is there only as the report runs.
  const totals = totalsOf(file, procedure).filter(
    ({source}) => measured ?? meaningOf(file, procedure, source),
  );
  const shown = reportColumnsOf(file, procedure);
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
    return {...group, width: Math.max(emptyGroup.length, Math.min(measure(group), widestText))};
  });
  const {page_width, across: labels = 1} = procedure;
  let col = labels > 1 ? 0 : gap * groups.length;
  if (page_width) shrink(columns, col + across(columns) - gap - Math.floor(page_width / labels));

  const first = columns.findIndex(({totals}) => totals.length > 0);
  const lack = first < 0 ? 0 : labelWidth(columns, groups) - col - across(columns.slice(0, first));
  const roomy = columns.slice(0, first).findLast(({column}) => !isNumberColumn(column));
  if (lack > 0 && roomy) roomy.width += lack;
  else if (lack > 0) col += lack;
  const spare = narrowestPage - (col + across(columns) - gap);
  const widened = columns.findLast(({wraps, totals}) => wraps && totals.length === 0);
  if (spare > 0 && widened && labels === 1 && !page_width) widened.width += spare;
  for (const column of columns) [column.col, col] = [col, col + column.width + gap];
  return {columns, groups, width: Math.max(0, col - gap)};
}
