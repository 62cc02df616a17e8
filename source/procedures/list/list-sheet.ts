// This file prepares a list's screen, with its list box, buttons and other fields, and fits it to
// the terminal.
import {entryOf, type Size} from '../../entry/index.ts';
import {paintedScreenOf} from '../../model/app/application.ts';
import {lackOfListBox} from '../../model/app/list-box.ts';
import {isPicker, locatorColumnOf, rangeColumnsOf} from '../../model/layout/list-choices.ts';
import {listScreenOf, withLocalButtons} from '../../model/layout/list.ts';
import type {Action} from '../../model/app/templates.ts';
import {UserError} from '../../model/errors.ts';
import {sameName} from '../../model/screen/names.ts';
import type {Field, Screen} from '../../model/screen/types.ts';
import {asBox, listBoxOf} from '../boxes.ts';
import {fittedDesktop} from '../stage.ts';
import type {Running} from '../running.ts';
import {Sheet, type SheetOwner} from '../sheet.ts';
import {areasOf, type Areas} from './box.ts';
import {takesValues} from './field-text.ts';
import {stretch} from './stretch.ts';

const updates: readonly Action[] = ['insert', 'change', 'delete'];

/**
 * A list with an update procedure allows the actions that have buttons. If none has a button, it
 * allows Insert, Change and Delete.
 */
function actionsOf({procedure, request, table}: Running, {fields}: Screen): Set<Action> {
  const placed = updates.filter((action) => fields.some(({call = ''}) => sameName(call, action)));
  const canUpdate = procedure.update !== undefined && !table!.view;
  const actions = new Set(canUpdate ? (placed.length > 0 ? placed : updates) : []);
  if (request.field || isPicker(procedure)) actions.add('select');
  return actions;
}

/**
 * A hot field only shows the record under the bar. Of the fields for columns, only the locator's
 * and the range's are typed in.
 */
function isHot(running: Running, {name, column = name}: Field): boolean {
  const {procedure, table} = running;
  if (procedure.hot_fields?.some((each) => sameName(each, name))) return true;
  const meaning = running.meaningOf(column);
  if (meaning?.kind !== 'column') return false;
  const typedIn = [locatorColumnOf(table!, procedure), ...rangeColumnsOf(table!, procedure)];
  return meaning.isRelated || !typedIn.includes(meaning.column);
}

/** A list owns one of these, which wraps its sheet and stretches the list box with the terminal. */
export class ListSheet {
  readonly sheet: Sheet;
  /** The list allows these actions. The button of any other is dimmed. */
  readonly actions: ReadonlySet<Action>;
  readonly #running: Running;
  readonly #screen: Screen;
  #size: Size | undefined;

  constructor(running: Running, owner: SheetOwner) {
    const {file, procedure} = running;
    const painted = paintedScreenOf(file, procedure);
    const screen = painted
      ? withLocalButtons(file, procedure, painted)
      : listScreenOf(file, procedure);
    if (!listBoxOf(screen)) throw new UserError(lackOfListBox(screen, procedure));
    this.#running = running;
    this.actions = actionsOf(running, screen);
    this.#screen = {...screen, fields: screen.fields.map((field) => this.#prepared(field))};
    this.sheet = new Sheet(running, this.#screen, {owner});
  }

  /** The screen is as it was last stretched. */
  get screen(): Screen {
    return entryOf(this.sheet.desktop).form.screen;
  }

  get list(): Field {
    return listBoxOf(this.screen)!;
  }

  get isOnList(): boolean {
    return (
      this.sheet.hasKeys && (this.sheet.field?.browse ?? !entryOf(this.sheet.desktop).hasFocus)
    );
  }

  get areas(): Areas {
    return areasOf(this.sheet.desktop, this.list);
  }

  focusList(): void {
    if (!this.sheet.field?.browse) this.sheet.focus(this.list.name);
  }

  /** Stretching the screen keeps the fields' values and the cursor's field. */
  fit(size: Size): void {
    const {sheet} = this;
    sheet.desktop = fittedDesktop(sheet.desktop, size);
    if ((size.rows === this.#size?.rows && size.cols === this.#size.cols) || !sheet.hasKeys) return;
    this.#size = size;
    const room = {rows: size.rows - (sheet.screen.menus.length > 0 ? 2 : 1), cols: size.cols};
    const screen = stretch(this.#screen, listBoxOf(this.#screen)!, room);
    const {height, width} = listBoxOf(screen)!;
    if (height === this.list.height && width === this.list.width) return;
    const {field, values, desktop} = sheet;
    const {isDimmed, isHidden} = entryOf(desktop);
    const fresh = new Sheet(this.#running, screen, {values}).desktop;
    const entries = fresh.entries.with(fresh.main, {...entryOf(fresh), isDimmed, isHidden});
    sheet.desktop = {...fresh, entries, menus: desktop.menus};
    if (field) sheet.focus(field.name);
  }

  #prepared(field: Field): Field {
    const action = [...updates, 'select' as const].find((each) => sameName(each, field.call ?? ''));
    if (action && !this.actions.has(action)) return {...field, dimmed: true};
    if (field.browse) return asBox(field);
    return takesValues(field) && isHot(this.#running, field) ? {...field, display: true} : field;
  }
}
