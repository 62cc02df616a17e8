// A failure that the person can mend becomes an objection here, which keeps the dialog open.
import {UserError} from '../../model/errors.ts';
import type {Objection} from '../dialog/types.ts';
import {isFault} from '../fault.ts';

const mostLines = 4;

/** Any error that the person cannot mend is thrown again. */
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
