// A SQLite file, through libsql.
import {accessSync, constants, statSync} from 'node:fs';
import {dirname, resolve} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import type Libsql from 'libsql';
import {errorCode, errorMessage, fileError, UserError} from '../model/errors.ts';
import {requireOrdinaryFile} from '../model/file-stats.ts';
import type {ConnectOptions, Link} from './connection.ts';
import {libsql} from './libraries.ts';
import {lockedMessage, lockWait, Refusal} from './types.ts';

const mostStatements = 200;
const busy = 5;

/** Its low byte is the kind of fault, and the rest tells more. */
export const sqliteCode = (error: unknown): number => (error as {rawCode?: number}).rawCode ?? 0;

// Node never opens the file itself: closing it again would drop this process's locks on it.
function checkFile(path: string, creates: boolean): void {
  try {
    requireOrdinaryFile(statSync(path), 'it is not a SQLite database. Name a file');
    accessSync(path, constants.R_OK);
  } catch (error) {
    if (!creates || errorCode(error) !== 'ENOENT') throw error;
    accessSync(dirname(path), constants.W_OK);
  }
}

function whyNotOpen(error: unknown): unknown {
  const kind = sqliteCode(error) & 0xff;
  if (kind === 26) return new Error('it is not a SQLite database. Check the name');
  if (kind === 11) return new Error(`the database is damaged (${errorMessage(error)})`);
  return error;
}

function linkTo(name: string, database: Libsql.Database): Link {
  const statements = new Map<string, Libsql.Statement>();
  let isOpen = true;

  const attempt = (text: string, parameters: readonly unknown[]): unknown[] => {
    if (!isOpen) throw new Refusal(`${name} was closed before the work was done. Try again.`);
    if (/^(begin|commit|rollback|savepoint|release|create|drop|explain|pragma \w+ =)/.test(text)) {
      if (parameters.length === 0) return (database.exec(text), []);
    }
    if (statements.size > mostStatements) statements.clear();
    if (!statements.has(text)) statements.set(text, database.prepare(text));
    const statement = statements.get(text)!;
    return statement.reader ? statement.all(parameters) : (statement.run(parameters), []);
  };

  const close = (): Promise<void> => {
    if (!isOpen) return Promise.resolve();
    isOpen = false;
    statements.clear();
    // The file stays open until its statements are collected, so its locks are given up here.
    try {
      if (database.inTransaction) database.exec('rollback');
      database.exec('pragma locking_mode = normal; select 1 from sqlite_schema limit 1');
    } catch {
      // One that cannot be read holds no lock.
    }
    database.close();
    return Promise.resolve();
  };

  // SQLite's own way of waiting for a lock would freeze the keys.
  const execute = async (text: string, parameters: readonly unknown[]): Promise<unknown[]> => {
    const deadline = performance.now() + lockWait;
    for (let pause = 1; ; pause = Math.min(2 * pause, 25)) {
      try {
        return attempt(text, parameters);
      } catch (error) {
        if ((sqliteCode(error) & 0xff) !== busy) throw error;
      }
      if (performance.now() > deadline) break;
      await sleep(pause);
    }
    // A statement that was left waiting would keep every later read's lock.
    if (statements.has(text)) await close();
    throw new Refusal(lockedMessage);
  };

  return {name, execute, close, isOpen: () => isOpen};
}

export async function openSqlite(path: string, {creates = false}: ConnectOptions): Promise<Link> {
  if (path === '') throw new UserError('No database is named. Name a SQLite file or a URL.');
  let link: Link | undefined;
  try {
    checkFile(path, creates);
    // A whole path is never taken for a URL, or for `:memory:`.
    link = linkTo(path, new (libsql())(resolve(path)));
    await link.execute('select 1 from sqlite_schema limit 1', []);
    await link.execute('pragma temp_store = file', []);
    return link;
  } catch (error) {
    await link?.close();
    throw new Refusal(fileError('open', path, whyNotOpen(error)).message);
  }
}
