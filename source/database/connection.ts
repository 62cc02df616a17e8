// One connection to either database, with no dictionary.
import type {Dialect, Driver, Kysely, QueryResult} from 'kysely';
import {UserError} from '../model/errors.ts';
import {isPostgresUrl, isUrl} from './address.ts';
import {kysely} from './libraries.ts';
import {openPostgres} from './postgres-link.ts';
import {openSqlite} from './sqlite-link.ts';
import type {AskPassword} from './types.ts';

export type DialectName = 'sqlite' | 'postgres';

/** What a driver gives. Its errors are the library's own, or a `Refusal`. */
export type Link = Readonly<{
  /** The file's path, or the URL without its password. */
  name: string;
  execute(text: string, parameters: readonly unknown[]): Promise<unknown[]>;
  isOpen(): boolean;
  close(): Promise<void>;
}>;

/** SQLite gives its integers as numbers. PostgreSQL gives every value as text. */
export type Connection = Link &
  Readonly<{dialect: DialectName; db: Kysely<Record<string, Record<string, unknown>>>}>;

/** `creates` makes a missing SQLite file. */
export type ConnectOptions = Readonly<{creates?: boolean; askPassword?: AskPassword}>;

function driverOf(link: Link): Driver {
  const run = async (text: string): Promise<void> => void (await link.execute(text, []));
  return {
    init: () => Promise.resolve(),
    acquireConnection: () =>
      Promise.resolve({
        executeQuery: async <R>({sql, parameters}: {sql: string; parameters: readonly unknown[]}) =>
          ({rows: await link.execute(sql, parameters)}) as QueryResult<R>,
        streamQuery() {
          throw new Error('Records are streamed by Reader.stream.');
        },
      }),
    beginTransaction: () => run('begin'),
    commitTransaction: () => run('commit'),
    rollbackTransaction: () => run('rollback'),
    releaseConnection: () => Promise.resolve(),
    destroy: () => link.close(),
  };
}

function dialectOf(name: DialectName, link: Link): Dialect {
  const library = kysely();
  const prefix = name === 'sqlite' ? 'Sqlite' : 'Postgres';
  return {
    createDriver: () => driverOf(link),
    createAdapter: () => new library[`${prefix}Adapter`](),
    createQueryCompiler: () => new library[`${prefix}QueryCompiler`](),
    createIntrospector: (db) => new library[`${prefix}Introspector`](db),
  };
}

/** Opens a SQLite file or a postgres:// URL, or throws a `UserError` that names the cause. */
export async function connect(where: string, options: ConnectOptions = {}): Promise<Connection> {
  const dialect = isPostgresUrl(where) ? 'postgres' : 'sqlite';
  if (dialect === 'sqlite' && isUrl(where)) {
    throw new UserError(
      'That kind of database URL is not known. Name a SQLite file, or postgres://user@host/name.',
    );
  }
  const link = await (dialect === 'sqlite' ? openSqlite : openPostgres)(where, options);
  return {...link, dialect, db: new (kysely().Kysely)({dialect: dialectOf(dialect, link)})};
}
