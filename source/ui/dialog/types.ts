// A dialog is plain data, which keys change whether or not it has been drawn. So keys that are
// typed ahead land in it.
import type {Span} from '../../model/text/style.ts';

/** Each box's value is kept under its id. A check box holds `on` or nothing. */
export type BoxValues = Readonly<Record<string, string>>;

export type BoxChoice = Readonly<{value: string; label: string}>;

type BoxInput =
  /** `disguise` gives what is shown in place of the value, cell for cell. */
  | {kind: 'text'; disguise?: (value: string) => string}
  /** Typing the first letter of a choice's label picks it. */
  | {kind: 'choice'; choices: readonly BoxChoice[]}
  | {kind: 'check'};

/**
 * A box is one input of a dialog: a line of text, a choice or a check box. A `DialogSpec` lists its
 * boxes, and the open dialog keeps each one's value under its `id`.
 */
export type Box = Readonly<
  BoxInput & {
    id: string;
    label: string;
    /** The hint is shown under the boxes while this box has the focus. */
    hint?: string | ((values: BoxValues) => string);
    /** With this, the box stands on the same line as the box before it. */
    beside?: boolean;
    /** A box that is not shown does not apply either. */
    shown?: (values: BoxValues) => boolean;
    /** Tab passes over a box that does not apply. */
    applies?: (values: BoxValues) => boolean;
  }
>;

export type DialogEntry = Readonly<{value: string; label: string; detail?: string}>;

/**
 * A button returns an objection to keep its dialog open. The dialog shows the reason, and puts the
 * focus on the box at fault.
 */
export type Objection = Readonly<{objection: string; box?: string}>;

/**
 * A pressed button is given the values, the chosen entry, and the id of the box that has the focus.
 */
export type DialogAnswer = Readonly<{values: BoxValues; entry?: DialogEntry; box?: string}>;

export type DialogButton<Host> = Readonly<{
  label: string;
  /** The hint is shown while the button has the focus, in a dialog whose boxes have hints. */
  hint?: string;
  /** This key, such as `f5`, presses the button too. */
  key?: string;
  /** A button that is not shown has no keys either. */
  shown?: (values: BoxValues) => boolean;
  /** With this, the dialog is still open in the `host` that `press` gets. */
  stays?: boolean;
  /** `host` is as it would be with the dialog closed. A button with no `press` only closes it. */
  press?: (host: Host, answer: DialogAnswer) => Host | Objection | Promise<Host | Objection>;
}>;

/**
 * A spec describes a dialog's boxes, list and buttons. A command writes one and passes it to
 * `openDialog`. `Host` is the state that the buttons change, which is the `Painter`.
 */
export type DialogSpec<Host> = Readonly<{
  title: string;
  /** The width counts the cells inside the frame and its margin. */
  width?: number;
  /** A text or a choice with a box beside it has this width, so that those boxes line up. */
  leadWidth?: number;
  text?: string;
  /** F1 shows this text above its own account of the boxes and buttons. */
  help?: string;
  boxes?: readonly Box[];
  /** A sample, such as text in the chosen colours, is drawn under the boxes. */
  sample?: (values: BoxValues) => readonly Span[];
  /** Up and Down move in the list, wherever the focus is. */
  list?: (values: BoxValues) => readonly DialogEntry[];
  /** The list shows at most this many entries at once, or 12 if this is left out. */
  listRows?: number;
  /**
   * With this, the list is text in which nothing is chosen, and `listIndex` is its first visible
   * line.
   */
  scrolls?: boolean;
  /** A dialog that shows part of the file has this, to rebuild its spec when the file changes. */
  refresh?: (host: Host) => DialogSpec<Host>;
  /** Enter presses the first button, unless another has the focus. */
  buttons: readonly DialogButton<Host>[];
  /** This runs when a box changes, so that other boxes can follow it. */
  adjust?: (values: BoxValues, before: BoxValues) => BoxValues;
  /** With this, a key that the dialog has no use for closes it, and then does its usual work. */
  passesKeys?: boolean;
}>;

/**
 * `index` is the cursor's place in a text box, in code points. While `selected`, typing replaces
 * the value.
 */
export type BoxCaret = Readonly<{index: number; selected: boolean}>;

/**
 * An open dialog has its spec, the values of its boxes, and its focus. The painter keeps a stack of
 * open dialogs, and each key replaces the top one with its next state.
 */
export type Dialog<Host> = Readonly<{
  form: DialogSpec<Host>;
  values: BoxValues;
  /** This index counts through the boxes, and then through the buttons. */
  focus: number;
  caret: BoxCaret;
  /** These letters have been typed so far in a choice box. */
  spelled: string;
  listIndex: number;
  objection?: string;
}>;
