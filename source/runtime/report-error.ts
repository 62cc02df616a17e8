// What a command or a generated program says on stderr when it cannot go on.
import {errorCode, errorMessage, fileError, PlacedError} from '../model/errors.ts';

/** Says what the person can mend, and gives the exit status for it. */
export function reportError(error: unknown): number {
  const prefix = error instanceof PlacedError ? '' : 'scrpaint: ';
  process.stderr.write(`${prefix}${errorMessage(error)}\n`);
  return 2;
}

/** A reader that has seen enough, as `head` does, is no fault. */
export function endOnOutputError(error: unknown): void {
  process.exit(
    errorCode(error) === 'EPIPE' ? 0 : reportError(fileError('write', 'the output', error)),
  );
}

/** For what is no fault, but may come of a slip. */
export function reportNote(note: string): void {
  process.stderr.write(`scrpaint: ${note}\n`);
}
