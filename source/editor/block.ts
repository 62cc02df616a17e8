// A block is a piece of a screen, such as the clipboard, a clip or a picture. It has the type
// `Screen`.
import {completeScreen} from '../model/screen/screen.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {fieldsInside, type CanvasArea} from './area.ts';
import {blank, cellsOf, isBlank, overwrite, withRows, type PaintedCell} from './cells.ts';
import type {CanvasPoint} from './state.ts';

/** A block covers what is there, lets that show through its blanks, or goes under it. */
export const layers = ['over', 'through', 'under'] as const;
export type BlockLayer = (typeof layers)[number];

/**
 * Finds the columns of a row that lie in an area. A wide character that the area's edge cuts stays
 * outside.
 */
function wholeCells(
  cells: readonly PaintedCell[],
  {col, cols}: CanvasArea,
): [from: number, to: number] {
  const from = cells[col]?.char === '' ? col + 1 : col;
  return [from, Math.max(from, cells[col + cols]?.char === '' ? col + cols - 1 : col + cols)];
}

/**
 * Applies `change` to each cell of an area, except those of a wide character that its edge cuts.
 */
export function mapArea(
  screen: Screen,
  area: CanvasArea,
  change: (cell: PaintedCell) => PaintedCell,
): Screen {
  return withRows(screen, area, (cells) => {
    const [from, to] = wholeCells(cells, area);
    for (let col = from; col < to; col++) cells[col] = change(cells[col]!);
  });
}

export function shifted(field: Field, rows: number, cols: number): Field {
  return rows === 0 && cols === 0
    ? field
    : {...field, row: field.row + rows, col: field.col + cols};
}

export function copyBlock(screen: Screen, area: CanvasArea): Screen {
  const empty = completeScreen({name: 'Block', rows: area.rows, cols: area.cols});
  const fields = fieldsInside(screen, area).map((field) => shifted(field, -area.row, -area.col));
  return withRows({...empty, fields}, {...area, row: 0, col: 0}, (copy, row) => {
    const cells = cellsOf(screen, area.row + row, area.col + area.cols);
    const [from, to] = wholeCells(cells, area);
    copy.splice(from - area.col, to - from, ...cells.slice(from, to));
  });
}

export function eraseCells(screen: Screen, area: CanvasArea): Screen {
  return mapArea(screen, area, () => blank);
}

/** Puts down a block's cells, but not its fields. What lies past the canvas is left out. */
export function stampCells(
  screen: Screen,
  block: Screen,
  at: CanvasPoint,
  layer: BlockLayer,
): Screen {
  return withRows(screen, {...at, rows: block.rows, cols: block.cols}, (cells, row) => {
    const source = cellsOf(block, row - at.row, block.cols);
    for (const [offset, cell] of source.entries()) {
      const added = source[offset + 1]?.char === '' ? [cell, source[offset + 1]!] : [cell];
      const col = at.col + offset;
      if (cell.char === '' || col + added.length > screen.cols) continue;
      if (layer !== 'over' && isBlank(cell)) continue;
      if (layer === 'under' && !cells.slice(col, col + added.length).every(isBlank)) continue;
      overwrite(cells, col, added);
    }
  });
}
