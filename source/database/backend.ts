// These types declare what a kind of database must supply: its backend, the executor of each
// connection, the shape of each table and the storage of each column. Each kind has a folder of its
// own, and only connection.ts chooses between them. All other code in this folder is shared.
import type {Dialect, Kysely, RawBuilder} from 'kysely';
import type {Table, Column, Relation} from '../model/app/dictionary.ts';
import type {Grammar} from './schema/create.ts';
import type {FoundTable, Matching} from './schema/found.ts';
import type {AskPassword, Row} from './types.ts';
import type {Value, Values} from '../model/app/values.ts';
import type {Wording} from '../model/locale/phrase.ts';
import type {Locale} from '../model/locale/locale.ts';

export type ConnectOptions = Readonly<{
  /** A SQLite file that is missing is created. */
  creates?: boolean;
  askPassword?: AskPassword;
  /** Refusals are worded in this locale, which is en-US by default. */
  locale?: Locale;
  /** The callback hears of what is worth knowing but is no error, such as a trigger's warning. */
  onNote?: (note: string) => void;
  /** The signal ends the attempt to connect, which then throws the signal's reason. */
  signal?: AbortSignal;
}>;

/**
 * A driver link is one session with a database, and runs SQL text. A backend opens it, and
 * `connect` wraps it in a `Connection`. Its errors are the driver's own, or a `UserError`.
 */
export type DriverLink = Readonly<{
  /** The name is the file's path, or the URL without its password. */
  name: string;
  /** The title is the database's short name, such as `shop` for `data/shop.db`. */
  title: string;
  /**
   * Statements run one at a time. SQLite gives integers as numbers, and PostgreSQL gives only text.
   */
  execute(text: string, parameters: readonly unknown[]): Promise<unknown[]>;
  /**
   * The running statement soon throws `reason`, unless it is a commit that succeeds. Stopping it
   * may end the session, and the link is then closed.
   */
  interrupt(reason: Error): void;
  isOpen(): boolean;
  close(): Promise<void>;
}>;

/**
 * A connection is a link with Kysely to build its statements, and knows of no dictionary. Whoever
 * calls `connect` closes it. The importer uses one directly, and a `Channel` owns any other.
 */
export type Connection = DriverLink &
  Readonly<{
    backend: Backend;
    locale: Locale;
    db: Kysely<Record<string, Record<string, unknown>>>;
    /** A note reaches `onNote` only once, however often the connection is made again. */
    note: (text: string) => void;
  }>;

/** A catalog reads a database's schema and adds tables to it. Each backend has one. */
export type Catalog = Matching &
  Readonly<{
    /** A survey finds every table and view, and adds what only their records can show. */
    survey(connection: Connection): Promise<FoundTable[]>;
    /** The result has the definitions of those of the tables that exist, and perhaps of others. */
    describe(connection: Connection, tables: readonly Table[]): Promise<FoundTable[]>;
    grammar: Grammar;
    /** Either all the statements take effect or none, whether or not a transaction is open. */
    define(connection: Connection, statements: readonly string[]): Promise<void>;
  }>;

/**
 * A backend is one kind of database: how to connect, which SQL compiler to use, and its executor and
 * catalog. Each folder such as `sqlite/` exports one, and `connection.ts` chooses it by the
 * address.
 */
export type Backend = Readonly<{
  open(where: string, options: ConnectOptions, note: Connection['note']): Promise<DriverLink>;
  /** Kysely uses these parts to write SQL for this kind of database. */
  compiler: Omit<Dialect, 'createDriver'>;
  executorOn(connection: Connection): Promise<Executor>;
  catalog: Catalog;
}>;

/** An `Sql` is a piece of a statement, with its bound values. `sql.ts` puts the pieces together. */
export type Sql = RawBuilder<unknown>;

/**
 * A cell is an exact stored value, in its backend's own spelling. Two values are the same just when
 * their cells are equal. A `Storage` turns cells into the values that procedures see, and back.
 */
export type Cell = string | null;
export type Cells = readonly Cell[];

/** A column test makes a condition on a column, which is given as `Storage.selected` makes it. */
export type ColumnTest = (column: Sql) => Sql;

/**
 * An estimate is a number that SQL works out. It is at most `error` from the true number, and is
 * exact if it has no `error`.
 */
export type Estimate = Readonly<{value: Sql; error?: Sql}>;

/**
 * SQL works out this value, which may be wrong where `doubt` holds. A text is compared by code
 * point.
 */
