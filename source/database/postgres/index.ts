// The shared code reaches PostgreSQL only through this backend.
import type {Backend} from '../backend.ts';
import {kysely} from '../libraries.ts';
import {catalog} from './catalog.ts';
import {postgresExecutor} from './executor.ts';
import {openPostgres} from './link.ts';

export const postgres: Backend = {
  open: openPostgres,
  compiler: {
    createAdapter: () => new (kysely().PostgresAdapter)(),
    createQueryCompiler: () => new (kysely().PostgresQueryCompiler)(),
    createIntrospector: (db) => new (kysely().PostgresIntrospector)(db),
  },
  executorOn: postgresExecutor,
  catalog,
};
