// The state of data entry on one screen.
import type {InputEvent} from '../model/event.ts';
import type {Link} from '../model/links.ts';
import type {End, Field} from '../model/types.ts';
import type {Caret} from './caret.ts';
import type {Ending, How} from './ending.ts';
import type {Form} from './form.ts';
import type {Item} from './item.ts';
import type {Chars} from './text.ts';

/** By field name, as exact text. */
export type Values = Readonly<Record<string, string>>;
export type Size = Readonly<{rows: number; cols: number}>;

export type Call = 'screen' | 'field' | 'key';
/** The terminal's own cursor, a block, or none and a marked cell in its place. */
export type CursorStyle = 'normal' | 'bold' | 'off';

/** Field numbers count from 0, left to right and top to bottom. */
export const noPoint = -1;

export type Request = Readonly<{
  call: Call;
  point: number;
  message: string;
  showStatus: boolean;
  cursor: CursorStyle;
}>;

/** What choosing a button, menu item or end key does. `name` is for `S_Event`. */
export type Action = Readonly<{
  name: string;
  end: End;
  event?: string;
  links?: readonly string[];
}>;

/** What follows once a field has passed its checks. */
export type Sequel = Readonly<
  {next: 'submit'} | {next: 'advance'; typed?: Chars} | {next: 'end'; how: How}
>;

/** The host runs the function named `valid`, and goes on with `resumeEntry`. */
export type Awaiting = Readonly<{field: Field; valid: string; index: number; sequel: Sequel}>;

export type Entry = Readonly<{
  form: Form;
  today: number;
  showsZero: boolean;
  size: Size;

  /** This and the next two go by the form's indexes. */
  items: readonly Item[];
  /** Whether `when` is false. */
  isOff: readonly boolean[];
  /** The values last entered. */
  previous: readonly (string | undefined)[];

  /** Undefined until the first read. */
  request?: Request;
  /** Undefined while reading. */
  ending?: Ending;
  awaiting?: Awaiting;
  /** The event that is being handled, or was last. Undefined until a read has had one. */
  event?: InputEvent;
  /** What came while nothing could take it. */
  typedAhead: readonly InputEvent[];
  /** Why the last event was refused, or `''`. A host with sound rings for it. */
  error: string;
  /** The links that name no field, in order. The host carries them out and empties the list. */
  effects: readonly Link[];

  /** The index of the field that has the cursor, or had it last. */
  current: number;
  /** False while any key ends the read. */
  hasFocus: boolean;
  /** Whether the next read of the screen keeps the cursor where it is. */
  resumes: boolean;
  caret: Caret;
  overtypes: boolean;
  /** For Ctrl-Z. */
  arrival?: Item;
  pan: Readonly<{row: number; col: number}>;
}>;
