// These types declare all that a template can see, as docs/context.md lists it. Users write
// templates against them: add keys freely, but never rename, remove or change one. Every key is
// always there, and what the screen file leaves out is null, so that a misspelt name can be an
// error.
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

/** An action is what a menu item or an end key does. `links` has one link on each line. */
type ActionContext = Readonly<{end: End; event: FunctionContext | null; links: string | null}>;

export type EndKeyContext = NullWhenAbsent<Omit<EndKey, keyof ActionContext | 'page'>> &
  ActionContext &
  Readonly<{
    /** The C engine takes the key in this form, which in a wizard names its page. */
    engine_key: string;
  }>;

export type MenuItemContext = NullWhenAbsent<
  Omit<MenuItem, keyof ActionContext | 'items' | 'page'>
> &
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
  /** For a compiled expression, `source` is the text that the user wrote. */
  source: string | null;
}>;

/** A template sees these keys of a field in addition to those of the screen file. */
export type DerivedKeys = Readonly<{
  id: string;
  /** Numbers run from 0, left to right and top to bottom. */
  number: number;
  /**
   * The constant for that number has this name. A grid's column has none, nor has a wizard's button
   * whose name is on an earlier page.
   */
  point_id: string | null;
  /** The mask is the field's picture, or the picture that its style stands for. */
  mask: string | null;
  storage: 'text' | 'long' | 'double' | 'bool' | 'nothing' | 'rows';
  /** A text buffer for the field needs this many bytes, including its closing zero. */
  bytes: number;
  valid: FunctionContext | null;
  event: FunctionContext | null;
  engine_keys: EngineKey[];
  /**
   * The rest are traits of the field's kind. Templates test these rather than the type's name, so
   * that a new type needs no change to them.
   */
  holds: FieldKind['holds'];
  /** This is null unless the field holds a date, a time or both. Its `storage` is then ISO text. */
  moment: 'date' | 'time' | 'datetime' | null;
  is_number: boolean;
  is_control: boolean;
  is_button: boolean;
  is_multiline: boolean;
  has_choices: boolean;
  /** These run beside `choices`. A choice with no label has its value, and only a tree has depths. */
  choice_labels: readonly string[] | null;
  choice_depths: readonly number[] | null;
  /** This is true of a list, cycle or radio whose choices all come at run time. */
  waits_for_choices: boolean;
  has_track: boolean;
  is_grid: boolean;
  /** A grid has these, and any other field has null. */
  columns: FieldContext[] | null;
  /** The member that counts the rows in use has this identifier. */
  count_id: string | null;
  /** These name the type of a row: the first with the program's prefix, the second in TypeScript. */
  row_type: string | null;
  script_row_type: string | null;
  /** Only a column has a grid. */
  grid: {name: string; id: string; row_type: string} | null;
}>;

export type FieldContext = NullWhenAbsent<Omit<CompleteKeys, keyof DerivedKeys>> & DerivedKeys;

/** A page's rows start at `first_row` of its wizard. `written` is the page as the file has it. */
export type PageContext = Readonly<{
  name: string;
  first_row: number;
  color: string;
  written: Keyed;
}>;

/** A template sees each screen with the file's own keys, and with these derived ones. */
export type ScreenContext = NullWhenAbsent<
  Omit<Screen, 'fields' | 'menus' | 'end_keys' | 'pages'>
> &
  Readonly<{
    /** A wizard is one screen, on which these pages lie one below another. Any other has null. */
    pages: PageContext[] | null;
    /** Numbers run from 0, among all the file's screens. */
    number: number;
    prefix: string;
    full_prefix: string;
    /** C++'s one call has these names. Each is null where it would clash, or does not apply. */
    edit_id: string | null;
    short_edit_id: string | null;
    /** This is true if the screen's colour differs from the default. */
    has_color: boolean;
    /** Empty rows are left out. */
    lines: {row: number; text: string}[];
    /** The fields are in prompting order. */
    fields: FieldContext[];
    fields_by_position: FieldContext[];
    /** The record has all fields but the buttons, in prompting order. */
    record_fields: FieldContext[];
    grids: FieldContext[];
    /** This is `fields`, with each grid followed by its columns. */
    fields_and_columns: FieldContext[];
    /** The rows of the screen's grids take about this many bytes of its record. */
    grid_bytes: number;
    valid_functions: FunctionContext[];
    event_functions: FunctionContext[];
    /** Each valid or event function appears here once. */
    functions: FunctionContext[];
    end_keys: EndKeyContext[];
    menus: MenuItemContext[];
    /** This flat list has the items at every depth. Each comes before the items of its sub-menu. */
    menu_items: MenuItemContext[];
    /** Start-up and links can bring up these other screens while this one is read. */
    opens: {name: string; prefix: string}[];
    /** A screen is opened if it is in the `opens` of another screen. */
    is_opened: boolean;
    window_keys: Setting[];
    /** The screen appears here as the file has it, without defaults. */
    written: Keyed;
    engine_options: string[];
  }>;

/**
 * The context holds the variables that every template starts with. `templateContext` builds it once
 * for each rendering, and templates only read it.
 */
export type TemplateContext = Readonly<{
  notice: string;
  target: string;
  name: string;
  /** The screen file's name has no folder here. */
  file_name: string;
  prefix: string;
  upper_case: boolean;
  options: Readonly<Record<string, boolean>>;
  author: string | null;
  copyright: string | null;
  date: string | null;
  charset: string;
  /** The list has the code points of bytes 128 to 255, with 0 for a byte that is unused. */
  code_page: number[] | null;
  /** With `auto`, the members from `language` on are those of en-US. */
  locale: {
    name: string;
    is_set: boolean;
    is_auto: boolean;
    language: string;
    decimal: string;
    group: string;
    date_order: string;
    date_separator: string;
    first_day: number;
  };
  /** These are the file's own messages. */
  messages: Setting[];
  runtime: {folder: string; files: {path: string; extension: string}[]};
  /** The count covers all screens in the file, however many are generated. */
  screen_count: number;
  screens: ScreenContext[];
  /** The starter reads the screen at this index of `screens`, unless it is told another. */
  main_index: number;
  /** This is true if something other than Enter and Esc may accept or cancel a screen. */
  has_endings: boolean;
  /** These two are true if some screen has `end: keep`, and `end: event`. */
  has_keep: boolean;
  has_events: boolean;
  /** This is true if the file has procedures, and the request chose no particular screens. */
  is_application: boolean;
  tables: TableContext[];
  procedures: ProcedureContext[];
  application: ApplicationContext;
}>;
