// Where procedures meet a terminal: events wait in a queue, and open screens lie over one another.
import type {Stopped} from '../database/types.ts';
import {resizeDesktop, type Size, type EntryView, type Desktop} from '../entry/index.ts';
import {Surface} from '../entry/desktop/surface.ts';
import {desktopStyle} from '../entry/desktop/view.ts';
import type {InputEvent, ResizeEvent, TerminalEvent} from '../model/event.ts';
import {isEscape, Waiting, type WaitPolicy, type Watched} from './waiting.ts';
import {fit} from '../model/text/fit.ts';
import {style} from '../model/text/style.ts';
import {printable} from '../model/text/width.ts';
import {wrap} from '../model/text/wrap.ts';

/** `below` gives what shows around a box. */
export type Layer = (size: Size, below: () => EntryView) => EntryView;

/** `note` is for a host that has no screen. */
export type Host = Readonly<{
  draw: (view: EntryView) => void;
  beep: () => void;
  note?: (text: string) => void;
  /** How many milliseconds after it is pressed an Esc arrives. */
  escapeDelay?: number;
}>;

/** Ends every procedure, as when the painter's preview is left. */
export class StageClosed extends Error {}

/** The time that a procedure allowed for the next event has passed, and none has come. */
export type TickEvent = Readonly<{type: 'tick'}>;

const mostNotes = 4;

/**
 * The stage is all that procedures know of a terminal. Its host, which is `scrpaint run`, F5 or a
 * test, makes it, sends it events and draws its view. A procedure takes events from it with `next`,
 * and lays a screen on it with `show`.
 */
export class Stage {
  size: Size;
  readonly #host: Host;
  readonly #layers: Layer[] = [];
  readonly #events: InputEvent[] = [];
  /** Each open screen has one, which tells whether it holds something typed and not saved. */
  readonly #unsaved: (() => boolean)[] = [];
  #notes: string[] = [];
  #waiting: Waiting | undefined;
  /** Ends the wait for the next event. Its argument is an event that is not in the queue. */
  #wake: ((event?: ResizeEvent | TickEvent) => void) | undefined;
  #onIdle: (() => void)[] = [];
  #willDraw = false;
  #isClosed = false;

  constructor({rows, cols}: Size, host: Host) {
    this.size = {rows, cols};
    this.#host = host;
  }

