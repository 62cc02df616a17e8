import {extendTo} from '../../editor/area.ts';
import {goalColumn, moveTo} from '../../editor/cursor.ts';
import type {CanvasPoint} from '../../editor/state.ts';
import {edit, type PainterCommand} from './command.ts';

// prettier-ignore
const moves: [key: string, where: string, (from: CanvasPoint) => Partial<CanvasPoint>][] = [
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
export const cursorCommands: PainterCommand[] = [false, true].flatMap((selects) =>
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
