// This file declares the painter's commands and menus, and commands.ts lists them.
import {isRefusedEdit, type Editor, type EditorResult} from '../../editor/state.ts';
import type {Key} from '../../model/event.ts';
import {accept, say, type PainterAction, type Painter} from './state.ts';

/**
 * A command is one thing that a person can ask of the painter. Its entry in commands.ts gives it a
 * place in a menu, a shortcut, the palette and the help.
 */
export type PainterCommand = Readonly<{
  /** "&" marks the letter that chooses the command in its menu. */
  label: string;
  summary: string;
  /** The palette also finds the command by these words. */
  topics?: string;
  key?: Key;
  run: PainterAction;
  /** The shortcut runs this in place of `run`, where the two should differ. */
  onKey?: PainterAction;
  /** A command that does not apply is dimmed, and says why when chosen. */
  applies?: (painter: Painter) => boolean;
  /** A command that is one choice among several has a check mark while it is the one in use. */
  isChecked?: (painter: Painter) => boolean;
}>;

/**
 * A menu is one title on the menu bar. A title with a `command` runs it at once, and has no items.
 */
export type PainterMenu = Readonly<{
  label: string;
  items: readonly PainterCommand[];
  command?: PainterCommand;
}>;

/** Wraps an editor command as a painter's action, which shows the message `done` if it worked. */
export function edit(command: (editor: Editor) => EditorResult, done?: string): PainterAction {
  return (painter) => {
    const outcome = command(painter.editor);
    return accept(done && !isRefusedEdit(outcome) ? say(painter, done) : painter, outcome);
  };
}
