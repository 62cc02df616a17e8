// These commands type, paste and erase text on the canvas.
import {clusterEnd, clusterStart} from '../model/text/cluster.ts';
import {bottomOf, coveredRows, endOf} from '../model/screen/field.ts';
import {expandTabs, trimBlanks} from '../model/text/lines.ts';
import {fieldAt} from '../model/screen/screen.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {charWidth, isPrintable, textWidth, toCells} from '../model/text/width.ts';
import {cellsOf, clearSeam, overwrite, withCells, type PaintedCell} from './cells.ts';
import {eraseBlock} from './clipboard.ts';
import {moveTo} from './cursor.ts';
import {changeScreen} from './history.ts';
import {
  isRefusedEdit,
  screenOf,
  type Editor,
  type EditorResult,
  type CanvasPoint,
  type RefusedEdit,
} from './state.ts';

function inTheWay({name}: Field): RefusedEdit {
  return {refused: `The field ${name} is here. Alt-F changes, moves or deletes it.`};
}

const crossesRow = (field: Field, row: number): boolean =>
  field.row <= row && row < bottomOf(field);

function shiftFields(screen: Screen, {row, col}: CanvasPoint, by: number): Screen {
  const moves = (field: Field): boolean => field.row === row && field.col >= col;
  if (!screen.fields.some(moves)) return screen;
  const fields = screen.fields.map((field) =>
    moves(field) ? {...field, col: field.col + by} : field,
  );
  return {...screen, fields};
}

/** A tall field stands on other rows too, so an edit of one row cannot push or pull it. */
function tallFieldAfter({fields}: Screen, {row, col}: CanvasPoint): Field | undefined {
  return fields.find(
    (field) => coveredRows(field) > 1 && crossesRow(field, row) && field.col >= col,
  );
}

function overtype(
  screen: Screen,
  {row, col}: CanvasPoint,
  added: string[],
  color: string,
): Screen | RefusedEdit {
  for (const [offset, cell] of added.entries()) {
    const field = cell !== ' ' && fieldAt(screen, row, col + offset);
    if (field) return inTheWay(field);
  }
  const cells = cellsOf(screen, row, col + added.length);
  overwrite(
    cells,
    col,
    added.map((char, offset) => ({char, color: color || cells[col + offset]!.color})),
  );
  return withCells(screen, row, cells);
}

function insert(
  screen: Screen,
  {row, col}: CanvasPoint,
  added: string[],
  color: string,
): Screen | RefusedEdit {
  const split = fieldAt(screen, row, col);
  if (split && split.col < col) return inTheWay(split);
  const tall = tallFieldAfter(screen, {row, col});
  if (tall)
    return {
      refused: `${tall.name} stands on several rows, so it cannot be pushed. Press Insert to overtype.`,
    };
  const shifted = shiftFields(screen, {row, col}, added.length);
  const pushedOut = shifted.fields.find((field) => endOf(field) > screen.cols);
  if (pushedOut) return {refused: `There is no room: ${pushedOut.name} would leave the canvas.`};
  const cells = cellsOf(screen, row, col + 1);
  clearSeam(cells, col);
  cells.splice(col, 0, ...added.map((char) => ({char, color: color || cells[col]!.color})));
  if (cells.slice(screen.cols).some(({char}) => char !== ' ')) {
    return {refused: 'There is no room: the end of this row would leave the canvas.'};
  }
  return withCells(shifted, row, cells);
}

/** Typing goes on at the cursor, or past the row's end once the last column has been typed in. */
function typingColumn(editor: Editor): number {
  return editor.last === 'typed-last-column' ? screenOf(editor).cols : editor.cursor.col;
}

function addMark(editor: Editor, mark: string, joinsLast: boolean): EditorResult {
  const screen = screenOf(editor);
  const col = typingColumn(editor);
  if (col === 0) return {refused: 'An accent joins the character on its left. Type that first.'};
  const cells = cellsOf(screen, editor.cursor.row, col);
  const base = col - (cells[col - 1]?.char === '' ? 2 : 1);
  cells[base] = {...cells[base]!, char: cells[base]!.char + mark};
  const changed = changeScreen(editor, withCells(screen, editor.cursor.row, cells), joinsLast);
  return {...changed, last: joinsLast ? editor.last : undefined};
}

