// All that a template can see, as docs/generating.md lists it. Users write templates against this:
// add to it freely, but never rename, remove or change a key. Every key is always there, and what
// the screen file leaves out is null, so that a misspelt name can be an error.
import type {Field, Screen} from '../model/types.ts';
import type {Keyed} from '../model/written.ts';

type NullWhenAbsent<Keys> = {
  [Key in keyof Keys]-?: undefined extends Keys[Key] ? NonNullable<Keys[Key]> | null : Keys[Key];
};

export type FunctionContext = Readonly<{
  name: string;
  id: string;
  /** Another screen of the file uses it too. */
  shared: boolean;
  field_names: string[];
}>;

export type EngineKey = Readonly<{
  key: string;
  /** `prose` is text that can be long. */
  kind: 'type' | 'number' | 'letter' | 'flag' | 'text' | 'prose';
  value: string;
  /** An expression as the user wrote it. */
  source: string | null;
}>;

export type FieldContext = NullWhenAbsent<Omit<Field, 'valid'>> &
  Readonly<{
    id: string;
    /** From 0, left to right and top to bottom. */
    number: number;
    /** The picture, or the one that the style stands for. */
    mask: string | null;
    storage: 'text' | 'long' | 'double';
    /** Of a text buffer, with its closing zero. */
    bytes: number;
    valid: FunctionContext | null;
    engine_keys: EngineKey[];
  }>;

export type ScreenContext = Omit<Screen, 'fields'> &
  Readonly<{
    /** From 0, among all the file's screens. */
    number: number;
    prefix: string;
    full_prefix: string;
    /** Its own colour is not the usual one. */
    has_color: boolean;
    /** The rows that have text. */
    lines: {row: number; text: string}[];
    /** In prompting order. */
    fields: FieldContext[];
    fields_by_position: FieldContext[];
    valid_functions: FunctionContext[];
    /** As the screen file has it, without defaults. */
    written: Keyed;
    engine_options: string[];
  }>;

export type TemplateContext = Readonly<{
  notice: string;
  target: string;
  name: string;
  prefix: string;
  upper_case: boolean;
  options: Readonly<Record<string, boolean>>;
  author: string | null;
  copyright: string | null;
  date: string | null;
  charset: string;
  /** The code points of bytes 128 to 255, with 0 where there is none. */
  code_page: number[] | null;
  runtime: {folder: string; files: {path: string; extension: string}[]};
  /** In the file, however many are generated. */
  screen_count: number;
  screens: ScreenContext[];
}>;
