// This file declares the public API of scrpaint/runtime. The build ships it as the type
// declarations.

/** A number that could lose digits in JavaScript, which is one of more than 15, is text. */
export type Value = string | number | boolean;

/**
 * A grid's value is an array of these. `AnyRecord` has no arrays, so give such a record a type of
 * its own: `{Lines: GridRow[]; Total: number}`.
 */
export type GridRow = {[column: string]: Value};

/** Use this type for a record whose fields the compiler does not know. */
export type AnyRecord = {[field: string]: Value};

/**
 * Any of a record's values may be left out. The type's second half lets a field be named
 * `constructor`.
 */
export type Values<R> = {
  readonly [Name in keyof R]?:
    R[Name] | (Name extends keyof typeof Object.prototype ? object : never);
};

/** A message refuses the value. Null or nothing accepts it. */
export type Verdict = string | null | undefined | void;

/**
 * A hook is a valid or event function. It may change the record. If it throws, its error's message
 * is shown. The second argument is always given, but is declared as a rest parameter so that a test
 * may leave it out.
 */
export type Hook<R = AnyRecord> = {
  check(record: R, ...marks: CheckMarks[]): Verdict | Promise<Verdict>;
}['check'];

/** A choice is its value alone, or has a label to show in its place, or choices of its own. */
export type Choice =
  string | {readonly value: string; readonly label?: string; readonly choices?: readonly Choice[]};

/**
 * These change the field of that name before a read, between reads or in a hook, and the change
 * lasts. An unknown field, or a choice that the field cannot hold, is an error.
 */
export interface FieldCalls {
  S_ClearChoices(this: void, field: string): void;
  S_AddChoice(this: void, field: string, value: string, label?: string): void;
  /** This replaces all the choices at once, and can give a tree. */
  S_SetChoices(this: void, field: string, choices: readonly Choice[]): void;
  S_SetEnabled(this: void, field: string, isOn: boolean): void;
  S_SetVisible(this: void, field: string, isOn: boolean): void;
  /** The cursor goes there when the hook has returned, or when the next read begins. */
  S_Focus(this: void, field: string): void;
  /** Choices count from 0. The result is -1 if the field's value is none of them. */
  S_ChoiceIndex(this: void, field: string): number;
  /**
   * This gives the index of the grid's row that has the cursor or the bar, or -1 on an empty row. In
   * a column's hook it is the row being checked.
   */
  S_CurrentRow(this: void, grid: string): number;
  /** That row becomes the current one as `S_Focus` acts. The result is false if there is none. */
  S_SetCurrentRow(this: void, grid: string, row: number): boolean;
}

/**
 * A hook gets these calls. The last two find a menu item's check mark by its name or plain label.
 * An unknown name is an error.
 */
export interface CheckMarks extends FieldCalls {
  S_IsChecked(this: void, name: string): boolean;
  S_SetChecked(this: void, name: string, isChecked: boolean): void;
}

/** Each function goes under the name that a `valid` or `event` key gives. */
export type Hooks<R = AnyRecord> = {readonly [name: string]: Hook<R>};

/** A source is the path of a `.scr` file, or data under the same keys. */
export type ScreenSource = string | URL | {readonly scrpaint: number; readonly screens: unknown};

export declare const S_Normal: 'normal';
export declare const S_Bold: 'bold';
export declare const S_Off: 'off';

/** A program may set these before a read. */
export interface Switches {
  /**
   * This numbers the field to read, from 0, left to right and top to bottom. It is -1 after
   * `S_ReadScreen`.
   */
  S_Point: number;
  /** The next read shows up to 78 characters of this on the bottom line, and empties it. */
  S_Msg: string;
  /** This numbers the loaded screen, from 0. Setting it loads another. */
  S_Num: number;
  S_Cursor: typeof S_Normal | typeof S_Bold | typeof S_Off;
  /** If this is true, the bottom line shows whether typing inserts. */
  S_ShowStatus: boolean;
  /** If this is true, Ctrl-A, Ctrl-W and the other keys of a shell edit, and do not end the read. */
  S_EditKeys: boolean;
  /** If this is true, the bell sounds when a key or a value is refused. */
  S_Sound: boolean;
  /** On the Linux console, the bell has this pitch in hertz. */
  S_Freq: number;
  /** On the Linux console, the bell lasts this many milliseconds. */
  S_Dur: number;
}

// prettier-ignore
export type KeyFlag =
  | 'S_Enter' | 'S_Esc' | 'S_Tab' | 'S_Up' | 'S_Down' | 'S_Left' | 'S_Right' | 'S_Home' | 'S_End'
  | 'S_PgUp' | 'S_PgDn' | 'S_Ins' | 'S_Del' | 'S_BkSp' | 'S_Shift' | 'S_Ctrl' | 'S_Alt'
  | `S_F${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12}`;

/** These tell what ended the last read. */
export type Keys = {readonly [Flag in KeyFlag]: boolean} & {
  /** This is the key's character, or empty if it has none. */
  readonly S_Ch: string;
  /** This names the button, hot field, menu item or end key that ended the read, or is empty. */
  readonly S_Event: string;
  /** The read ended with Enter, or with a button, menu item or end key that accepts. */
  readonly S_Accepted: boolean;
  /** The read ended with Esc, or with a button, menu item or end key that cancels. */
  readonly S_Cancelled: boolean;
  /** The read ended by `end: keep`, with the record as typed and unchecked. */
  readonly S_Kept: boolean;
};

/**
 * A program reads an open screen file through this object, which `S_OpenScreenFile` gives it.
 * `Records` gives each screen's name the type of its record.
 */
export interface Screens<Records = {[screen: string]: AnyRecord}>
  extends Switches, Keys, CheckMarks {
  /** This numbers the field that had the cursor when the last read ended, or is -1. */
  readonly S_LastField: number;
  /** This chooses the screen to read, and gives its record, which is the same object every time. */
  S_LoadScreen<Name extends keyof Records & string>(name: Name): Records[Name];
  /** This reads all fields, until Enter passes every check or a special key comes. */
  S_ReadScreen(): Promise<void>;
  /** This reads the field that `S_Point` names. */
  S_ReadField(): Promise<void>;
  /** This shows the screen and waits for any key. */
  S_ReadKey(): Promise<void>;
  /**
   * This starts the loaded screen's record afresh. A field with `dupe` keeps the value last
   * entered.
   */
  S_NextRecord(): void;
  /**
   * This sets a locale, such as de-DE or auto, in place of the file's. Call it before a screen is
   * first loaded: afterwards only its language changes.
   */
  S_SetLocale(name: string): void;
  /** This replaces a message from the next read on. An empty text undoes that. */
  S_SetMessage(key: string, text: string): void;
  /** This gives the terminal back. The records stay, and another read takes the terminal again. */
  S_CloseScreenFile(): void;
}

/**
 * This reads a screen file and loads its main screen. The first read takes the terminal. Without
 * `hooks`, no valid or event function runs. With them, every one must be there.
 */
export declare function S_OpenScreenFile<Records = {[screen: string]: AnyRecord}>(
  source: ScreenSource,
  hooks?: Hooks<NoInfer<Records>[keyof Records]>,
): Screens<Records>;

/** This does what `scrpaint run` does with these arguments, and gives the exit status. */
export declare function runProgram<R = AnyRecord>(
  source: ScreenSource,
  args: readonly string[],
  hooks?: Hooks<R>,
): Promise<number>;
