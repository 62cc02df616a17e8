// Frames are held back on a remote line, so that they do not pile up on the way.

/** Terminals since the VT100 answer this request for their status. */
export const question = '\x1b[5n';
export const answer = '\x1b[0n';

/** This is 9,600 bit/s, in bytes a millisecond. Output slower than that raises no question. */
const slowRate = 0.96;
const burst = 256;
/**
 * This many bytes may be on their way before frames are held back. The window moves between the
 * two.
 */
const leastWindow = 768;
const mostWindow = 65_536;
/** An answer this much slower than the quickest has stood in a queue. */
const queueDelay = 150;
/** An answer may take this long: the first limit holds until the terminal has answered once. */
const firstPatience = 1500;
const patience = 5000;
/** Until the first answer, large frames are only spaced out, since it may never come. */
const trialSpacing = 250;

type StatusRequest = {readonly at: number; readonly bytes: number};

/**
 * A pacer tells the `TerminalWriter` that owns it when a remote line is behind. sshd takes
 * megabytes at once, however slow the line, so the only sign that a frame has arrived is the
 * terminal's answer to a question sent after it. Times are in milliseconds, on any clock.
 */
export class Pacer {
  #terminal: 'untried' | 'answers' | 'silent' = 'untried';
  #open: StatusRequest[] = [];
  #window = leastWindow;
  #quickest = Infinity;
  #unasked = 0;
  #sentAt = 0;
  #burstAt = 0;

  /** A question ahead of any frame shows whether the terminal answers, and how soon at best. */
  greeting(now: number): string {
    return this.#terminal === 'untried' && this.#open.length === 0 ? this.#ask(0, now) : '';
  }

  /** A question is added to a frame's bytes if they are enough to queue up on a slow line. */
  wrap(bytes: string, now: number): string {
    const carried = (now - this.#sentAt) * slowRate;
    const unasked = Math.max(0, this.#unasked - carried) + Buffer.byteLength(bytes);
    this.#sentAt = now;
    this.#unasked = unasked < burst ? unasked : 0;
    if (unasked < burst || this.#terminal === 'silent') return bytes;
    this.#burstAt = now;
    return this.greeting(now) + bytes + this.#ask(unasked, now);
  }

  hear(now: number): void {
    this.#terminal = 'answers';
    const asked = this.#open.shift();
    if (!asked) return;
    const took = now - asked.at;
    this.#quickest = Math.min(this.#quickest, took);
    const window =
      took < this.#quickest + queueDelay ? this.#window + asked.bytes : this.#window / 2;
    this.#window = Math.min(mostWindow, Math.max(leastWindow, window));
  }

  /** The next frame should wait this long, unless an answer comes first. */
  hold(now: number): number {
    const left = this.patienceLeft(now);
    if (this.#underWay() < this.#window) return 0;
    if (this.#terminal === 'answers') return left;
    return Math.max(0, Math.min(left, this.#burstAt + trialSpacing - now));
  }

  /**
   * An answer is worth waiting for this much longer. When that time runs out, the questions stop.
   */
  patienceLeft(now: number): number {
    const [oldest] = this.#open;
    if (!oldest) return 0;
    const limit =
      this.#terminal === 'answers' ? patience + this.#underWay() / slowRate : firstPatience;
    if (now < oldest.at + limit) return oldest.at + limit - now;
    this.#terminal = 'silent';
    this.#open = [];
    return 0;
  }

  #underWay(): number {
    return this.#open.reduce((sum, {bytes}) => sum + bytes, 0);
  }

  #ask(bytes: number, at: number): string {
    this.#open.push({at, bytes});
    return question;
  }
}
