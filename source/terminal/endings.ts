// This file gives the terminal back however the process ends: by exit, by a signal or by a crash.
import {writeSync} from 'node:fs';
import {UserError, errorMessage} from '../model/errors.ts';

/** A shell reports a signal as 128 plus its number, and so do we. */
const statuses = {SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143};
/** These end a process too. SIGSEGV and its like cannot wait for JavaScript to handle them. */
const rarerSignals = ['SIGABRT', 'SIGALRM', 'SIGUSR2', 'SIGVTALRM', 'SIGXCPU'] as const;

/** A signal that the program listens for stays its own. */
function exitUnlessHandled(signal: (typeof rarerSignals)[number]): void {
  if (process.listenerCount(signal) > 1) return;
  process.exit(128 + process.getBuiltinModule('node:os').constants.signals[signal]);
}

export const exitAsHungUp = (): never => process.exit(statuses.SIGHUP);

function report(error: unknown): void {
  const kind = error instanceof UserError ? '' : 'stopped by an unexpected error: ';
  try {
    writeSync(2, `scrpaint: ${kind}${errorMessage(error)}\n`);
  } catch {
    // Nobody is left to tell.
  }
}

/**
 * `lastWork` and then `restore` are called once, however the process ends. The function that is
 * returned stops watching.
 */
export function watchEndings(lastWork: () => string | void, restore: () => void): () => void {
  let hasEnded = false;
  function end(...errors: unknown[]): void {
    if (hasEnded) return;
    hasEnded = true;
    try {
      const lastWords = lastWork();
      if (typeof lastWords === 'string') errors.push(new UserError(lastWords));
    } catch (error) {
      errors.push(error);
    }
    restore();
    errors.forEach(report);
  }
  function crash(error: unknown): void {
    end(error);
    process.exit(2);
  }

  const listeners = Object.entries({exit: () => end(), uncaughtException: crash});
  for (const [signal, status] of Object.entries(statuses)) {
    listeners.push([signal, () => process.exit(status)]);
  }
  for (const signal of rarerSignals) listeners.push([signal, () => exitUnlessHandled(signal)]);
  for (const [name, listener] of listeners) process.on(name, listener);
  return () => {
    for (const [name, listener] of listeners) process.off(name, listener);
  };
}
