// The database libraries are loaded on first use, and stay out of the bundle.
import type * as Kysely from 'kysely';
import type * as Pg from 'pg';
import {loadPackage} from '../model/lazy.ts';

let loadedKysely: typeof Kysely | undefined;

export const kysely = (): typeof Kysely =>
  (loadedKysely ??= loadPackage('kysely') as typeof Kysely);

export const pg = (): typeof Pg => loadPackage('pg') as typeof Pg;
