// A list that fills a terminal of 80 by 24 fills any other, as its list box grows or shrinks.
import type {Size} from '../../entry/index.ts';
import {rowColors, runsOf} from '../../model/text/color.ts';
import {isButton} from '../../model/screen/field-kinds.ts';
import {endOf} from '../../model/screen/field.ts';
import {isBoxed} from '../../model/screen/screen.ts';
import type {Field, Screen} from '../../model/screen/types.ts';
import {textWidth, toCells} from '../../model/text/width.ts';

/** A terminal of 80 by 24 has this much room above the bottom line. */
const usual = {rows: 23, cols: 80};
/** A screen may be this many cells smaller than that, and still count as filling it. */
const slack = 3;
const least = {rows: 3, cols: 20};

/**
 * The item at `at` is repeated `by` more times. If `by` is negative, the items before it are
 * removed.
 */
function stretched<T>(items: readonly T[], at: number, by: number): T[] {
  if (at >= items.length) return items.slice(0, by < 0 ? at + by : undefined);
  return by < 0
    ? items.toSpliced(at + by, -by)
    : items.toSpliced(at, 0, ...Array<T>(by).fill(items[at]!));
}

/** Only blanks and lines stretch: words, and what follows them on their row, stay where they are. */
function widened(text: string, at: number, by: number): string {
  const cells = toCells(text);
  const span = cells.slice(at + Math.min(0, by), at + 1);
  const isPlain = span.every((cell) => /^[ \u2500-\u259f]$/.test(cell));
  return isPlain ? stretched(cells, at, by).join('') : text;
}

function extentOf(screen: Screen): Size {
  const {rows, cols, text, fields, frame} = screen;
  const edges = frame === 'none' ? 0 : 2;
  if (isBoxed(screen)) return {rows: rows + edges, cols: cols + edges};
  return {
    rows: Math.max(text.length, ...fields.map(({row, height}) => row + height)),
    cols: Math.max(...text.map(textWidth), ...fields.map(endOf)),
  };
}

/** A row of buttons that is centred under the list stays centred. */
function shiftOf(field: Field, list: Field, fields: readonly Field[], by: number): number {
  if (field.col >= endOf(list)) return by;
  const onRow = fields.filter(({row}) => row === field.row);
  if (!onRow.every(isButton)) return 0;
  const [left, right] = [Math.min(...onRow.map(({col}) => col)), Math.max(...onRow.map(endOf))];
  const isCentred = Math.abs(left - list.col - (endOf(list) - right)) <= 1;
  return isCentred ? Math.max(-left, by >> 1) : 0;
}

/**
 * A screen that does not fill 80 by 24 only shrinks. `room` leaves out the menu bar and the bottom
 * line.
 */
export function stretch(screen: Screen, list: Field, room: Size): Screen {
  const extent = extentOf(screen);
  const growth = (way: keyof Size, size: number): number => {
    const spare = room[way] - extent[way];
    const fills = usual[way] - extent[way] <= slack;
    const wanted = spare < 0 ? spare : fills ? Math.min(spare, room[way] - usual[way]) : 0;
    return Math.max(spare < 0 ? wanted : Math.max(0, wanted), Math.min(0, least[way] - size));
  };
  const [down, across] = [growth('rows', list.height), growth('cols', list.width)];
  const [lastRow, lastCol] = [list.row + list.height - 1, endOf(list) - 1];
  const isBeside = (field: Field): boolean =>
    field !== list && field.row <= lastRow && field.row + field.height > lastRow + down;
  // Rows that hold other fields cannot be removed. The screen then scrolls, as any screen does.
  const by = {rows: down < 0 && screen.fields.some(isBeside) ? 0 : down, cols: across};
  if (by.rows === 0 && by.cols === 0) return screen;

  const rows = Array.from({length: screen.rows}, (_, row) => row);
  const sources = stretched(rows, lastRow, by.rows);
  const textOf = (source: number, row: number): string => {
    const text = screen.text[source] ?? '';
    const isCopy = sources[row - 1] === source;
    const blanked = isCopy ? toCells(text).map((cell) => (/[│║]/.test(cell) ? cell : ' ')) : [text];
    return widened(blanked.join(''), lastCol, by.cols);
  };
  const moved = (field: Field): Field => ({
    ...field,
    row: field.row > lastRow ? field.row + by.rows : field.row,
    col: field.col + shiftOf(field, list, screen.fields, by.cols),
    ...(field === list && {width: list.width + by.cols, height: list.height + by.rows}),
  });
  return {
    ...screen,
    rows: screen.rows + by.rows,
    cols: screen.cols + by.cols,
    text: sources.map(textOf),
    colors: sources.flatMap((source, row) =>
      runsOf(row, stretched(rowColors(screen, source), lastCol, by.cols)),
    ),
    fields: screen.fields.map(moved),
  };
}
