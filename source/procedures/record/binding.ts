// Keeps the fields of a screen and the columns of a draft in step.
import {entryOf, hasValue, valuesOf, withEntry} from '../../entry/index.ts';
import {isDisplay} from '../../entry/item.ts';
import {isNeeded, type Column} from '../../model/app/dictionary.ts';
import type {Value, Values} from '../../model/app/values.ts';
import type {Field} from '../../model/screen/types.ts';
import type {Sheet} from '../sheet.ts';
import type {Draft} from './draft.ts';
import {textOfValue, valueOfText} from './field-values.ts';

/** `path` is the value's name in the draft. Only an own column is ever written. */
export type Bond = Readonly<{field: Field; column: Column; path: string; isOwn: boolean}>;

export class Binding {
  /** By field name: the text and the value when the two last agreed. */
  readonly #agreed = new Map<string, {text: string; value: Value | undefined}>();

  constructor(
    readonly sheet: Sheet,
    readonly draft: Draft,
    readonly bonds: readonly Bond[],
  ) {}

  bondOf(field: Field | undefined): Bond | undefined {
    return this.bonds.find((bond) => bond.field.name === field?.name);
  }

  /** Gives a new record what its fields have of their own: `initial`, `dupe`, and a formula. */
  seed(previous?: Values): void {
    const texts = this.sheet.values;
    for (const {field, column, path} of this.bonds.filter(({isOwn}) => isOwn)) {
      const text = texts[field.name]!;
      // A checkbox or a radio cannot show that it has no value, so what it shows has to do.
      const isImplied = text !== '' && isNeeded(column) && !this.draft.edits.has(path);
      if (field.dupe && previous?.[path] !== undefined) this.draft.set({[path]: previous[path]});
      else if (field.initial !== undefined || field.formula !== undefined || isImplied)
        this.draft.set({[path]: valueOfText(column, field, text)});
    }
  }

  /** For a checkbox or a radio, which no key of its own empties. */
  empty({field, path}: Bond): void {
    const {sheet, draft} = this;
    const entry = entryOf(sheet.desk);
    const items = entry.items.map((item) =>
      item.field.name === field.name ? {...item, isChosen: false} : item,
    );
    sheet.desk = withEntry(sheet.desk, {...entry, items});
    if (draft.base[path] === null) draft.edits.delete(path);
    else draft.set({[path]: null});
  }

  /** Shows the values that have changed in the draft. */
  push(): void {
    const {sheet, draft} = this;
    const {values, base, row} = draft;
    const stale = this.bonds.filter(({field, path}) => {
      const agreed = this.#agreed.get(field.name);
      return !agreed || agreed.value !== values[path];
    });
    const textsIn = (record: Values, bonds: readonly Bond[]): Record<string, string> =>
      Object.fromEntries(
        bonds.map(({field, column, path}) => [
          field.name,
          textOfValue(column, field, record[path]),
        ]),
      );
    sheet.set(textsIn(values, stale));
    const texts = sheet.values;
    for (const {field, path} of stale)
      this.#agreed.set(field.name, {text: texts[field.name]!, value: values[path]});
    const stored = row && {...entryOf(sheet.desk).stored, ...textsIn(base, this.bonds)};
    sheet.desk = withEntry(sheet.desk, {...entryOf(sheet.desk), stored});
  }

  /** Takes the fields that have changed. One that is back as it began is no edit. */
  pull(): void {
    const {draft} = this;
    const entry = entryOf(this.sheet.desk);
    const now = valuesOf(entry);
    for (const {field, column, path, isOwn} of this.bonds) {
      const {text, isEdited} = now[field.name]!;
      const began = draft.base[path] ?? null;
      const isFirstTouch = isEdited && text !== '' && began === null && !draft.edits.has(path);
      if (!isOwn || (text === this.#agreed.get(field.name)!.text && !isFirstTouch)) continue;
      const isAsBegun = hasValue(entry, field.name, textOfValue(column, field, began));
      const isNewAndNeeded = !draft.row && isNeeded(column);
      const isSet =
        began === null && text !== '' && (isEdited || isDisplay(field) || isNewAndNeeded);
      if (isAsBegun && !isSet) draft.edits.delete(path);
      else draft.set({[path]: valueOfText(column, field, text)});
      this.#agreed.set(field.name, {text, value: draft.values[path]});
    }
  }
}
