// The screen file as immutable data, under the file's own keys and with every default filled in.

export const formatVersion = 1;

export const fieldTypes = ['character', 'long', 'double'] as const;
export type FieldType = (typeof fieldTypes)[number];

export const fieldStyles = ['L', 'U', 'F', 'D', 'S', 'P', 'Z'] as const;
export type FieldStyle = (typeof fieldStyles)[number];

export type Field = Readonly<{
  name: string;
  row: number;
  col: number;
  order: number;
  type: FieldType;
  length: number;
  /** The cells shown: `length`, or fewer when the value scrolls. */
  width: number;
  /** 0 unless the type is `double`. */
  decimals: number;
  style?: FieldStyle;
  picture?: string;
  valid?: string;
  /** Such as `yellow on blue`, `yellow` or `on blue`. */
  color?: string;

  display: boolean;
  required: boolean;
  /** Numbers stay text here, so that no digit is lost. */
  min?: string;
  max?: string;
  clamp: boolean;
  choices?: readonly string[];
  forbid?: string;
  initial?: string;
  help?: string;
  secret: boolean;
  dupe: boolean;
  when?: string;
  rule?: string;
  error?: string;
  formula?: string;
}>;

export type ColorRun = Readonly<{row: number; col: number; width: number; color: string}>;

export type Screen = Readonly<{
  name: string;
  rows: number;
  cols: number;
  enter: 'submit' | 'next';
  check: 'on-enter' | 'on-leave';
  autoskip: boolean;
  /** Of every cell that `colors` leaves alone. */
  color: string;
  /** One string for each row, with no trailing blanks and no empty rows at the end. */
  text: readonly string[];
  /** In the file's order. */
  fields: readonly Field[];
  colors: readonly ColorRun[];
}>;

export type GenerateSettings = Readonly<{
  target?: string;
  name?: string;
  /** Counts from the screen file's folder. */
  folder?: string;
  options: Readonly<Record<string, string | boolean>>;
  author?: string;
  copyright?: string;
  date?: string;
}>;

export type ScreenFile = Readonly<{
  scrpaint: typeof formatVersion;
  /** `utf-8`, `ascii`, or a single-byte code page such as `cp437`. */
  charset: string;
  generate: GenerateSettings;
  /** At least one. */
  screens: readonly Screen[];
}>;
