// A report is printed in bands. Each band is a screen, which is painted or else laid out.
import {screenDefaults} from '../screen/screen.ts';
import type {Screen, ScreenFile} from '../screen/types.ts';
import {tableOf, type Procedure} from '../app/application.ts';
import {named, wordsOf} from '../app/named.ts';
import {columnGap, gridOf, type Measure} from './report-grid.ts';
import * as layout from './report.ts';
import {noBand} from '../app/report-names.ts';
import type {BandSheet} from './report-sheet.ts';
import {say} from '../locale/say.ts';

/** These properties name a band's screen. */
// prettier-ignore
export const bandKeys = [
  'title_page', 'page_header', 'group_headers', 'detail', 'group_footers', 'grand_totals',
  'page_footer', 'final_page',
] as const;
export type BandKey = (typeof bandKeys)[number];

/**
 * A `Band` is one part of a report, such as the page header or the detail. `bandsOf` gives them
 * all, including those that do not print.
 */
export type Band = Readonly<{
  key: BandKey;
  /** A group's header or footer has this place in `group`, and in its own property's list. */
  level?: number;
  label: string;
  screen: Screen;
  isPainted: boolean;
  /** This is false for a band that is only offered for painting. */
  prints: boolean;
}>;

export function reportTitleOf(file: ScreenFile, procedure: Procedure): string {
  const {title, name} = procedure;
  const table = tableOf(file, procedure);
  return title ?? wordsOf(table && name === `${table.name}Report` ? table.name : name);
}

/** A band is as high as its `rows` if they are set, and otherwise as far down as it is painted. */
export const bandHeightOf = ({rows, text, fields}: Screen): number =>
  rows === screenDefaults.rows
    ? Math.max(text.length, ...fields.map(({row, height}) => row + height))
    : rows;

export const bandLabelOf = ({group = []}: Procedure, key: BandKey, level?: number): string =>
  level === undefined ? wordsOf(key) : `${wordsOf(key.slice(0, -1))}: ${group[level]}`;

/** The bands come in the order of printing. With `measure`, laid-out columns suit the data. */
export function bandsOf(file: ScreenFile, procedure: Procedure, measure?: Measure): Band[] {
  const {name, template, group = [], columns, across = 1, page_totals = false} = procedure;
  const isPrint = template === 'print';
  const nameOf = (key: BandKey, level = 0): string | undefined => [procedure[key]].flat()[level];
  const paintedAs = (key: BandKey, level?: number): Screen | undefined =>
    named(file.screens, nameOf(key, level) ?? (isPrint && key === 'detail' ? name : ''));
  // Painted columns cannot move, so those that are laid out beside them must not either.
  const isFixed = paintedAs('detail') ?? paintedAs('grand_totals') ?? paintedAs('group_footers');
  const grid = gridOf(file, procedure, isFixed ? undefined : measure);
  const page =
    across > 1 ? {...grid, width: across * layout.labelWidthOf(grid) - 2 * columnGap} : grid;
  const laysOut = !paintedAs('detail') || Boolean(columns?.length);
  const title = reportTitleOf(file, procedure);

  const band = (key: BandKey, sheet: BandSheet, isUsual: boolean, level?: number): Band => {
    const label = bandLabelOf(procedure, key, level);
    const stem = label.split(':')[0]!.replaceAll(/ ./g, (start) => start[1]!.toUpperCase());
    const cols =
      key === 'detail' && across > 1 ? layout.labelWidthOf(grid) : layout.pageWidthOf(page, title);
    const painted = paintedAs(key, level);
    const screen = painted ?? sheet.screen(name + stem + (level ? level + 1 : ''), cols);
    const isWanted = isUsual && laysOut && nameOf(key, level)?.toLowerCase() !== noBand;
    return {key, level, label, screen, isPainted: !!painted, prints: !!painted || isWanted};
  };
  const levels = [...group.keys()];
  const totals = isPrint ? [] : [band('grand_totals', layout.grandTotals(grid), true)];
  const footer = layout.pageFooter(grid);
  return [
    band('title_page', layout.cover(title), false),
    band('page_header', layout.pageHeader(page, title, !isPrint && across === 1), true),
    ...levels.map((at) => band('group_headers', layout.groupHeader(grid, at), true, at)),
    band('detail', layout[isPrint ? 'labelled' : across > 1 ? 'label' : 'detail'](grid), true),
    ...levels
      .toReversed()
      .map((at) => band('group_footers', layout.groupFooter(grid, at), true, at)),
    ...totals,
    band('page_footer', footer.line(), page_totals),
    band('final_page', layout.cover(say(grid.locale, 'report_end')), false),
  ];
}
