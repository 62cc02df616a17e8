// An area is a rectangle of the canvas. The selection is one, and the block commands work on it.
import {bottomOf, coveredRows, endOf} from '../model/screen/field.ts';
import {fieldAt} from '../model/screen/screen.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {toCells} from '../model/text/width.ts';
import {moveTo} from './cursor.ts';
import {screenOf, type Editor, type CanvasPoint, type RefusedEdit} from './state.ts';

/** An area is measured in cells, and `row` and `col` count from 0 at the screen's top left. */
export type CanvasArea = Readonly<{row: number; col: number; rows: number; cols: number}>;

export const nothingSelected: RefusedEdit = {
  refused: 'Nothing is selected. Shift with the arrows selects a block.',
};

export function areaOfField(field: Field): CanvasArea {
  return {row: field.row, col: field.col, rows: coveredRows(field), cols: endOf(field) - field.col};
}

export function encloses(
  outer: CanvasArea,
  {row, col, rows = 1, cols = 1}: CanvasPoint & Partial<CanvasArea>,
): boolean {
  return (
    row >= outer.row &&
    row + rows <= outer.row + outer.rows &&
    col >= outer.col &&
    col + cols <= outer.col + outer.cols
  );
}

export function touches(a: CanvasArea, b: CanvasArea): boolean {
  return (
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.col < b.col + b.cols &&
    b.col < a.col + a.cols
  );
}

export function wholeOf({rows, cols}: Screen): CanvasArea {
  return {row: 0, col: 0, rows, cols};
}

export function fieldsInside({fields}: Screen, area: CanvasArea): Field[] {
  return fields.filter((field) => encloses(area, areaOfField(field)));
}

/**
 * The selection runs from the anchor to the cursor and includes both, with the whole of a wide
 * character at either.
 */
export function selectedArea(editor: Editor): CanvasArea | undefined {
  const {anchor, cursor} = editor;
  if (!anchor) return undefined;
  const {text} = screenOf(editor);
  const past = ({row, col}: CanvasPoint): number =>
    col + (toCells(text[row] ?? '')[col + 1] === '' ? 2 : 1);
  const [row, col] = [Math.min(anchor.row, cursor.row), Math.min(anchor.col, cursor.col)];
  return {
    row,
    col,
    rows: Math.abs(anchor.row - cursor.row) + 1,
    cols: Math.max(past(anchor), past(cursor)) - col,
  };
}

/** A block command works on the selection, or else on the field under the cursor. */
export function targetOf(editor: Editor): CanvasArea | undefined {
  const field = fieldAt(screenOf(editor), editor.cursor.row, editor.cursor.col);
  return selectedArea(editor) ?? (field && areaOfField(field));
}

export function selectArea(editor: Editor, {row, col, rows, cols}: CanvasArea): Editor {
  return {
    ...editor,
    anchor: {row, col},
    cursor: {row: row + rows - 1, col: col + cols - 1},
    last: undefined,
  };
}

/** Moves the cursor and stretches the selection to it. */
export function extendTo(editor: Editor, row: number, col: number): Editor {
  return {
    ...moveTo(editor, row, col),
    anchor: editor.anchor ?? editor.cursor,
    isMarking: editor.isMarking,
  };
}

export function deselect(editor: Editor): Editor {
  return {...editor, anchor: undefined, isMarking: false};
}

/** The used area runs from the top left corner to the last text, colour or field. */
export function usedArea({text, fields, colors}: Screen): CanvasArea {
  const rows = [text.length, ...fields.map(bottomOf)];
  const cols = [...text.map((line) => toCells(line).length), ...fields.map(endOf)];
  return {
    row: 0,
    col: 0,
    rows: colors.reduce((most, {row}) => Math.max(most, row + 1), Math.max(1, ...rows)),
    cols: colors.reduce((most, {col, width}) => Math.max(most, col + width), Math.max(1, ...cols)),
  };
}
