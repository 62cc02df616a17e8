// This file starts the process that holds a SQLite connection, sends it requests, and ends it.
import {spawn, type ChildProcess} from 'node:child_process';
import type {Socket} from 'node:net';
import {UserError} from '../../model/errors.ts';
import {locatePackage} from '../../model/lazy.ts';
import {serve, type ServerReply, type ServerRequest} from './server.ts';

const library = '@photostructure/sqlite';

function missingLibrary(why: string): UserError {
  return new UserError(
    `SQLite cannot be used, since the package ${library} ${why}. Run "npm install" in the ` +
      "program's folder. It has binaries for Linux and macOS on x64 and arm64, and needs a C++ " +
      'compiler elsewhere. PostgreSQL works without it.',
  );
}

function libraryPath(): string {
  try {
    return locatePackage(library);
  } catch {
    throw missingLibrary('is not installed');
  }
}

// A running query lets the process hear nothing, so a shell stands by it. The shell's input ends
// when its owner closes it or is itself ended, and the shell then ends the process.
const keeper = '"$@" & exec 3>&-; read -r _; kill -9 $!; wait';

function start(path: string): ChildProcess {
  // These variables would only slow the child's start, or load the owner's tools into it.
  const {NODE_OPTIONS, NODE_EXTRA_CA_CERTS, ...env} = process.env;
  // A build that keeps the names of functions calls `__name` inside each.
  const program = `const __name = (f) => f; (${String(serve)})(require, ...process.argv.slice(1))`;
  return spawn(
    '/bin/sh',
    ['-c', keeper, 'sh', process.execPath, '-e', program, libraryPath(), path],
    {
      env,
      // The child is out of reach of Ctrl-C, which its owner deals with.
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
    },
  );
}

/**
 * A `SqliteProcess` is the child process that runs `serve` for one connection. A link owns it, and
 * kills it to stop a query.
 */
export class SqliteProcess {
  /** This resolves once the process has gone, and its locks with it. */
  readonly #ended: Promise<void>;
  readonly #child: ChildProcess;
  #onAnswer: ((answer: ServerReply | undefined) => void) | undefined;
  #isEnding = false;
  #hasEnded = false;

  private constructor(path: string) {
    const child = (this.#child = start(path));
    this.#ended = new Promise<void>((resolve) =>
      child.on('exit', resolve).on('error', resolve),
    ).then(() => {
      this.#hasEnded = true;
      child.stdin?.destroy();
      if (child.connected) child.disconnect();
      this.#onAnswer?.(undefined);
    });
    child.on('disconnect', () => void this.kill());
    child.on('message', (answer: ServerReply) => this.#onAnswer?.(answer));
    (child.stdin as Socket | null)?.on('error', () => {}).unref();
  }

  /** Opening throws SQLite's own message if the file cannot be opened. */
  static async open(path: string): Promise<SqliteProcess> {
    const opened = new SqliteProcess(path);
    const answer = await opened.#answer();
    if (answer && !answer.fault) return opened;
    await opened.kill();
    const message = answer?.fault!.message.split('\n')[0] ?? 'no process could be started for it';
    throw answer?.fault!.ofLibrary
      ? missingLibrary(`does not load here (${message.trim()})`)
      : new Error(message);
  }

  /** Send one request at a time. The reply is undefined if the process ends first. */
  ask(request: ServerRequest): Promise<ServerReply | undefined> {
    if (this.#child.connected) this.#child.send(request, () => {});
    return this.#answer();
  }

  kill(): Promise<void> {
    this.#isEnding = true;
    this.#child.stdin?.destroy();
    this.#child.ref();
    return this.#ended;
  }

  /** Only a wait keeps the owner alive, so a program that forgets to close still ends. */
  async #answer(): Promise<ServerReply | undefined> {
    const child = this.#child;
    if (this.#hasEnded) return undefined;
    child.ref();
    const answer = await new Promise<ServerReply | undefined>(
      (resolve) => (this.#onAnswer = resolve),
    );
    this.#onAnswer = undefined;
    if (!this.#isEnding) child.unref();
    child.channel?.unref();
    return answer;
  }
}
