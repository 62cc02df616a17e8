// This file turns the bytes that a terminal sends into keys, pastes and mouse events.
import {StringDecoder} from 'node:string_decoder';
import type {InputEvent} from '../model/event.ts';
import {eventOf} from './token-events.ts';
import {Tokenizer} from './tokenizer.ts';
import type {InputToken} from './tokenizer.ts';

export type DecoderOptions = {
  escapeDelay: number;
  onEvents: (events: InputEvent[]) => void;
  /** This is called for everything that arrives, even if it means nothing. */
  onToken?: (sent: string, event: InputEvent | undefined) => void;
};

/**
 * A decoder turns each read into a batch of events, and times the wait for the rest of an
 * unfinished sequence. Whoever reads a terminal's bytes owns one.
 */
export class Decoder {
  readonly #options: DecoderOptions;
  readonly #tokenizer: Tokenizer;
  readonly #utf8 = new StringDecoder('utf8');
  #endedInAscii = true;
  #afterReturn = false;
  #timer: NodeJS.Timeout | undefined;
  #lastLook: NodeJS.Immediate | undefined;

  constructor(options: DecoderOptions) {
    this.#options = options;
    this.#tokenizer = new Tokenizer(options.escapeDelay);
  }

  read(bytes: Uint8Array, count = bytes.length): void {
    if (this.#timer) this.stop();
    const last = bytes[count - 1]!;
    const isOneKey = count === 1 && last < 0x80 && this.#endedInAscii;
    const text = isOneKey ? String.fromCharCode(last) : this.#utf8.write(bytes.subarray(0, count));
    this.#endedInAscii = last < 0x80;
    const tokens = this.#tokenizer.feed(text);
    const {patience} = this.#tokenizer;
    if (patience !== undefined) this.#flushAfter(patience);
    this.#deliver(tokens);
  }

  /** This stops the wait for the rest of an unfinished token. */
  stop(): void {
    clearTimeout(this.#timer);
    clearImmediate(this.#lastLook);
    this.#timer = this.#lastLook = undefined;
  }

  #flushAfter(delay: number): void {
    // Node runs timers, then reads, then immediates. Input that came while the process was busy is
    // therefore read before the flush.
    this.#timer = setTimeout(() => {
      this.#lastLook = setImmediate(() => {
        this.#timer = this.#lastLook = undefined;
        this.#deliver(this.#tokenizer.flush());
      });
    }, delay);
  }

  #deliver(tokens: readonly InputToken[]): void {
    const events: InputEvent[] = [];
    for (const token of tokens) {
      const event = this.#afterReturn && token.sent === '\n' ? undefined : eventOf(token);
      this.#afterReturn = token.kind === 'char' && token.body === '\r';
      this.#options.onToken?.(token.sent, event);
      if (event) events.push(event);
    }
    if (events.length > 0) this.#options.onEvents(events);
  }
}
