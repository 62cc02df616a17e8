// The shared code reaches SQLite only through this backend.
import type {Backend} from '../backend.ts';
import {kysely} from '../libraries.ts';
import {catalog} from './catalog.ts';
import {sqliteExecutor} from './executor.ts';
import {openSqlite} from './link.ts';

export const sqlite: Backend = {
  open: openSqlite,
  compiler: {
    createAdapter: () => new (kysely().SqliteAdapter)(),
    createQueryCompiler: () => new (kysely().SqliteQueryCompiler)(),
    createIntrospector: (db) => new (kysely().SqliteIntrospector)(db),
  },
  executorOn: sqliteExecutor,
  catalog,
};