export type SqlValue = Readonly<{value: Sql; doubt?: Sql}>;

export const datePartNames = ['year', 'month', 'day', 'weekday'] as const;
export type DatePart = (typeof datePartNames)[number];

/**
 * A storage knows how one column's values are read, written and compared, which depends on the
 * column's type in the database. The table's `Shape` makes and keeps one for each column.
 */
export type Storage = Readonly<{
  /** Queries select, compare and order by the column in this form. */
  selected: (column: Sql) => Sql;
  /** `nothing` is a NULL of the column's type. */
  nothing: Sql;
  decoder(isKey: boolean): (cell: string) => string;
  /** A stand-in reads as a text that is not its real value, as a blob reads as its size. */
  isStandIn?: (cell: string) => boolean;
  /** `was` is the value that this one replaces. */
  cellOf(value: string, was?: Value): string;
  /**
   * The result says why the value would not read back unchanged, where the database would not say
   * so.
   */
  misfit(value: string): Wording | undefined;
  having(value: string): ColumnTest;
  /**
   * The locator uses this test to find the values from the one that begins with `typed`. It is
   * undefined where the column is to be searched as text.
   */
  from(typed: string): ColumnTest | undefined;
  asText: (column: Sql) => Sql;
  /**
   * These give the column as an expression reads it, and are absent where SQL cannot tell.
   */
  number?: (column: Sql) => Estimate;
  day?: (column: Sql) => Estimate;
  text?: (column: Sql) => SqlValue;
  whole?: (column: Sql) => SqlValue;
  /** Monday is the weekday 1. */
  datePart?: (column: Sql, part: DatePart) => SqlValue | undefined;
  /**
   * An index can serve this test. Every value that compares with the constant by `sign` meets it,
   * and others may too.
   */
  near(sign: string, constant: Constant): ColumnTest | undefined;
  /**
   * The pair is the column's count and exact sum. It is absent where the database cannot add
   * exactly.
   */
  added?: (column: Sql) => readonly [Sql, Sql];
}>;

/** A query selects this column by its path from the query's table, such as `Album.Title`. */
export type SelectedColumn = Readonly<{path: string; column: Column; storage: Storage; sql: Sql}>;

/** A number is in plain digits, and a day is YYYY-MM-DD. */
export type Constant = Readonly<{kind: 'number' | 'day' | 'text'; value: string}>;

/** The database itself enforces a `ForeignKey`, whose names are the database's own. */
export type ForeignKey = Pick<Relation, 'on_delete' | 'on_update'> &
  Readonly<{columns: readonly string[]; parent: string; references: readonly string[]}>;

/**
 * A `change` lock keeps others from changing the record, and a `key` lock also keeps them from
 * referring to it anew. A `presence` lock only keeps them from removing it.
 */
export type Lock = 'change' | 'key' | 'presence';

/**
 * A shape is what the database itself says of a table, and of what this user may do with it. The
 * dictionary's `Table` may say otherwise. Get one from `Store.shapeOf`, which keeps it for as long
 * as the connection lasts.
 */
export type Shape = Readonly<{
  /** Statements call the table by this name. */
  name: Sql;
  /** This name leaves out the tables that inherit from this one, to which no foreign key leads. */
  alone: Sql;
  /** Any two names of one table give the same id, which a foreign key has as its `parent`. */
  id: string;
  isView: boolean;
  /**
   * The key is the dictionary's primary key, and is empty if the database lets two records share
   * it.
   */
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
  /**
   * This clause ends a `select` from `t`, whose records are then locked until the transaction ends.
   */
  lock(kind: Lock): Sql;
  storageOf(column: Column): Storage;
}>;

/**
 * A step gives the same changes to the records at these addresses. With no changes, it deletes
 * them.
 */
export type WriteStep = Readonly<{
  shape: Shape;
  addresses: readonly Cells[];
  changes?: ReadonlyMap<Column, Cell>;
}>;

/**
 * A write's outcome is the record's new address, or undefined if nothing was written. It is
 * `elsewhere` if the record cannot be followed, as when a rule redirects it or row security hides
 * it.
 */
export type WriteOutcome = Cells | 'elsewhere' | undefined;

/** An attempt describes a write, so that its refusal can be explained. A delete has no values. */
export type WriteAttempt = Readonly<{table: Table; values?: Values; row?: Row}>;

