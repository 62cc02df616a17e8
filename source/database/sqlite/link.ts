// This link reaches a SQLite file through a child process.
import {accessSync, constants, existsSync, statSync} from 'node:fs';
import {basename, dirname, extname, resolve} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {errorCode, errorMessage, fileError, UserError} from '../../model/errors.ts';
import {requireOrdinaryFile} from '../../model/files/file-stats.ts';
import {phrase} from '../../model/locale/phrase.ts';
import {usualLocale, type Locale} from '../../model/locale/locale.ts';
import type {ConnectOptions, DriverLink} from '../backend.ts';
import {takingTurns} from '../turns.ts';
import {lockWait, Refusal, UnknownOutcome, Locked} from '../types.ts';
import {SqliteProcess} from './process.ts';

/**
 * The error has SQLite's own message but no code, since the library drops some statements' codes.
 */
export class SqliteError extends Error {}

/** A stopped statement has this many milliseconds to end by itself, which saves the connection. */
const grace = 60;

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
  const message = errorMessage(error);
  if (!(error instanceof SqliteError)) return error;
  if (message === 'file is not a database')
    return new Error('it is not a SQLite database. Check the name');
  return message.includes('malformed') ? new Error(`the database is damaged (${message})`) : error;
}

/** The identity tells one file from another that has taken its name. */
function identityOf(path: string): string | undefined {
  const stats = statSync(path, {bigint: true, throwIfNoEntry: false});
  return stats && `${stats.dev} ${stats.ino}`;
}

const writtenAt = (path: string): bigint | undefined =>
  statSync(path, {bigint: true, throwIfNoEntry: false})?.ctimeNs;

/** This undoes at once what an ended process had half written, so the next reader need not. */
async function recover(path: string): Promise<void> {
  if (!existsSync(path) || !existsSync(`${path}-journal`)) return;
  const helper = await SqliteProcess.open(path);
  await helper.ask({text: 'select 1 from sqlite_schema limit 1', parameters: []});
  await helper.kill();
}

function linkTo(name: string, path: string, server: SqliteProcess, locale: Locale): DriverLink {
  const identity = identityOf(path);
  const inTurn = takingTurns();
  const closed = new Refusal(phrase(locale, 'database_closed_early', {name}));
  let inTransaction = false;
  let written = writtenAt(path);
  /** Once the link is closed, this error says why. */
  let end: Error | undefined;
  let closing: Promise<void> | undefined;
  let running: {isCommit: boolean; stop?: Error} | undefined;

  function kill(reason: Error): void {
    end ??= reason;
    // If that fails too, SQLite's journal is still there for whoever opens the file next.
    closing ??= server
      .kill()
      .then(() => (inTransaction ? recover(path).catch(() => {}) : undefined));
  }

  const send = (text: string): Promise<unknown> => server.ask({text, parameters: []});

  /** SQLite trusts what it remembers of a file whose counter of changes is the same, as a copy's may be. */
  async function forgetIfWritten(): Promise<void> {
    const before = written;
    written = writtenAt(path);
    if (written !== before) await send('pragma writable_schema = reset; pragma shrink_memory');
  }

  async function checkIdentity(): Promise<void> {
    const now = identityOf(path);
    if (now === identity || end) return;
    // A write-ahead log that is left behind would be played into the next file of that name.
    if (existsSync(`${path}-wal`)) {
      if (inTransaction) await send('rollback');
      await send('pragma wal_checkpoint(truncate)');
    }
    const key = now === undefined ? 'database_moved' : 'database_replaced';
    // Closing in the usual way could remove a journal that belongs to the new file.
    inTransaction = false;
    kill(new Refusal(phrase(locale, key, {name})));
  }

  async function attempt(text: string, parameters: readonly unknown[]): Promise<unknown[]> {
    if (!inTransaction || text === 'commit') await checkIdentity();
    if (!inTransaction && !end) await forgetIfWritten();
    const answer = end ? undefined : await server.ask({text, parameters});
    if (answer) inTransaction = answer.inTransaction;
    if (answer?.fault) throw new SqliteError(answer.fault.message);
    if (answer) return answer.rows;
    if (end) throw running?.stop ?? end;
    const lost = phrase(locale, 'database_ended', {name});
    kill(new Refusal(`${lost} ${phrase(locale, 'try_again')}`));
    if (text !== 'commit') throw end!;
    throw new UnknownOutcome(`${lost} ${phrase(locale, 'save_uncertain')}`);
  }

  // This waits for a lock by trying again, since SQLite's own way of waiting could not be stopped.
  async function execute(text: string, parameters: readonly unknown[]): Promise<unknown[]> {
    const deadline = performance.now() + lockWait;
    const own: typeof running & object = (running = {isCommit: text === 'commit'});
    try {
      for (let pause = 1; performance.now() < deadline; pause = Math.min(2 * pause, 25)) {
        const rows = await attempt(text, parameters).catch((error: unknown) => {
          if (!(error instanceof SqliteError) || error.message !== 'database is locked')
            throw error;
        });
        if (rows && (own.isCommit || !own.stop)) return rows;
        if (own.stop) throw own.stop;
        await sleep(pause);
      }
      throw new Locked(locale);
    } finally {
      running = undefined;
    }
  }

  function interrupt(reason: Error): void {
    const stopped = running;
    if (!stopped) return;
    stopped.stop = reason;
    // A commit is allowed to finish, so that its outcome is known.
    if (!stopped.isCommit) setTimeout(() => running === stopped && kill(closed), grace).unref();
  }

  async function close(): Promise<void> {
    interrupt(closed);
    await inTurn(async () => {
      await checkIdentity();
      if (!end) inTransaction = (await server.ask({closes: true}))?.inTransaction ?? inTransaction;
      kill(closed);
    });
    await closing;
  }

  return {
    name,
    title: basename(name, extname(name)),
    execute: (text, parameters) => inTurn(() => execute(text, parameters)),
    interrupt,
    close,
    isOpen: () => !end,
  };
}

export async function openSqlite(name: string, options: ConnectOptions): Promise<DriverLink> {
  if (name === '') throw new UserError('No database is named. Name a SQLite file or a URL.');
  const {creates = false, signal, locale = usualLocale} = options;
  let link: DriverLink | undefined;
  const stop = (): void => link?.interrupt(signal!.reason as Error);
  signal?.addEventListener('abort', stop);
  try {
    checkFile(name, creates);
    // A whole path is never taken for a URL, or for `:memory:`.
    const path = resolve(name);
    link = linkTo(name, path, await SqliteProcess.open(path), locale);
    signal?.throwIfAborted();
    await link.execute('select 1 from sqlite_schema limit 1', []);
    // The library's own setting could lose a saved record in a power cut.
    await link.execute('pragma temp_store = file; pragma synchronous = full', []);
    return link;
  } catch (error) {
    await link?.close();
    signal?.throwIfAborted();
    throw new Refusal(fileError('open', name, whyNotOpen(error)).message);
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}
