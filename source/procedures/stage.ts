// Where procedures meet a terminal: events wait in a queue, and open screens lie over one another.
import type {Size, View} from '../entry/index.ts';
import {Canvas} from '../entry/desk/canvas.ts';
import {desktopStyle} from '../entry/desk/view.ts';
import type {InputEvent, TerminalEvent} from '../model/event.ts';

/** `below` gives what shows around a box. */
export type Layer = (size: Size, below: () => View) => View;

export type Host = Readonly<{draw: (view: View) => void; beep: () => void}>;

/** Ends every procedure, as when the painter's preview is left. */
export class StageClosed extends Error {}

export class Stage {
  size: Size;
  readonly #host: Host;
  readonly #layers: Layer[] = [];
  readonly #events: InputEvent[] = [];
  #wake: (() => void) | undefined;
  #onIdle: (() => void)[] = [];
  #willDraw = false;
  #isClosed = false;

  constructor({rows, cols}: Size, host: Host) {
    this.size = {rows, cols};
    this.#host = host;
  }

  get view(): View {
    const viewUpTo = (count: number): View =>
      this.#layers[count - 1]?.(this.size, () => viewUpTo(count - 1)) ?? {
        rows: new Canvas(this.size, desktopStyle).rows,
      };
    return viewUpTo(this.#layers.length);
  }

  send(event: TerminalEvent): void {
    if (event.type === 'resize') {
      this.size = {rows: event.rows, cols: event.cols};
      this.refresh();
    } else this.#events.push(event);
    this.#wake?.();
  }

  /** Draws once the keys that have come are handled, so that a burst costs one frame. */
  refresh(): void {
    if (this.#willDraw) return;
    this.#willDraw = true;
    setImmediate(() => {
      this.#willDraw = false;
      if (!this.#isClosed && this.#layers.length > 0) this.#host.draw(this.view);
    });
  }

  beep(): void {
    this.#host.beep();
  }

  /** The layer is on top for as long as the work takes. */
  async show<T>(layer: Layer, work: () => Promise<T>): Promise<T> {
    this.#layers.push(layer);
    try {
      return await work();
    } finally {
      this.#layers.pop();
    }
  }

  /** The next key, paste or click, or else a resize that came while waiting for it. */
  async next(): Promise<TerminalEvent> {
    this.refresh();
    if (this.#events.length === 0 && !this.#isClosed) {
      const woken = new Promise<void>((resolve) => (this.#wake = resolve));
      this.#tellIdle();
      await woken;
      this.#wake = undefined;
    }
    if (this.#isClosed) throw new StageClosed();
    return this.#events.shift() ?? {type: 'resize', ...this.size};
  }

  /** For long work: whether Esc was pressed meanwhile. Other keys keep waiting. */
  takeEscape(): boolean {
    if (this.#isClosed) throw new StageClosed();
    const index = this.#events.findIndex((event) => event.type === 'key' && event.key === 'escape');
    if (index >= 0) this.#events.splice(index, 1);
    return index >= 0;
  }

  /** The keys that were typed ahead, and that no procedure has read. */
  takeUnhandled(): InputEvent[] {
    return this.#events.splice(0);
  }

  /** Resolves when every event has been handled and the next is awaited, or all has ended. */
  idle(): Promise<void> {
    if (this.#isClosed || (this.#wake && this.#events.length === 0)) return Promise.resolve();
    return new Promise((resolve) => this.#onIdle.push(resolve));
  }

  close(): void {
    this.#isClosed = true;
    this.#wake?.();
    this.#tellIdle();
  }

  #tellIdle(): void {
    for (const resolve of this.#onIdle.splice(0)) resolve();
  }
}
