import {beginRead, nextRecord, resumeEntry, startEntry, valuesOf} from '../entry/index.ts';
import type {Entry, ReadOptions, Values} from '../entry/index.ts';
import {errorMessage, UserError} from '../model/errors.ts';
import type {Screen} from '../model/types.ts';
import type {AnyRecord, Hooks, Value} from './api.ts';
import {textOf, valueOf} from './values.ts';

/** A misspelt name must not switch a check off. */
export function requireHooks(screens: readonly Screen[], hooks: Hooks<never> | undefined): void {
  for (const {name, valid} of screens.flatMap(({fields}) => fields)) {
    if (!hooks || valid === undefined) continue;
    if (Object.hasOwn(hooks, valid) && typeof hooks[valid] === 'function') continue;
    throw new UserError(`The field ${name} has the valid function ${valid}. Add it to the hooks.`);
  }
}

/** The engine's state for one screen, kept in step with the record that a program holds. */
export class LiveScreen {
  entry: Entry;
  readonly record: AnyRecord = {};
  /** The record as it was last written here. Whatever differs is the program's change. */
  #stored: AnyRecord = {};
  /** The program's own values, which come back as they are unless they are edited. */
  readonly #given = new Map<string, Value | undefined>();

  constructor(screen: Screen, charset: string, values: Partial<AnyRecord> = {}) {
    const texts: Record<string, string> = {};
    for (const field of screen.fields.filter(({name}) => Object.hasOwn(values, name))) {
      const value = values[field.name];
      texts[field.name] = textOf(value);
      if (value && typeof value === typeof valueOf(field, '')) this.#given.set(field.name, value);
    }
    this.entry = startEntry(screen, {charset, values: texts});
    this.store();
  }

  begin(options: ReadOptions = {}): void {
    this.entry = beginRead(this.entry, {...options, values: this.#takeChanges(this.#stored)});
  }

  startNextRecord(): void {
    this.entry = nextRecord(this.entry);
    this.#given.clear();
    this.store();
  }

  /** Brings the record up to date. */
  store(): AnyRecord {
    const values = valuesOf(this.entry);
    for (const field of this.entry.form.fields) {
      const {text, isEdited} = values[field.name]!;
      const given = isEdited || field.formula ? undefined : this.#given.get(field.name);
      this.record[field.name] = given ?? valueOf(field, text);
    }
    this.#stored = {...this.record};
    return this.record;
  }

  /** Runs the valid function that the engine awaits, and goes on with what it said. */
  async runHook(hooks: Hooks | undefined): Promise<void> {
    const name = this.entry.awaiting!.valid;
    if (!hooks || !Object.hasOwn(hooks, name)) {
      this.entry = resumeEntry(this.entry);
      return;
    }
    // The hook may make reads of its own, even of this screen.
    const {entry} = this;
    const before = {...this.store()};
    const resume = (objection: unknown, changes?: Values): Entry => {
      const message = typeof objection === 'string' ? objection.replace(/\s+/g, ' ') : undefined;
      return resumeEntry({...entry, size: this.entry.size}, message, changes);
    };
    try {
      const objection = await hooks[name]!(this.record);
      this.entry = resume(objection, this.#takeChanges(before));
    } catch (error) {
      this.entry = resume(errorMessage(error));
    }
    this.store();
  }

  #takeChanges(before: AnyRecord): Values {
    const changes: Record<string, string> = {};
    for (const {name} of this.entry.form.fields) {
      const value = Object.hasOwn(this.record, name) ? this.record[name] : undefined;
      if (Object.is(value, before[name])) continue;
      this.#given.set(name, value);
      changes[name] = textOf(value);
    }
    return changes;
  }
}
