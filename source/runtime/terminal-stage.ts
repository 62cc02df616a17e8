// This file puts an application's stage on the controlling terminal, and handles Ctrl-C there.
import {setTimeout as sleep} from 'node:timers/promises';
import {Stopped} from '../database/types.ts';
import type {Size, EntryView} from '../entry/index.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import {phrase} from '../model/locale/phrase.ts';
import {localeOf} from '../model/locale/locale.ts';
import {ask, yesAndNo} from '../procedures/ask.ts';
import {onAllowedGrounds} from '../procedures/grounds.ts';
import {isKey} from '../procedures/keys.ts';
import {Stage} from '../procedures/stage.ts';
import {escapeDelayOf} from '../terminal/abilities.ts';
import {terminalRowsOf} from './rows.ts';
import {Tty} from './tty.ts';

/** Each key that came before a Ctrl-C gets this many milliseconds to be handled. */
const patience = 150;

/**
 * A terminal stage hosts a `Stage` on the real terminal. An application makes one, which passes the
 * keys to the stage and draws its view.
 */
export class TerminalStage {
  readonly stage: Stage;
  /** This resolves when the person has chosen to leave with Ctrl-C. */
  readonly left: Promise<void>;
  readonly #tty: Tty;
  /** This stage takes the keys while the question about unsaved work is open. */
  #question: Stage | undefined;
  #leave!: () => void;

  constructor(readonly file: ScreenFile) {
    const onResize = ({rows, cols}: Size): void => {
      for (const stage of [this.stage, this.#question]) stage?.send({type: 'resize', rows, cols});
    };
    this.#tty = Tty.open({onResize, passesInterrupt: true}, file.application.mouse);
    this.stage = this.#newStage((view) =>
      this.#question ? this.#question.refresh() : this.#draw(view),
    );
    this.left = new Promise((resolve) => (this.#leave = resolve));
    this.#passKeys().catch(() => this.stage.close());
  }

  #newStage(draw: (view: EntryView) => void): Stage {
    const {terminal} = this.#tty;
    const escapeDelay = escapeDelayOf(process.env);
    return new Stage(terminal, {
      draw,
      beep: () => terminal.beep(),
      escapeDelay,
      locale: localeOf(this.file),
    });
  }

  #draw(view: EntryView): void {
    if (!this.#tty.isOpen) return;
    const rows = terminalRowsOf(onAllowedGrounds(view, this.file));
    this.#tty.terminal.draw({rows, cursor: view.cursor});
  }

  async #passKeys(): Promise<void> {
    for (;;) {
      const event = await this.#tty.nextEvent();
      if (!isKey(event, 'ctrl+c')) (this.#question ?? this.stage).send(event);
      else if (this.#question) this.#leave();
      else {
        await this.#catchUp();
        if (this.stage.hasUnsaved) void this.#askToLeave();
        else this.#leave();
      }
    }
  }

  /**
   * Keys that came before Ctrl-C are handled first, since they may make unsaved changes. A key that
   * is stuck is not waited for.
   */
  async #catchUp(): Promise<void> {
    const idle = this.stage.idle().then(() => true);
    while (this.stage.keyAge < patience && !(await Promise.race([idle, sleep(10, false)])));
  }

  /**
   * The question has a stage of its own, since the procedure below may be in the middle of
   * anything.
   */
  async #askToLeave(): Promise<void> {
    const {stage} = this;
    const over = (this.#question = this.#newStage((view) => this.#draw(view)));
    const {locale} = stage;
    stage.interrupt(new Stopped(locale));
    const question = {
      text: `${phrase(locale, 'ask_leave')}\n${phrase(locale, 'leave_again')}`,
      icon: 'caution',
      buttons: yesAndNo(locale),
      usual: 1,
    } as const;
    const answer = await over.show(
      () => stage.view,
      () => ask(over, question),
    );
    if (answer === 0) return this.#leave();
    this.#question = undefined;
    for (const event of over.takeUnhandled()) stage.send(event);
    stage.refresh();
  }
}
