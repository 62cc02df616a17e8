// A dialog is data: keys reduce it before it is ever drawn, so typed-ahead keys land in it.
import type {Span} from '../../model/text/style.ts';

/** Each box's value by its id. A check box holds `on` or nothing. */
export type BoxValues = Readonly<Record<string, string>>;

export type BoxChoice = Readonly<{value: string; label: string}>;

type Kind =
  /** `disguise` gives what is shown in place of the value, cell for cell. */
  | {kind: 'text'; disguise?: (value: string) => string}
  /** A label's first letter picks it. */
  | {kind: 'choice'; choices: readonly BoxChoice[]}
  | {kind: 'check'};

export type Box = Readonly<
  Kind & {
    id: string;
    label: string;
    /** It is shown under the boxes while this one has the focus. */
    hint?: string;
    /** It stands on the same line as the box before it. */
    beside?: boolean;
    /** A box that is not shown does not apply either. */
    shown?: (values: BoxValues) => boolean;
    /** Tab passes over a box that does not apply. */
    applies?: (values: BoxValues) => boolean;
  }
>;

export type DialogEntry = Readonly<{value: string; label: string; detail?: string}>;

/** Keeps the dialog open with the reason, and puts the focus on the box at fault. */
export type Objection = Readonly<{objection: string; box?: string}>;

/** `box` is the one that has the focus. */
export type DialogAnswer = Readonly<{values: BoxValues; entry?: DialogEntry; box?: string}>;

export type DialogButton<Host> = Readonly<{
  label: string;
  /** Shows while it has the focus, in a form whose boxes have hints. */
  hint?: string;
  /** A key that presses it too, such as `f5`. */
  key?: string;
  /** A button that is not shown has no keys either. */
  shown?: (values: BoxValues) => boolean;
  /** The dialog is still open in the `host` that `press` gets. */
  stays?: boolean;
  /** `host` is as it would be with the dialog closed. A button with no `press` only closes it. */
  press?: (host: Host, answer: DialogAnswer) => Host | Objection | Promise<Host | Objection>;
}>;

/**
 * What a dialog has and does: its boxes, its list and its buttons. A command writes one and passes
 * it to `openDialog`. `Host` is the state that the buttons change, which is the `Painter`.
 */
export type DialogSpec<Host> = Readonly<{
  title: string;
  /** The width inside the frame and its margin. */
  width?: number;
  text?: string;
  /** What F1 says, above what it makes of the boxes and buttons. */
  help?: string;
  boxes?: readonly Box[];
  /** Shows under the boxes what they add up to. */
  sample?: (values: BoxValues) => readonly Span[];
  /** Up and Down move in the list, wherever the focus is. */
  list?: (values: BoxValues) => readonly DialogEntry[];
  /** The most entries that show at once. It is 12 if left out. */
  listRows?: number;
  /** The list is text, in which nothing is chosen: `listIndex` is its first line in sight. */
  scrolls?: boolean;
  /** Makes the spec anew, for a dialog that shows what a dialog above it may change. */
  refresh?: (host: Host) => DialogSpec<Host>;
  /** Enter presses the first, unless another has the focus. */
  buttons: readonly DialogButton<Host>[];
  /** Lets other boxes follow the one that changed. */
  adjust?: (values: BoxValues, before: BoxValues) => BoxValues;
  /** Any other key closes the dialog and goes on to do its work. */
  passesKeys?: boolean;
}>;

/** Where the cursor is in a text box, in code points, and whether typing replaces the value. */
export type BoxCaret = Readonly<{index: number; selected: boolean}>;

/**
 * A dialog that is open: its spec, what its boxes hold, and where the focus is. The painter keeps
 * a stack of them, and each key gives a new one in place of the top one.
 */
export type Dialog<Host> = Readonly<{
  form: DialogSpec<Host>;
  values: BoxValues;
  /** Counts through the boxes, then the buttons. */
  focus: number;
  caret: BoxCaret;
  /** The letters typed so far in a choice box. */
  spelled: string;
  listIndex: number;
  objection?: string;
}>;