  get view(): EntryView {
    const viewUpTo = (count: number): EntryView =>
      this.#layers[count - 1]?.(this.size, () => viewUpTo(count - 1)) ?? {
        rows: new Surface(this.size, desktopStyle).rows,
      };
    const busy = this.#waiting?.line ?? '';
    return withStageLines(viewUpTo(this.#layers.length), this.size, this.#notes, busy);
  }

  /** The notes that no key has put away. */
  get notes(): readonly string[] {
    return this.#notes;
  }

  get hasUnsaved(): boolean {
    return this.#unsaved.some((isUnsaved) => isUnsaved());
  }

  /** How many milliseconds ago a procedure took its last key. */
  get keyAge(): number {
    return this.#waiting?.age ?? 0;
  }

  /** The event that `next` would give at once. */
  get upcoming(): InputEvent | undefined {
    return this.#events[0];
  }

  /** From now on a wait on that database shows, and can be stopped. One may have begun `since`. */
  watch(database: Watched, since?: number): void {
    this.#waiting?.end();
    const {escapeDelay = 0} = this.#host;
    this.#waiting = new Waiting(database, this.#events, () => this.refresh(), escapeDelay);
    if (!this.#isClosed) this.#waiting.begin(since);
  }

  /** Stops whatever the procedures are waiting for. */
  interrupt(reason: Stopped): void {
    if (this.#waiting?.database.isBusy) this.#waiting.database.interrupt(reason);
  }

  /** A screen that the work opens waits in the usual way. */
  async waitWith<T>(policy: WaitPolicy, work: () => Promise<T>): Promise<T> {
    const waiting = this.#waiting;
    if (!waiting) return work();
    const before = waiting.policy;
    waiting.policy = policy;
    try {
      return await work();
    } finally {
      waiting.policy = before;
    }
  }

  /** Draws for a procedure that shows how far it has come, in place of the busy line. */
  showProgress(): void {
    this.#waiting?.noteProgress();
    this.refresh();
  }

  /** It stays until a key is pressed, and so outlasts those that were typed ahead. */
  note(text: string): void {
    if (this.#host.note) return this.#host.note(text);
    this.#notes = [...this.#notes.filter((each) => each !== text), text].slice(-mostNotes);
    this.refresh();
  }

  send(event: TerminalEvent): void {
    if (event.type === 'resize') {
      this.size = {rows: event.rows, cols: event.cols};
      this.refresh();
      this.#wake?.(event);
    } else {
      if (this.#wake && event.type !== 'mouse') this.#notes = [];
      this.#events.push(event);
      this.#waiting?.noteArrival(event);
      this.#wake?.();
    }
  }

  /** Draws once the keys that have come are handled, so that a burst costs one frame. */
  refresh(): void {
    if (this.#willDraw) return;
    this.#willDraw = true;
    setImmediate(() => {
      this.#willDraw = false;
      const hasPicture = this.#layers.length > 0 || !!this.#waiting?.line;
      if (!this.#isClosed && hasPicture) this.#host.draw(this.view);
    });
  }

  beep(): void {
    this.#host.beep();
  }

  /** The layer is on top for as long as the work takes. */
  async show<T>(
    layer: Layer,
    work: () => Promise<T>,
    isUnsaved = (): boolean => false,
  ): Promise<T> {
    this.#layers.push(layer);
    this.#unsaved.push(isUnsaved);
    try {
      return await this.waitWith({}, work);
    } finally {
      this.#unsaved.pop();
      this.#layers.pop();
    }
  }

  /** The next key, paste or click, or else a resize that came while waiting for it. */
  next(): Promise<TerminalEvent>;
  /** The same, or a tick if nothing has come after that many milliseconds. */
  next(tickAfter: number | undefined): Promise<TerminalEvent | TickEvent>;
  async next(tickAfter?: number): Promise<TerminalEvent | TickEvent> {
    this.#waiting?.end();
    this.refresh();
    const unqueued = this.#events.length === 0 && !this.#isClosed && (await this.#sleep(tickAfter));
    this.#wake = undefined;
    if (this.#isClosed) throw new StageClosed();
    this.#waiting?.begin();
    const event = this.#events.shift() ?? unqueued;
    if (!event) return this.next(tickAfter);
    return event.type === 'resize' ? {type: 'resize', ...this.size} : event;
  }

  /** Tells long work whether Esc was pressed meanwhile. Other keys keep waiting. */
  takeEscape(): boolean {
    if (this.#isClosed) throw new StageClosed();
    const index = this.#events.findIndex(isEscape);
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
    this.#waiting?.end();
    this.#wake?.();
    this.#tellIdle();
  }

  #sleep(tickAfter: number | undefined): Promise<ResizeEvent | TickEvent | undefined> {
    return new Promise((resolve) => {
      const timer =
        tickAfter === undefined
          ? undefined
          : setTimeout(() => resolve({type: 'tick'}), tickAfter).unref();
      this.#wake = (event) => {
        clearTimeout(timer);
        resolve(event);
      };
      this.#tellIdle();
    });
  }

  #tellIdle(): void {
    for (const resolve of this.#onIdle.splice(0)) resolve();
  }
}

const look = style('black', 'cyan', 'reverse');
const mostLines = 4;

function withStageLines(
  view: EntryView,
  size: Size,
  notes: readonly string[],
  busy: string,
): EntryView {
  if (notes.length === 0 && busy === '') return view;
  const room = Math.max(10, size.cols - 2);
  const all = notes.flatMap((note) => wrap(printable(note), room));
  const lines = all.slice(0, Math.max(0, Math.min(mostLines, size.rows - 2)));
  if (lines.length > 0 && lines.length < all.length)
    lines[lines.length - 1] = fit(all.slice(lines.length - 1).join(' '), room);
  const [canvas, top] = [new Surface(size, look), size.rows - 1 - lines.length];
  for (const [row, spans] of view.rows.entries())
    if (row < top || (row === size.rows - 1 && busy === '')) canvas.setRow(row, spans);
  for (const [index, line] of [...lines, ...(busy ? [fit(busy, room)] : [])].entries())
    canvas.write(top + index, 1, line, look);
  return {rows: canvas.rows, cursor: busy === '' ? view.cursor : undefined};
}

/** A screen below others misses resizes, so each is fitted when it is next drawn or used. */
export function fitted(desktop: Desktop, size: Size): Desktop {
  return desktop.size.rows === size.rows && desktop.size.cols === size.cols
    ? desktop
    : resizeDesktop(desktop, size);
}
