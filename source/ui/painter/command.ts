// The shape of the painter's commands and menus. commands.ts has the table of them.
import {isRefusedEdit, type Editor, type EditorResult} from '../../editor/state.ts';
import type {Key} from '../../model/event.ts';
import {accept, say, type PainterAction, type Painter} from './state.ts';

/**
 * One thing that a person can ask of the painter. Its entry in commands.ts gives it a place in a
 * menu, a shortcut, the palette and the help.
 */
export type PainterCommand = Readonly<{
  /** "&" marks the letter that chooses it in its menu. */
  label: string;
  summary: string;
  /** More words by which the palette finds it. */
  topics?: string;
  key?: Key;
  run: PainterAction;
  /** What its key does, where that is more than choosing it does. */
  onKey?: PainterAction;
  /** A command that does not apply is dimmed, and says why when chosen. */
  applies?: (painter: Painter) => boolean;
  /** For a choice among several, whether it is the one in use. */
  isChecked?: (painter: Painter) => boolean;
}>;

/** A place on the bar. One with a `command` runs it at once, and has no menu. */
export type PainterMenu = Readonly<{
  label: string;
  items: readonly PainterCommand[];
  command?: PainterCommand;
}>;

/** An editor command as an action that says `done` if it worked. */
export function edit(command: (editor: Editor) => EditorResult, done?: string): PainterAction {
  return (painter) => {
    const outcome = command(painter.editor);
    return accept(done && !isRefusedEdit(outcome) ? say(painter, done) : painter, outcome);
  };
}
