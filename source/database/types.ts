// These types declare all that procedures ask of a database. SQLite and PostgreSQL give the same
// answers.
import type {Table} from '../model/app/dictionary.ts';
import type {TotalKind} from '../model/app/property-kinds.ts';
import type {Value, Values} from '../model/app/values.ts';
import {UserError} from '../model/errors.ts';
import {phrase} from '../model/locale/phrase.ts';
import type {Locale} from '../model/locale/locale.ts';

/**
 * A row is a record as it was read, and never changes. A procedure keeps it, and hands it back to
 * read on from that record, or to change or delete it.
 */
export type Row = Readonly<{
  table: Table;
  /** The values are keyed by column path, as the dictionary spells it: `Name`, `Album.Title`. */
  values: Values;
  /** Two rows have the same id just when they are the same record. */
  id: string;
  /** The values of these paths only stand for what is stored, such as a text that is not UTF-8. */
  standIns?: readonly string[];
  /**
   * Only the database reads the mark, which has the exact values that find and compare the record.
   */
  mark: unknown;
}>;

/**
 * A query says which records of a table are wanted, with which columns and in what order. A
 * procedure makes one, and gives it to the methods of a `Reader`. It names columns by paths, such
 * as `Name` or `Album.Title`.
 */
export type Query = Readonly<{
  table: Table;
  /**
   * Only `scan` reads the children, which are a chain of one-to-many tables. A path into one begins
   * with its name.
   */
  children?: readonly string[];
  /** The table's own keys and foreign keys are always read, besides these paths. */
  columns: readonly string[];
  /** Each of these paths is read only if the user has the permission. */
  optional?: readonly string[];
  /**
   * Whatever tells records apart is added to these paths, so an empty list gives the records' own
   * order.
   */
  order?: readonly string[];
  reverse?: boolean;
  /** The table's own columns must have these values, such as a range limit or a parent's key. */
  equal?: Values;
  /** The filter is the compiled code of a condition, in which every name is a column path. */
  filter?: string;
}>;

/** With no `from`, forwards starts at the first record and backwards at the last. */
export type PageRequest = Readonly<{
  direction: 'forwards' | 'backwards';
  /** Any row of the table that has the order's columns will do, even one that has been deleted. */
  from?: Row;
  includesFrom?: boolean;
  limit: number;
}>;

/** `code` is compiled, over column paths. NULLs are passed over, and `cnt` with no code counts all. */
export type Total = Readonly<{kind: TotalKind; code?: string; decimals?: number}>;

/**
 * A scan gives each batch of records as a list for each of the query's columns, and then for each
 * optional one. The list is empty for a column that may not be read.
 */
export type Scanned = Readonly<{
  count: number;
  columns: readonly (readonly Value[])[];
  /** Each level has a value that is the same throughout a group. */
  groups: readonly (readonly Value[])[];
}>;

/**
 * A reader has all the ways of reading records. A `Database` is one, and so is the `Writer` of a
 * transaction.
 */
export type Reader = {
  /** The rows come in the query's order, whichever way it was read. */
  page(query: Query, request: PageRequest): Promise<Row[]>;
  /** A walk gives that page and all that lies beyond it, in parts and in the order of reading. */
  walk(query: Query, request: PageRequest): AsyncIterable<Row[]>;
  /**
   * This finds the record nearest to what was typed for the order's first column, whatever the
   * case.
   */
  locate(query: Query, typed: string): Promise<Row | undefined>;
  /**
   * A stream gives all records in order, some hundreds at a time. Keys and timers get their turn in
   * between.
   */
  stream(query: Query): AsyncIterable<Row[]>;
  /**
   * A scan is like `stream`, but gives only values, and its paths must be spelled as in the
   * dictionary. The first `groups` paths of the order make groups. A record with no child comes
   * once, with NULLs for the child.
   */
  scan(query: Query, groups?: number): AsyncIterable<Scanned>;
  /** Totals are exact, and the sum or average of nothing is NULL. They hold up no other call. */
  totals(query: Query, totals: readonly Total[], signal?: AbortSignal): Promise<Value[]>;
  /**
   * The record is read afresh, with all its own columns and these paths. It is undefined if it is
   * gone.
   */
  read(row: Row, related?: readonly string[]): Promise<Row | undefined>;
  /** The result lists those of the paths that the user has no permission to read. */
  unreadable(query: Pick<Query, 'table' | 'children' | 'columns'>): Promise<string[]>;
  /** The result is false where a missing permission or row security may hide records. */
  showsAll(table: Table): Promise<boolean>;
};

