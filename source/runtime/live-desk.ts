// A screen while a program reads it: the entry engine's state, the records and the hooks.
import {beginDesk, entryOf, isChecked, nextRecord, resizeDesk, resumeDesk} from '../entry/index.ts';
import {setChecked, startDesk, withEntry, withValues} from '../entry/index.ts';
import type {Desk, ReadOptions, Values} from '../entry/index.ts';
import {errorMessage} from '../model/errors.ts';
import {holdsTruth, kindOf} from '../model/screen/field-kinds.ts';
import {reachAmong} from '../model/screen/reach.ts';
import type {Screen} from '../model/screen/types.ts';
import type {AnyRecord, Hooks} from './api.ts';
import type {LiveFile, MenuMark} from './live-file.ts';
import {LiveRecord} from './live-record.ts';
import {recordFields, textOf, valueOf} from './values.ts';

/** The engine's state for reading one screen, with those that can open above it. */
export class LiveDesk {
  desk: Desk;
  readonly #records = new Map<Screen, LiveRecord>();
  readonly #marks: MenuMark[];

  constructor(
    readonly held: LiveFile,
    readonly main: Screen,
    values: Partial<AnyRecord> = {},
  ) {
    const screens = reachAmong(held.file.screens)([main]);
    const fields = recordFields(main).filter(({name}) => Object.hasOwn(values, name));
    const textsOf = (some: typeof fields): Values =>
      Object.fromEntries(some.map(({name}) => [name, textOf(values[name])]));
    const {charset} = held.file;
    const desk = startDesk(screens, {charset, main: main.name, values: textsOf(fields)});
    // To a blank record's false and 0, the engine prefers `initial`. These were given on purpose.
    const meant = fields.filter(
      (field) => (holdsTruth(field) || kindOf(field).hasTrack) && textOf(values[field.name]) !== '',
    );
    this.desk = withEntry(desk, withValues(entryOf(desk), textsOf(meant)));
    this.#marks = held.marks.filter(({screen}) => screens.includes(screen));

    for (const screen of screens) {
      const live = new LiveRecord(held.records.get(screen) ?? {});
      for (const field of screen === main ? fields : []) {
        const value = values[field.name];
        if (value && typeof value === typeof valueOf(field, '')) live.given.set(field.name, value);
      }
      const entry = entryOf(this.desk, screen.name);
      if (held.records.has(screen)) live.note(entry);
      else live.store(entry);
      held.records.set(screen, live.record);
      this.#records.set(screen, live);
    }
  }

  get record(): AnyRecord {
    return this.#records.get(this.main)!.record;
  }

  begin(options: ReadOptions = {}): void {
    const values = this.#records.get(this.main)!.takeChanges(entryOf(this.desk));
    this.desk = beginDesk(this.#withChanges(this.desk, this.main), {...options, values});
  }

  startNextRecord(): void {
    const live = this.#records.get(this.main)!;
    this.desk = withEntry(this.desk, nextRecord(entryOf(this.desk)));
    live.given.clear();
    live.store(entryOf(this.desk));
  }

  /** Brings the records and the check marks up to date. */
  store(): void {
    for (const [{name}, live] of this.#records) live.store(entryOf(this.desk, name));
    for (const mark of this.#marks) {
      mark.isChecked = isChecked(this.desk, mark.name, mark.screen.name)!;
    }
  }

  /** Runs the function that the engine awaits, and goes on with what it said. */
  async runHook(hooks: Hooks | undefined): Promise<void> {
    // The hook may make reads of its own, even of this screen.
    const {desk} = this;
    const {valid: name, screen: screenName} = desk.awaiting!;
    if (!hooks || !Object.hasOwn(hooks, name)) {
      this.desk = resumeDesk(desk);
      return;
    }
    this.store();
    const entry = entryOf(desk, screenName);
    const {screen} = entry.form;
    const live = this.#records.get(screen)!;
    const before = live.stored;
    const resume = (objection: unknown, changes?: Values): Desk => {
      const message = typeof objection === 'string' ? objection.replace(/\s+/g, ' ') : undefined;
      const resized = resizeDesk(desk, this.desk.size);
      return resumeDesk(this.#withChanges(resized, screen), message, changes);
    };
    try {
      const objection = await hooks[name]!(
        live.record,
        this.held.checkMarks(() => screen),
      );
      this.desk = resume(objection, live.takeChanges(entry, before));
    } catch (error) {
      this.desk = resume(errorMessage(error));
    }
    this.store();
  }

  /** Gives the state with the program's changes to the check marks, and to every record but one. */
  #withChanges(before: Desk, except: Screen): Desk {
    let desk = before;
    for (const [screen, live] of this.#records) {
      const entry = entryOf(desk, screen.name);
      if (screen !== except) desk = withEntry(desk, withValues(entry, live.takeChanges(entry)));
    }
    for (const mark of this.#marks) {
      desk = setChecked(desk, mark.name, mark.isChecked, mark.screen.name);
    }
    return desk;
  }
}
