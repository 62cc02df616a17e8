// How queries and writes reach one kind of database: its engine, the shape of each of its tables,
// and the storage of each column.
import type {Column, Relation, Table} from '../model/app/dictionary.ts';
import type {Value, Values} from '../model/app/values.ts';
import type {Connection} from './backend.ts';
import type {Sql} from './sql.ts';
import type {Row} from './types.ts';

/** A stored value, exactly, in its engine's own spelling. Two are the same just when equal. */
export type Cell = string | null;
export type Cells = readonly Cell[];

/** A condition on a column, which is given as `Storage.selected` makes it. */
export type Test = (column: Sql) => Sql;

/** A number that SQL works out. The true one is at most `error` away, and with none it is exact. */
export type Estimate = Readonly<{value: Sql; error?: Sql}>;

/** A text that SQL works out, to be compared by code point. It may be wrong where `doubt` holds. */
export type Wording = Readonly<{value: Sql; doubt?: Sql}>;

/** How a column's values are kept: all that depends on its type in the database. */
export type Storage = Readonly<{
  /** The column as it is selected, compared and ordered by. */
  selected: (column: Sql) => Sql;
  /** A NULL of that type. */
  nothing: Sql;
  decoder(isKey: boolean): (cell: string) => string;
  /** Whether what the cell reads as only stands for it, as a blob's size does. */
  isStandIn?: (cell: string) => boolean;
  /** `was` is the value that this one replaces. */
  cellOf(value: string, was?: Value): string;
  /** Why the value would not read back as it is, where the database would not say so itself. */
  misfit(value: string): string | undefined;
  having(value: string): Test;
  /** For the locator: the values from the one that begins so. Undefined if it is sought as text. */
  from(typed: string): Test | undefined;
  asText: (column: Sql) => Sql;
  /** The column as an expression reads it, where SQL can tell. */
  number?: (column: Sql) => Estimate;
  day?: (column: Sql) => Estimate;
  text?: (column: Sql) => Wording;
  /** A condition that an index can serve, and that all values in that relation to a constant meet. */
  near(sign: string, constant: Constant): Test | undefined;
  /** Its count and its exact sum, where the database can add it up. */
  added?: (column: Sql) => readonly [Sql, Sql];
}>;

/** A number is in plain digits, and a day is YYYY-MM-DD. */
export type Constant = Readonly<{kind: 'number' | 'day' | 'text'; value: string}>;

/** One that the database itself enforces, by the database's own names. */
export type ForeignKey = Pick<Relation, 'on_delete' | 'on_update'> &
  Readonly<{columns: readonly string[]; parent: string; references: readonly string[]}>;

/** Others may not change the record, may not refer to it anew either, or may only not remove it. */
export type Lock = 'change' | 'key' | 'presence';

/** What the database itself says of a table, and of what this user may do with it. */
export type Shape = Readonly<{
  /** As a statement names it. */
  name: Sql;
  /** The same without the tables that inherit from it, to which no foreign key leads. */
  alone: Sql;
  /** The same for any two names of one table. It is what a foreign key has as its `parent`. */
  id: string;
  isView: boolean;
  /** The dictionary's primary key, unless the database lets two records share one. */
  key: readonly Column[];
  /** Never NULL, and different in each record. Empty where nothing tells records apart. */
  address: readonly Column[];
  foreignKeys: readonly ForeignKey[];
  /** Row security may keep some records out of sight, or from being changed. */
  hidesRecords: boolean;
  mayRead(column: Column): boolean;
  mayChange: boolean;
  mayDelete: boolean;
  /** Ends a `select` from `t`, whose records are then locked until the transaction ends. */
  lock(kind: Lock): Sql;
  storageOf(column: Column): Storage;
}>;

/** Records, by their addresses, that get the same changes. With none, they are deleted. */
export type Step = Readonly<{
  shape: Shape;
  addresses: readonly Cells[];
  changes?: ReadonlyMap<Column, Cell>;
}>;

/**
 * What a write did to its record: gave it that address, did something that cannot be followed (as a
 * rule does, or row security that hides a new record), or nothing.
 */
