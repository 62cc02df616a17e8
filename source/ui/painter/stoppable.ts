// Work that a command waits for and that Esc may stop, such as opening a database. The painter takes
// no other key meanwhile, so there is never more than one.
import {UserError} from '../../model/errors.ts';

let current: AbortController | undefined;

export async function stoppably<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  current = new AbortController();
  try {
    return await work(current.signal);
  } finally {
    current = undefined;
  }
}

export const canStop = (): boolean => current !== undefined;

export const stopWork = (): void => current?.abort(new UserError('It was stopped.'));
