// The painter's main loop handles events one at a time, and draws a frame after each batch of them.
import {existsSync, statSync} from 'node:fs';
import {dirname, extname} from 'node:path';
import type {TerminalEvent} from '../../model/event.ts';
import {loadScreenFile, type StoredFile} from '../../model/files/load.ts';
import {printable} from '../../model/text/width.ts';
import {openTerminal, type Terminal} from '../../terminal/terminal.ts';
import {failureText} from '../fault.ts';
import {noteRecent} from '../preferences/recent.ts';
import {readPreferences} from '../preferences/values.ts';
import {useScheme} from '../schemes.ts';
import type * as Interaction from './interaction.ts';
import {RecoveryKeeper} from './files/recovery-keeper.ts';
import {offerRecovery} from './files/recovery-offer.ts';
import {newPainter, say, warn, withPreferences, type Painter, type Preview} from './state.ts';
import {canStop, stopWork} from './stoppable.ts';
import {isBare, isTooSmall, PainterView} from './view.ts';
import {followCursor} from './viewport.ts';

// The bars are redrawn after a pause of this many milliseconds, or after `mostQuickFrames` without
// one.
const pause = 4;
const mostQuickFrames = 50;
const mostHeldKeys = 10_000;
/** A wait that is over within this many milliseconds shows no "Working…" message. */
const beforeBusyLine = 150;

/** An empty file, such as `touch` or `mktemp` leaves, counts as no file. */
function loadFirstFile(path: string | undefined): StoredFile | undefined {
  if (path === undefined || !existsSync(path)) return undefined;
  const stats = statSync(path);
  return stats.isFile() && stats.size === 0 ? undefined : loadScreenFile(path);
}

/** A new file is usually intended, but a missing folder or extension is more often a mistake. */
function noteOddPath(painter: Painter): Painter {
  const {path, stored} = painter;
  if (path === undefined || stored) return painter;
  if (!existsSync(dirname(path))) {
    return warn(painter, `There is no folder ${dirname(path)}. Make it before you save.`);
  }
  const note = `${path} is a new file. If you meant a command, see "scrpaint --help".`;
  return extname(path) ? painter : say(painter, note);
}

type Start = Pick<Painter, 'path' | 'database'>;

/**
 * The loop owns the terminal and the current `Painter`, passes each event to `reduce`, and draws
 * the result. Keys wait in turn while a command is loading or working.
 */
