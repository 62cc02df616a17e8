// What a kind of database must supply. Each has a folder of its own, and only connection.ts chooses
// between them. Everything else in this folder is the same for all.
import type {Dialect, Kysely} from 'kysely';
import type {Table} from '../model/app/dictionary.ts';
import type {Engine} from './engine.ts';
import type {Grammar} from './schema/create.ts';
import type {FoundTable, Matching} from './schema/found.ts';
import type {AskPassword} from './types.ts';

export type ConnectOptions = Readonly<{
  /** Makes a missing file. */
  creates?: boolean;
  askPassword?: AskPassword;
  /** Told of what is no fault but is worth knowing, such as a trigger's warning. */
  onNote?: (note: string) => void;
  /** Gives up connecting, with the signal's reason. */
  signal?: AbortSignal;
}>;

/** One session with a database. Its errors are the driver's own, or a `UserError`. */
export type Link = Readonly<{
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
export type Connection = Link &
  Readonly<{
    backend: Backend;
    db: Kysely<Record<string, Record<string, unknown>>>;
    /** For what stays true, so it is told only once however often the connection is made. */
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

export type Backend = Readonly<{
  open(where: string, options: ConnectOptions, note: Connection['note']): Promise<Link>;
  /** Kysely's own parts for that database. */
  compiler: Omit<Dialect, 'createDriver'>;
  engineOn(connection: Connection): Promise<Engine>;
  catalog: Catalog;
}>;
