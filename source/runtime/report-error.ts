// Commands and generated programs write their errors and notes to stderr through this file.
import {errorCode, errorMessage, fileError, PlacedError} from '../model/errors.ts';

/** This prints an error that the person can mend, and gives the exit status for it. */
export function reportError(error: unknown): number {
  const prefix = error instanceof PlacedError ? '' : 'scrpaint: ';
  process.stderr.write(`${prefix}${errorMessage(error)}\n`);
  return 2;
}

/** A closed pipe is not an error, since a reader such as `head` stops when it has seen enough. */
export function endOnOutputError(error: unknown): void {
  process.exit(
    errorCode(error) === 'EPIPE' ? 0 : reportError(fileError('write', 'the output', error)),
  );
}

/** A note tells of something that is not an error, but may come of a mistake. */
export function reportNote(note: string): void {
  process.stderr.write(`scrpaint: ${note}\n`);
}
