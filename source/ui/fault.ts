// A fault is an error that scrpaint did not expect, unlike a UserError, which a person can mend. A
// fault's details go into a file that can be sent with a report, so they hold nothing that was
// typed.
import {appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync} from 'node:fs';
import type {SourceMapPayload} from 'node:module';
import {dirname, join} from 'node:path';
import {errorCode, errorMessage, UserError} from '../model/errors.ts';
import {packagePath, packageVersion} from '../model/files/package-root.ts';
import {printable} from '../model/text/width.ts';
import {isOwnFolder, session, stateFolders} from './state-folders.ts';

const mostFiles = 20;
const mostCauses = 4;
const flagsWithValues = ['--set', '--option', '--db', '--hook', '--message', '--default'];
/** These parts of V8's usual messages quote no value. The rest of a message is left out. */
const safeWords =
  /^Cannot (read|set) properties of (undefined|null)|^Invalid (string|array) length|^Maximum call stack size exceeded|is not (a function|iterable|defined)$/;

export function isFault(error: unknown): boolean {
  // bin/scrpaint.js, which cannot import UserError, marks its one error with a code.
  if (!(error instanceof UserError)) return errorCode(error) !== 'SCRPAINT_REPLACED';
  // `fileError` reports any error as a failure of the disk, even a bug in scrpaint's own code.
  const {cause} = error;
  return (cause instanceof TypeError || cause instanceof ReferenceError) && !errorCode(cause);
}

/** Each word that may be a field's value or hold a password is replaced with stars. */
function commandLine(): string {
  const words = process.argv
    .slice(2)
    .flatMap((word) => /^(--\w+)=(.*)/s.exec(word)?.slice(1) ?? word);
  const isPrivate = (word: string, index: number): boolean =>
    flagsWithValues.includes(words[index - 1] ?? '') || /[:=@]/.test(word);
  const shown = words.map((word, index) => (isPrivate(word, index) ? '***' : printable(word)));
  return ['scrpaint', ...shown].join(' ');
}

/**
 * bin/build-command.mjs writes one of these for each chunk of a bundled script. All counts start at
 * 0.
 */
type MappedChunk = {start: number; escapes: [row: number, col: number][]; map: SourceMapPayload};

/** Maps a place in a bundled script to its place in the source. Lines and columns count from 1. */
function sourcePlace(script: string, line: number, column: number): string | undefined {
  if (dirname(script) !== packagePath('dist') || !existsSync(`${script}.map`)) return undefined;
  const chunks = JSON.parse(readFileSync(`${script}.map`, 'utf8')) as MappedChunk[];
  const chunk = chunks.findLast(({start}) => start < line);
  if (!chunk) return undefined;
  const row = line - 1 - chunk.start;
  let col = column - 1;
  for (const escape of chunk.escapes) {
    if (escape[0] === row && escape[1] < col) col -= '\\u0000'.length - 1;
  }
  const {SourceMap} = process.getBuiltinModule('node:module');
  const entry = new SourceMap(chunk.map).findEntry(row, col);
  if (!('originalSource' in entry)) return undefined;
  const source = entry.originalSource.replace(/^\.\.\//, '');
  return `${source}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
}

/** A stack begins with the message, which may have several lines that look like stack frames. */
function framesOf({stack = '', message}: Error): string[] {
  const lines = stack.replace(`: ${message}\n`, '\n').split('\n');
  const frames = lines.slice(lines.findLastIndex((line) => !line.startsWith('    at ')) + 1);
  return frames.map((frame) =>
    frame.replace(
      /(\/.*):(\d+):(\d+)/,
      (whole, script: string, line, column) => sourcePlace(script, +line, +column) ?? whole,
    ),
  );
}

function errorLines(error: unknown, depth = 0): string[] {
  if (!(error instanceof Error)) return [`A thrown ${typeof error}`];
  const code = /^[A-Z\d_]+$/.exec(errorCode(error) ?? '')?.[0];
  const words = safeWords.exec(error.message)?.[0] ?? '(its message is left out)';
  const heading = `${error.constructor.name}${code ? ` ${code}` : ''}: ${words}`;
  const hasCause = error.cause !== undefined && depth < mostCauses;
  const causes = hasCause ? ['Caused by', ...errorLines(error.cause, depth + 1)] : [];
  return [heading, ...framesOf(error), ...causes];
}

function detailsOf(error: unknown): string {
  try {
    return [
      `Version: scrpaint ${packageVersion()}, Node ${process.version}, ${process.platform}`,
      `Command: ${commandLine()}`,
      ...errorLines(error),
      '',
    ].join('\n');
  } catch {
    return `Command: ${commandLine()}\nThe rest is missing: scrpaint's own files cannot be read.\n`;
  }
}

/**
 * Appends to this process's file and gives its path, or undefined if no folder can be written to.
 */
function writeDetails(details: string): string | undefined {
  for (const folder of stateFolders('errors')) {
    try {
      mkdirSync(folder, {recursive: true, mode: 0o700});
      if (!isOwnFolder(folder)) continue;
      const path = join(folder, `${session}.txt`);
      appendFileSync(path, details, {mode: 0o600});
      const names = readdirSync(folder).filter((name) => /^\d+-\d+\.txt$/.test(name));
      const older = names.sort().filter((name) => join(folder, name) !== path);
      for (const name of older.slice(0, 1 - mostFiles)) rmSync(join(folder, name), {force: true});
      return path;
    } catch {
      // The next folder may have room.
    }
  }
  return undefined;
}

/** Writes a fault's details. `notice` says where they went, and `printed` is for stderr. */
function record(error: unknown): {notice: string; printed: string} {
  const details = detailsOf(error);
  const path = writeDetails(details);
  const where = path ? `are in\n${path}` : 'could not be written, and go to stderr.';
  const prints = !path || !['', '0'].includes(process.env.SCRPAINT_DEBUG ?? '');
  return {
    notice: `An unexpected error, which is scrpaint's fault. The details ${where}`,
    printed: prints ? details : '',
  };
}

/** A command that carries on after a fault reports it on stderr with this. */
export function reportFault(error: unknown): void {
  const {notice, printed} = record(error);
  process.stderr.write(`scrpaint: ${notice}\n${printed}`);
}

/** Ends the process for an error that nothing caught. */
export function crash(error: unknown): never {
  // This listener runs last, so the terminal has been restored before the error is printed.
  process.on('exit', () => {
    if (isFault(error)) reportFault(error);
    else process.stderr.write(`scrpaint: ${errorMessage(error)}\n`);
  });
  process.exit(2);
}

let printedAtExit = '';

/**
 * The painter shows this text when a command has failed. Only a fault's text begins with `lead`.
 */
export function failureText(lead: string, error: unknown): string {
  if (!isFault(error)) return errorMessage(error);
  const {notice, printed} = record(error);
  // The details are printed at exit, since the painter has the terminal until then.
  if (printed && !printedAtExit) process.on('exit', () => process.stderr.write(printedAtExit));
  printedAtExit += printed;
  return `${lead}.\n${notice}`;
}
