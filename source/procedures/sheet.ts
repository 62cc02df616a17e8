// This file runs a procedure's screen on the entry engine, with the procedures that its fields and
// buttons call.
import {localeOf} from '../model/locale/locale.ts';
import * as entry from '../entry/index.ts';
import type {Desktop, Ending, EntryOptions} from '../entry/index.ts';
import type {Point} from '../model/app/embed-points.ts';
import {named} from '../model/app/named.ts';
import {actions, engineOf, type Action} from '../model/app/templates.ts';
import type {Values} from '../model/app/values.ts';
import type {TerminalEvent} from '../model/event.ts';
import {holdsMoment, isButton} from '../model/screen/field-kinds.ts';
import {fieldsByPosition} from '../model/screen/screen.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import type {ProcedureRequest, Result} from './call.ts';
import {fittedDesktop, type Layer} from './stage.ts';
import {changesIn, type CheckReply, type HookDetails} from './hooks.ts';
import {memoryShown, storeVariables, withNumberPicture} from './memory.ts';
import type {Running} from './running.ts';
import {eventAndCallOf, screensFor, withAwaitedButtons} from './sheet-calls.ts';
import {withoutT} from '../model/app/stored-moment.ts';

/**
 * A reaction tells what an event led to. After an `ending`, the screen is being read again, on the
 * same field.
 */
export type Reaction = Readonly<{ending?: Ending; action?: Action}>;

/**
 * The engine that opens a sheet can take over some of its work with these callbacks. A menu or a
 * dialog needs none, since its fields are all that it has. A form or a list has a record, which it
 * keeps itself.
 */
export type SheetOwner = Readonly<{
  /** A hook gets the record that this function gives. By default it gets the fields' values. */
  record?: () => Values;
  /** This function takes what a hook has changed in that record. By default the fields are set. */
  takeChanges?: (changes: Values) => void;
  /**
   * The sheet calls this whenever a field may have changed. If it is given, a Cancel button undoes
   * nothing by itself.
   */
  onEdit?: () => void;
  /** This function runs a procedure that the screen calls. By default the session does. */
  call?: (name: string, request?: ProcedureRequest) => Promise<Result>;
}>;

export type SheetOptions = Pick<EntryOptions, 'values' | 'previous'> &
  Readonly<{owner?: SheetOwner}>;

const goesBack = (event: TerminalEvent): boolean =>
  event.type === 'key' && (event.key === 'shift+tab' || event.key === 'up');

/**
 * A sheet is one screen of a running procedure. It holds the entry engine's state, feeds events to
 * it, and runs the hooks and procedures that its fields and buttons name. Each engine makes its own
 * sheets, and shows a sheet's `layer` on the stage.
 */
export class Sheet {
  desktop: Desktop;
  readonly screen: Screen;
  readonly #owner: SheetOwner;
  /** Valid and event functions have given these orders for fields. */
  readonly orders = new entry.FieldOrders();
  /**
   * The values are cached, since each key asks for them several times and they change only with the
   * items.
   */
  #built?: {items: entry.Entry['items']; values: entry.FieldTexts};

  constructor(
    readonly running: Running,
    painted: Screen,
    {owner = {}, ...options}: SheetOptions = {},
  ) {
    this.#owner = owner;
    const {file, session, stage} = running;
    const fields = painted.fields.map((field) => withNumberPicture(running, painted, field));
    const menus = painted.menus.length > 0 ? painted.menus : session.activeMenus;
    this.screen = {...painted, fields, menus};
    const settings = {
      ...options,
      charset: file.charset,
      locale: localeOf(file),
      size: stage.size,
      showsZero: true,
    };
    const read = running.hasHook('field_completed') ? withAwaitedButtons(this.screen) : this.screen;
    const desktop = entry.startDesktop(screensFor(file, read), {
      ...settings,
      main: painted.name,
      turnsPages: true,
    });
    this.desktop = entry.beginDesktop(desktop, {editKeys: true});
  }

  readonly layer: Layer = (size, below) => {
    this.desktop = fittedDesktop(this.desktop, size);
    return entry.desktopView(this.desktop, below);
  };

  /** The entry is the state of the main screen, and not of any that its links have opened. */
  get entry(): entry.Entry {
    return entry.entryOf(this.desktop);
  }

  /** The owner is not told of these changes, so a caller that changes a field must tell it. */
  update(changes: Partial<entry.Entry>): void {
    this.desktop = entry.withEntry(this.desktop, {...this.entry, ...changes});
  }

  /** The values are the fields' texts, by field name. An empty field is `''`. */
  get values(): entry.FieldTexts {
    const main = this.entry;
    if (this.#built?.items !== main.items) {
      const texts = Object.entries(entry.valuesOf(main)).map(([name, {text}]) => [name, text]);
      this.#built = {items: main.items, values: Object.fromEntries(texts) as entry.FieldTexts};
    }
    return this.#built.values;
  }