/** A snapshot is the answer to one query as it was at `open`, and is read in parts. */
export type Snapshot = Readonly<{
  open(): Promise<void>;
  next(count: number): Promise<Cells[]>;
  /** This reads on as `next` does, but gives a list for each column. */
  nextColumns(count: number): Promise<Cells[]>;
  /** Closing does nothing if the snapshot has gone with its connection or its transaction. */
  close(): Promise<void>;
}>;

/** A filter's SQL is put together from these pieces, which differ between databases. */
export type Operators = Readonly<{
  /** The number is given in plain digits. */
  number: (digits: string) => Estimate;
  /** The result is undefined for a text that the database's encoding may not hold. */
  text: (text: string) => Sql | undefined;
  /** The condition holds for a text that has anything but printable ASCII in it. */
  isBeyondAscii(text: Sql): Sql;
  /** The place counts from 1, and is 0 if the part is not in the text. */
  position: (text: Sql, part: Sql) => Sql;
  /** The count of characters is at least 1. */
  last(text: Sql, count: Sql): Sql;
  bytesIn(text: Sql): Sql;
  /** The estimate means nothing unless the text is a plain number, of at most that length. */
  numberIn(text: Sql, longest: number): Estimate;
  /** The bytes of UTF-8 sort in the order of their code points, which those of others may not. */
  isUtf8: boolean;
}>;

/**
 * An executor runs statements on one connection, in the way that its kind of database needs. The
 * backend makes one for each connection, and a `Store` holds it. The shared code for pages, totals
 * and writes asks it for whatever differs between databases.
 */
export type Executor = Readonly<{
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
  /**
   * A claim that is not shared keeps other copies of the application out. The result is false if
   * one of them has kept this copy out.
   */
  claim(isShared: boolean): Promise<boolean>;
  /** `rest` begins with `from`. */
  select(columns: readonly Sql[], rest: Sql): Promise<Cells[]>;
  /**
   * A snapshot selects as `select` does, but gives the records in parts, as they were at the start.
   */
  snapshot(columns: readonly Sql[], rest: Sql): Snapshot;
  /** These conditions on `t` may find a record that has left its address. */
  movedFrom(shape: Shape, address: Cells): Sql[] | undefined;
  insert(shape: Shape, cells: ReadonlyMap<Column, Cell>): Promise<WriteOutcome>;
  /**
   * The steps run as one, so no foreign key is checked halfway. The outcome is the first record's.
   */
  apply(steps: readonly WriteStep[]): Promise<WriteOutcome>;
  /** Call it before statements between which a foreign key may lead nowhere. */
  deferForeignKeys(): Promise<void>;
  /**
   * Until the transaction ends, others cannot write to the table, or cannot number records in it.
   */
  reserve(shape: Shape, purpose: 'writing' | 'numbering'): Promise<void>;
  /** After a `LateRefusal` a transaction is still open, for the caller to roll back. */
  commit(store: Store): Promise<void>;
  /** An error of the database's becomes a `Refusal`, and any other error is given back as it is. */
  worded(store: Store, error: unknown, attempt?: WriteAttempt): Promise<unknown>;
  bound(cell: Cell): Sql;
  /** A fingerprint is a text that differs for any two different lists of values. */
  fingerprint(columns: readonly Sql[]): Sql;
}>;

/**
 * A store is an executor with the dictionary's tables, and is what queries and writes work on. Each
 * `Channel` owns one, and lends it out through a `Use`.
 */
export type Store = Readonly<{
  executor: Executor;
  tables: readonly Table[];
  locale: Locale;
  /**
   * A trial commits nothing, so the database never makes the checks that it leaves until a commit.
   */
  isTrial: boolean;
  shapeOf(table: Table): Promise<Shape>;
}>;

/**
 * A `Use` gives `work` the connection to itself, and puts the database's errors into plain words. A
 * write, which `attempt` describes, is all or nothing, and an error leaves an open transaction fit
 * for use. Work that `tidies` is done even for a call that has been stopped.
 */
export type Use = <T>(
  work: (store: Store) => Promise<T>,
  options?: Readonly<{attempt?: WriteAttempt; tidies?: boolean}>,
) => Promise<T>;

/**
 * A hidden column is one that no definition lists, such as `rowid`. Its name begins with a dot, as
 * no name in a dictionary does.
 */
export const hiddenColumn = (real: string): Column => ({name: `.${real}`, real, type: 'other'});

export const isHidden = ({name}: Column): boolean => name.startsWith('.');
