import {isRefusal, type Editor, type Outcome} from '../../editor/state.ts';
import type {Key} from '../../model/event.ts';
import {accept, say, type Action, type Painter} from './state.ts';

export type Command = Readonly<{
  /** "&" marks the letter that chooses it in its menu. */
  label: string;
  summary: string;
  /** More words by which the palette finds it. */
  topics?: string;
  key?: Key;
  run: Action;
  /** What its key does, where that is more than choosing it does. */
  onKey?: Action;
  /** A command that does not apply is dimmed, and says why when chosen. */
  applies?: (painter: Painter) => boolean;
  /** For a choice among several, whether it is the one in use. */
  isChecked?: (painter: Painter) => boolean;
}>;

/** A place on the bar. One with a `command` runs it at once, and has no menu. */
export type Menu = Readonly<{label: string; items: readonly Command[]; command?: Command}>;

/** An editor command as an action that says `done` if it worked. */
export function edit(command: (editor: Editor) => Outcome, done?: string): Action {
  return (painter) => {
    const outcome = command(painter.editor);
    return accept(done && !isRefusal(outcome) ? say(painter, done) : painter, outcome);
  };
}
