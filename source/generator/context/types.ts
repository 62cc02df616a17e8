// All that a template can see, as docs/context.md lists it. Users write templates against this:
// add to it freely, but never rename, remove or change a key. Every key is always there, and what
// the screen file leaves out is null, so that a misspelt name can be an error.
import type {CompleteKeys, SettingKind} from '../../model/screen/field-keys.ts';
import type {FieldKind} from '../../model/screen/field-kinds.ts';
import type {End, EndKey, MenuItem, Screen} from '../../model/screen/types.ts';
import type {Keyed} from '../../model/files/written.ts';
import type {
  ApplicationContext,
  ProcedureContext,
  TableContext,
  FunctionContext,
} from './application-types.ts';

type NullWhenAbsent<Keys> = {
  [Key in keyof Keys]-?: undefined extends Keys[Key] ? NonNullable<Keys[Key]> | null : Keys[Key];
};

export type Setting = Readonly<{key: string; value: string}>;

/** What a menu item or an end key does. `links` has one to a line. */
type ActionContext = Readonly<{end: End; event: FunctionContext | null; links: string | null}>;

export type EndKeyContext = NullWhenAbsent<Omit<EndKey, keyof ActionContext>> & ActionContext;

export type MenuItemContext = NullWhenAbsent<Omit<MenuItem, keyof ActionContext | 'items'>> &
  ActionContext &
  Readonly<{
    /** An item on the bar has depth 0. */
    depth: number;
    items: MenuItemContext[];
    engine_keys: Setting[];
  }>;

export type EngineKey = Readonly<{
  key: string;
  kind: SettingKind;
  value: string;
  /** An expression as the user wrote it. */
  source: string | null;
}>;

/** What a template sees of a field, beyond the keys of the screen file. */
export type DerivedKeys = Readonly<{
  id: string;
  /** Numbers run from 0, left to right and top to bottom. */
  number: number;
  /** The picture, or the one that the style stands for. */
  mask: string | null;
  storage: 'text' | 'long' | 'double' | 'bool' | 'nothing';
  /** The size of a text buffer, with its closing zero. */
  bytes: number;
  valid: FunctionContext | null;
  event: FunctionContext | null;
  engine_keys: EngineKey[];
  /** These are traits of its kind. Templates go by them, so that a new type needs no change there. */
  holds: FieldKind['holds'];
  is_number: boolean;
  is_control: boolean;
  is_button: boolean;
  is_multiline: boolean;
  has_choices: boolean;
  has_track: boolean;
}>;

export type FieldContext = NullWhenAbsent<Omit<CompleteKeys, keyof DerivedKeys>> & DerivedKeys;

export type ScreenContext = NullWhenAbsent<Omit<Screen, 'fields' | 'menus' | 'end_keys'>> &
  Readonly<{
    /** Numbers run from 0, among all the file's screens. */
    number: number;
    prefix: string;
    full_prefix: string;
    /** Its own colour is not the usual one. */
    has_color: boolean;
    /** The rows that have text. */
    lines: {row: number; text: string}[];
    /** These are in prompting order. */
    fields: FieldContext[];
    fields_by_position: FieldContext[];
    /** All but the buttons, in prompting order. */
    record_fields: FieldContext[];
    valid_functions: FunctionContext[];
    event_functions: FunctionContext[];
    /** This has the functions of both kinds, once each. */
    functions: FunctionContext[];
    end_keys: EndKeyContext[];
    menus: MenuItemContext[];
    /** This has the items at every depth, each before its own. */
    menu_items: MenuItemContext[];
    /** The other screens that start-up and links can bring up while this one is read. */
    opens: {name: string; prefix: string}[];
    /** It is among those of another screen. */
    is_opened: boolean;
    window_keys: Setting[];
    /** The screen as the file has it, without defaults. */
    written: Keyed;
    engine_options: string[];
  }>;

export type TemplateContext = Readonly<{
  notice: string;
  target: string;
  name: string;
  /** The screen file's, without its folder. */
  file_name: string;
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
  /** This counts the screens in the file, however many are generated. */
  screen_count: number;
  screens: ScreenContext[];
  /** The place in `screens` of the one that the starter reads, unless it is told another. */
  main_index: number;
  /** Something other than Enter and Esc may accept or cancel. */
  has_endings: boolean;
  /** The file has procedures, and no choice of screens was made. */
  is_application: boolean;
  tables: TableContext[];
  procedures: ProcedureContext[];
  application: ApplicationContext;
}>;
