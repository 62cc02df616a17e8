// While a procedure waits for the database, this file shows the busy line and watches for keys that
// stop the wait.
import {Stopped, Superseded, type Database} from '../database/types.ts';
import type {InputEvent} from '../model/event.ts';
import {phrase} from '../model/locale/phrase.ts';
import type {Locale} from '../model/locale/locale.ts';
import {isKey} from './keys.ts';

export type Watched = Pick<Database, 'isBusy' | 'interrupt'>;

/**
 * A policy says how some work waits, and is passed to the stage's `waitWith`. By default, an Esc
 * that is pressed while the busy line shows stops the work.
 */
export type WaitPolicy = Readonly<{
  /** With `any`, an Esc that was typed ahead stops the work too. With `never`, no Esc does. */
  escape?: 'any' | 'never';
  /** The keys before that Esc are dropped with it, since they were for a screen that it closes. */
  dropsKeys?: boolean;
  /**
   * This function tells whether the next key makes the answer useless. The key stays in the queue.
   */
  isOvertakenBy?: (next: InputEvent) => boolean;
  /**
   * The busy line begins with this text, where it would otherwise cover something that is being
   * typed.
   */
  lead?: string;
  /** Nobody asked for the work, so the busy line shows only if it holds up a key. */
  isUnasked?: boolean;
}>;

/** These are in milliseconds. A wait that is over sooner shows no line. */
const beforeLine = 150;
const betweenLooks = 50;
/** A timer may fire this many milliseconds early. */
const timerSlack = 3;
/** No busy line shows for this many milliseconds after a procedure has shown its own progress. */
const afterProgress = 400;

export const isEscape = (event: InputEvent): boolean => isKey(event, 'escape');

/**
 * The stage owns one of these, which watches the database from the moment that a procedure takes a
 * key until it asks for the next. It shows the busy line when the wait grows long, and stops the
 * query at Esc.
 */
export class Waiting {
  policy: WaitPolicy = {};
  /** The busy line is empty while there is none to show. */
  line = '';
  #timer: NodeJS.Timeout | undefined;
  #start = 0;
  #progressAt = -Infinity;
  /** These events came while the person could see that there was something to stop. */
  readonly #informed = new WeakSet<InputEvent>();
  /** The person could first see that at this time. */
  #seenAt = Infinity;
  #isOvertaken = false;

  /** `queue` is the stage's own list of the events that no procedure has read. */
  constructor(
    readonly database: Watched,
    readonly queue: InputEvent[],
    readonly redraw: () => void,
    readonly escapeDelay: number,
    readonly locale: Locale,
  ) {}

  /** The wait's age in milliseconds is zero while a key is being waited for. */
  get age(): number {
    return this.#timer ? performance.now() - this.#start : 0;
  }

  /** If a key has overtaken another, its wait counts from the start of the other's. */
  begin(since = this.#isOvertaken ? this.#start : performance.now()): void {
    this.end();
    this.#isOvertaken = false;
    this.#start = since;
    this.#timer = setInterval(() => this.#look(), betweenLooks).unref();
    if (performance.now() - since >= beforeLine) this.#look();
  }

  end(): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#seenAt = Infinity;
    this.#progressAt = -Infinity;
    this.line = '';
  }

  noteProgress(): void {
    this.#progressAt = performance.now();
    this.#seenAt = Math.min(this.#seenAt, this.#progressAt);
    this.line = '';
  }

  /** Call it once the event is in the queue. */
  noteArrival(event: InputEvent): void {
    // A terminal holds an Esc back to tell it from a sequence, so it was pressed that much earlier.
    if (performance.now() - this.escapeDelay + timerSlack < this.#seenAt) return;
    this.#informed.add(event);
    this.#look();
  }

  #look(): void {
    if (!this.database.isBusy) return;
    const {escape, dropsKeys, isOvertakenBy, isUnasked, lead} = this.policy;
    const {queue, locale} = this;
    const now = performance.now();
    const isLong = now - this.#start >= beforeLine;
    const stops = (event: InputEvent): boolean =>
      isEscape(event) && escape !== 'never' && (this.#informed.has(event) || (isLong && !!escape));
    const at = queue.findIndex(stops);
    if (at >= 0) {
      queue.splice(dropsKeys ? 0 : at, dropsKeys ? at + 1 : 1);
      return this.database.interrupt(new Stopped(locale));
    }
    if (queue[0] && isOvertakenBy?.(queue[0])) {
      this.#isOvertaken = !isUnasked;
      this.database.interrupt(new Superseded(locale));
    }
    if (!isLong || (isUnasked && queue.length === 0) || now - this.#progressAt < afterProgress)
      return;
    const seconds = Math.floor((now - this.#start) / 1000);
    const parts = [
      lead,
      phrase(locale, 'busy'),
      seconds > 0 && `${seconds} s`,
      escape !== 'never' && phrase(locale, 'hint_stop'),
    ];
    const line = parts.filter(Boolean).join('  ');
    this.#seenAt = Math.min(this.#seenAt, now);
    if (line === this.line) return;
    this.line = line;
    this.redraw();
  }
}