export type Outcome = Cells | 'elsewhere' | undefined;

/** What was being written when the database said no. A delete has no values. */
export type Attempt = Readonly<{table: Table; values?: Values; row?: Row}>;

export type Snapshot = Readonly<{
  open(): Promise<void>;
  next(count: number): Promise<Cells[]>;
  /** The same, as a list for each column. */
  nextColumns(count: number): Promise<Cells[]>;
  /** It does nothing where the snapshot has gone with its connection or its transaction. */
  close(): Promise<void>;
}>;

/** The pieces of SQL from which a filter is put together. */
export type Operators = Readonly<{
  /** From plain digits. */
  number(digits: string): Estimate;
  /** Undefined for a text that the database's encoding may not hold. */
  text(text: string): Sql | undefined;
  /** Whether a text has more in it than printable ASCII. */
  isBeyondAscii(text: Sql): Sql;
  /** Whether texts are kept as UTF-8, whose bytes are in the order of their code points. */
  isUtf8: boolean;
}>;

export type Engine = Readonly<{
  connection: Connection;
  nullsFirst: boolean;
  begin: string;
  /** Even a failed read spoils the transaction that it is in. */
  failsWholly: boolean;
  /** A long read holds up no writer, so it may have a connection of its own. */
  readsAside: boolean;
  /** An index does not go on to the primary key, so records of one key are sorted to find the first. */
  sortsRuns: boolean;
  operators: Operators;
  shapeOf(table: Table): Promise<Shape>;
  /** Keeps other copies of the application out, or in. False if one of them has kept us out. */
  claim(isShared: boolean): Promise<boolean>;
  /** `rest` begins with `from`. */
  select(columns: readonly Sql[], rest: Sql): Promise<Cells[]>;
  /** The same, in parts, as the records were at the start. */
  snapshot(columns: readonly Sql[], rest: Sql): Snapshot;
  /** Where a record may be that is no longer at its address, as conditions on `t`. */
  movedFrom(shape: Shape, address: Cells): Sql[] | undefined;
  insert(shape: Shape, cells: ReadonlyMap<Column, Cell>): Promise<Outcome>;
  /** Does them as one, so that no foreign key is checked halfway. Tells of the first record. */
  apply(steps: readonly Step[]): Promise<Outcome>;
  /** Before statements between which a foreign key may lead nowhere. */
  deferForeignKeys(): Promise<void>;
  /** Until the transaction ends, keeps others from writing to the table, or from numbering in it. */
  reserve(shape: Shape, purpose: 'writing' | 'numbering'): Promise<void>;
  /** After a `LateRefusal` a transaction is still open, for the caller to roll back. */
  commit(source: Source): Promise<void>;
  /** A fault of the database's as a `Refusal`. Any other error is given back as it is. */
  worded(source: Source, error: unknown, attempt?: Attempt): Promise<unknown>;
  bound(cell: Cell): Sql;
  /** A text that differs for any two different lists of values. */
  fingerprint(columns: readonly Sql[]): Sql;
}>;

/** An engine with its dictionary, as the queries and the writes use it. */
export type Source = Readonly<{
  engine: Engine;
  tables: readonly Table[];
  /** Nothing will be committed, so what the database leaves until then is never checked. */
  isTrial: boolean;
  shapeOf(table: Table): Promise<Shape>;
}>;

/**
 * Gives `work` the connection to itself, and words its faults. What it writes, which `attempt`
 * tells of, is all or nothing, and a fault leaves an open transaction fit for use. Work that
 * `tidies` is done even for a call that has been stopped.
 */
export type Use = <T>(
  work: (source: Source) => Promise<T>,
  options?: Readonly<{attempt?: Attempt; tidies?: boolean}>,
) => Promise<T>;

/** A column that every table has without saying so. No name in a dictionary begins with a dot. */
export const hiddenColumn = (real: string): Column => ({name: `.${real}`, real, type: 'other'});

export const isHidden = ({name}: Column): boolean => name.startsWith('.');
