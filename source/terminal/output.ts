import {writeSync} from 'node:fs';
import {errorCode} from '../model/errors.ts';

const retryDelay = 5;
/** How long a line may take no byte at all before we leave without it. */
const stallLimit = 1000;

/** Writes to a non-blocking descriptor, and keeps what a slow line has not taken yet. */
export class Output {
  readonly #fd: number;
  readonly #onDrain: () => void;
  #backlog: Buffer | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(fd: number, onDrain: () => void) {
    this.#fd = fd;
    this.#onDrain = onDrain;
  }

  get isBehind(): boolean {
    return this.#backlog !== undefined;
  }

  write(text: string): void {
    if (this.#backlog) {
      this.#backlog = Buffer.concat([this.#backlog, Buffer.from(text)]);
      return;
    }
    const sent = this.#send(text);
    if (sent >= Buffer.byteLength(text)) return;
    this.#backlog = Buffer.from(text).subarray(sent);
    this.#retryLater();
  }

  /** Waits until all is sent, or the line has stalled. For leaving, when no later turn comes. */
  finish(): void {
    clearTimeout(this.#timer);
    const nothing = new Int32Array(new SharedArrayBuffer(4));
    for (let stalled = 0; this.#backlog && stalled < stallLimit;) {
      stalled = this.#sendBacklog(this.#backlog) > 0 ? 0 : stalled + retryDelay;
      if (stalled > 0) Atomics.wait(nothing, 0, 0, retryDelay);
    }
    this.#backlog = undefined;
  }

  #retryLater(): void {
    this.#timer = setTimeout(() => {
      this.#sendBacklog(this.#backlog!);
      if (this.#backlog) this.#retryLater();
      else this.#onDrain();
    }, retryDelay);
  }

  #sendBacklog(backlog: Buffer): number {
    const sent = this.#send(backlog);
    this.#backlog = sent < backlog.length ? backlog.subarray(sent) : undefined;
    return sent;
  }

  #send(data: string | Buffer): number {
    try {
      return writeSync(this.#fd, data as string);
    } catch (error) {
      // A line that has hung up swallows everything. Reading is what notices it.
      return errorCode(error) === 'EAGAIN' ? 0 : Infinity;
    }
  }
}
