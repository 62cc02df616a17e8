// This file sends bytes to a terminal without making the program wait for a slow line.
import {writeSync} from 'node:fs';
import {errorCode} from '../model/errors.ts';
import {Pacer} from './pacer.ts';

const retryDelay = 5;
/** `finish` gives up on a line that has taken no byte for this many milliseconds. */
const stallLimit = 1000;

const neverSet = new Int32Array(new SharedArrayBuffer(4));

function pause(): void {
  Atomics.wait(neverSet, 0, 0, retryDelay);
}

/**
 * A `Terminal` sends all its output through one writer, which writes to a non-blocking descriptor
 * and keeps what a slow line has not taken yet.
 */
export class TerminalWriter {
  readonly #fd: number;
  readonly #onDrain: () => void;
  readonly #pacer: Pacer | undefined;
  #backlog: Buffer | undefined;
  #timer: NodeJS.Timeout | undefined;
  #holdTimer: NodeJS.Timeout | undefined;
  #hasDrawn = false;

  /** `onDrain` is told when a frame that had to wait may be sent. */
  constructor(fd: number, isRemote: boolean, onDrain: () => void) {
    this.#fd = fd;
    this.#pacer = isRemote ? new Pacer() : undefined;
    this.#onDrain = onDrain;
  }

  get isBehind(): boolean {
    return this.#backlog !== undefined;
  }

  /** The greeting finds out early whether a remote terminal answers. */
  greet(): void {
    if (this.#pacer) this.write(this.#pacer.greeting(performance.now()));
  }

  /** `update` is called, and its bytes are sent, only if the line is not behind. */
  writeFrame(update: () => string): void {
    if (this.#backlog) return;
    // The first frame asks no question, so that a short form need not wait for an answer. That
    // wait would swallow any keys that were typed ahead for the next program.
    const pacer = this.#hasDrawn ? this.#pacer : undefined;
    this.#hasDrawn = true;
    const hold = pacer?.hold(performance.now());
    if (hold) {
      clearTimeout(this.#holdTimer);
      this.#holdTimer = setTimeout(this.#onDrain, hold).unref();
      return;
    }
    const bytes = update();
    if (bytes !== '') this.write(pacer?.wrap(bytes, performance.now()) ?? bytes);
  }

  hearAnswer(): void {
    this.#pacer?.hear(performance.now());
    this.#onDrain();
  }

  /**
   * This reads until no answer is due, since the shell would take one as typed. `read` tells
   * whether a byte came, or gives undefined once the line has hung up.
   */
  awaitAnswers(read: () => boolean | undefined): void {
    while (this.#pacer?.patienceLeft(performance.now())) {
      const hasRead = read();
      if (hasRead === undefined) return;
      if (!hasRead) pause();
    }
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

  /** Before the terminal is left, this waits until all is sent or the line has stalled. */
  finish(): void {
    clearTimeout(this.#timer);
    clearTimeout(this.#holdTimer);
    for (let stalled = 0; this.#backlog && stalled < stallLimit;) {
      stalled = this.#sendBacklog(this.#backlog) > 0 ? 0 : stalled + retryDelay;
      if (stalled > 0) pause();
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
