// This file declares the state of data entry on one screen.
import type {Locale} from '../model/locale/locale.ts';
import type {InputEvent} from '../model/event.ts';
import type {Link} from '../model/screen/links.ts';
import type {End, Field} from '../model/screen/types.ts';
import type {Caret} from './caret.ts';
import type {Ending} from './ending.ts';
import type {Form} from './form.ts';
import type {Item} from './item.ts';

/** A screen's values pass in and out of the engine by field name, as exact text. */
export type FieldTexts = Readonly<Record<string, string>>;
export type Size = Readonly<{rows: number; cols: number}>;

export type ReadCall = 'screen' | 'field' | 'key';
/**
 * `normal` is the terminal's own cursor, `bold` is a block, and `off` marks a cell in its place.
 */
export type CursorStyle = 'normal' | 'bold' | 'off';

/** This `point` names no field. Field numbers count from 0, left to right and top to bottom. */
export const noPoint = -1;

export type ReadRequest = Readonly<{
  call: ReadCall;
  point: number;
  message: string;
  showStatus: boolean;
  cursor: CursorStyle;
  /** This is `S_EditKeys`. If it is false, the keys of a shell are special keys. */
  editKeys: boolean;
}>;

/** A button, a menu item and an end key each do this when chosen. `S_Event` reports the `name`. */
export type ChosenAction = Readonly<{
  name: string;
  end: End;
  event?: string;
  links?: readonly string[];
}>;

/**
 * An effect is a link that the host must carry out. `cause` names the action that had it, or is
 * `''`.
 */
export type Effect = Link & Readonly<{cause: string}>;

/**
 * A sequel does the rest of the work once a field has passed its checks, or a function has not
 * objected.
 */
export type Sequel = (entry: Entry) => Entry;

/**
 * The host runs the valid or event function named `valid`, and goes on with `resumeEntry`. The
 * field at `index` takes the cursor if it objects, unless that is -1.
 */
export type Awaiting = Readonly<{
  field?: Field;
  valid: string;
  index: number;
  /** This is true if `field` is a column of the grid at `index`, whose place is then that cell. */
  isCell: boolean;
  sequel: Sequel;
}>;

/** A field had the value `seen` before its new choices. A grid says whether they filled a cell. */
export type Reoffer = Readonly<{seen?: string; fillsCell?: boolean}>;

/**
 * An entry is all the state of data entry on one screen: its values, its cursor, and how far the
 * read has come. It is immutable. A host keeps one, passes it with each event to `handleEvent`, and
 * draws `viewOf` the result. A host with several screens or with menus keeps a `Desktop`, which
 * owns entries.
 */
export type Entry = Readonly<{
  form: Form;
  locale: Locale;
  currentDay: () => number;
  /** This is read from `currentDay` when a read begins, and after each of the user's functions. */
  today: number;
  currentSecond: () => number;
  /** This counts the seconds since midnight, and is read whenever `today` is. */
  second: number;
  showsZero: boolean;
  /** The host has a use for PgUp and PgDn, so a plain list leaves them alone. */
  turnsPages: boolean;
  size: Size;

  /** This list and the next five are indexed like the form's fields. */
  items: readonly Item[];
  /** A field is off while its `when` is false. */
  isOff: readonly boolean[];
  isDimmed: readonly boolean[];
  isHidden: readonly boolean[];
  /** Cancelling with a button, menu item or end key restores these items, from the read's start. */
  begun: readonly Item[];
  /** `dupe` and Ctrl-D copy these values, which were the last entered. */
  previous: readonly (string | undefined)[];
  /** A database holds these values. A field that still has its stored value is not checked. */
  stored?: FieldTexts;

  /** The request is undefined until the first read. */
  request?: ReadRequest;
  /** The ending is undefined until the read ends. */
  ending?: Ending;
  awaiting?: Awaiting;
  /**
   * This event is being handled, or was handled last. It is undefined until the read has had one.
   */
  event?: InputEvent;
  /** Events wait here when they come between reads, or while a user's function runs. */
  typedAhead: readonly InputEvent[];
  /** This says why the last event was refused, or is `''`. A host with sound rings for it. */
  error: string;
  /**
   * Links that name no field wait here, in order. The host carries them out and empties the list.
   */
  effects: readonly Effect[];

  /** The field at this index has the cursor, or had it last. */
  current: number;
  /** This is false while no field has the cursor. Any key then ends the read. */
  hasFocus: boolean;
  /** If this is true, the next read of the screen keeps the cursor where it is. */
  resumes: boolean;
  /** The program has asked for the cursor to go to the field at this index, once it can. */
  wanted?: number;
  /** If that field is a grid, a script may have asked for this column of it. */
  wantedColumn?: number;
  /** This page of a wizard has had its `on_open`. Without one, the next read starts from the first. */
  openPage?: number;
  /** These pages of a wizard were accepted, and have not been in sight since. */
  acceptedPages: readonly number[];
  /** The fields at these indexes got new choices after the person last saw them. */
  reoffered: ReadonlyMap<number, Reoffer>;
  /** While this is true, a check runs no valid function. */
  isRechecking: boolean;
  /** `keep` has said in this read that it cannot keep these texts. A key names a field or a cell. */
  unkept: ReadonlyMap<string, string>;
  caret: Caret;
  overtypes: boolean;
  /** Ctrl-Z brings back this item, which the current field held when the cursor arrived. */
  arrival?: Item;
  /** The current field had this value on arrival, or when its event and links last ran. */
  announced: string;
  /** This names the hot field that the current event has left, or the `end: event` that it changed. */
  leftHot?: string;
  /** This is true while the mouse holds the current slider's knob. */
  isDragging: boolean;
  pan: Readonly<{row: number; col: number}>;
}>;
