// A program reads and changes a screen's values through a plain object, its record.
import {valuesOf, type Entry, type FieldTexts} from '../entry/index.ts';
import type {AnyRecord, Value} from './api.ts';
import {recordFields, textOf, programValueOf} from './values.ts';
import {isControl} from '../model/screen/field-kinds.ts';

/** A live record keeps a program's record in step with the engine's state for that screen. */
export class LiveRecord {
  /** The engine has these values. Wherever the record differs, the program has changed it. */
  stored: AnyRecord = {};
  /** The program's own values come back exactly as they were given, unless they are edited. */
  readonly given = new Map<string, Value | undefined>();

  constructor(readonly record: AnyRecord) {}

  /** This updates `stored` from the engine, and leaves the record alone. */
  note(entry: Entry): void {
    const values = valuesOf(entry);
    this.stored = {};
    for (const field of recordFields(entry.form)) {
      const {text, isEdited} = values[field.name]!;
      const given = isEdited || field.formula ? undefined : this.given.get(field.name);
      // A link changes a checkbox, and the engine replaces a value that a control cannot have.
      this.stored[field.name] =
        (isControl(field) ? undefined : given) ?? programValueOf(field, text);
    }
  }

  store(entry: Entry): void {
    this.note(entry);
    Object.assign(this.record, this.stored);
  }

  takeChanges(entry: Entry, before = this.stored): FieldTexts {
    const changes: Record<string, string> = {};
    for (const {name} of recordFields(entry.form)) {
      const value = Object.hasOwn(this.record, name) ? this.record[name] : undefined;
      if (Object.is(value, before[name])) continue;
      this.given.set(name, value);
      changes[name] = textOf(value);
    }
    return changes;
  }
}
