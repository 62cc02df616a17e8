// Procedures meet a terminal here. Events wait in a queue, and open screens lie over one another.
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
import {usualLocale, type Locale} from '../model/locale/locale.ts';

/** A layer draws one open screen. It calls `below` for what shows around its box. */
export type Layer = (size: Size, below: () => EntryView) => EntryView;

/**
 * The host connects a stage to the outside. One that has no screen supplies `note`, to get the
 * notes as text.
 */
export type Host = Readonly<{
  draw: (view: EntryView) => void;
  beep: () => void;
  note?: (text: string) => void;
  /** An Esc arrives this many milliseconds after it is pressed. */
  escapeDelay?: number;
  /** Questions and the busy line are in this locale, which is en-US by default. */
  locale?: Locale;
}>;

/** This error ends every procedure, as when the painter's preview is left. */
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
  readonly locale: Locale;
  readonly #host: Host;
  readonly #layers: Layer[] = [];
  readonly #events: InputEvent[] = [];
  /** Each open screen has one, which tells whether it holds something typed and not saved. */
  readonly #unsaved: (() => boolean)[] = [];
  #notes: string[] = [];
  #waiting: Waiting | undefined;
  /**
   * This function ends the wait for the next event. Its argument is an event that is not in the
   * queue.
   */
  #wake: ((event?: ResizeEvent | TickEvent) => void) | undefined;
  #onIdle: (() => void)[] = [];
  #willDraw = false;
  #isClosed = false;

  constructor({rows, cols}: Size, host: Host) {
    this.size = {rows, cols};
    this.locale = host.locale ?? usualLocale;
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

  /** No key has put these notes away yet. */
  get notes(): readonly string[] {
    return this.#notes;
  }

  get hasUnsaved(): boolean {
    return this.#unsaved.some((isUnsaved) => isUnsaved());
  }

  /** A procedure took its last key this many milliseconds ago. */
  get keyAge(): number {
    return this.#waiting?.age ?? 0;
  }

  /** `next` would give this event at once. It stays in the queue. */
  get upcoming(): InputEvent | undefined {
    return this.#events[0];
  }

  /**
   * From now on, a wait on that database shows and can be stopped. `since` is the start of a wait
   * that is already under way.
   */
  watch(database: Watched, since?: number): void {
    this.#waiting?.end();
    const {escapeDelay = 0} = this.#host;
    this.#waiting = new Waiting(
      database,
      this.#events,
      () => this.refresh(),
      escapeDelay,
      this.locale,
    );
    if (!this.#isClosed) this.#waiting.begin(since);
  }

  /** Any database call that the procedures are waiting for is stopped. */
  interrupt(reason: Stopped): void {
    if (this.#waiting?.database.isBusy) this.#waiting.database.interrupt(reason);
  }

  /**
   * The policy holds for the work's own waits. A screen that the work opens waits in the usual way.
   */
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

  /** A procedure that shows its own progress calls this to draw, which keeps the busy line away. */
  showProgress(): void {
    this.#waiting?.noteProgress();
    this.refresh();
  }

  /** A note stays until a key is pressed, and so outlasts the keys that were typed ahead. */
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

  /**
   * The frame is drawn once the keys that have come are handled, so that a burst costs one frame.
   */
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

  /** The result is the next key, paste or click, or else a resize that came during the wait. */
  next(): Promise<TerminalEvent>;
  /** The result is a tick if no event has come after that many milliseconds. */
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

  /**
   * Long work calls this to learn whether Esc was pressed meanwhile. Other keys stay in the queue.
   */
  takeEscape(): boolean {
    if (this.#isClosed) throw new StageClosed();
    const index = this.#events.findIndex(isEscape);
    if (index >= 0) this.#events.splice(index, 1);
    return index >= 0;
  }

  /**
   * The events that were typed ahead, and that no procedure has read, are taken out of the queue.
   */
  takeUnhandled(): InputEvent[] {
    return this.#events.splice(0);
  }

  /**
   * The promise resolves when every event has been handled and the next is awaited, or when the
   * stage is closed.
   */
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
export function fittedDesktop(desktop: Desktop, size: Size): Desktop {
  return desktop.size.rows === size.rows && desktop.size.cols === size.cols
    ? desktop
    : resizeDesktop(desktop, size);
}
