// The application in the template context. As in types.ts, it only grows.
import type {Application} from '../../model/app/application.ts';
import type {Keyed} from '../../model/files/written.ts';
import type {Signature} from '../../model/app/script-types.ts';

export type FunctionContext = Readonly<{
  name: string;
  id: string;
  /** Another screen of the file uses it too. */
  shared: boolean;
  /** The fields whose valid function it is. */
  field_names: string[];
  /** The fields, menu items and end keys whose event function it is. */
  event_names: string[];
}>;

type Names = readonly string[];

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
  /** A new record must be given it. */
  needed: boolean;
  script_type: string;
}>;

export type TableContext = Readonly<{
  name: string;
  real: string;
  schema: string | null;
  view: boolean;
  columns: ColumnContext[];
  keys: {name: string | null; columns: Names; primary: boolean; unique: boolean}[];
  relations: {
    columns: Names;
    table: string;
    references: Names;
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
    /** The fields of its painted screen that are no columns. */
    other_fields: string[];
    /** The names of those that set no column or variable. */
    formulas: string[];
    hooks: HookContext[];
    /** The event functions that its `items` name. */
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
