// What procedures ask of a database. SQLite and PostgreSQL give the same answers.
import type {Table} from '../model/app/dictionary.ts';
import type {TotalKind} from '../model/app/property-kinds.ts';
import type {Value, Values} from '../model/app/values.ts';
import {UserError} from '../model/errors.ts';

/** A record as it was read. */
export type Row = Readonly<{
  table: Table;
  /** The values are by column path, as the dictionary spells it: `Name`, `Album.Title`. */
  values: Values;
  /** Equal for two rows just when they are the same record. */
  id: string;
  /** The paths whose values only stand for what is stored, such as a text that is not UTF-8. */
  standIns?: readonly string[];
  /** The database's own: the exact values by which the record is found again, and compared. */
  mark: unknown;
}>;

export type Query = Readonly<{
  table: Table;
  /**
   * Only `scan` reads this. It is a chain of one-to-many tables, whose paths begin with their
   * names.
   */
  children?: readonly string[];
  /** Paths. The table's own keys and foreign keys are always read too. */
  columns: readonly string[];
  /** More paths, each of which is read only if the user has the permission. */
  optional?: readonly string[];
  /** Paths. Whatever tells records apart is added, so none at all is the records' own order. */
  order?: readonly string[];
  reverse?: boolean;
  /** Own columns that must have these values: a range limit, or a parent's key. */
  equal?: Values;
  /** Compiled code of a condition, in which every name is a column path. */
  filter?: string;
}>;

/** With no `from`, forwards starts at the first record and backwards at the last. */
export type PageRequest = Readonly<{
  direction: 'forwards' | 'backwards';
  /** Any row of that table that has the order's columns, even one since deleted. */
  from?: Row;
  includesFrom?: boolean;
  limit: number;
}>;

/** `code` is compiled, over column paths. NULLs are passed over, and `cnt` with no code counts all. */
export type Total = Readonly<{kind: TotalKind; code?: string; decimals?: number}>;

/**
 * Some records' values, in a list for each of the query's columns and then of its optional ones.
 * The list of one that may not be read is empty.
 */
export type Scanned = Readonly<{
  count: number;
  columns: readonly (readonly Value[])[];
  /** Each level has a value that is the same throughout a group. */
  groups: readonly (readonly Value[])[];
}>;

export type Reader = {
  /** The rows come in the query's order, whichever way it was read. */
  page(query: Query, request: PageRequest): Promise<Row[]>;
  /** That page and all that lies beyond it, in parts and in the order of reading. */
  walk(query: Query, request: PageRequest): AsyncIterable<Row[]>;
  /** The record nearest to what was typed for the order's first column, whatever the case. */
  locate(query: Query, typed: string): Promise<Row | undefined>;
  /** All records in order, some hundreds at a time. Keys and timers get their turn in between. */
  stream(query: Query): AsyncIterable<Row[]>;
  /**
   * As `stream`, but only the values, of paths that are spelled as in the dictionary. The first
   * `groups` of the order make groups. A record with no child comes once, with NULLs for it.
   */
  scan(query: Query, groups?: number): AsyncIterable<Scanned>;
  /** Exact, and NULL for the sum or average of nothing. It holds up no other call. */
  totals(query: Query, totals: readonly Total[], signal?: AbortSignal): Promise<Value[]>;
  /** The record as it is now, with all its own columns and these paths. Undefined if it is gone. */
  read(row: Row, related?: readonly string[]): Promise<Row | undefined>;
  /** Gives those of these paths that the user has no permission to read. */
  unreadable(query: Pick<Query, 'table' | 'children' | 'columns'>): Promise<string[]>;
  /** Gives false where a missing permission or row security may keep records out of sight. */
  showsAll(table: Table): Promise<boolean>;
};

export type RowChange = Readonly<{row: Row; values: Values}>;

/** Each holds the dictionary's relations and rules, down every level, or throws a `Refusal`. */
export type Writer = Reader & {
  /** Columns left out get their defaults, and an `auto` key its number. Gives what `read` would. */
  insert(table: Table, values: Values): Promise<Row>;
  /** Both throw a `Conflict` if any own column that `row` was read with is now otherwise. */
  update(row: Row, changes: Values): Promise<Row>;
  delete(row: Row): Promise<void>;
  /** Keeps others from changing the record until the transaction ends. Throws as `update` does. */
  hold(row: Row): Promise<void>;
  /** Keeps others from writing to the table until the transaction ends. */
  reserve(table: Table): Promise<void>;
  /**
   * For records of one reserved table, and far quicker than one at a time. A `Refusal` undoes them
   * all, and names none: `update` or `delete` then finds the one at fault, or succeeds after all.
   */
  updateAll(changes: readonly RowChange[]): Promise<void>;
  deleteAll(rows: readonly Row[]): Promise<void>;
  /** Deletes every record, for a user who may read none. Gives how many there were. */
  empty(table: Table): Promise<number>;
};

/**
 * An open database, which is all that procedures know of one. Their host gets it from
 * `openDatabase` and closes it. Any call may throw a `Refusal`, as for a lock or a lost connection,
 * and the next one connects anew.
 */
export type Database = Reader & {
  /** The file's path, or the URL without its password. */
  readonly name: string;
  /** All or nothing. */
  transaction<T>(work: (writer: Writer) => Promise<T>): Promise<T>;
  /** Whether a call is waiting for it, other than totals that have a signal of their own. */
  readonly isBusy: boolean;
  /** The calls under way throw `reason`, their query ends, and their transaction is undone. */
  interrupt(reason: Stopped): void;
  /** Gives up the connection until it is next needed. */
  release(): Promise<void>;
  /** It first stops whatever is under way. */
  close(): Promise<void>;
};

/** Asks the person, with a prompt such as psql's. Undefined if nobody can be asked. */
export type AskPassword = (prompt: string) => Promise<string | undefined>;

/** What a person may be asked while a database is being opened, and how they call that off. */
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
    readonly record?: string,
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
  /** There is nothing more to say of it. */
  readonly isPlain: boolean;

  constructor(message?: string) {
    super(message ?? 'It was stopped.');
    this.isPlain = message === undefined;
  }
}

/** A read was called off since newer keys have made its answer useless. Nobody need be told. */
export class Superseded extends Stopped {}

/** Someone else got there first. `current` is their version, or undefined if they deleted it. */
export class Conflict extends UserError {
  constructor(readonly current: Row | undefined) {
    super(`This record was ${current ? 'changed' : 'deleted'} by someone else meanwhile.`);
  }
}

/** How many milliseconds a call waits for someone else's lock. */
export const lockWait = 2000;

export const lockedMessage = 'The database is locked by someone else. Try again in a moment.';
