// These types hold a screen file as immutable data, under the file's own keys and with every
// default filled in.
import type {Application, Procedure} from '../app/application.ts';
import type {Table} from '../app/dictionary.ts';
import type {Field} from './field-keys.ts';
import type {ColorRun} from '../text/color.ts';
import type {End, MenuItem} from './links.ts';

export type {ColorRun, End, Field, MenuItem};

/**
 * `index` is the place of the mistake inside the key's text, from 0. If the key is one of a
 * column's, `column` is that column's index in its grid.
 */
export type FieldProblem = {key: keyof Field; message: string; index?: number; column?: number};

export const formatVersion = 1;

export const screenKinds = ['window', 'dialog', 'alert'] as const;
export const alertIcons = ['stop', 'note', 'caution'] as const;
export const frames = ['none', 'single', 'double', 'rounded'] as const;
export type FrameStyle = (typeof frames)[number];

export type EndKey = Readonly<{
  key: string;
  /** The default is `accept`. */
  end?: End;
  event?: string;
  call?: string;
  on_select?: readonly string[];
  /** In a joined wizard, the key belongs to the page at this index. */
  page?: number;
}>;

/**
 * A `Screen` holds one screen's painted text and colours, its fields, its menus and its frame. A
 * `ScreenFile` owns it. It is immutable, so the painter makes a new one for each change. The entry
 * engine and the generator only read it.
 */
export type Screen = Readonly<{
  name: string;
  rows: number;
  cols: number;
  enter: 'submit' | 'next';
  check: 'on-enter' | 'on-leave';
  autoskip: boolean;
  /** Every cell that `colors` leaves alone has this colour. */
  color: string;
  /** Each row is one string with no trailing blanks. Empty rows at the end are left out. */
  text: readonly string[];
  /** The fields are in the file's order. */
  fields: readonly Field[];
  colors: readonly ColorRun[];

  kind: (typeof screenKinds)[number];
  /** The screens below a modal screen wait until it is closed. */
  modal: boolean;
  icon?: (typeof alertIcons)[number];
  /** With no frame, place or centring, a screen fills the terminal. Otherwise it is rows × cols. */
  frame: FrameStyle;
  title?: string;
  /** `top` and `left` give the terminal cell of the screen's outer corner. */
  top?: number;
  left?: number;
  center: boolean;
  shadow: boolean;
  /** The screen opens when the program starts. */
  startup: boolean;
  /** A wizard skips this page unless the expression holds. */
  when?: string;
  on_open?: readonly string[];
  on_close?: readonly string[];
  end_keys: readonly EndKey[];
  menus: readonly MenuItem[];
  /** Only the screen that `joinWizard` makes has these. No file does. */
  pages?: readonly WizardPage[];
}>;

/** A page of a joined wizard is a painted screen, whose rows lie from `firstRow` up to `endRow`. */
export type WizardPage = Readonly<{painted: Screen; firstRow: number; endRow: number}>;

export type GenerateSettings = Readonly<{
  target?: string;
  name?: string;
  /** This path leads from the screen file's folder to the user's own template set. */
  templates?: string;
  /** This path is relative to the screen file's folder. */
  folder?: string;
  options: Readonly<Record<string, string | boolean>>;
  author?: string;
  copyright?: string;
  date?: string;
}>;

export const renameKinds = ['screen', 'procedure', 'field', 'item', 'key', 'function'] as const;

/**
 * The painter records each change of name, so that the generator can make the user's code follow.
 */
export type RenameRecord = Readonly<{
  kind: (typeof renameKinds)[number];
  /**
   * This names the screen that held the thing, as it was then called. A procedure's item has none.
   */
  in?: string;
  from: string;
  to: string;
}>;

/**
 * A `ScreenFile` is a whole file, with every default filled in. `parseScreenFile` makes one and
 * `formatScreenFile` writes one. It is what the painter edits, the runtime runs and the generator
 * reads.
 */
export type ScreenFile = Readonly<{
  scrpaint: typeof formatVersion;
  /** The charset is `utf-8`, `ascii`, or a single-byte code page such as `cp437`. */
  charset: string;
  /** `localeOf(file)` reads these two. They are as written, so the locale may be `auto`. */
  locale?: string;
  messages?: Readonly<Record<string, string>>;
  generate: GenerateSettings;
  /** These screens are the pages of one read. The list is never empty. */
  wizard?: readonly string[];
  /** A file has at least one screen. */
  screens: readonly Screen[];
  /** Clips are blocks that the painter keeps for reuse. No code is made for them. */
  clips: readonly Screen[];
  application: Application;
  tables: readonly Table[];
  procedures: readonly Procedure[];
  /** The oldest comes first, and the list is never empty. */
  renamed?: readonly RenameRecord[];
}>;

/** These lists make up nearly all of a large file. */
export const listKeys = ['screens', 'clips', 'tables', 'procedures'] as const;
export type ListKey = (typeof listKeys)[number];
