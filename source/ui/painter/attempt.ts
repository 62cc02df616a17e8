// Runs the work of a dialog's button, and keeps the dialog open if the person can mend a failure.
import {UserError} from '../../model/errors.ts';
import type {Objection} from '../dialog/types.ts';
import {isFault} from '../fault.ts';

const mostLines = 4;

/** Turns what the person can mend into a reason to keep a dialog open. Throws the rest on. */
export function objectionTo(error: unknown, box?: string): Objection {
  if (!(error instanceof UserError) || isFault(error)) throw error;
  const lines = error.message.split('\n');
  const more = lines.length > mostLines ? [`…and ${lines.length - mostLines} more.`] : [];
  return {objection: [...lines.slice(0, mostLines), ...more].join('\n'), box};
}

export function attempt<T>(work: () => T, box?: string): T | Objection {
  try {
    return work();
  } catch (error) {
    return objectionTo(error, box);
  }
}
