// Where the two databases differ.
import type {Column, Table} from '../model/app/dictionary.ts';
import type {Value, Values} from '../model/app/values.ts';
import type {Connection} from './connection.ts';
import type {Sql} from './sql.ts';

/** A stored value, exactly, in its engine's own spelling. Two are the same just when equal. */
export type Cell = string | null;
export type Cells = readonly Cell[];

/** What the database itself says of a table. */
export type Shape = Readonly<{
  isView: boolean;
  /** Never NULL, and different in each record. Empty where nothing tells records apart. */
  address: readonly Column[];
  /** PostgreSQL's name of a column's type, or SQLite's affinity. */
  storedType(column: Column): string;
}>;

/** Records, by their addresses, that get the same changes. With none, they are deleted. */
export type Step = Readonly<{
  table: Table;
  shape: Shape;
  addresses: readonly Cells[];
  changes?: ReadonlyMap<Column, Cell>;
}>;

/** What was being written when the database said no. A delete has no values. */
export type Attempt = Readonly<{table: Table; values?: Values}>;

export type Engine = Readonly<{
  connection: Connection;
  nullsFirst: boolean;
  begin: string;
  /** Ends a `select` whose records nobody else may change until the transaction ends. */
  lock: string;
  /** The same, where nobody may make a new record refer to them either. */
  keyLock: string;
  /** The collation that orders by code point. */
  binary: string;
  shapeOf(table: Table): Promise<Shape>;
  /** Keeps other copies of the application out, or in. False if one of them has kept us out. */
  claim(isShared: boolean): Promise<boolean>;
  /** `rest` begins with `from`. */
  select(columns: readonly Sql[], rest: Sql): Promise<Cells[]>;
  /** The same, in parts, as the records were at the start. */
  snapshot(columns: readonly Sql[], rest: Sql): Snapshot;
  /** Runs an `insert` of one record. */
  returning(statement: Sql, columns: readonly Sql[]): Promise<Cells | undefined>;
  /** Does them as one, so that no foreign key is checked halfway. Gives the first's new address. */
  apply(steps: readonly Step[]): Promise<Cells | undefined>;
  bound(cell: Cell): Sql;
  cellOf(value: string, column: Column, shape: Shape): string;
  decoderOf(column: Column, shape: Shape, isKey: boolean): (cell: string) => Value;
  /** A text that differs for any two different lists of values. */
  fingerprint(columns: readonly Sql[]): Sql;
}>;

export type Snapshot = Readonly<{
  open(): Promise<void>;
  next(count: number): Promise<Cells[]>;
  /** The same, as a list for each column. */
  nextColumns(count: number): Promise<Cells[]>;
  close(): Promise<void>;
}>;

/** A column that every table has without saying so. No name in a dictionary begins with a dot. */
export const hiddenColumn = (real: string): Column => ({name: `.${real}`, real, type: 'other'});

export const isHidden = ({name}: Column): boolean => name.startsWith('.');
