// This file reads a screen for a script whose commands are its hooks, or whose lines feed it.
import {entryOf, handleDesktopEvent, recordJson, resizeDesktop} from '../../entry/index.ts';
import {
  currentRowOf,
  resumeDesktop,
  withEntry,
  type Desktop,
  type Ending,
} from '../../entry/index.ts';
import type {InputEvent} from '../../model/event.ts';
import {say} from '../../model/locale/say.ts';
import type {Hooks} from '../api.ts';
import type {LiveDesktop} from '../live-desktop.ts';
import {showDesktop} from '../read.ts';
import {Tty} from '../tty.ts';
import {BadInput} from './bad-input.ts';
import {membersIn, withChanges, withMessage} from './changes.ts';
import {Feed} from './feed.ts';
import {verdictOf} from './hook-verdict.ts';
import {startHook, type HookOutcome} from './shell-hook.ts';

export type Script = Readonly<{
  /** Each is the command for the valid or event function of that name. It comes before `hooks`. */
  commands: ReadonlyMap<string, string>;
  hooks?: Hooks;
  isFed: boolean;
  message: string;
}>;

/** A hook is told which row of each grid has the cursor, since the record does not say. */
function rowVariables(desktop: Desktop): NodeJS.ProcessEnv {
  const entry = entryOf(desktop, desktop.awaiting!.screen);
  const names = entry.form.grids.map((index) => entry.form.fields[index]!.name);
  return Object.fromEntries(
    names.map((name) => [`SCRPAINT_ROW_${name}`, String(currentRowOf(entry, name))]),
  );
}

/** After this many milliseconds, the screen says that a hook is working, and Esc stops it. */
const patience = 300;

const isEscape = (event: InputEvent): boolean => event.type === 'key' && event.key === 'escape';

export class ScriptedRead {
  #feed?: Feed;
  /** The next read begins with this message. */
  #message: string;
  /** A hook's message waits until all the hooks of one key have run, and gives way to a refusal. */
  #hookMessage?: string;
  /** These came while a hook ran. They wait here, so that its changes are made before them. */
  #typedAhead: InputEvent[] = [];

  constructor(
    readonly live: LiveDesktop,
    readonly script: Script,
  ) {
    this.#message = script.message;
  }

  /** The result is undefined if the feed has ended the read. */
  async read(): Promise<Ending | undefined> {
    const {live} = this;
    live.desktop = resizeDesktop(live.desktop, Tty.open().terminal);
    live.begin({editKeys: true, message: this.#message});
    if (this.script.isFed) this.#feed ??= this.#openFeed();
    while (!live.desktop.ending) {
      const tty = showDesktop(live);
      if (live.desktop.awaiting) await this.#runAwaited();
      else if (this.#feed?.isOver && this.#typedAhead.length === 0) return undefined;
      else this.#take(this.#typedAhead.shift() ?? (await tty.nextEventOrNudge()));
    }
    return live.desktop.ending;
  }

  close(): void {
    this.#feed?.close();
  }

  /** A stray key must not end a progress box, and the job that feeds it. */
  #take(event: InputEvent | undefined): void {
    const {desktop} = this.live;
    const isIdle = this.#feed && desktop.stack.length === 1 && !entryOf(desktop).hasFocus;
    if (!event || (isIdle && !isEscape(event))) return;
    if (!this.#feed) this.#message = '';
    this.live.desktop = handleDesktopEvent(desktop, event);
  }

  #show(message: string | undefined): void {
    if (message === undefined) return;
    this.#message = message;
    this.live.desktop = withMessage(this.live.desktop, message);
  }

  #openFeed(): Feed {
    const {live} = this;
    const rules = {charset: live.held.file.charset, takesUnchecked: false};
    return new Feed({
      locale: live.held.locale,
      onLine: (line) => {
        if (live.desktop.ending && live.desktop.ending.how !== 'special') return;
        if (line.includes('\ufffd'))
          throw new BadInput('It is not UTF-8. Convert it with iconv.', 0);
        const {entry, message} = withChanges(entryOf(live.desktop), membersIn(line), rules);
        live.desktop = {...withEntry(live.desktop, entry), bells: 0};
        this.#show(message);
      },
      onRefusal: (message) => (live.desktop = withMessage(live.desktop, message, true)),
      onChange: () => Tty.open().nudge(),
    });
  }

  /** The feed waits, so that a function's verdict is on the record that it saw. */
  async #runAwaited(): Promise<void> {
    const {live, script} = this;
    const command = script.commands.get(live.desktop.awaiting!.valid);
    const running = command === undefined ? live.runHook(script.hooks) : this.#runCommand(command);
    if (this.#feed) this.#feed.heldUntil = running;
    await running;
    if (this.#feed) this.#feed.heldUntil = undefined;
    if (live.desktop.awaiting) return;
    if (!live.desktop.error) this.#show(this.#hookMessage);
    this.#hookMessage = undefined;
  }

  async #runCommand(command: string): Promise<void> {
    const {live} = this;
    const {valid: name, screen} = live.desktop.awaiting!;
    const record = recordJson(entryOf(live.desktop, screen));
    const outcome = await this.#awaitHook(name, command, record);
    const entry = entryOf(live.desktop, screen);
    const verdict = verdictOf({name, entry, record, charset: live.held.file.charset}, outcome);
    live.desktop = resumeDesktop(withEntry(live.desktop, verdict.entry), verdict.objection);
    this.#hookMessage = verdict.message ?? this.#hookMessage;
  }

  async #awaitHook(name: string, command: string, record: string): Promise<HookOutcome> {
    const {live} = this;
    const [before, tty] = [live.desktop, Tty.open()];
    const hook = startHook(command, record, rowVariables(before));
    let [isDone, isSlow] = [false, false];
    const timer = setTimeout(() => {
      isSlow = true;
      live.desktop = withMessage(live.desktop, say(live.held.locale, 'hook_working', {name}));
      showDesktop(live);
      tty.nudge();
    }, patience);
    void hook.outcome.then(() => {
      isDone = true;
      tty.nudge();
    });
    while (!isDone) {
      const event = await tty.nextEventOrNudge();
      if (event) this.#typedAhead.push(event);
      if (!isSlow || !this.#typedAhead.some(isEscape)) continue;
      // The keys were meant for what comes after the hook, and would overwrite its field.
      this.#typedAhead = [];
      hook.stop();
    }
    clearTimeout(timer);
    live.desktop = resizeDesktop(before, live.desktop.size);
    return hook.outcome;
  }
}
