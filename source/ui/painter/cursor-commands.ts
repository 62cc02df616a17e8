import {extendTo} from '../../editor/area.ts';
import {goalColumn, moveTo} from '../../editor/cursor.ts';
import type {Point} from '../../editor/state.ts';
import {edit, type Command} from './command.ts';

// prettier-ignore
const moves: [key: string, where: string, (from: Point) => Partial<Point>][] = [
  ['up', 'up one row', ({row}) => ({row: row - 1})],
  ['down', 'down one row', ({row}) => ({row: row + 1})],
  ['left', 'left one column', ({col}) => ({col: col - 1})],
  ['right', 'right one column', ({col}) => ({col: col + 1})],
  ['home', 'to the first column', () => ({col: 0})],
  ['end', 'to the last column', () => ({col: Infinity})],
  ['pageup', 'to the first row', () => ({row: 0})],
  ['pagedown', 'to the last row', () => ({row: Infinity})],
];

/** Each move, and then each with Shift, which selects. */
export const cursorCommands: Command[] = [false, true].flatMap((selects) =>
  moves.map(([key, where, place]) => ({
    label: `${selects ? 'Select' : 'Move'} ${where}`,
    summary: `${selects ? 'Selects' : 'Moves'} ${where}`,
    key: selects ? `shift+${key}` : key,
    run: edit((editor) => {
      const {row, col} = {row: editor.cursor.row, col: goalColumn(editor), ...place(editor.cursor)};
      return (selects || editor.isMarking ? extendTo : moveTo)(editor, row, col);
    }),
  })),
);
