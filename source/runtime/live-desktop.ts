// This file joins the entry engine's state to a program's records and hooks.
import {
  beginDesktop,
  entryOf,
  isChecked,
  nextRecord,
  resizeDesktop,
  resumeDesktop,
} from '../entry/index.ts';
import {setChecked, startDesktop, withEntry, withValues, withWording} from '../entry/index.ts';
import type {Desktop, FieldCalls, ReadOptions, FieldTexts} from '../entry/index.ts';
import {errorMessage} from '../model/errors.ts';
import {holdsTruth, kindOf} from '../model/screen/field-kinds.ts';
import {reachAmong} from '../model/screen/reach.ts';
import type {Screen} from '../model/screen/types.ts';
import type {AnyRecord, Hooks} from './api.ts';
import type {LiveFile, MenuMark} from './live-file.ts';
import {LiveRecord} from './live-record.ts';
import {recordFields, textOf, programValueOf, withTicksJoined} from './values.ts';

/**
 * A live desktop holds the engine's state for one screen and those that can open above it, and
 * keeps the program's records in step with it. Whoever reads the screen owns it, from one read to
 * the next.
 */
export class LiveDesktop {
  desktop: Desktop;
  readonly #records = new Map<Screen, LiveRecord>();
  readonly #marks: MenuMark[];
  /** The desktop has taken the program's orders up to this one. */
  serial = 0;

  constructor(
    readonly held: LiveFile,
    readonly main: Screen,
    values: Partial<AnyRecord> = {},
  ) {
    const screens = reachAmong(held.file.screens)([main]);
    const fields = recordFields(main).filter(({name}) => Object.hasOwn(values, name));
    const textsOf = (some: typeof fields): FieldTexts =>
      Object.fromEntries(
        some.map((field) => [field.name, textOf(withTicksJoined(field, values[field.name]))]),
      );
    const {charset} = held.file;
    const desktop = startDesktop(screens, {
      charset,
      locale: held.locale,
      main: main.name,
      values: textsOf(fields),
    });
    // The engine takes false and 0 for empty, and would use `initial`. Here they were given on
    // purpose.
    const meant = fields.filter(
      (field) => (holdsTruth(field) || kindOf(field).hasTrack) && textOf(values[field.name]) !== '',
    );
    this.desktop = withEntry(desktop, withValues(entryOf(desktop), textsOf(meant)));
    this.#marks = held.marks.filter(({screen}) => screens.includes(screen));

    for (const screen of screens) {
      const live = new LiveRecord(held.records.get(screen) ?? {});
      for (const field of screen === main ? fields : []) {
        const value = values[field.name];
        if (value && typeof value === typeof programValueOf(field, ''))
          live.given.set(field.name, value);
      }
      const entry = entryOf(this.desktop, screen.name);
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
    const entries = this.desktop.entries.map((entry) => withWording(entry, this.held.locale));
    this.desktop = {...this.desktop, entries};
    const values = this.#records.get(this.main)!.takeChanges(entryOf(this.desktop));
    this.desktop = beginDesktop(this.#withChanges(this.desktop, this.main), {...options, values});
  }

  has(screen: Screen): boolean {
    return this.#records.has(screen);
  }

  /** The program has changed these values since the engine last stored them. */
  changesTo(screen: Screen): FieldTexts {
    return this.#records.get(screen)!.changes(entryOf(this.desktop, screen.name));
  }

  /** The calls look on the preferred screen first, and then on the others of this desktop. */
  calls(preferred = this.main): FieldCalls {
    return this.held.orders.calls({
      screens: () => [preferred, ...this.#records.keys()],
      entryOf: ({name}) => entryOf(this.desktop, name),
      serialOf: () => this.serial,
      valuesOf: (screen) => this.changesTo(screen),
    });
  }

  /** While a hook runs, the orders wait for it to return. */
  takeOrders(): void {
    if (!this.desktop.awaiting) this.desktop = this.#withOrders(this.desktop);
  }

  #withOrders(desktop: Desktop): Desktop {
    const after = this.serial;
    this.serial = this.held.orders.serial;
    return this.held.orders.applyToAll(desktop, after);
  }

  startNextRecord(): void {
    this.takeOrders();
    const live = this.#records.get(this.main)!;
    this.desktop = withEntry(this.desktop, nextRecord(entryOf(this.desktop)));
    live.given.clear();
    live.store(entryOf(this.desktop));
  }

  /** This copies the engine's values into the program's records and check marks. */
  store(): void {
    for (const [{name}, live] of this.#records) live.store(entryOf(this.desktop, name));
    for (const mark of this.#marks) {
      mark.isChecked = isChecked(this.desktop, mark.name, mark.screen.name)!;
    }
  }

  /** This runs the function that the engine awaits, and resumes with its verdict. */
  async runHook(hooks: Hooks | undefined): Promise<void> {
    // The hook may make reads of its own, even of this screen.
    const {desktop} = this;
    const {valid: name, screen: screenName} = desktop.awaiting!;
    if (!hooks || !Object.hasOwn(hooks, name)) {
      this.desktop = resumeDesktop(this.#withOrders(desktop));
      return;
    }
    this.store();
    const entry = entryOf(desktop, screenName);
    const {screen} = entry.form;
    const live = this.#records.get(screen)!;
    const [before, serial, outer] = [live.stored, this.serial, this.held.hooked];
    const resume = (objection: unknown, changes?: FieldTexts): Desktop => {
      const message = typeof objection === 'string' ? objection.replace(/\s+/g, ' ') : undefined;
      const resized = resizeDesktop(desktop, this.desktop.size);
      return resumeDesktop(this.#withChanges(resized, screen), message, changes);
    };
    this.held.hooked = screen;
    try {
      const calls = {...this.held.checkMarks(() => screen), ...this.calls(screen)};
      const objection = await (async () => hooks[name]!(live.record, calls))().finally(() => {
        this.serial = serial;
        this.held.hooked = outer;
      });
      this.desktop = resume(objection, live.takeChanges(entry, before));
    } catch (error) {
      this.desktop = resume(errorMessage(error));
    }
    this.store();
  }

  /**
   * This applies the program's orders, its changes to the check marks, and those to every record but that of
   * `except`.
   */
  #withChanges(before: Desktop, except: Screen): Desktop {
    let desktop = this.#withOrders(before);
    for (const [screen, live] of this.#records) {
      const entry = entryOf(desktop, screen.name);
      if (screen !== except)
        desktop = withEntry(desktop, withValues(entry, live.takeChanges(entry)));
    }
    for (const mark of this.#marks) {
      desktop = setChecked(desktop, mark.name, mark.isChecked, mark.screen.name);
    }
    return desktop;
  }
}