  /** The result is the field that has the cursor, if any has it. */
  get field(): Field | undefined {
    const {hasFocus, form, current} = this.entry;
    return hasFocus ? form.fields[current] : undefined;
  }

  /** This is false while a menu, a pop-up, or a screen that a link opened, has the keys. */
  get hasKeys(): boolean {
    const {selected, popup, stack, main} = this.desktop;
    return selected === undefined && !popup && stack.at(-1) === main;
  }

  set(values: entry.FieldTexts): void {
    this.desktop = entry.withEntry(this.desktop, entry.withValues(this.entry, values));
    this.#owner.onEdit?.();
  }

  /**
   * Names that are not the screen's fields are passed over. A field that stands for a variable sets
   * it too.
   */
  setFields(changes: Values): void {
    const before = this.values;
    const own = Object.entries(changes).filter(([name]) => Object.hasOwn(before, name));
    this.set(Object.fromEntries(own.map(([name, value]) => [name, value ?? ''])));
    storeVariables(this.running, this.screen, before, this.values);
    this.showMemory(this.#owner.record?.());
  }

  /** Call it once the screen is shown, to run its setup hooks. */
  async open(): Promise<void> {
    await this.runHook('setup_screen');
    if (this.screen.menus.length > 0) await this.runHook('setup_pulldown');
  }

  /**
   * The record is lent to the user's hook, if there is one. The result is false if the hook refused
   * or failed.
   */
  async runHook(point: Point, details?: HookDetails): Promise<boolean> {
    if (!this.running.hasHook(point)) return true;
    const before = this.#owner.record?.() ?? this.values;
    const record = {...before};
    const goesOn = await this.running.tryHook(point, {...details, record});
    const changes = changesIn(record, before);
    if (this.#owner.takeChanges) this.#owner.takeChanges(changes);
    else this.setFields(changes);
    return goesOn;
  }

  /**
   * This method runs the valid or event function that the entry awaits. `scrpaint run` has no such
   * functions.
   */
  async runAwaited(waiting: entry.Entry): Promise<CheckReply> {
    const {event: name} = eventAndCallOf(waiting.awaiting!.valid);
    const {code} = this.running.session;
    if (!name || !code) return {};
    const screenWith = (item: string): string => {
      const screen = [waiting, ...this.desktop.entries]
        .map(({form}) => form.screen.name)
        .find((each) => entry.isChecked(this.desktop, item, each) !== undefined);
      if (screen === undefined) throw new Error(`No menu item named "${item}" takes a check mark.`);
      return screen;
    };
    const entries = [waiting, ...this.desktop.entries];
    const {serial} = this.orders;
    const reply = await code.check(this.running, name, waiting, {
      ...this.orders.calls({
        screens: () => entries.map(({form}) => form.screen),
        entryOf: (screen) => entries.find(({form}) => form.screen === screen)!,
        serialOf: () => serial,
      }),
      S_IsChecked: (item) => entry.isChecked(this.desktop, item, screenWith(item))!,
      S_SetChecked: (item, isChecked) => {
        this.desktop = entry.setChecked(this.desktop, item, isChecked, screenWith(item));
      },
    });
    this.desktop = this.orders.applyToAll(this.desktop, serial);
    return reply;
  }

  /** The fields that show a variable, a formula or a caller's record are brought up to date. */
  showMemory(record?: Values): void {
    this.set(memoryShown(this.running, this.screen, {...this.values, ...record}));
  }

  focus(name: string): void {
    const point = fieldsByPosition(this.screen).findIndex((field) => field.name === name);
    this.desktop = entry.beginDesktop(this.desktop, {point, editKeys: true});
  }

  /**
   * The message shows on the bottom line, where a field's help takes its place after the next key.
   */
  say(message: string): void {
    this.update({request: {...this.entry.request!, message}, event: undefined, error: ''});
  }

  /** The error shows on the bottom line until the next key, and the cursor goes to `field`. */
  refuse(error: string, field?: string): void {
    if (field !== undefined) this.focus(field);
    this.update({error});
  }

  /**
   * The field that has the cursor runs its hook and its `when_selected` procedure. Call it once the
   * sheet is shown.
   */
  async arrive(): Promise<void> {
    const {field} = this;
    if (field) await this.runHook('field_selected', {field: field.name});
    if (field?.when_selected) await this.pick(field, field.when_selected, 'selected');
  }

  /**
   * The called procedure may give the field a value. The result is false if it was a list and
   * nothing was picked.
   */
  async pick(
    field: Field,
    name: string,
    cause: 'selected' | 'completed' | 'key',
  ): Promise<boolean> {
    const text = this.values[field.name] ?? '';
    const request = {field: {value: (holdsMoment(field) ? withoutT(text) : text) || null, cause}};
    const {done, value} = await this.#call(name, request);
    const before = this.values;
    if (done && value !== undefined) this.set({[field.name]: value ?? ''});
    storeVariables(this.running, this.screen, before, this.values);
    return done || !this.#isList(name);
  }

  async handle(event: TerminalEvent): Promise<Reaction> {
    const left = this.field;
    const picker = left && event.type === 'key' && this.hasKeys && this.#pickerFor(left, event.key);
    if (picker) return this.pick(left, picker, 'key').then(() => ({}));

    const before = this.values;
    const {items, isOff} = this.entry;
    const {call, pressed} = await this.#feed(event);
    const {ending} = this.desktop;
    // A Cancel button resets the fields. That is not typing, so the variables keep their values.
    if (ending?.how !== 'escaped') storeVariables(this.running, this.screen, before, this.values);
    if (ending) {
      const point = ending.how === 'special' ? undefined : ending.field?.number;
      const {message} = this.entry.request!;
      this.desktop = entry.beginDesktop(this.desktop, {point, message, editKeys: true});
    }
    // A Cancel button has put the fields back, but the owner may yet ask whether to go on.
    if (ending?.how === 'escaped' && this.#owner.onEdit) this.update({items, isOff});
    this.#owner.onEdit?.();
    if (ending?.how === 'entered') {
      if (!(await this.#completeAll(left))) return {};
    } else if (left && this.field !== left && ending?.how !== 'escaped') {
      const isFailedCheck = this.entry.error !== '';
      if (!isFailedCheck && !goesBack(event) && !(await this.#complete(left))) return {};
      if (!isFailedCheck) await this.arrive();
    }
    if (pressed && !(await this.runHook('field_completed', {field: pressed}))) return {};
    if (!call) return {ending};
    const action = actions.find((each) => each === call.toLowerCase());
    if (action && !named(this.running.file.procedures, call)) return {ending, action};
    await this.#call(call);
    this.#backToRecords();
    return {ending};
  }

  #call(name: string, request?: ProcedureRequest): Promise<Result> {
    return this.#owner.call?.(name, request) ?? this.running.session.call(name, request);
  }

  /** The result names what the event calls, and the button that it presses. */
  async #feed(event: TerminalEvent): Promise<{call?: string; pressed?: string}> {
    const {stage} = this.running;
    let call: string | undefined, pressed: string | undefined;
    this.desktop = entry.handleDesktopEvent(fittedDesktop(this.desktop, stage.size), event);
    for (;;) {
      for (let ring = 0; ring < this.desktop.bells; ring++) stage.beep();
      const {awaiting} = this.desktop;
      if (!awaiting) return {call, pressed};
      const waiting = entry.entryOf(this.desktop, awaiting.screen);
      const {objection, changes} = await this.runAwaited(waiting);
      this.desktop = entry.resumeDesktop(this.desktop, objection, changes);
      if (objection !== undefined) continue;
      call ||= eventAndCallOf(awaiting.valid).call;
      if (awaiting.field && isButton(awaiting.field)) pressed = awaiting.field.name;
    }
  }

  /**
   * Once a button has done its work, the cursor goes back to the list box, so that the arrows and
   * Enter work there.
   */
  #backToRecords(): void {
    const list = this.screen.fields.find(({browse, display}) => browse && !display);
    if (list && isButton(this.field)) this.focus(list.name);
  }

  #isList(name: string): boolean {
    const template = named(this.running.file.procedures, name)?.template;
    return template !== undefined && engineOf(template) === 'list';
  }

  /** The result names the field's list, if the key is F4 or that list's own hot key. */
  #pickerFor({when_selected, when_completed}: Field, key: string): string | undefined {
    const lists = [when_selected, when_completed].filter((name) => name && this.#isList(name));
    const {procedures} = this.running.file;
    return lists.find((name) => key === 'f4' || key === named(procedures, name!)!.lookup_key);
  }

  async #complete(field: Field): Promise<boolean> {
    const {name, type, when_completed: called} = field;
    const isPicked = !called || (await this.pick(field, called, 'completed'));
    if (isPicked && (isButton({type}) || (await this.runHook('field_completed', {field: name}))))
      return true;
    this.focus(field.name);
    return false;
  }

  /** Enter completes the current field, and every other changed field that a list validates. */
  async #completeAll(current: Field | undefined): Promise<boolean> {
    const main = this.entry;
    for (const [index, field] of main.form.fields.entries()) {
      const isNew = !entry.isAsStored(main, field.name);
      const isDue = field === current || (isNew && this.#isList(field.when_completed ?? ''));
      if (isDue && entry.takesEntry(main, index) && !(await this.#complete(field))) return false;
    }
    return true;
  }
}

/**
 * On a screen that has OK and Cancel, the result is undefined until an event chooses one of them.
 */
export function okOrCancelOf({ending, action}: Reaction): 'ok' | 'cancel' | undefined {
  if (action === 'return' || ending?.how === 'escaped') return 'cancel';
  return action === 'save' || action === 'select' || ending?.how === 'entered' ? 'ok' : undefined;
}
