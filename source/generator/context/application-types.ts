// These types describe the application in the template context. Users' templates rely on them, so
// keys may be added, but never renamed, removed or changed.
import type {Application} from '../../model/app/application.ts';
import type {Keyed} from '../../model/files/written.ts';
import type {Signature} from '../../model/app/script-types.ts';

export type FunctionContext = Readonly<{
  name: string;
  id: string;
  /** A function is shared if another screen of the file uses it too. */
  shared: boolean;
  /** These fields name it as their valid function. */
  field_names: string[];
  /** These fields, menu items and end keys name it as their event function. */
  event_names: string[];
}>;

type ColumnNames = readonly string[];

export type ColumnContext = Readonly<{
  name: string;
  real: string;
  type: string;
  length: number | null;
  decimals: number | null;
  label: string | null;
  required: boolean;
  not_null: boolean;
  generated: boolean;
  primary: boolean;
  numbered: boolean;
  /** A column is needed if it is required and nothing fills it in for a new record. */
  needed: boolean;
  script_type: string;
}>;

export type TableContext = Readonly<{
  name: string;
  real: string;
  schema: string | null;
  view: boolean;
  columns: ColumnContext[];
  keys: {name: string | null; columns: ColumnNames; primary: boolean; unique: boolean}[];
  relations: {
    columns: ColumnNames;
    table: string;
    references: ColumnNames;
    on_delete: string;
    on_update: string;
  }[];
  written: Keyed;
}>;

export type HookContext = Readonly<{
  name: string;
  manual: string;
  when: string;
  on_false: string | null;
  record: 'whole' | 'draft' | null;
}>;

export type ProcedureContext = Signature &
  Readonly<{
    name: string;
    template: string;
    engine: string;
    title: string | null;
    table: string | null;
    screen: string | null;
    /** These fields of the procedure's painted screen stand for no column. */
    other_fields: string[];
    /** This list names the formulas that set no column or variable. */
    formulas: string[];
    hooks: HookContext[];
    /** The procedure's `items` name these event functions. */
    functions: FunctionContext[];
    module: string | null;
    written: Keyed;
  }>;

export type ApplicationContext = Omit<Application, 'first' | 'variables'> &
  Readonly<{
    first: string | null;
    variables: {name: string; type: string; initial: string | null; script_type: string}[];
    hooks: HookContext[];
    written: Keyed;
  }>;
