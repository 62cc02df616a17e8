import {errorCode, errorMessage, fileError, PlacedError, UserError} from '../model/errors.ts';

/** Says what went wrong, and gives the exit status for it. */
export function reportError(error: unknown): number {
  const fault = error instanceof UserError ? '' : 'unexpected error: ';
  const prefix = error instanceof PlacedError ? '' : `scrpaint: ${fault}`;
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
