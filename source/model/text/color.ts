// A screen file writes a colour as "yellow on blue", "yellow" or "on blue". This file turns such
// colours into the styles of cells.
import {backgroundOf, colors, foregroundOf, markOf, plain, style} from './style.ts';
import type {Color, Style} from './style.ts';

export type ColorRun = Readonly<{row: number; col: number; width: number; color: string}>;

/** A screen has a colour of its own, and runs of cells that differ from it. */
type Colored = Readonly<{color: string; colors: readonly ColorRun[]}>;

export type ColorPair = Readonly<{foreground?: Color; background?: Color}>;

const otherNames: Record<string, Color> = {
  gray: 'lightgray',
  lightyellow: 'yellow',
  lightwhite: 'white',
};
const pairs = new Map<string, ColorPair>();
const runsOfRows = new WeakMap<readonly ColorRun[], ColorRun[][]>();

function colorNamed(words: string): Color | undefined {
  const name = words
    .replaceAll(/[\s_-]/g, '')
    .replace('grey', 'gray')
    .replace('bright', 'light');
  return /^\d+$/.test(name)
    ? colors[Number(name)]
    : colors.find((color) => color === (otherNames[name] ?? name));
}

export function colorText({foreground, background}: ColorPair): string {
  return [foreground ?? [], background ? `on ${background}` : []].flat().join(' ');
}

/** Each pair of colours gets one spelling. The result is undefined if the text names no colour. */
export function normalColor(text: string): string | undefined {
  const [ink = '', paper, more] = text
    .toLowerCase()
    .trim()
    .split(/(?:^|\s)on\s/);
  const [foreground, background] = [colorNamed(ink), colorNamed(paper ?? '')];
  const isSound = (ink === '' || foreground) && (paper === undefined || background) && !more;
  return (isSound && colorText({foreground, background})) || undefined;
}

export function pairOf(color = ''): ColorPair {
  if (!pairs.has(color)) {
    const [, foreground, background] = /^(?:(?!on )(\w+))? ?(?:on (\w+))?$/.exec(color) ?? [];
    pairs.set(color, {foreground, background} as ColorPair);
  }
  return pairs.get(color)!;
}

/** What the colour leaves out comes from `base`, as does the mark. */
export function styleOver(color: string | undefined, base: Style): Style {
  const {foreground = foregroundOf(base), background = backgroundOf(base)} = pairOf(color);
  return style(foreground, background, markOf(base));
}

export const usualColor = 'lightgray on blue';

export function screenStyle(screen: Pick<Colored, 'color'>): Style {
  return styleOver(screen.color, styleOver(usualColor, plain));
}

/** The result is cached, so the same runs give the very same arrays. */
export function runsByRow({
  colors: runs,
}: Pick<Colored, 'colors'>): readonly (ColorRun[] | undefined)[] {
  let rows = runsOfRows.get(runs);
  if (!rows) {
    rows = [];
    for (const run of runs) (rows[run.row] ??= []).push(run);
    runsOfRows.set(runs, rows);
  }
  return rows;
}

/**
 * A cell with no colour of its own gets `''`, and a later run wins. The list ends with the row's
 * last coloured cell.
 */
export function rowColors(screen: Pick<Colored, 'colors'>, row: number): string[] {
  const cells: string[] = [];
  for (const {col, width, color} of runsByRow(screen)[row] ?? []) {
    while (cells.length < col + width) cells.push('');
    cells.fill(color, col, col + width);
  }
  return cells;
}

/** The list ends with the row's last coloured cell. */
export function rowStyles(screen: Colored, row: number): Style[] {
  const base = screenStyle(screen);
  return rowColors(screen, row).map((color) => styleOver(color, base));
}

/** This is the reverse of `rowColors`. */
export function runsOf(row: number, cells: readonly string[]): ColorRun[] {
  const runs: ColorRun[] = [];
  for (let col = 0, end = 1; col < cells.length; col = end++) {
    const color = cells[col];
    while (end < cells.length && cells[end] === color) end++;
    if (color) runs.push({row, col, width: end - col, color});
  }
  return runs;
}
