// A program reads and changes a screen's values through a plain object, its record.
import {valuesOf, type Entry, type FieldTexts} from '../entry/index.ts';
import type {AnyRecord, Value} from './api.ts';
import {hasRows, heldRowsOf, rowsFor, type HeldRows} from './grid-values.ts';
import {recordFields, textOf, programValueOf, ticksFor, withTicksJoined} from './values.ts';
import {holdsRows, isControl} from '../model/screen/field-kinds.ts';

/** A live record keeps a program's record in step with the engine's state for that screen. */
export class LiveRecord {
  /** The engine has these values. Wherever the record differs, the program has changed it. */
  stored: {[field: string]: Value | HeldRows} = {};
  /** The program's own values come back exactly as they were given, unless they are edited. */
  readonly given = new Map<string, Value | undefined>();

  constructor(readonly record: AnyRecord) {}

  /** This updates `stored` from the engine, and leaves the record alone. */
  note(entry: Entry): void {
    const values = valuesOf(entry);
    this.stored = {};
    for (const field of recordFields(entry.form)) {
      const {text, isEdited} = values[field.name]!;
      if (holdsRows(field)) {
        this.stored[field.name] = heldRowsOf(field, text);
        continue;
      }
      const given = isEdited || field.formula ? undefined : this.given.get(field.name);
      // A link changes a checkbox, and the engine replaces a value that a control cannot have.
      this.stored[field.name] =
        (isControl(field) ? undefined : given) ?? programValueOf(field, text);
    }
  }

  store(entry: Entry): void {
    this.note(entry);
    const record: Record<string, unknown> = this.record;
    for (const {name, multiple} of recordFields(entry.form)) {
      const held = this.stored[name]!;
      if (typeof held === 'object') record[name] = rowsFor(record[name], held);
      else record[name] = multiple ? ticksFor(record[name], held as string) : held;
    }
  }

  changes(entry: Entry, before = this.stored): FieldTexts {
    const changes: Record<string, string> = {};
    for (const field of recordFields(entry.form)) {
      const {name} = field;
      const value = withTicksJoined(field, this.#valueOf(name));
      const held = before[name];
      if (typeof held === 'object' ? hasRows(value, held) : Object.is(value, held)) continue;
      changes[name] = textOf(value);
    }
    return changes;
  }

  /** The changed values are also noted as the program's own. */
  takeChanges(entry: Entry, before = this.stored): FieldTexts {
    const changes = this.changes(entry, before);
    for (const name of Object.keys(changes)) this.given.set(name, this.#valueOf(name));
    return changes;
  }

  #valueOf(name: string): Value | undefined {
    return Object.hasOwn(this.record, name) ? this.record[name] : undefined;
  }
}
