// This file handles the keys and formulas of one screen that shows a draft.
import * as entry from '../../entry/index.ts';
import {classOf} from '../../model/app/meanings.ts';
import type {Action} from '../../model/app/templates.ts';
import type {Values} from '../../model/app/values.ts';
import type {Key, TerminalEvent} from '../../model/event.ts';
import type {Screen} from '../../model/screen/types.ts';
import type {CheckReply} from '../hooks.ts';
import {ctrlEscape, isKey, keyEvent} from '../keys.ts';
import type {Running} from '../running.ts';
import {Sheet, type SheetOwner} from '../sheet.ts';
import {DraftFields, textsOfRecord, type BoundField} from './draft-fields.ts';
import type {Draft} from './draft.ts';
import {boundFieldOf, pathsNamedIn} from './running-screen.ts';
import {withoutT} from '../../model/app/stored-moment.ts';
import {holdsMoment} from '../../model/screen/field-kinds.ts';

/**
 * An intent is what an event asks of the procedure. `key` is a key that the screen had no use for.
 */
export type Intent = Readonly<{command?: Action | 'accept' | 'cancel'; key?: Key}>;

export type PageOptions = Readonly<{
  /** A field with `dupe` repeats this record, which was added last. */
  previous?: Values;
  /** These fields show the draft. By default they are all the fields that stand for a column. */
  boundFields?: readonly BoundField[];
  /**
   * The procedure can replace the page's own callbacks with these. By default a hook gets the
   * draft.
   */
  owner?: Omit<SheetOwner, 'onEdit'>;
}>;

/**
 * A page is one screen that shows a draft. A form has one, a MultiPage one for each of its
 * procedures, and a child one for its parent. The page holds no column's value: `draftFields`
 * derives them from the draft.
 */
export class Page {
  readonly sheet: Sheet;
  readonly draftFields: DraftFields;
  /** The formulas with no class last gave these results. */
  #computed: Values = {};

  constructor(
    readonly running: Running,
    screen: Screen,
    readonly draft: Draft,
    options: PageOptions = {},
  ) {
    const {
      previous,
      boundFields = screen.fields.flatMap((field) => boundFieldOf(running, field) ?? []),
    } = options;
    this.sheet = new Sheet(running, screen, {
      previous: previous && textsOfRecord(running.locale, previous, boundFields),
      owner: {
        record: () => this.record,
        takeChanges: (changes) => this.#takeChanges(changes),
        onEdit: () => this.draftFields.takeEdits(),
        ...options.owner,
      },
    });
    this.draftFields = new DraftFields(this.sheet, draft, boundFields);
    this.#seedVariables();
  }

  /** Expressions see the draft's values over those of the screen's fields. */
  get record(): Values {
    return {...this.sheet.values, ...this.draft.values};
  }

  /** The result is the field that has the cursor, if that stands for a column. */
  get bound(): BoundField | undefined {
    return this.sheet.hasKeys ? this.draftFields.boundFieldOf(this.sheet.field) : undefined;
  }

  /** The page shows these columns, or computes with them. */
  get paths(): string[] {
    return [...this.draftFields.boundFields.map(({path}) => path), ...pathsNamedIn(this.running)];
  }

  /**
   * Variables and formulas are no part of the draft, so watching it does not update their fields.
   */
  showMemory(): void {
    this.sheet.showMemory(this.draft.values);
  }

  /** The formulas' present results count as known, so that only a new result is an edit. */
  settleFormulas(): void {
    this.#computed = this.#resultsOf('');
  }

  /** A formula that sets the field with the cursor waits until that field is completed. */
  compute(isCompleted = false): void {
    const {running, sheet} = this;
    const meant = (name = ''): string | undefined => running.meaningOf(name)?.name;
    const typed = isCompleted ? undefined : meant(sheet.field?.column ?? sheet.field?.name);
    const live = running.procedure.formulas?.filter((formula) => classOf(formula) === '') ?? [];
    if (live.length === 0 || (typed && live.some(({name}) => meant(name) === typed))) return;
    const results = Object.entries(running.runFormulas('', this.record));
    this.draft.set(Object.fromEntries(results.filter(([name, to]) => this.#computed[name] !== to)));
    this.settleFormulas();
  }

  /** The results of a class of formulas go into another draft, and no variable changes. */
  foresee(kind: string, draft: Draft): void {
    draft.set(this.#resultsOf(kind, {...this.record, ...draft.values}));
  }

  /** The message shows on the bottom line, unless the field has help or a key was refused. */
  hint(message: string): void {
    this.sheet.update({request: {...this.sheet.entry.request!, message}});
  }

  /** The page is checked as if Enter were pressed. A field that fails takes the cursor. */
  async passes(runsFunctions: boolean): Promise<boolean> {
    const main = this.sheet.entry;
    const {orders} = this.sheet;
    const firstOrder = orders.serial;
    let checked = entry.runAction(main, {name: '', end: 'accept'});
    while (checked.awaiting) {
      const {serial} = orders;
      const {objection, changes}: CheckReply = runsFunctions
        ? await this.sheet.runAwaited(checked)
        : {};
      checked = entry.resumeEntry(orders.applyTo(checked, serial), objection, changes);
    }
    const {items, caret} = checked;
    const shown = checked.error ? checked : orders.applyTo({...main, items, caret}, firstOrder);
    this.sheet.desktop = entry.withEntry(this.sheet.desktop, shown);
    this.draftFields.takeEdits();
    return checked.error === '';
  }

  async handle(event: TerminalEvent, escapeGoesBack = false): Promise<Intent> {
    const {sheet} = this;
    const before = sheet.entry;
    const isFree = sheet.hasKeys && event.type === 'key' && !entry.claimsKey(before, event.key);
    if (isFree && isKey(event, ...ctrlEscape)) return {command: 'cancel'};
    if (isFree && isKey(event, 'escape')) {
      if (!escapeGoesBack || !sheet.field || entry.isOnFirst(before)) return {command: 'cancel'};
      return this.handle(keyEvent('shift+tab'));
    }
    const {ending, action} = await sheet.handle(event);
    if (ending?.how === 'escaped') return {command: 'cancel'};
    if (ending?.how === 'entered') return {command: action === 'save' ? action : 'accept'};
    return {command: action === 'return' ? 'cancel' : action, key: ending?.key};
  }

  #resultsOf(kind: string, record = this.record): Values {
    const {variables} = this.running.session;
    const kept = [...variables];
    const results = this.running.runFormulas(kind, record);
    for (const [name, value] of kept) variables.set(name, value);
    return results;
  }

  /** A hook may have changed columns, variables and the screen's own fields. */
  #takeChanges(changes: Values): void {
    const isColumn = (name: string): boolean => Object.hasOwn(this.draft.values, name);
    const others = Object.entries(changes).filter(([name]) => !isColumn(name));
    this.sheet.setFields(Object.fromEntries(others));
    this.draft.set(changes);
    this.showMemory();
  }

  /** An empty variable takes its field's `initial`. */
  #seedVariables(): void {
    const {variables} = this.running.session;
    for (const {name, column = name, initial, type} of this.sheet.screen.fields) {
      const meaning = initial === undefined ? undefined : this.running.meaningOf(column);
      if (meaning?.kind === 'variable' && !variables.get(meaning.name))
        variables.set(
          meaning.name,
          holdsMoment({type}) ? withoutT(this.sheet.values[name]!) : initial!,
        );
    }
  }
}
