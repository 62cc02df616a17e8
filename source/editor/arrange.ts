// These commands align and space the selected fields. Each field takes along the prompt on its
// left.
import Yoga from 'yoga-layout';
import {endOf} from '../model/screen/field.ts';
import {fieldsByPosition} from '../model/screen/screen.ts';
import type {Field} from '../model/screen/types.ts';
import {
  areaOfField,
  encloses,
  nothingSelected,
  selectedArea,
  touches,
  wholeOf,
  type CanvasArea,
} from './area.ts';
import {copyBlock, eraseCells, shifted, stampCells} from './block.ts';
import {cellsOf, textOfCells} from './cells.ts';
import {tryScreen} from './checked.ts';
import {screenOf, type Editor, type EditorResult, type CanvasPoint} from './state.ts';
import {textWidth} from '../model/text/width.ts';

export type Edge = 'left' | 'right' | 'centre' | 'top' | 'bottom';
/** One column stacks the fields, and as many columns as there are fields put them in a row. */
export type Spacing = Readonly<{columns: number; rowGap: number; colGap: number}>;

/** `prompt` is the width of the field's prompt in cells, with the blanks up to the field. */
type Piece = Readonly<{field: Field; box: CanvasArea; prompt: number}>;

function piecesOf(editor: Editor, area: CanvasArea): Piece[] {
  const screen = screenOf(editor);
  const fields = fieldsByPosition(screen).filter((field) => touches(area, areaOfField(field)));
  return fields.map((field) => {
    const before = screen.fields.filter(({row, col}) => row === field.row && col < field.col);
    const start = Math.min(field.col, Math.max(area.col, ...before.map(endOf)));
    const words = textOfCells(cellsOf(screen, field.row, field.col).slice(start, field.col));
    const prompt = /[^\s─-▟](?: ?[^\s─-▟])* *$/u.exec(words)?.[0] ?? '';
    return {field, box: areaOfField(field), prompt: textWidth(prompt)};
  });
}

function rearrange(editor: Editor, placesOf: (pieces: Piece[]) => CanvasPoint[]): EditorResult {
  const area = selectedArea(editor);
  if (!area) return nothingSelected;
  const pieces = piecesOf(editor, area);
  if (pieces.length < 2) return {refused: 'Select two or more fields to arrange.'};
  const places = placesOf(pieces);
  const before = screenOf(editor);
  const promptAt = ({row, col}: CanvasPoint, {prompt}: Piece): CanvasArea => ({
    row,
    col: col - prompt,
    rows: 1,
    cols: prompt,
  });
  const prompted = [...pieces.entries()].filter(([, {prompt}]) => prompt > 0);
  let screen = prompted.reduce(
    (erased, [, piece]) => eraseCells(erased, promptAt(piece.box, piece)),
    before,
  );
  for (const [index, piece] of prompted) {
    const to = promptAt(places[index]!, piece);
    const covered = encloses(wholeOf(screen), to) ? copyBlock(screen, to).text.join('') : 'edge';
    const isHidden = pieces.some(({box}, other) => touches({...box, ...places[other]}, to));
    if (covered || isHidden)
      return {refused: `There is no room there for the prompt of ${piece.field.name}.`};
    screen = stampCells(screen, copyBlock(before, promptAt(piece.box, piece)), to, 'over');
  }
  const moved = new Map(
    pieces.map(({field}, index) => [
      field,
      shifted(field, places[index]!.row - field.row, places[index]!.col - field.col),
    ]),
  );
  return tryScreen(editor, {
    ...screen,
    fields: before.fields.map((field) => moved.get(field) ?? field),
  });
}

export function align(editor: Editor, edge: Edge): EditorResult {
  return rearrange(editor, (pieces) => {
    const boxes = pieces.map(({box}) => box);
    const left = Math.max(
      Math.min(...boxes.map(({col}) => col)),
      ...pieces.map(({prompt}) => prompt),
    );
    const right = Math.max(...boxes.map(({col, cols}) => col + cols));
    const top = Math.min(...boxes.map(({row}) => row));
    const bottom = Math.max(...boxes.map(({row, rows}) => row + rows));
    return boxes.map(({row, col, rows, cols}) => ({
      row: {top, bottom: bottom - rows}[edge as string] ?? row,
      col: {left, right: right - cols, centre: (left + right - cols) >> 1}[edge as string] ?? col,
    }));
  });
}

/** Lays the fields out from the first one's corner, in reading order. Each column's fields line up. */
export function space(editor: Editor, {columns: wanted, rowGap, colGap}: Spacing): EditorResult {
  return rearrange(editor, (pieces) => {
    const columns = Math.min(wanted, pieces.length);
    const widest = (column: number, size: (piece: Piece) => number): number =>
      Math.max(...pieces.filter((_, index) => index % columns === column).map(size));
    const grid = Yoga.Node.create();
    grid.setGap(Yoga.GUTTER_ROW, rowGap);
    const nodes = pieces.map(({box}, index) => {
      const column = index % columns;
      if (column === 0) {
        const line = Yoga.Node.create();
        line.setFlexDirection(Yoga.FLEX_DIRECTION_ROW);
        line.setGap(Yoga.GUTTER_COLUMN, colGap);
        grid.insertChild(line, grid.getChildCount());
      }
      const node = Yoga.Node.create();
      node.setMargin(
        Yoga.EDGE_LEFT,
        widest(column, ({prompt}) => prompt),
      );
      node.setWidth(widest(column, (piece) => piece.box.cols));
      node.setHeight(box.rows);
      grid.getChild(grid.getChildCount() - 1).insertChild(node, column);
      return node;
    });
    grid.calculateLayout(undefined, undefined);
    const left = Math.min(...pieces.map(({box, prompt}) => box.col - prompt));
    const places = nodes.map((node) => ({
      row: pieces[0]!.box.row + node.getParent()!.getComputedTop(),
      col: left + node.getComputedLeft(),
    }));
    grid.freeRecursive();
    return places;
  });
}
