// The dictionary is what a screen file knows of a database: its tables, and their columns, keys and
// relations.
import {array, object, type InferOutput} from 'valibot';
import {limits} from '../limits.ts';
import {flag, line, name, oneOf, optional, text, whole} from '../screen/schema-values.ts';
import {printable} from '../text/width.ts';
import {formatNames} from '../values/formats.ts';
import {named} from './named.ts';

/** `other` is any type that is read and written as its text, such as JSON or a UUID. */
// prettier-ignore
export const columnTypes = [
  'text', 'integer', 'decimal', 'float', 'boolean', 'date', 'datetime', 'time', 'blob', 'other',
] as const;
export type ColumnType = (typeof columnTypes)[number];

/** A rule says what becomes of child records when their parent is deleted, or its key changes. */
export const relationRules = ['restrict', 'cascade', 'clear', 'none'] as const;

const columnSchema = object({
  name,
  /** This is the column's name in the database, where that differs. */
  real: optional(text),
  /** The default is `text`. */
  type: optional(oneOf(columnTypes)),
  /** A text has at most this many characters, and a decimal this many digits. */
  length: optional(whole(1, limits.order)),
  decimals: optional(whole(0, 1000)),
  /** SQLite spells the boolean or moment in this way, such as `t/f`, `unix` or `DD.MM.YYYY`. */
  stored_as: optional(line),
  /** The column must be given a value. */
  required: optional(flag),
  /** The text may be empty, and is then stored as the empty text and not as NULL. */
  not_null: optional(flag),
  /** The database numbers the column. */
  auto: optional(flag),
  /** The database computes the column. */
  generated: optional(flag),
  /** This is the database's default if that is a plain value, or `now` for a date or time. */
  default: optional(text),
  /** The database has a default that is no plain value. */
  defaulted: optional(flag),
  label: optional(line),
  picture: optional(line),
  /** A form shows this value in a new record. */
  initial: optional(line),
  min: optional(line),
  max: optional(line),
  choices: optional(array(line)),
  help: optional(line),
  format: optional(oneOf(formatNames)),
  pattern: optional(line),
  only: optional(line),
  placeholder: optional(line),
});

const keySchema = object({
  name: optional(name),
  columns: array(name),
  primary: optional(flag),
  unique: optional(flag),
  /** A form numbers the last column, from 1 for each value of those before it. */
  auto: optional(flag),
});

/** A relation is written on the child table. The values of its `columns` must exist in `table`. */
const relationSchema = object({
  name: optional(name),
  columns: array(name),
  table: name,
  /** The default is that table's primary key. */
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
  /** A view can only be read. */
  view: optional(flag),
  columns: array(columnSchema),
  keys: optional(array(keySchema)),
  relations: optional(array(relationSchema)),
});

export type Column = Readonly<InferOutput<typeof columnSchema>>;
export type TableKey = Readonly<InferOutput<typeof keySchema>>;
export type Relation = Readonly<InferOutput<typeof relationSchema>>;
/**
 * A `Table` describes one table or view of the database. A `ScreenFile` owns it. Expressions and
 * procedures use its `name`, and SQL uses `realName`, which may be one that a screen file cannot
 * have.
 */
export type Table = Readonly<InferOutput<typeof tableSchema>>;

/** A person is shown the database's own name, since the file's may have had to be adapted. */
export const shownName = ({name, real = name}: Table | Column): string =>
  printable(real).trim() || name;

export const typeOf = (column: Column): ColumnType => column.type ?? 'text';

export const isNumberColumn = ({type}: Column): boolean =>
  type === 'integer' || type === 'decimal' || type === 'float';

/** A file that has passed its checks has every column that it names. */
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

/** A person knows a record by its first text column that is in no primary or foreign key. */
export function tellingColumnOf(table: Table): Column | undefined {
  const keyed = [primaryKeyOf(table), ...(table.relations ?? []).map(({columns}) => columns)];
  const taken = new Set(columnsNamed(table, keyed.flat()));
  return table.columns.find((column) => typeOf(column) === 'text' && !taken.has(column));
}

/** The database, or an `auto` key, gives a numbered column its value in a new record. */
export const isNumbered = (table: Table, column: Column): boolean =>
  column.auto === true ||
  (table.keys ?? []).some(
    ({auto, columns}) => auto && named(table.columns, columns.at(-1)!) === column,
  );

/** The real name is the one in the database. */
export const realName = ({name, real = name}: Table | Column): string => real;

export const isNeverNull = ({required, not_null}: Column): boolean =>
  required === true || not_null === true;

/** A column is needed if it is required, and the database has no value of its own for it. */
export const isNeeded = (column: Column): boolean =>
  column.required === true &&
  column.default === undefined &&
  ![column.defaulted, column.auto, column.generated].includes(true);