class PainterLoop {
  readonly #terminal: Terminal;
  readonly #view = new PainterView();
  readonly #keeper = new RecoveryKeeper((message) => {
    this.#painter = warn(this.#painter, message);
    this.#drawAll();
  });
  readonly #catchUp = setTimeout(() => this.#drawAll(), pause);
  readonly #inkLoaded: Promise<void>;
  #painter: Painter;
  #interaction!: typeof Interaction;
  /** Events wait here while code loads or a command works. At other times this is undefined. */
  #waiting: TerminalEvent[] | undefined = [];
  /** Events wait here while the terminal is too small. */
  readonly #held: TerminalEvent[] = [];
  /** This is true while the painter says that Esc stops the work. */
  #showsBusy = false;
  #quickFrames = 0;
  #drawn: Painter | undefined;

  constructor(
    {path, database}: Start,
    private readonly onQuit: () => void,
  ) {
    try {
      const stored = loadFirstFile(path);
      const {preferences} = readPreferences();
      useScheme(preferences.colors);
      if (stored && path) noteRecent(path);
      this.#terminal = openTerminal({
        mouse: preferences.mouse,
        onEvents: (events) => this.#handle(events),
        onEnd: () => this.#keeper.end(),
      });
      const {rows, cols} = this.#terminal;
      const painter = withPreferences(newPainter({rows, cols}, path, stored), preferences);
      this.#painter = followCursor(offerRecovery(noteOddPath({...painter, database})));
    } catch (error) {
      clearTimeout(this.#catchUp);
      throw error;
    }
    this.#drawAll();
    this.#keeper.follow(this.#painter);
    this.#inkLoaded = this.#loadRest();
  }

  /** Loads the code that the first frame could do without. */
  async #loadRest(): Promise<void> {
    this.#view.menus = this.#interaction = await import('./interaction.ts');
    const ink = import('../ink-layers.tsx');
    this.#handle(this.#stopWaiting());
    this.#view.ink = await ink;
    this.#drawAll();
  }

  #stopWaiting(): TerminalEvent[] {
    const events = this.#waiting ?? [];
    this.#waiting = undefined;
    return events;
  }

  #handle(events: TerminalEvent[]): void {
    if (this.#waiting) {
      const stops = (event: TerminalEvent): boolean =>
        this.#showsBusy && event.type === 'key' && ['escape', 'ctrl+c'].includes(event.key);
      if (events.some(stops)) stopWork();
      this.#waiting = this.#waiting.concat(events.filter((event) => !stops(event)));
      return;
    }
    for (let index = 0; index < events.length; index++) {
      const event = events[index] as TerminalEvent;
      if (event.type !== 'resize' && isTooSmall(this.#painter.size)) {
        this.#hold(event);
        continue;
      }
      if (event.type === 'resize') events = events.toSpliced(index + 1, 0, ...this.#held.splice(0));
      const next = this.#reduce(event);
      if (next instanceof Promise) return this.#await(next, events.slice(index + 1));
      if (!this.#take(next)) return;
    }
    this.#draw();
  }

  /**
   * Keys are held so that nothing is edited unseen. Quitting has no room to ask, so unsaved work is
   * left for recovery.
   */
  #hold(event: TerminalEvent): void {
    if (event.type === 'key' && ['alt+q', 'ctrl+c'].includes(event.key)) process.exit(0);
    if (this.#held.length < mostHeldKeys) this.#held.push(event);
  }

  #reduce(event: TerminalEvent): Painter | Promise<Painter> {
    try {
      const painter = this.#painter;
      const {reduce} = this.#interaction;
      if (event.type !== 'mouse' || isBare(painter)) return reduce(painter, event);
      // What a click hits is known only once Ink has laid it out.
      if (!this.#view.ink) return this.#inkLoaded.then(() => this.#reduce(event));
      return reduce(painter, event, this.#view.targetAt(painter, event));
    } catch (error) {
      return this.#survive(error);
    }
  }

  /** State is immutable, so a command that fails has changed nothing, and the work goes on. */
  #survive(error: unknown): Painter {
    return warn(this.#painter, failureText('That failed, and changed nothing', error));
  }

  #await(next: Promise<Painter>, later: TerminalEvent[]): void {
    this.#waiting = later;
    const timer = setTimeout(() => {
      this.#showsBusy = canStop();
      if (this.#showsBusy) this.#drawAll();
    }, beforeBusyLine);
    void next
      .catch((error) => this.#survive(error))
      .then((painter) => {
        clearTimeout(timer);
        this.#showsBusy = false;
        const events = this.#stopWaiting();
        if (this.#take(painter)) this.#handle(events);
      });
  }

  /**
   * Makes `painter` the current state, and carries out its request. The result is false once it has
   * quit.
   */
  #take(painter: Painter): boolean {
    const {request, path, stored, preview} = painter;
    if (preview !== this.#painter.preview) void this.#follow(preview);
    if (path && stored !== this.#painter.stored) noteRecent(path);
    this.#terminal.setMouse(painter.preferences.mouse);
    this.#painter = followCursor(request ? {...painter, request: undefined} : painter);
    this.#keeper.follow(this.#painter);
    if (request === 'beep') {
      this.#terminal.beep();
    } else if (request === 'suspend') {
      this.#keeper.flush();
      this.#terminal.suspend();
    } else if (request === 'quit') {
      this.#keeper.discard();
      clearTimeout(this.#catchUp);
      this.#terminal.close();
      // A save on the way out may have found problems, which nobody has seen.
      if (painter.message?.isWarning)
        console.error(painter.message.text.split('\n').map(printable).join('\n'));
      this.onQuit();
    }
    return request !== 'quit';
  }

  async #follow(preview: Preview | undefined): Promise<void> {
    const host = {draw: () => this.#drawAll(), beep: () => this.#terminal.beep()};
    if (!preview?.run) return;
    const {leave, unhandled} = await preview.run(host);
    this.#take(leave(this.#painter));
    this.#handle(unhandled);
  }

  #draw(): void {
    const painter = this.#painter;
    const onlyCanvas = this.#drawn?.size === painter.size && isBare(this.#drawn) && isBare(painter);
    if (!onlyCanvas || ++this.#quickFrames > mostQuickFrames) return this.#drawAll();
    this.#terminal.draw(this.#view.quickFrame(painter));
    this.#catchUp.refresh();
  }

  #drawAll(): void {
    this.#quickFrames = 0;
    this.#drawn = this.#painter;
    const shown = this.#showsBusy ? say(this.#painter, 'Working…  Esc Stop') : this.#painter;
    this.#terminal.draw(this.#view.frame(shown));
  }
}

/** The promise resolves when the person quits. A file that does not exist yet starts empty. */
export function runPainter(start: Start): Promise<void> {
  return new Promise((resolve) => new PainterLoop(start, resolve));
}
