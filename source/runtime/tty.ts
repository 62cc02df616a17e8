// A program's screens are read on the controlling terminal, which this file opens and closes.
import {UserError} from '../model/errors.ts';
import type {InputEvent} from '../model/event.ts';
import {openTerminal, type Terminal} from '../terminal/terminal.ts';
import {holdOutput} from './held-output.ts';

export const interrupted = 130;
const longestDelay = 2 ** 31 - 1;

const isKey = (event: InputEvent, key: string): boolean =>
  event.type === 'key' && event.key === key;

/** The screen or application that reads the terminal gives these options. */
type TtyReader = Readonly<{
  onResize?: (terminal: Terminal) => void;
  /**
   * If this is true, Ctrl-C comes as a key, for a reader that has something to do before it exits.
   */
  passesInterrupt?: boolean;
}>;

let current: Tty | undefined;
/** Keys that were typed ahead stay here when the terminal is closed, for the next read. */
const queue: InputEvent[] = [];

/**
 * A `Tty` is the controlling terminal, as a queue of keys. A process has one, whichever screen file
 * or application reads it, so `open` gives the same one until `close`.
 */
export class Tty {
  readonly terminal: Terminal;
  #reader: TtyReader = {};
  readonly #printHeld: () => void;
  #wake: (() => void) | undefined;

  /** Node reports the error itself, with its stack, once the terminal is no longer ours. */
  readonly #onCrash = (): void => {
    if (process.listenerCount('uncaughtException') === 1) Tty.close();
  };

  /**
   * This opens the terminal unless it is open. Each option in `reader` replaces any earlier one.
   */
  static open(reader: TtyReader = {}, mouse = true): Tty {
    current ??= new Tty(mouse);
    current.#reader = {...current.#reader, ...reader};
    return current;
  }

  static get isInUse(): boolean {
    return current !== undefined;
  }

  static close(): void {
    const closing = current;
    if (!closing) return;
    current = undefined;
    closing.terminal.close();
    process.off('uncaughtExceptionMonitor', closing.#onCrash);
    closing.#printHeld();
    closing.#wake?.();
  }

  private constructor(mouse: boolean) {
    this.terminal = openTerminal({
      device: 'tty',
      isGuest: true,
      mouse,
      onEnd: () => Tty.close(),
      onEvents: (events) => {
        for (const event of events) {
          if (event.type === 'resize') this.#reader.onResize?.(this.terminal);
          else if (isKey(event, 'ctrl+c') && !this.#reader.passesInterrupt)
            process.exit(interrupted);
          else if (isKey(event, 'ctrl+l')) this.terminal.redraw();
          else queue.push(event);
        }
        if (queue.length > 0) this.#wake?.();
      },
    });
    this.#printHeld = holdOutput();
    process.on('uncaughtExceptionMonitor', this.#onCrash);
  }

  get isOpen(): boolean {
    return current === this;
  }

  async nextEvent(): Promise<InputEvent> {
    return (await this.nextEventOrNudge()) ?? this.nextEvent();
  }

  /** This ends a wait in `nextEventOrNudge`, whose reader has something else to do. */
  nudge(): void {
    this.#wake?.();
  }

  async nextEventOrNudge(): Promise<InputEvent | undefined> {
    if (this.#wake) throw new UserError('Two reads are under way. Put "await" before each.');
    if (queue.length === 0 && this.isOpen) {
      // Only a read keeps the process alive, so a program that forgets to close still ends.
      const keepAlive = setInterval(() => {}, longestDelay);
      await new Promise<void>((resolve) => (this.#wake = resolve));
      this.#wake = undefined;
      clearInterval(keepAlive);
    }
    if (!this.isOpen) throw new UserError('The screen file was closed during a read.');
    return queue.shift();
  }
}
