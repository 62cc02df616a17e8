// This file tracks the calls that are under way on a database, so that a person can see that it is
// busy, and can stop them.
import {Superseded} from './types.ts';

/**
 * A call is one request of a procedure's, such as a page or a transaction, however many statements
 * it takes. `Calls` makes it, and it is handed down to whatever must be able to stop.
 */
export class DatabaseCall {
  #onStop: ((reason: Error) => void) | undefined;
  readonly #stop = new AbortController();

  /** Nobody waits for a call that is in the background. */
  constructor(readonly isInBackground: boolean) {}

  get signal(): AbortSignal {
    return this.#stop.signal;
  }

  /** While the work runs, a stop of this call goes to `onStop`, which ends the running statement. */
  async stoppable<T>(onStop: (reason: Error) => void, work: () => Promise<T>): Promise<T> {
    this.#onStop = onStop;
    try {
      return await work();
    } finally {
      this.#onStop = undefined;
    }
  }

  /** A second stop ends even the tidying up that the first has led to. */
  stop(reason: Error): void {
    this.#stop.abort(reason);
    this.#onStop?.(reason);
  }
}

/**
 * `Calls` holds the calls that are open on one database, which owns it. The stage reaches it
 * through `isBusy` and `interrupt`.
 */
export class Calls {
  readonly #open = new Set<DatabaseCall>();
  /** These calls wait for the database now. A stream does not while its reader works on a part. */
  readonly #waiting = new Set<DatabaseCall>();

  get isBusy(): boolean {
    return [...this.#waiting].some((call) => !call.isInBackground);
  }

  /** A call that has a `signal` of its own is in the background. */
  async run<T>(work: (call: DatabaseCall) => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const call = new DatabaseCall(signal !== undefined);
    const stop = (): void => call.stop(signal!.reason as Error);
    signal?.addEventListener('abort', stop);
    this.#open.add(call);
    try {
      return await this.#waitFor(call, work(call));
    } finally {
      this.#open.delete(call);
      signal?.removeEventListener('abort', stop);
    }
  }

  async *stream<T>(work: (call: DatabaseCall) => AsyncGenerator<T>): AsyncGenerator<T> {
    const call = new DatabaseCall(false);
    const parts = work(call);
    this.#open.add(call);
    try {
      for (;;) {
        const part = await this.#waitFor(call, parts.next());
        if (part.done) return;
        yield part.value;
      }
    } finally {
      await this.#waitFor(call, parts.return(undefined)).finally(() => this.#open.delete(call));
    }
  }

  /**
   * When newer keys supersede a read, other calls go on, such as a report that the read was made
   * in.
   */
  interrupt(reason: Error): void {
    const isSpared = (call: DatabaseCall): boolean =>
      reason instanceof Superseded && (call.isInBackground || !this.#waiting.has(call));
    for (const call of this.#open) if (!isSpared(call)) call.stop(reason);
  }

  async #waitFor<T>(call: DatabaseCall, answer: Promise<T>): Promise<T> {
    this.#waiting.add(call);
    try {
      return await answer;
    } finally {
      this.#waiting.delete(call);
    }
  }
}
