// The public API of scrpaint/runtime. The build ships this file as its type declarations.

/** A number that could lose digits in JavaScript, which is one of more than 15, is text. */
export type Value = string | number | boolean;

/** A record whose fields the compiler does not know. */
export type AnyRecord = {[field: string]: Value};

/** Some of a record's values. The second half lets a field be named `constructor`. */
export type Values<R> = {
  readonly [Name in keyof R]?:
    R[Name] | (Name extends keyof typeof Object.prototype ? object : never);
};

/** A message refuses the value. Null or nothing accepts it. */
export type Verdict = string | null | undefined | void;

/**
 * A valid or event function. It may change the record. If it throws, its error's message is shown.
 * The second argument is always given. It is written as a rest, so that a test may leave it out.
 */
export type Hook<R = AnyRecord> = {
  check(record: R, ...marks: CheckMarks[]): Verdict | Promise<Verdict>;
}['check'];

/** The check marks of menu items, by name or plain label. An unknown name is an error. */
export interface CheckMarks {
  S_IsChecked(this: void, name: string): boolean;
  S_SetChecked(this: void, name: string, isChecked: boolean): void;
}

/** The user's functions, under the names that the `valid` and `event` keys give. */
export type Hooks<R = AnyRecord> = {readonly [name: string]: Hook<R>};

/** The path of a `.scr` file, or data under the same keys. */
export type ScreenSource = string | URL | {readonly scrpaint: number; readonly screens: unknown};

export declare const S_Normal: 'normal';
export declare const S_Bold: 'bold';
export declare const S_Off: 'off';

/** What a program may set before a read. */
export interface Switches {
  /** The field to read, from 0, left to right and top to bottom. -1 after `S_ReadScreen`. */
  S_Point: number;
  /** Up to 78 characters for the bottom line of the next read. Empty afterwards. */
  S_Msg: string;
  /** The loaded screen, from 0. Setting it loads another. */
  S_Num: number;
  S_Cursor: typeof S_Normal | typeof S_Bold | typeof S_Off;
  /** Shows on the bottom line whether typing inserts. */
  S_ShowStatus: boolean;
  /** Sounds the bell when a key or a value is refused. */
  S_Sound: boolean;
  /** The bell's pitch in hertz, on the Linux console. */
  S_Freq: number;
  /** The bell's length in milliseconds, on the Linux console. */
  S_Dur: number;
}

// prettier-ignore
export type KeyFlag =
  | 'S_Enter' | 'S_Esc' | 'S_Tab' | 'S_Up' | 'S_Down' | 'S_Left' | 'S_Right' | 'S_Home' | 'S_End'
  | 'S_PgUp' | 'S_PgDn' | 'S_Ins' | 'S_Del' | 'S_BkSp' | 'S_Shift' | 'S_Ctrl' | 'S_Alt'
  | `S_F${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12}`;

/** What ended a read. */
export type Keys = {readonly [Flag in KeyFlag]: boolean} & {
  /** The key's character, or empty if it has none. */
  readonly S_Ch: string;
  /** The name of the button, hot field or menu item, or the end key. Otherwise it is empty. */
  readonly S_Event: string;
  /** It was Enter, or a button, menu item or end key that accepts. */
  readonly S_Accepted: boolean;
  /** It was Esc, or one that cancels. */
  readonly S_Cancelled: boolean;
};

/** An open screen file. `Records` gives each screen's name the type of its record. */
export interface Screens<Records = {[screen: string]: AnyRecord}>
  extends Switches, Keys, CheckMarks {
  /** The number of the field that had the cursor when the last read ended, or -1. */
  readonly S_LastField: number;
  /** Chooses the screen to read, and gives its record: the same object every time. */
  S_LoadScreen<Name extends keyof Records & string>(name: Name): Records[Name];
  /** Reads all fields, until Enter passes every check or a special key comes. */
  S_ReadScreen(): Promise<void>;
  /** Reads the field that `S_Point` names. */
  S_ReadField(): Promise<void>;
  /** Shows the screen and waits for any key. */
  S_ReadKey(): Promise<void>;
  /** Starts the loaded screen's record afresh. A field with `dupe` keeps the value last entered. */
  S_NextRecord(): void;
  /** Gives the terminal back. The records stay, and another read takes the terminal again. */
  S_CloseScreenFile(): void;
}

/**
 * Reads a screen file and loads its main screen. The first read takes the terminal.
 * Without `hooks` no valid or event function runs. With them, every one must be there.
 */
export declare function S_OpenScreenFile<Records = {[screen: string]: AnyRecord}>(
  source: ScreenSource,
  hooks?: Hooks<NoInfer<Records>[keyof Records]>,
): Screens<Records>;

/** Does what `scrpaint run` does with these arguments, and gives the exit status. */
export declare function runProgram<R = AnyRecord>(
  source: ScreenSource,
  args: readonly string[],
  hooks?: Hooks<R>,
): Promise<number>;
