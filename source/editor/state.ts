// The editor's state, and what its commands give back.
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import type {LineStyle} from './line-art.ts';
import type {Patch} from './patch.ts';

export type CanvasPoint = Readonly<{row: number; col: number}>;

/** A state to go back or forward to. Only the newest holds a whole file; the rest hold patches. */
export type UndoStep = Readonly<{
  content: ScreenFile | Patch;
  screenIndex: number;
  cursor: CanvasPoint;
  revision: number;
  next?: UndoStep;
}>;

/**
 * A screen file while it is being edited, with the cursor, the selection and the history. It is
 * immutable: a command takes one and gives the next. The painter holds the current one. State
 * belongs here if an editing command needs it, and in `Painter` if it concerns only what is shown.
 */
export type Editor = Readonly<{
  file: ScreenFile;
  screenIndex: number;
  cursor: CanvasPoint;
  insert: boolean;
  /** The column that a cursor was bound for when a wide character put it one to the left. */
  strayed?: Readonly<{cursor: CanvasPoint; col: number}>;
  /** Where the selection began. */
  anchor?: CanvasPoint;
  /** Whether plain arrows extend the selection, for terminals that do not report Shift. */
  isMarking?: boolean;
  clipboard?: Screen;
  /** The colour of what is painted next. With `''`, each cell keeps its own. */
  color: string;
  lineStyle: LineStyle;
  /** What the last command has to say, beyond having worked. */
  note?: string;
  /** The column where typing began on this row, to which Enter returns. */
  margin?: number;
  /** What the last command was, where the next one carries on from it. */
  last?: 'typed' | 'typed-last-column' | 'erased';
  past?: UndoStep;
  future?: UndoStep;
  /** Names this content: undo and redo bring a revision back with its file. */
  revision: number;
  newestRevision: number;
}>;

/** Why a command did not apply. */
export type RefusedEdit = Readonly<{refused: string}>;

/**
 * What an editing command gives: the next editor, or the reason that nothing was changed. The
 * painter's `accept` takes the one and shows the other.
 */
export type EditorResult = Editor | RefusedEdit;

export function isRefusedEdit(outcome: object): outcome is RefusedEdit {
  return 'refused' in outcome;
}

export function newEditor(file: ScreenFile): Editor {
  const cursor = {row: 0, col: 0};
  return {
    file,
    screenIndex: 0,
    cursor,
    insert: false,
    color: '',
    lineStyle: 'single',
    revision: 0,
    newestRevision: 0,
  };
}

export function screenOf({file, screenIndex}: Editor): Screen {
  return file.screens[screenIndex] as Screen;
}

export function fileWith({file, screenIndex}: Editor, screen: Screen): ScreenFile {
  return {...file, screens: file.screens.with(screenIndex, screen)};
}
