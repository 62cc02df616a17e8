// The record object that a program reads and changes.
import {valuesOf, type Entry, type FieldTexts} from '../entry/index.ts';
import type {AnyRecord, Value} from './api.ts';
import {recordFields, textOf, valueOf} from './values.ts';
import {isControl} from '../model/screen/field-kinds.ts';

/** Keeps the record that a program holds in step with the engine's state for its screen. */
export class LiveRecord {
  /** The record as the engine has it. Whatever differs is the program's change. */
  stored: AnyRecord = {};
  /** The program's own values, which come back as they are unless they are edited. */
  readonly given = new Map<string, Value | undefined>();

  constructor(readonly record: AnyRecord) {}

  /** Notes what the engine has, and leaves the record alone. */
  note(entry: Entry): void {
    const values = valuesOf(entry);
    this.stored = {};
    for (const field of recordFields(entry.form)) {
      const {text, isEdited} = values[field.name]!;
      const given = isEdited || field.formula ? undefined : this.given.get(field.name);
      // A link changes a checkbox, and the engine replaces a value that a control cannot have.
      this.stored[field.name] = (isControl(field) ? undefined : given) ?? valueOf(field, text);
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
