// What a kind of database must supply: its backend, the engine of each connection, the shape of each
// table and the storage of each column. Each kind has a folder of its own, and only connection.ts
// chooses between them. Everything else in this folder is the same for all.
import type {Dialect, Kysely, RawBuilder} from 'kysely';
import type {Table, Column, Relation} from '../model/app/dictionary.ts';
import type {Grammar} from './schema/create.ts';
import type {FoundTable, Matching} from './schema/found.ts';
import type {AskPassword, Row} from './types.ts';
import type {Value, Values} from '../model/app/values.ts';

export type ConnectOptions = Readonly<{
  /** Makes a missing file. */
  creates?: boolean;
  askPassword?: AskPassword;
  /** This is told of what is no fault but is worth knowing, such as a trigger's warning. */
  onNote?: (note: string) => void;
  /** Gives up connecting, with the signal's reason. */
  signal?: AbortSignal;
}>;

/** One session with a database. Its errors are the driver's own, or a `UserError`. */
export type DriverLink = Readonly<{
  /** The file's path, or the URL without its password. */
  name: string;
  /** The database's own short name, such as `shop` for `data/shop.db`. */
  title: string;
  /** Runs one statement at a time. SQLite gives integers as numbers, and PostgreSQL all as text. */
  execute(text: string, parameters: readonly unknown[]): Promise<unknown[]>;
  /**
   * Stops the running statement, which soon throws `reason`, unless it is a commit that succeeds.
   * That may cost the session: the link is then closed.
   */
  interrupt(reason: Error): void;
  isOpen(): boolean;
  close(): Promise<void>;
}>;

/** A link, with Kysely to build its statements. It knows of no dictionary. */
export type Connection = DriverLink &
  Readonly<{
    backend: Backend;
    db: Kysely<Record<string, Record<string, unknown>>>;
    /** Tells of what stays true, and so only once however often the connection is made. */
    note: (text: string) => void;
  }>;

/** Reading a schema, and adding tables to it. */
export type Catalog = Matching &
  Readonly<{
    /** Every table and view, with whatever its records show that its definition does not. */
    survey(connection: Connection): Promise<FoundTable[]>;
    /** The definitions of at least these tables, where they exist. */
    describe(connection: Connection, tables: readonly Table[]): Promise<FoundTable[]>;
    grammar: Grammar;
    /** Runs them all or none, whether or not a transaction is open. */
    define(connection: Connection, statements: readonly string[]): Promise<void>;
  }>;

/**
 * A backend is one kind of database: how to connect, which SQL compiler to use, and its engine and
 * catalog. Each folder such as `sqlite/` exports one, and `connection.ts` chooses it by the
 * address.
 */
export type Backend = Readonly<{
  open(where: string, options: ConnectOptions, note: Connection['note']): Promise<DriverLink>;
  /** Kysely's own parts for that database. */
  compiler: Omit<Dialect, 'createDriver'>;
  engineOn(connection: Connection): Promise<Engine>;
  catalog: Catalog;
}>;

/** A piece of a statement, with its bound values. `sql.ts` puts them together. */
export type Sql = RawBuilder<unknown>;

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
  /**
   * Tests, for the locator, for the values from the one that begins so. Gives undefined if it is
   * sought as text.
   */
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

/** A column as a query selects it, by its path from the query's table. */
export type SelectedColumn = Readonly<{path: string; column: Column; storage: Storage; sql: Sql}>;

/** A number is in plain digits, and a day is YYYY-MM-DD. */
export type Constant = Readonly<{kind: 'number' | 'day' | 'text'; value: string}>;

/** One that the database itself enforces, by the database's own names. */
export type ForeignKey = Pick<Relation, 'on_delete' | 'on_update'> &
  Readonly<{columns: readonly string[]; parent: string; references: readonly string[]}>;

/** Others may not change the record, may not refer to it anew either, or may only not remove it. */
export type Lock = 'change' | 'key' | 'presence';

/** What the database itself says of a table, and of what this user may do with it. */
export type Shape = Readonly<{
  /** This is the table as a statement names it. */
  name: Sql;
  /** The same without the tables that inherit from it, to which no foreign key leads. */
  alone: Sql;
  /** The same for any two names of one table. It is what a foreign key has as its `parent`. */
  id: string;
  isView: boolean;
  /** The dictionary's primary key, unless the database lets two records share one. */
  key: readonly Column[];
  /**
   * These columns are never NULL, and differ in each record. There are none where nothing tells
   * records apart.
   */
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
export type WriteStep = Readonly<{
  shape: Shape;
  addresses: readonly Cells[];
  changes?: ReadonlyMap<Column, Cell>;
}>;

/**
 * What a write did to its record: gave it that address, did something that cannot be followed (as a
 * rule does, or row security that hides a new record), or nothing.
 */
export type WriteOutcome = Cells | 'elsewhere' | undefined;

/** What was being written when the database said no. A delete has no values. */
export type WriteAttempt = Readonly<{table: Table; values?: Values; row?: Row}>;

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
  /** Makes a number from plain digits. */
  number(digits: string): Estimate;
  /** Gives undefined for a text that the database's encoding may not hold. */
  text(text: string): Sql | undefined;
  /** Whether a text has more in it than printable ASCII. */
  isBeyondAscii(text: Sql): Sql;
  /** Whether texts are kept as UTF-8, whose bytes are in the order of their code points. */
  isUtf8: boolean;
}>;

/**
 * An engine runs statements on one connection, in the ways of its kind of database. The backend
 * makes one for each connection. The shared code for pages, totals and writes asks it whatever
 * differs between databases.
 */
export type Engine = Readonly<{
  connection: Connection;
  nullsFirst: boolean;
  begin: string;
  /** Even a failed read spoils the transaction that it is in. */
  failsWholly: boolean;
  /** A long read holds up no writer, so it may have a connection of its own. */
  readsOnSpare: boolean;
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
  /** Tells where a record may be that is no longer at its address, as conditions on `t`. */
  movedFrom(shape: Shape, address: Cells): Sql[] | undefined;
  insert(shape: Shape, cells: ReadonlyMap<Column, Cell>): Promise<WriteOutcome>;
  /** Does them as one, so that no foreign key is checked halfway. Tells of the first record. */
  apply(steps: readonly WriteStep[]): Promise<WriteOutcome>;
  /** Call it before statements between which a foreign key may lead nowhere. */
  deferForeignKeys(): Promise<void>;
  /** Until the transaction ends, keeps others from writing to the table, or from numbering in it. */
  reserve(shape: Shape, purpose: 'writing' | 'numbering'): Promise<void>;
  /** After a `LateRefusal` a transaction is still open, for the caller to roll back. */
  commit(store: Store): Promise<void>;
  /** A fault of the database's as a `Refusal`. Any other error is given back as it is. */
  worded(store: Store, error: unknown, attempt?: WriteAttempt): Promise<unknown>;
  bound(cell: Cell): Sql;
  /** A text that differs for any two different lists of values. */
  fingerprint(columns: readonly Sql[]): Sql;
}>;

/** An engine with its dictionary, as the queries and the writes use it. */
export type Store = Readonly<{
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
  work: (store: Store) => Promise<T>,
  options?: Readonly<{attempt?: WriteAttempt; tidies?: boolean}>,
) => Promise<T>;

/** A column that every table has without saying so. No name in a dictionary begins with a dot. */
export const hiddenColumn = (real: string): Column => ({name: `.${real}`, real, type: 'other'});

export const isHidden = ({name}: Column): boolean => name.startsWith('.');
