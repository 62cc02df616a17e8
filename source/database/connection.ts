// This file chooses the kind of database that an address names, and connects to it.
import type {Driver, QueryResult} from 'kysely';
import {UserError} from '../model/errors.ts';
import {usualLocale} from '../model/locale/locale.ts';
import {isPostgresUrl, isDatabaseUrl} from './address.ts';
import type {Backend, Connection, ConnectOptions, DriverLink} from './backend.ts';
import {kysely} from './libraries.ts';
import {postgres} from './postgres/index.ts';
import {sqlite} from './sqlite/index.ts';

function backendFor(where: string): Backend {
  if (isPostgresUrl(where)) return postgres;
  if (!isDatabaseUrl(where)) return sqlite;
  throw new UserError(
    'That kind of database URL is not known. Name a SQLite file, or postgres://user@host/name.',
  );
}

function driverOf(link: DriverLink): Driver {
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

const toldTo = new WeakMap<object, Set<string>>();

function onceEach(onNote: ConnectOptions['onNote'] = () => {}): Connection['note'] {
  const told = toldTo.get(onNote) ?? toldTo.set(onNote, new Set()).get(onNote)!;
  return (text) => {
    if (!told.has(text)) onNote(text);
    told.add(text);
  };
}

/**
 * `where` is a SQLite file or a postgres:// URL. A failure is a `UserError` that names the cause.
 */
export async function connect(where: string, options: ConnectOptions = {}): Promise<Connection> {
  const backend = backendFor(where);
  const note = onceEach(options.onNote);
  const link = await backend.open(where, options, note);
  const dialect = {...backend.compiler, createDriver: () => driverOf(link)};
  const {locale = usualLocale} = options;
  return {...link, backend, locale, db: new (kysely().Kysely)({dialect}), note};
}
