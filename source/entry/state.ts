// The state of data entry on one screen.
import type {InputEvent} from '../model/event.ts';
import type {Link} from '../model/screen/links.ts';
import type {End, Field} from '../model/screen/types.ts';
import type {Caret} from './caret.ts';
import type {Ending} from './ending.ts';
import type {Form} from './form.ts';
import type {Item} from './item.ts';

/** The values of a screen's fields, by name and as exact text. */
export type FieldTexts = Readonly<Record<string, string>>;
export type Size = Readonly<{rows: number; cols: number}>;

export type ReadCall = 'screen' | 'field' | 'key';
/** The terminal's own cursor, a block, or none and a marked cell in its place. */
export type CursorStyle = 'normal' | 'bold' | 'off';

/** Field numbers count from 0, left to right and top to bottom. */
export const noPoint = -1;

export type ReadRequest = Readonly<{
  call: ReadCall;
  point: number;
  message: string;
  showStatus: boolean;
  cursor: CursorStyle;
}>;

/** What choosing a button, menu item or end key does. `name` is for `S_Event`. */
export type ChosenAction = Readonly<{
  name: string;
  end: End;
  event?: string;
  links?: readonly string[];
}>;

/** `cause` is the name of the action that had the link, or `''`. */
export type Effect = Link & Readonly<{cause: string}>;

/** What follows once a field has passed its checks, or a function has not objected. */
export type Sequel = (entry: Entry) => Entry;

/**
 * The host runs the valid or event function named `valid`, and goes on with `resumeEntry`. The
 * field at `index` takes the cursor if it objects.
 */
export type Awaiting = Readonly<{field?: Field; valid: string; index: number; sequel: Sequel}>;

/**
 * All the state of data entry on one screen: its values, its cursor, and how far the read has come.
 * It is immutable. A host keeps one, passes it with each event to `handleEvent`, and draws `viewOf`
 * the result. A host with several screens or with menus keeps a `Desktop`, which owns entries.
 */
export type Entry = Readonly<{
  form: Form;
  currentDay: () => number;
  /** What that gave when the read began, or a function of the user's last returned. */
  today: number;
  showsZero: boolean;
  size: Size;

  /** This and the next five go by the form's indexes. */
  items: readonly Item[];
  /** Whether `when` is false. */
  isOff: readonly boolean[];
  isDimmed: readonly boolean[];
  isHidden: readonly boolean[];
  /** The items as they were when the read began. */
  begun: readonly Item[];
  /** The values last entered. */
  previous: readonly (string | undefined)[];
  /** What a database holds. A field that still has that value meets no rule. */
  stored?: FieldTexts;

  /** What the program asked for. It is undefined until the first read. */
  request?: ReadRequest;
  /** How the read ended. It is undefined while reading. */
  ending?: Ending;
  awaiting?: Awaiting;
  /** The event that is being handled, or was last. Undefined until a read has had one. */
  event?: InputEvent;
  /** What came while nothing could take it. */
  typedAhead: readonly InputEvent[];
  /** Why the last event was refused, or `''`. A host with sound rings for it. */
  error: string;
  /** The links that name no field, in order. The host carries them out and empties the list. */
  effects: readonly Effect[];

  /** The index of the field that has the cursor, or had it last. */
  current: number;
  /** False while any key ends the read. */
  hasFocus: boolean;
  /** Whether the next read of the screen keeps the cursor where it is. */
  resumes: boolean;
  caret: Caret;
  overtypes: boolean;
  /** The current item as it was when the cursor arrived, which Ctrl-Z brings back. */
  arrival?: Item;
  /** The current field's value on arrival, or when its event and links last ran. */
  announced: string;
  /** The hot field that the event being handled has left. */
  leftHot?: string;
  /** Whether the mouse holds the current slider's knob. */
  isDragging: boolean;
  pan: Readonly<{row: number; col: number}>;
}>;
