// This file declares the painter's state, and the small changes to it that most commands make.
import {basename, extname} from 'node:path';
import type {Carry} from '../../editor/carry.ts';
import {
  isRefusedEdit,
  newEditor,
  type Editor,
  type EditorResult,
  type CanvasPoint,
} from '../../editor/state.ts';
import type {InputEvent} from '../../model/event.ts';
import type {StoredFile} from '../../model/files/load.ts';
import {nameFrom} from '../../model/screen/names.ts';
import {newFile} from '../../model/screen/screen.ts';
import type {TerminalSize} from '../../terminal/device.ts';
import type {Frame} from '../../terminal/row.ts';
import {newDialog} from '../dialog/state.ts';
import type {Dialog, DialogSpec, BoxValues} from '../dialog/types.ts';
import {usualPreferences, type Preferences} from '../preferences/values.ts';

/** Both members are indexes. With no `item`, the menu bar has the focus and no menu is open. */
export type MenuFocus = Readonly<{menu: number; item?: number}>;

export type PreviewHost = Readonly<{draw: () => void; beep: () => void}>;

/**
 * A preview is a screen or a procedure that is running in the painter, and takes its keys. It
 * carries its own code, so that the painter can start without the entry engine.
 */
export type Preview = Readonly<{
  frame: (size: TerminalSize) => Frame;
  handle: (painter: Painter, event: InputEvent) => Painter;
  /**
   * Only a procedure has `run`, since it works between keys, ends by itself, and hands back unread
   * keys.
   */
  run?: (
    host: PreviewHost,
  ) => Promise<{leave: (painter: Painter) => Painter; unhandled: InputEvent[]}>;
}>;

/** The painter keeps the last notes that a command gave, so that they can be read again. */
export type Notes = Readonly<{title: string; paragraphs: readonly string[]; width?: number}>;

/**
 * A painter is all the state of the running program: the editor, and the menus, dialogs and
 * messages around it. It is immutable. `PainterLoop` holds the current one, `reduce` gives the next
 * for each event, and `PainterView` draws it. So a command never touches the terminal, and a test
 * needs none.
 */
export type Painter = Readonly<{
  editor: Editor;
  path?: string;
  /** This is the version that was last read from `path` or written to it. */
  stored?: StoredFile;
  savedRevision: number;
  preferences: Preferences;
  /** Find last searched for this text. */
  sought?: string;
  /**
   * Procedures are tested on this database. Its address may hold a password, so it is never written
   * anywhere.
   */
  database?: string;
  size: TerminalSize;
  /** This cell of the canvas is at the top left of the view. */
  scroll: CanvasPoint;
  /** The last dialog is on top, and takes the keys. */
  dialogs: readonly Dialog<Painter>[];
  menu?: MenuFocus;
  preview?: Preview;
  moving?: Carry;
  /**
   * The mouse button went down at `at`. A drag from there selects, or carries a field or block
   * (`load`).
   */
  grip?: Readonly<{at: CanvasPoint; takes: 'selection' | 'load'; isRepeat?: boolean}>;
  /** A message is shown until the next key. */
  message?: Readonly<{text: string; isWarning: boolean}>;
  notes?: Notes;
  /** The work came from this recovery file, which is removed once the work is safe again. */
  recoveredFrom?: string;
  /** `PainterLoop` carries out the request, since a command cannot touch the terminal. */
  request?: 'quit' | 'suspend' | 'beep';
}>;

/** An action may return a promise, as when it loads code first. Later keys wait for it. */
export type PainterAction = (painter: Painter) => Painter | Promise<Painter>;

export function newPainter(size: TerminalSize, path?: string, stored?: StoredFile): Painter {
  const stem = path ? basename(path, extname(path)) : '';
  const editor = newEditor(stored?.file ?? newFile(nameFrom(stem, 'Screen')));
  const scroll = {row: 0, col: 0};
  return {
    editor,
    path,
    stored,
    savedRevision: editor.revision,
    size,
    scroll,
    dialogs: [],
    preferences: usualPreferences,
  };
}

/**
 * A new file takes its target and author from the preferences, so that it gives the same code
 * anywhere.
 */
export function withPreferences(painter: Painter, preferences: Preferences): Painter {
  const {editor, stored} = painter;
  const {target, author} = preferences;
  if (stored) return {...painter, preferences};
  const generate = {
    ...(target !== usualPreferences.target && {target}),
    ...(author && {author}),
    ...editor.file.generate,
  };
  return {...painter, preferences, editor: {...editor, file: {...editor.file, generate}}};
}

export function pathOf(painter: Painter): string {
  return painter.path ?? 'untitled.scr';
}

export function isUnsaved(painter: Painter): boolean {
  return painter.editor.revision !== painter.savedRevision;
}

export function say(painter: Painter, text: string): Painter {
  return {...painter, message: {text, isWarning: false}};
}

export function warn(painter: Painter, text: string): Painter {
  return {...painter, message: {text, isWarning: true}};
}

/** Takes an editor command's outcome, or shows why it did not apply. */
export function accept(painter: Painter, outcome: EditorResult): Painter {
  if (isRefusedEdit(outcome)) return warn(painter, outcome.refused);
  if (!outcome.note) return {...painter, editor: outcome};
  return say({...painter, editor: {...outcome, note: undefined}}, outcome.note);
}

export function openDialog(
  painter: Painter,
  form: DialogSpec<Painter>,
  values?: BoxValues,
): Painter {
  return {...painter, dialogs: [...painter.dialogs, newDialog(form, values)]};
}