/** A run of typing is one undo step. Past the last column it goes on in the next row. */
export function typeCharacter(editor: Editor, char: string): EditorResult {
  const inRun = editor.last === 'typed' || editor.last === 'typed-last-column';
  const width = charWidth(char);
  if (width === 0) return addMark(editor, char, inRun);
  const screen = screenOf(editor);
  const wraps = typingColumn(editor) + width > screen.cols;
  const at = wraps ? {row: editor.cursor.row + 1, col: 0} : editor.cursor;
  if (at.row >= screen.rows || width > screen.cols) return {refused: 'The canvas ends here.'};
  const typed = (editor.insert ? insert : overtype)(
    screen,
    at,
    width === 2 ? [char, ''] : [char],
    editor.color,
  );
  if (isRefusedEdit(typed)) return typed;
  const fillsRow = at.col + width === screen.cols;
  return {
    ...changeScreen(editor, typed, inRun),
    cursor: {row: at.row, col: fillsRow ? at.col : at.col + width},
    margin: editor.last && editor.margin !== undefined ? Math.min(editor.margin, at.col) : at.col,
    last: fillsRow ? 'typed-last-column' : 'typed',
  };
}

/** Lays text down as a block with its corner at the cursor, whole or not at all. */
export function pasteText(editor: Editor, text: string): EditorResult {
  const lines = text
    .replaceAll(/\x1b\[[\d;]*m/g, '')
    .split('\n')
    .map((line) =>
      expandTabs([...line].filter((char) => char === '\t' || isPrintable(char)).join('')),
    );
  const {row, col} = editor.cursor;
  let screen = screenOf(editor);
  const rows = lines.findLastIndex((line) => trimBlanks(line)) + 1;
  const cols = lines.reduce((most, line) => Math.max(most, textWidth(trimBlanks(line))), 0);
  if (row + rows > screen.rows || col + cols > screen.cols) {
    const room = `${screen.rows - row} rows and ${screen.cols - col} columns`;
    return {
      refused: `Nothing was pasted: it takes ${rows} by ${cols}, and there are ${room} left.`,
    };
  }
  for (const [offset, line] of lines.slice(0, screen.rows - row).entries()) {
    const cells = toCells(line).slice(0, screen.cols - col);
    const pasted = (editor.insert ? insert : overtype)(
      screen,
      {row: row + offset, col},
      cells,
      editor.color,
    );
    if (isRefusedEdit(pasted)) return {refused: `Nothing was pasted. ${pasted.refused}`};
    screen = pasted;
  }
  const end = {row: row + lines.length - 1, col: col + textWidth(lines.at(-1) ?? '')};
  return {...moveTo(changeScreen(editor, screen), end.row, end.col), margin: col};
}

/** A joined emoji or a flag spans several cells, which are erased together. */
function clusterAt(cells: readonly PaintedCell[], wantedCol: number): {col: number; width: number} {
  const chars = cells.flatMap(({char}) => [...char]);
  const colOfChar = cells.flatMap(({char}, col) => [...char].map(() => col));
  const index = colOfChar.findLastIndex((col) => col <= wantedCol);
  const col = colOfChar[clusterStart(chars, index)] ?? wantedCol;
  return {col, width: (colOfChar[clusterEnd(chars, index)] ?? cells.length) - col};
}

/** In overtype mode the row closes up only as far as the next field, which keeps its place. */
function erase(editor: Editor, wantedCol: number): EditorResult {
  const screen = screenOf(editor);
  const {row} = editor.cursor;
  const cells = cellsOf(screen, row, screen.cols);
  const {col, width} = clusterAt(cells, wantedCol);
  const field = fieldAt(screen, row, col) ?? fieldAt(screen, row, col + width - 1);
  if (field) return inTheWay(field);
  const later = screen.fields.filter((each) => crossesRow(each, row) && each.col > col);
  const stop = Math.min(screen.cols, ...later.map((each) => each.col));
  const end = cells[stop]?.char === '' ? stop + 1 : stop;
  const filler = {...cells[end - 1]!, char: ' '};
  const pullsFields = editor.insert && !tallFieldAfter(screen, {row, col});
  if (!pullsFields) cells.splice(end, 0, ...Array<PaintedCell>(width).fill(filler));
  cells.splice(col, width);
  const shifted = pullsFields ? shiftFields(screen, {row, col}, -width) : screen;
  const erased = withCells(shifted, row, cells);
  const isSame =
    shifted === screen && erased.text[row] === screen.text[row] && erased.colors === screen.colors;
  return {...(isSame ? editor : changeScreen(editor, erased)), cursor: {row, col}, last: 'erased'};
}

export function deleteCharacter(editor: Editor): EditorResult {
  return editor.anchor ? eraseBlock(editor) : erase(editor, editor.cursor.col);
}

export function backspace(editor: Editor): EditorResult {
  if (editor.anchor) return eraseBlock(editor);
  const col = typingColumn(editor) - 1;
  return col < 0 ? editor : erase(editor, col);
}

export function toggleInsert(editor: Editor): Editor {
  return {...editor, insert: !editor.insert};
}
