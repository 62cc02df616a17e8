// This file makes a screen's fields a view of a draft: they show its columns, and typing edits it.
import {hasValue, valuesOf, withValues} from '../../entry/index.ts';
import {isDisplay} from '../../entry/item.ts';
import {isNeeded, type Column} from '../../model/app/dictionary.ts';
import type {Value, Values} from '../../model/app/values.ts';
import type {Field} from '../../model/screen/types.ts';
import type {Locale} from '../../model/locale/locale.ts';
import type {Sheet} from '../sheet.ts';
import type {Draft} from './draft.ts';
import {textOfValue, valueOfText} from './field-values.ts';

/**
 * A bound field stands for a column. `path` is the value's name in the draft. `isOwn` is false for
 * a column that is only shown, and never written.
 */
export type BoundField = Readonly<{field: Field; column: Column; path: string; isOwn: boolean}>;

/**
 * Each page owns one of these, which keeps its sheet's fields and its draft in step from `start`
 * on. It watches the draft, and the sheet tells it of each edit, so nothing else has to move values
 * between the two.
 */
export class DraftFields {
  /**
   * This map holds the text that each field was last seen to show, and the value behind it. A text
   * may be a rounded or shortened form of its value, so only a text that has since changed is an
   * edit.
   */
  readonly #shown = new Map<string, {text: string; value: Value | undefined}>();
  #isStarted = false;
  #isTaking = false;

  constructor(
    readonly sheet: Sheet,
    readonly draft: Draft,
    readonly boundFields: readonly BoundField[],
  ) {}

  get #locale(): Locale {
    return this.sheet.running.locale;
  }

  boundFieldOf(field: Field | undefined): BoundField | undefined {
    return this.boundFields.find((bound) => bound.field.name === field?.name);
  }

  /**
   * A new record takes the values that its fields supply through `initial`, `dupe` and `formula`.
   */
  seed(previous?: Values): void {
    const texts = this.sheet.values;
    for (const {field, column, path} of this.boundFields.filter(({isOwn}) => isOwn)) {
      const text = texts[field.name]!;
      // A checkbox or a radio cannot show that it has no value, so a required column takes what it
      // shows.
      const isImplied = text !== '' && isNeeded(column) && !this.draft.edits.has(path);
      if (field.dupe && previous?.[path] !== undefined) this.draft.set({[path]: previous[path]});
      else if (field.initial !== undefined || field.formula !== undefined || isImplied)
        this.draft.set({[path]: valueOfText(this.#locale, column, field, text)});
    }
  }

  /** Until this is called, the fields hold their own initial values, which `seed` reads. */
  start(): void {
    this.#isStarted = true;
    this.draft.watch(() => this.#showDraft());
    this.#showDraft();
  }

  /**
   * A checkbox or a radio has no key of its own that empties it, so the editor calls this method.
   */
  empty({field, path}: BoundField): void {
    const {sheet, draft} = this;
    const items = sheet.entry.items.map((item) =>
      item.field.name === field.name ? {...item, isChosen: false} : item,
    );
    sheet.update({items});
    if (draft.base[path] === null) draft.revert([path]);
    else draft.set({[path]: null});
  }

  /** The draft takes the fields that have changed. A field that is back as it began is no edit. */
  takeEdits(): void {
    // Field formulas on two pages may feed each other, and must not do so without end.
    if (!this.#isStarted || this.#isTaking) return;
    const {draft} = this;
    const {entry} = this.sheet;
    const now = valuesOf(entry);
    const edits = new Map<string, Value>();
    const reverted: string[] = [];
    for (const {field, column, path, isOwn} of this.boundFields) {
      const {text, isEdited} = now[field.name]!;
      const began = draft.base[path] ?? null;
      const isFirstTouch = isEdited && text !== '' && began === null && !draft.edits.has(path);
      if (!isOwn || (text === this.#shown.get(field.name)!.text && !isFirstTouch)) continue;
      const isAsBegun = hasValue(
        entry,
        field.name,
        textOfValue(this.#locale, column, field, began),
      );
      const isNewAndNeeded = !draft.row && isNeeded(column);
      const isSet =
        began === null && text !== '' && (isEdited || isDisplay(field) || isNewAndNeeded);
      const isReverted = isAsBegun && !isSet;
      const value = isReverted
        ? draft.base[path]
        : valueOfText(this.#locale, column, field, text, began);
      if (isReverted) reverted.push(path);
      else edits.set(path, value ?? null);
      this.#shown.set(field.name, {text, value});
    }
    if (edits.size === 0 && reverted.length === 0) return;
    this.#isTaking = true;
    try {
      draft.set(Object.fromEntries(edits), reverted);
    } finally {
      this.#isTaking = false;
    }
  }

  /**
   * Only the values that have changed in the draft are shown, so the other fields stay as they are
   * typed.
   */
  #showDraft(): void {
    const {sheet} = this;
    const {values, base, row} = this.draft;
    const stale = this.boundFields.filter(({field, path}) => {
      const shown = this.#shown.get(field.name);
      return !shown || shown.value !== values[path];
    });
    const stored = row && textsOfRecord(this.#locale, base, this.boundFields);
    sheet.update({...withValues(sheet.entry, textsOfRecord(this.#locale, values, stale)), stored});
    const texts = sheet.values;
    for (const {field, path} of stale)
      this.#shown.set(field.name, {text: texts[field.name]!, value: values[path]});
    // A field with a `formula` may have changed as a result.
    this.takeEdits();
  }
}

/** The result holds the text that each field would show for the record, by field name. */
export const textsOfRecord = (
  locale: Locale,
  record: Values,
  boundFields: readonly BoundField[],
): Record<string, string> =>
  Object.fromEntries(
    boundFields.map(({field, column, path}) => [
      field.name,
      textOfValue(locale, column, field, record[path]),
    ]),
  );