export type RowChange = Readonly<{row: Row; values: Values}>;

/**
 * A writer reads and writes inside one transaction, and `Database.transaction` lends it to its
 * work. Each write keeps the dictionary's relations and rules, down every level, or throws a
 * `Refusal`.
 */
export type Writer = Reader & {
  /**
   * Columns left out get their defaults, and an `auto` key gets its number. The result is what
   * `read` would give.
   */
  insert(table: Table, values: Values): Promise<Row>;
  /**
   * `update` and `delete` throw a `Conflict` if any own column that `row` was read with has
   * changed.
   */
  update(row: Row, changes: Values): Promise<Row>;
  delete(row: Row): Promise<void>;
  /** Others cannot change the record until the transaction ends. It throws as `update` does. */
  hold(row: Row): Promise<void>;
  /** Others cannot write to the table until the transaction ends. */
  reserve(table: Table): Promise<void>;
  /**
   * These two take records of one reserved table, and are far quicker than one write at a time. A
   * `Refusal` undoes them all and names no record: `update` or `delete` then finds the one at
   * fault, or succeeds after all.
   */
  updateAll(changes: readonly RowChange[]): Promise<void>;
  deleteAll(rows: readonly Row[]): Promise<void>;
  /** This deletes every record and counts them, even for a user who may read none. */
  empty(table: Table): Promise<number>;
};

/**
 * A `Database` is open, and is all that procedures know of one. Their host gets it from
 * `openDatabase` and closes it. Any call may throw a `Refusal`, as for a lock or a lost connection,
 * and the next one connects anew.
 */
export type Database = Reader & {
  /** The name is the file's path, or the URL without its password. */
  readonly name: string;
  /** Either all that `work` writes is saved, or none of it is. */
  transaction<T>(work: (writer: Writer) => Promise<T>): Promise<T>;
  /**
   * The database is busy while a call waits for it. Totals with a signal of their own do not count.
   */
  readonly isBusy: boolean;
  /** The calls under way throw `reason`, their query ends, and their transaction is undone. */
  interrupt(reason: Stopped): void;
  /** The connection may be given up until it is next needed. */
  release(): Promise<void>;
  /** Closing first stops whatever is under way. */
  close(): Promise<void>;
};

/**
 * The person is asked with a prompt like psql's. The answer is undefined if nobody can be asked.
 */
export type AskPassword = (prompt: string) => Promise<string | undefined>;

/** While a database is being opened, a person may be asked for a password, and may call it off. */
export type Attendance = Readonly<{askPassword?: AskPassword; signal?: AbortSignal}>;

/** The database or the dictionary said no. `column` is the one at fault, where that is known. */
export class Refusal extends UserError {
  constructor(
    message: string,
    readonly column?: string,
  ) {
    super(message);
  }
}

/**
 * A constraint that waited for the commit has failed, and nothing was saved. `record` names the one
 * at fault.
 */
export class LateRefusal extends Refusal {
  constructor(
    {message, column}: Refusal,
    readonly record?: RecordName,
  ) {
    super(message, column);
  }
}

/** The database has itself undone the whole transaction, so nothing more can be tried in it. */
export class Undone extends Refusal {}

/** Row security lets the user see the record, but not change it. */
export class Withheld extends Refusal {}

/** A commit was sent and no answer came, so nobody may say that nothing was saved. */
export class UnknownOutcome extends Refusal {}

/** A person called the work off. It is no `Refusal`, so that nothing tries another way. */
export class Stopped extends UserError {
  /** A plain stop has no message of its own. */
  readonly isPlain: boolean;

  constructor(locale: Locale, message?: string) {
    super(message ?? phrase(locale, 'stopped'));
    this.isPlain = message === undefined;
  }
}

/** A read was called off since newer keys have made its answer useless. Nobody need be told. */
export class Superseded extends Stopped {}

/** Someone else got there first. `current` is their version, or undefined if they deleted it. */
export class Conflict extends UserError {
  constructor(
    locale: Locale,
    readonly current?: Row,
  ) {
    super(phrase(locale, current ? 'changed_meanwhile' : 'deleted_meanwhile'));
  }
}

/** A call waits this many milliseconds for someone else's lock. */
export const lockWait = 2000;

export class Locked extends Refusal {
  constructor(locale: Locale) {
    super(phrase(locale, 'database_locked'));
  }
}

/** A message names a record by its table, and by values such as `Id = 7`. */
export type RecordName = Readonly<{table: string; values: string}>;
