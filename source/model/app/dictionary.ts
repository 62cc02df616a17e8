// What a screen file knows of a database: its tables, their columns, keys and relations.
import {array, object, type InferOutput} from 'valibot';
import {limits} from '../limits.ts';
import {flag, line, name, oneOf, optional, text, whole} from '../screen/schema-values.ts';
import {printable} from '../text/width.ts';
import {named} from './named.ts';

/** `other` is any type that is read and written as its text, such as JSON or a UUID. */
// prettier-ignore
export const columnTypes = [
  'text', 'integer', 'decimal', 'float', 'boolean', 'date', 'datetime', 'time', 'blob', 'other',
] as const;
export type ColumnType = (typeof columnTypes)[number];

/** What becomes of the related records when theirs is deleted, or its key changes. */
export const relationRules = ['restrict', 'cascade', 'clear', 'none'] as const;

const columnSchema = object({
  name,
  /** Its name in the database, where that differs. */
  real: optional(text),
  /** `text` if left out. */
  type: optional(oneOf(columnTypes)),
  /** The most characters of a text, or digits of a decimal. */
  length: optional(whole(1, limits.order)),
  decimals: optional(whole(0, 1000)),
  /** How SQLite spells a boolean or a moment, such as `t/f`, `unix` or `DD.MM.YYYY`. */
  stored_as: optional(line),
  /** It must be given a value. */
  required: optional(flag),
  /** A text that may be empty, and is then stored as the empty text. */
  not_null: optional(flag),
  /** The database numbers it. */
  auto: optional(flag),
  /** The database computes it. */
  generated: optional(flag),
  /** The database's default where that is a plain value; `now` in a date or time. */
  default: optional(text),
  /** The database has a default that is no plain value. */
  defaulted: optional(flag),
  label: optional(line),
  picture: optional(line),
  /** What a form shows in a new record. */
  initial: optional(line),
  min: optional(line),
  max: optional(line),
  choices: optional(array(line)),
  help: optional(line),
});

const keySchema = object({
  name: optional(name),
  columns: array(name),
  primary: optional(flag),
  unique: optional(flag),
  /** A form numbers the last column, from 1 for each value of those before it. */
  auto: optional(flag),
});

/** A relation is written on the many side: these columns must be in the file `table`. */
const relationSchema = object({
  name: optional(name),
  columns: array(name),
  table: name,
  /** That table's primary key if left out. */
  references: optional(array(name)),
  /** Both are `restrict` if left out. */
  on_delete: optional(oneOf(relationRules)),
  on_update: optional(oneOf(relationRules)),
});

export const tableSchema = object({
  name,
  real: optional(text),
  /** This names a PostgreSQL schema that is not on the search path. */
  schema: optional(text),
  /** Is only read. */
  view: optional(flag),
  columns: array(columnSchema),
  keys: optional(array(keySchema)),
  relations: optional(array(relationSchema)),
});

export type Column = Readonly<InferOutput<typeof columnSchema>>;
export type TableKey = Readonly<InferOutput<typeof keySchema>>;
export type Relation = Readonly<InferOutput<typeof relationSchema>>;
export type Table = Readonly<InferOutput<typeof tableSchema>>;

/** Gives the name that a person knows: the database's own, where the file's had to be adapted. */
export const shownName = ({name, real = name}: Table | Column): string =>
  printable(real).trim() || name;

export const typeOf = (column: Column): ColumnType => column.type ?? 'text';

export const isNumberColumn = ({type}: Column): boolean =>
  type === 'integer' || type === 'decimal' || type === 'float';

/** The columns that have these names, which a file that has been read is sure to have. */
export const columnsNamed = (table: Table, names: readonly string[]): Column[] =>
  names.map((each) => named(table.columns, each)!);

export const primaryKeyOf = (table: Table): readonly string[] =>
  table.keys?.find(({primary}) => primary)?.columns ?? [];

/** A procedure's `key` is a list of columns, or the name of one of the table's keys. */
export function keyColumnsOf(table: Table, key: readonly string[]): readonly string[] {
  const [first = ''] = key;
  if (key.length !== 1 || named(table.columns, first)) return key;
  return table.keys?.find(({name}) => name?.toLowerCase() === first.toLowerCase())?.columns ?? key;
}

/** The first text column that is in no primary or foreign key: what a person knows a record by. */
export function tellingColumnOf(table: Table): Column | undefined {
  const keyed = [primaryKeyOf(table), ...(table.relations ?? []).map(({columns}) => columns)];
  const taken = new Set(columnsNamed(table, keyed.flat()));
  return table.columns.find((column) => typeOf(column) === 'text' && !taken.has(column));
}

/** Whether a new record is given this column's number, by the database or by an `auto` key. */
export const isNumbered = (table: Table, column: Column): boolean =>
  column.auto === true ||
  (table.keys ?? []).some(
    ({auto, columns}) => auto && named(table.columns, columns.at(-1)!) === column,
  );

/** Its name in the database. */
export const realName = ({name, real = name}: Table | Column): string => real;

export const isNeverNull = ({required, not_null}: Column): boolean =>
  required === true || not_null === true;

/** Whether a new record must be given a value for it. */
export const isNeeded = (column: Column): boolean =>
  column.required === true &&
  column.default === undefined &&
  ![column.defaulted, column.auto, column.generated].includes(true);
