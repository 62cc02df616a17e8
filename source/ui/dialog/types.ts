// A dialog is data: keys reduce it before it is ever drawn, so typed-ahead keys land in it.
import type {Span} from '../../model/text/style.ts';

/** Each box's value by its id. A check box holds `on` or nothing. */
export type Values = Readonly<Record<string, string>>;

export type Choice = Readonly<{value: string; label: string}>;

type Kind =
  /** `disguise` gives what is shown in place of the value, cell for cell. */
  | {kind: 'text'; disguise?: (value: string) => string}
  /** A label's first letter picks it. */
  | {kind: 'choice'; choices: readonly Choice[]}
  | {kind: 'check'};

export type Box = Readonly<
  Kind & {
    id: string;
    label: string;
    /** Shown under the boxes while this one has the focus. */
    hint?: string;
    /** On the same line as the box before it. */
    beside?: boolean;
    /** A box that is not shown does not apply either. */
    shown?: (values: Values) => boolean;
    /** Tab passes over a box that does not apply. */
    applies?: (values: Values) => boolean;
  }
>;

export type Entry = Readonly<{value: string; label: string; detail?: string}>;

/** Keeps the dialog open with the reason, and puts the focus on the box at fault. */
export type Objection = Readonly<{objection: string; box?: string}>;

/** `box` is the one that has the focus. */
export type Answer = Readonly<{values: Values; entry?: Entry; box?: string}>;

export type Button<Host> = Readonly<{
  label: string;
  /** Shows while it has the focus, in a form whose boxes have hints. */
  hint?: string;
  /** Presses it too, such as `f5`. */
  key?: string;
  /** A button that is not shown has no keys either. */
  shown?: (values: Values) => boolean;
  /** The dialog is still open in the `host` that `press` gets. */
  stays?: boolean;
  /** `host` is as it would be with the dialog closed. A button with no `press` only closes it. */
  press?: (host: Host, answer: Answer) => Host | Objection | Promise<Host | Objection>;
}>;

export type Form<Host> = Readonly<{
  title: string;
  /** Inside the frame and its margin. */
  width?: number;
  text?: string;
  /** What F1 says, above what it makes of the boxes and buttons. */
  help?: string;
  boxes?: readonly Box[];
  /** Shows under the boxes what they add up to. */
  sample?: (values: Values) => readonly Span[];
  /** Up and Down move in the list, wherever the focus is. */
  list?: (values: Values) => readonly Entry[];
  /** The most entries that show at once. 12 if left out. */
  listRows?: number;
  /** The list is text, in which nothing is chosen: `listIndex` is its first line in sight. */
  scrolls?: boolean;
  /** The form anew, for one that shows what a dialog above it may change. */
  refresh?: (host: Host) => Form<Host>;
  /** Enter presses the first, unless another has the focus. */
  buttons: readonly Button<Host>[];
  /** Lets other boxes follow the one that changed. */
  adjust?: (values: Values, before: Values) => Values;
  /** Any other key closes the dialog and goes on to do its work. */
  passesKeys?: boolean;
}>;

/** Where the cursor is in a text box, in code points, and whether typing replaces the value. */
export type Caret = Readonly<{index: number; selected: boolean}>;

export type Dialog<Host> = Readonly<{
  form: Form<Host>;
  values: Values;
  /** Counts through the boxes, then the buttons. */
  focus: number;
  caret: Caret;
  /** The letters typed so far in a choice box. */
  spelled: string;
  listIndex: number;
  objection?: string;
}>;
