// This file runs an application on the controlling terminal.
import {noDatabase} from '../database/none.ts';
import {openDatabase} from '../database/open.ts';
import {Stopped, type AskPassword, type Database} from '../database/types.ts';
import {UserError} from '../model/errors.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import type {UserCode} from '../procedures/running.ts';
import {startSession} from '../procedures/engines.ts';
import {findProcedure} from '../procedures/session.ts';
import {askPassword} from './ask-line.ts';
import {reportNote} from './report-error.ts';
import {TerminalStage} from './terminal-stage.ts';
import {interrupted, Tty} from './tty.ts';

export type ApplicationOptions = Readonly<{db?: string; screen?: string}>;

/** A database that opens within this many milliseconds does so before the screen is taken over. */
const quickOpening = 200;

class ApplicationRun {
  #front: TerminalStage | undefined;
  #isRunning = false;
  #isLeft = false;

  constructor(readonly file: ScreenFile) {}

  get front(): TerminalStage {
    return (this.#front ??= new TerminalStage(this.file));
  }

  /**
   * A database that is slow to open shows the busy line, which gives way to any prompt for a
   * password.
   */
  async open(where: string): Promise<Database> {
    const opening = new AbortController();
    const began = performance.now();
    const showWait = (): void => {
      try {
        const {stage, left} = this.front;
        stage.watch({isBusy: true, interrupt: (reason) => opening.abort(reason)}, began);
        void left.then(() => opening.abort(new Stopped(stage.locale)));
      } catch (error) {
        // A missing terminal is reported later, so that any error from the database comes first.
        if (!(error instanceof UserError)) throw error;
      }
    };
    let timer = setTimeout(showWait, quickOpening);
    const ask: AskPassword = async (prompt) => {
      if (this.#isRunning) return undefined;
      clearTimeout(timer);
      this.#front = undefined;
      Tty.close();
      const password = await askPassword(prompt);
      timer = setTimeout(showWait, quickOpening);
      return password;
    };
    const onNote = (note: string): void =>
      this.#isRunning ? this.front.stage.note(note) : reportNote(note);
    const options = {onCreate: reportNote, onNote, askPassword: ask, signal: opening.signal};
    return openDatabase(where, this.file, options).finally(() => clearTimeout(timer));
  }

  async run({db, screen}: ApplicationOptions, code?: UserCode): Promise<void> {
    const procedure = findProcedure(this.file, screen);
    let database = noDatabase;
    try {
      if (db !== undefined) database = await this.open(db);
      const {stage, left} = this.front;
      this.#isRunning = true;
      stage.watch(database);
      const session = startSession(this.file, database, stage, code);
      const running = session.asProgram(() => session.run(procedure));
      await Promise.race([running, left.then(() => (this.#isLeft = true))]);
    } catch (error) {
      if (!(error instanceof Stopped && error.isPlain)) throw error;
      this.#isLeft = !this.#isRunning;
    } finally {
      this.#front?.stage.close();
      Tty.close();
      // The last save may have brought a warning, which there was no screen left to show.
      for (const note of this.#front?.stage.notes ?? []) reportNote(note);
      // This also stops any query, which a server would otherwise go on with.
      await database.close();
    }
    // The user's code may still be waiting for something of its own.
    if (this.#isLeft) process.exit(interrupted);
  }
}

export async function runOnTerminal(
  file: ScreenFile,
  options: ApplicationOptions,
  code?: UserCode,
): Promise<number> {
  await new ApplicationRun(file).run(options, code);
  return 0;
}
