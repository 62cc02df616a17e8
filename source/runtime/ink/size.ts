// This file measures the room that a form wants inside an Ink app.
import type {Desktop, Entry, Size} from '../../entry/index.ts';
import {plainLabel} from '../../model/screen/label.ts';
import {endOf} from '../../model/screen/field.ts';
import {isBoxed} from '../../model/screen/screen.ts';
import type {MenuItem, Screen} from '../../model/screen/types.ts';
import {textWidth} from '../../model/text/width.ts';

/** Messages wrap, and would be hard to read in fewer columns. */
const leastWidth = 30;
const frame = 2;
/** The frame, a check mark and gaps take this many cells around an item's label. */
const itemMargin = 8;

const most = (numbers: number[]): number => numbers.reduce((a, b) => Math.max(a, b), 0);
const labelWidth = ({label}: MenuItem): number => textWidth(plainLabel(label));

function screenSize(screen: Screen, rows: number): Size {
  const {text, fields, colors, top = 0, left = 0} = screen;
  if (!isBoxed(screen)) {
    const ends = [...text.map(textWidth), ...colors.map(({col, width}) => col + width)];
    return {rows, cols: most([...ends, ...fields.map((field) => endOf(field) + 1)])};
  }
  const edge = screen.frame === 'none' ? 0 : frame;
  return {rows: top + screen.rows + edge, cols: left + screen.cols + edge};
}

function screenSizes({form: {screen, rows}}: Entry): Size[] {
  if (!screen.pages) return [screenSize(screen, rows)];
  return screen.pages.map(({painted, firstRow, endRow}) => screenSize(painted, endRow - firstRow));
}

/** The menu is measured with the deepest of its sub-menus open. */
function dropSize(items: readonly MenuItem[] | undefined): Size {
  if (!items) return {rows: 0, cols: 0};
  const inner = items.map((item) => dropSize(item.items));
  const widths = items.map((item) => labelWidth(item) + (item.key?.length ?? 0) + itemMargin);
  return {
    rows: most([items.length + frame, ...inner.map(({rows}, index) => index + rows)]),
    cols: most(widths) + most(inner.map(({cols}) => cols)),
  };
}

/** The size has room for every screen that can open, every menu, and a line for messages. */
export function naturalSize({entries}: Desktop): Size {
  const bars = entries.map(({form}) => form.screen.menus).filter((menus) => menus.length > 0);
  const sizes = [...entries.flatMap(screenSizes), ...bars.flat().map(({items}) => dropSize(items))];
  const barWidths = bars.map((menus) => menus.reduce((sum, each) => sum + labelWidth(each) + 2, 1));
  return {
    rows: most(sizes.map(({rows}) => rows)) + (bars.length > 0 ? 1 : 0) + 1,
    cols: most([leastWidth, ...barWidths, ...sizes.map(({cols}) => cols)]),
  };
}
