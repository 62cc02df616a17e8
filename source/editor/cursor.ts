// These commands move the cursor on the canvas.
import {fieldAt, fieldsByOrder} from '../model/screen/screen.ts';
import {toCells} from '../model/text/width.ts';
import {screenOf, type Editor, type EditorResult} from './state.ts';

const clamp = (value: number, size: number): number => Math.max(0, Math.min(size - 1, value));

/** The cursor stays on the canvas, and never lands in the right half of a wide character. */
export function moveTo(editor: Editor, wantedRow: number, wantedCol: number): Editor {
  const screen = screenOf(editor);
  const row = clamp(wantedRow, screen.rows);
  let col = clamp(wantedCol, screen.cols);
  if (toCells(screen.text[row] ?? '')[col] === '' && !fieldAt(screen, row, col)) {
    const stepsOut = row === editor.cursor.row && col === editor.cursor.col + 1;
    col += stepsOut && col + 1 < screen.cols ? 1 : -1;
  }
  const margin = row === editor.cursor.row ? editor.margin : undefined;
  const cursor = {row, col};
  const strayed =
    col < wantedCol && row !== editor.cursor.row ? {cursor, col: wantedCol} : undefined;
  return {...editor, cursor, strayed, margin, last: undefined, anchor: undefined, isMarking: false};
}

/**
 * A move up or down aims for this column, even after a wide character has pushed the cursor aside.
 */
export function goalColumn({cursor, strayed}: Editor): number {
  return strayed?.cursor === cursor ? strayed.col : cursor.col;
}

export function moveBy(editor: Editor, rows: number, cols: number): Editor {
  return moveTo(editor, editor.cursor.row + rows, editor.cursor.col + cols);
}

export function nextRow(editor: Editor): Editor {
  return moveTo(editor, editor.cursor.row + 1, editor.margin ?? editor.cursor.col);
}

/**
 * From a field, the cursor follows the order of prompting. From elsewhere, it goes to the nearest
 * field in that direction.
 */
export function nextField(editor: Editor, direction: 1 | -1): EditorResult {
  const screen = screenOf(editor);
  const {row, col} = editor.cursor;
  const fields = fieldsByOrder(screen);
  const current = fieldAt(screen, row, col);
  const cells = screen.rows * screen.cols;
  const distance = (field: {row: number; col: number}): number =>
    (direction * ((field.row - row) * screen.cols + field.col - col) + cells) % cells;
  const target = current
    ? fields.at((fields.indexOf(current) + direction) % fields.length)
    : fields.sort((a, b) => distance(a) - distance(b))[0];
  if (!target) return {refused: 'This screen has no fields yet. Alt-F, then A, adds one.'};
  return moveTo(editor, target.row, target.col);
}
