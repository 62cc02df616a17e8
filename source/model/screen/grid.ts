// A grid is a row of headings over `height` rows of cells, so it covers `coveredRows(grid)` rows of
// its screen. Each column is a whole `Field` of one row. Its `row` is 0, and its `col` counts from
// the grid's `bodyCol`. It takes `spanOf(column)` cells from there, and one blank parts it from the
// next. A column's label is its heading, so `endOf` and `bodyCol` do not suit a column.
import type {Locale} from '../locale/locale.ts';
import {textWidth} from '../text/width.ts';
import type {Field, WrittenColumn} from './field-keys.ts';
import {isNumberLine, kindOf, sized} from './field-kinds.ts';
import {plainLabel} from './label.ts';

const columnGap = 1;

export const columnsOf = ({columns = []}: Pick<Field, 'columns'>): readonly Field[] => columns;

export const headingOf = ({label, name}: Pick<WrittenColumn, 'label' | 'name'>): string =>
  plainLabel(label ?? name);

/** A column is as wide as its cells or its heading, whichever is wider. */
export const spanOf = (column: Field): number =>
  Math.max(column.width, textWidth(headingOf(column)));

/** Numbers and their headings stand at the right of their column, and all else at the left. */
const indentOf = (column: Field, width: number): number =>
  isNumberLine(column) ? spanOf(column) - width : 0;

/** A column's `width` cells start here, counted from the grid's `bodyCol`. */
export const cellCol = (column: Field): number => column.col + indentOf(column, column.width);

export const headingCol = (column: Field): number =>
  column.col + indentOf(column, textWidth(headingOf(column)));

/** The columns are given their places, from left to right. */
export function placedColumns(columns: readonly Field[]): Field[] {
  let col = 0;
  return columns.map((column) => {
    const placed = Object.assign({}, column, {col});
    col += spanOf(column) + columnGap;
    return placed;
  });
}

export function gridWidth(columns: readonly Field[]): number {
  const last = columns.at(-1);
  return last ? last.col + spanOf(last) : 1;
}

function lineOf(grid: Field, pieceOf: (column: Field) => [col: number, text: string]): string {
  return columnsOf(grid).reduce((line, column) => {
    const [col, text] = pieceOf(column);
    return sized(line, col) + text;
  }, '');
}

export const headingsLine = (grid: Field): string =>
  lineOf(grid, (column) => [headingCol(column), headingOf(column)]);

/** The picture has the headings, and then `height` rows of empty cells. */
export function gridPicture(grid: Field, blank: string, locale?: Locale): string[] {
  const cells = lineOf(grid, (column) => [
    cellCol(column),
    sized(kindOf(column).picture(column, blank, locale)[0] ?? '', column.width),
  ]);
  return [headingsLine(grid), ...Array<string>(grid.height).fill(cells)];
}
