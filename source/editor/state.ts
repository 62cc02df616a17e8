// This file declares the editor's state, and the result that every editing command gives.
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import type {LineStyle} from './line-art.ts';
import type {Patch} from './patch.ts';

export type CanvasPoint = Readonly<{row: number; col: number}>;

/**
 * A step is a state that undo or redo can restore. The editor keeps two linked lists of them,
 * `past` and `future`. Only the first step of a list holds a whole file, and the rest hold patches.
 */
export type UndoStep = Readonly<{
  content: ScreenFile | Patch;
  screenIndex: number;
  cursor: CanvasPoint;
  revision: number;
  next?: UndoStep;
}>;

/**
 * An editor is a screen file that is being edited, with its cursor, selection and history. It is
 * immutable: a command takes one and gives the next. The painter holds the current one. State
 * belongs here if an editing command needs it, and in `Painter` if it concerns only what is shown.
 */
export type Editor = Readonly<{
  file: ScreenFile;
  screenIndex: number;
  cursor: CanvasPoint;
  insert: boolean;
  /**
   * When a wide character pushes the cursor to the left, `col` keeps the column that it aimed for.
   */
  strayed?: Readonly<{cursor: CanvasPoint; col: number}>;
  /** The selection began here. Without an anchor, nothing is selected. */
  anchor?: CanvasPoint;
  /**
   * While this is on, plain arrows extend the selection, for terminals that do not report Shift.
   */
  isMarking?: boolean;
  clipboard?: Screen;
  /** Whatever is painted next gets this colour. With `''`, each cell keeps its own. */
  color: string;
  lineStyle: LineStyle;
  /** A command that worked may leave a message here, which the painter shows and clears. */
  note?: string;
  /** Enter returns to this column, where typing began on the row. */
  margin?: number;
  /** Typing and erasing leave this mark, so that the next key can carry on from them. */
  last?: 'typed' | 'typed-last-column' | 'erased';
  past?: UndoStep;
  future?: UndoStep;
  /** The number identifies the file's content: undo and redo bring it back with the file. */
  revision: number;
  newestRevision: number;
}>;

/** `refused` tells the user why a command changed nothing. */
export type RefusedEdit = Readonly<{refused: string}>;

/**
 * An editing command gives the next editor, or the reason that nothing was changed. The painter's
 * `accept` keeps the editor or shows the reason.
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
