// The database libraries, which are loaded on first use and stay out of the bundle.
import type * as Kysely from 'kysely';
import type * as Pg from 'pg';
import {load} from '../model/lazy.ts';

let loadedKysely: typeof Kysely | undefined;

export const kysely = (): typeof Kysely => (loadedKysely ??= load('kysely') as typeof Kysely);

export const pg = (): typeof Pg => load('pg') as typeof Pg;
