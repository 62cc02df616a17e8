// Esc can stop some work that a command waits for, such as opening a database. The painter takes no
// other key meanwhile, so only one such piece of work runs at a time.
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
