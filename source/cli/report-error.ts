import {errorMessage, PlacedError, UserError} from '../model/errors.ts';

/** Says what went wrong, and gives the exit status for it. */
export function reportError(error: unknown): number {
  const fault = error instanceof UserError ? '' : 'unexpected error: ';
  const prefix = error instanceof PlacedError ? '' : `scrpaint: ${fault}`;
  process.stderr.write(`${prefix}${errorMessage(error)}\n`);
  return 2;
}
