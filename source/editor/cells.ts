// Edits work on a screen's rows as cells, so that they count columns and keep wide characters
// whole.
import {rowColors, runsByRow, runsOf} from '../model/text/color.ts';
import {trimBlanks, withoutEmptyEnd} from '../model/text/lines.ts';
import type {ColorRun, Screen} from '../model/screen/types.ts';
import {toCells} from '../model/text/width.ts';
import type {CanvasArea} from './area.ts';

/**
 * A cell is one column of a painted row. `char` is empty in the right half of a wide character, and
 * `color` is empty where the cell has the screen's own colour.
 */
export type PaintedCell = Readonly<{char: string; color: string}>;

export const blank: PaintedCell = {char: ' ', color: ''};

export const isBlank = ({char, color}: PaintedCell): boolean =>
  char === ' ' && !color.includes('on ');

export function textOfCells(cells: readonly PaintedCell[]): string {
  return cells.reduce((text, {char}) => text + char, '');
}

/** The row is padded with blanks up to `length`. */
export function cellsOf(screen: Screen, row: number, length: number): PaintedCell[] {
  const chars = toCells(screen.text[row] ?? '');
  const colors = rowColors(screen, row);
  const cells: PaintedCell[] = [];
  for (let col = 0; col < Math.max(length, chars.length, colors.length); col++) {
    cells.push({char: chars[col] ?? ' ', color: colors[col] ?? ''});
  }
  return cells;
}

/** Blanks the wide character, if any, that a cut before `col` would halve. */
export function clearSeam(cells: PaintedCell[], col: number): void {
  const half = cells[col];
  if (half?.char === '') cells.fill({...half, char: ' '}, col - 1, col + 1);
}

export function overwrite(cells: PaintedCell[], col: number, added: readonly PaintedCell[]): void {
  clearSeam(cells, col);
  clearSeam(cells, col + added.length);
  cells.splice(col, added.length, ...added);
}

function hasColors(screen: Screen, row: number, cells: readonly PaintedCell[]): boolean {
  if (!runsByRow(screen)[row]) return cells.every(({color}) => !color);
  const before = rowColors(screen, row);
  return (
    before.length <= cells.length && cells.every(({color}, col) => color === (before[col] ?? ''))
  );
}

/**
 * Colour runs are sorted by row. A row whose colours have not changed keeps its runs as written.
 */
function withLines(screen: Screen, lines: ReadonlyMap<number, readonly PaintedCell[]>): Screen {
  const text = [...screen.text];
  const runs = new Map<number, ColorRun[]>();
  for (const [row, all] of lines) {
    const cells = all.length > screen.cols ? all.slice(0, screen.cols) : all;
    while (text.length < row) text.push('');
    const line = trimBlanks(textOfCells(cells));
    if (line !== text[row]) text[row] = line;
    if (!hasColors(screen, row, cells))
      runs.set(
        row,
        runsOf(
          row,
          cells.map(({color}) => color),
        ),
      );
  }
  const colors =
    runs.size === 0
      ? screen.colors
      : [...screen.colors.filter(({row}) => !runs.has(row)), ...[...runs.values()].flat()].sort(
          (a, b) => a.row - b.row,
        );
  return {...screen, text: withoutEmptyEnd(text), colors};
}

export function withCells(screen: Screen, row: number, cells: readonly PaintedCell[]): Screen {
  return withLines(screen, new Map([[row, cells]]));
}

/** Lets `edit` change the cells of each row of an area that lies on the canvas. */
export function withRows(
  screen: Screen,
  area: CanvasArea,
  edit: (cells: PaintedCell[], row: number) => void,
): Screen {
  const lines = new Map<number, PaintedCell[]>();
  for (let row = area.row; row < Math.min(screen.rows, area.row + area.rows); row++) {
    const cells = cellsOf(screen, row, area.col + area.cols);
    edit(cells, row);
    lines.set(row, cells);
  }
  return withLines(screen, lines);
}
