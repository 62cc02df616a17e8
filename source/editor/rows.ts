// These commands insert and delete whole rows of a screen.
import {limits} from '../model/limits.ts';
import {withoutEmptyEnd} from '../model/text/lines.ts';
import {screenDefaults} from '../model/screen/screen.ts';
import type {Screen} from '../model/screen/types.ts';
import {placesOf} from './app/bands.ts';
import {selectedArea, usedArea} from './area.ts';
import {shifted} from './block.ts';
import {cellsOf, withCells} from './cells.ts';
import {tryScreen} from './checked.ts';
import {moveTo} from './cursor.ts';
import {verticalBetween} from './line-art.ts';
import {isRefusedEdit, screenOf, type Editor, type EditorResult} from './state.ts';

function movedDown(screen: Screen, from: number, by: number): Screen {
  return {
    ...screen,
    fields: screen.fields.map((field) => (field.row >= from ? shifted(field, by, 0) : field)),
    colors: screen.colors.map((run) => (run.row >= from ? {...run, row: run.row + by} : run)),
  };
}

/** A band prints all its rows, so it grows and shrinks with them. */
function resized(editor: Editor, by: number): Screen {
  const screen = screenOf(editor);
  const isFitted = screen.rows !== screenDefaults.rows && placesOf(editor.file, screen).length > 0;
  const rows = Math.min(limits.rows, Math.max(1, screen.rows + by));
  return isFitted ? {...screen, rows} : screen;
}

/** Inserts an empty row above the cursor. The sides of a box continue through the new row. */
export function insertRow(editor: Editor): EditorResult {
  const screen = resized(editor, 1);
  const {row} = editor.cursor;
  const {rows: used} = usedArea(screen);
  const isEmpty = screen.text.length + screen.fields.length + screen.colors.length === 0;
  if (used === screen.rows && !isEmpty)
    return {refused: 'There is no room: the last row would leave the canvas.'};
  const [above, below] = [cellsOf(screen, row - 1, 0), cellsOf(screen, row, 0)];
  const sides = below.map(({char, color}, col) => {
    const side = verticalBetween(above[col]?.char, char);
    return {char: side ?? ' ', color: (side ?? color === above[col]?.color) ? color : ''};
  });
  const text = withoutEmptyEnd(screen.text.toSpliced(row, 0, ''));
  return tryScreen(editor, withCells({...movedDown(screen, row, 1), text}, row, sides));
}

/** Deletes the selected rows, or else the cursor's row, with the fields that start in them. */
export function deleteRows(editor: Editor): EditorResult {
  const {row, rows} = selectedArea(editor) ?? {...editor.cursor, rows: 1};
  const screen = resized(editor, -rows);
  const stays = (item: {row: number}): boolean => item.row < row || item.row >= row + rows;
  const kept = {
    ...screen,
    fields: screen.fields.filter(stays),
    colors: screen.colors.filter(stays),
  };
  const text = withoutEmptyEnd(screen.text.toSpliced(row, rows));
  const outcome = tryScreen(
    editor,
    {...movedDown(kept, row, -rows), text},
    'Nothing was deleted. ',
  );
  return isRefusedEdit(outcome) ? outcome : moveTo(outcome, row, editor.cursor.col);
}
