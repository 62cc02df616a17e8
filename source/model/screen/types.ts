// The screen file as immutable data, under the file's own keys and with every default filled in.
import type {Application, Procedure} from '../app/application.ts';
import type {Table} from '../app/dictionary.ts';
import type {Field} from './field-keys.ts';
import type {ColorRun} from '../text/color.ts';
import type {End, MenuItem} from './links.ts';

export type {ColorRun, End, Field, MenuItem};

export const formatVersion = 1;

export const screenKinds = ['window', 'dialog', 'alert'] as const;
export const alertIcons = ['stop', 'note', 'caution'] as const;
export const frames = ['none', 'single', 'double', 'rounded'] as const;
export type FrameStyle = (typeof frames)[number];

export type EndKey = Readonly<{
  key: string;
  /** `accept` if left out. */
  end?: End;
  event?: string;
  call?: string;
  on_select?: readonly string[];
}>;

/**
 * One screen: its painted text and colours, its fields, its menus and its frame. A `ScreenFile`
 * owns it. It is immutable, so the painter makes a new one for each change. The entry engine and
 * the generator only read it.
 */
export type Screen = Readonly<{
  name: string;
  rows: number;
  cols: number;
  enter: 'submit' | 'next';
  check: 'on-enter' | 'on-leave';
  autoskip: boolean;
  /** The colour of every cell that `colors` leaves alone. */
  color: string;
  /** One string for each row, with no trailing blanks and no empty rows at the end. */
  text: readonly string[];
  /** The fields are in the file's order. */
  fields: readonly Field[];
  colors: readonly ColorRun[];

  kind: (typeof screenKinds)[number];
  /** Whether the screens below wait until it is closed. */
  modal: boolean;
  icon?: (typeof alertIcons)[number];
  /** With no frame, place or centring, a screen fills the terminal. Otherwise it is rows × cols. */
  frame: FrameStyle;
  title?: string;
  /** The terminal cell of its outer corner. */
  top?: number;
  left?: number;
  center: boolean;
  shadow: boolean;
  /** It opens when the program starts. */
  startup: boolean;
  on_open?: readonly string[];
  on_close?: readonly string[];
  end_keys: readonly EndKey[];
  menus: readonly MenuItem[];
}>;

export type GenerateSettings = Readonly<{
  target?: string;
  name?: string;
  /** The user's own set, counting from the screen file's folder. */
  templates?: string;
  /** The path counts from the screen file's folder. */
  folder?: string;
  options: Readonly<Record<string, string | boolean>>;
  author?: string;
  copyright?: string;
  date?: string;
}>;

export const renameKinds = ['screen', 'procedure', 'field', 'item', 'key', 'function'] as const;

/** A change of name that the painter made. The generator has the user's code follow it. */
export type RenameRecord = Readonly<{
  kind: (typeof renameKinds)[number];
  /** The screen that holds it, under its name at the time. A procedure's item has none. */
  in?: string;
  from: string;
  to: string;
}>;

/**
 * A whole screen file, with every default filled in. `parseScreenFile` makes one and
 * `formatScreenFile` writes one. It is what the painter edits, the runtime runs and the generator
 * reads.
 */
export type ScreenFile = Readonly<{
  scrpaint: typeof formatVersion;
  /** `utf-8`, `ascii`, or a single-byte code page such as `cp437`. */
  charset: string;
  generate: GenerateSettings;
  /** There is at least one. */
  screens: readonly Screen[];
  /** Blocks that the painter keeps for reuse. No code is made for them. */
  clips: readonly Screen[];
  application: Application;
  tables: readonly Table[];
  procedures: readonly Procedure[];
  /** The oldest comes first, and the list is never empty. */
  renamed?: readonly RenameRecord[];
}>;

/** The lists that make up nearly all of a large file. */
export const listKeys = ['screens', 'clips', 'tables', 'procedures'] as const;
export type ListKey = (typeof listKeys)[number];
