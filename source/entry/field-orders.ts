// This file has the S_ calls by which a TypeScript program changes its fields.
import {UserError} from '../model/errors.ts';
import {quoted} from '../model/problem.ts';
import {flatChoices, type Choice} from '../model/screen/choices.ts';
import {holdsRows} from '../model/screen/field-kinds.ts';
import {sameName} from '../model/screen/names.ts';
import type {Field, Screen} from '../model/screen/types.ts';
import {suggestion} from '../model/text/suggest.ts';
import {choiceIndexOf, choicesOf, withChoices} from './choices/given.ts';
import {withEntry, type Desktop} from './desktop/index.ts';
import {currentRowOf, withCurrentRow} from './grid/steer.ts';
import {withValues} from './record.ts';
import type {Entry, FieldTexts} from './state.ts';
import {fieldIndex, withEnabled, withFocus, withVisible} from './steer.ts';

/** `scrpaint/runtime` declares and describes these under the same name. */
export type FieldCalls = Readonly<{
  S_ClearChoices: (field: string) => void;
  S_AddChoice: (field: string, value: string, label?: string) => void;
  S_SetChoices: (field: string, choices: readonly Choice[]) => void;
  S_SetEnabled: (field: string, isOn: boolean) => void;
  S_SetVisible: (field: string, isOn: boolean) => void;
  S_Focus: (field: string) => void;
  S_ChoiceIndex: (field: string) => number;
  S_CurrentRow: (grid: string) => number;
  S_SetCurrentRow: (grid: string, row: number) => boolean;
}>;

/** A host tells the calls where to look for a field. */
export type FieldHost = Readonly<{
  /** The first of these that has a field of the name is meant. */
  screens: () => readonly Screen[];
  entryOf: (screen: Screen) => Entry;
  /** That entry has taken the orders up to this one. */
  serialOf: (screen: Screen) => number;
  /** The program's record has these values, which the entry may not have seen yet. */
  valuesOf?: (screen: Screen) => FieldTexts;
}>;

/** An offer grows in place, so that adding a choice does not copy the others. */
type Offer = Readonly<{choices: Choice[]; values: Set<string>}>;

type Order = Readonly<{
  screen: string;
  serial: number;
  apply: (entry: Entry) => Entry;
  offer?: Offer;
}>;

const offerOf = (choices: Choice[]): Offer => ({
  choices,
  values: new Set(flatChoices(choices).choices),
});

const ownFields = ({fields}: Screen): readonly Field[] => fields;

/** The calls for choices know a grid's column by a name such as `Lines.Unit`. */
const fieldsAndColumns = ({fields}: Screen): readonly Field[] =>
  fields.flatMap((field) => [
    field,
    ...(field.columns ?? []).map((column) => ({...column, name: `${field.name}.${column.name}`})),
  ]);

/** A program that has no types may pass numbers. */
function asChoice(choice: Choice): Choice {
  if (typeof choice !== 'object' || choice === null) return String(choice);
  const {value, label, choices} = choice;
  return {value: String(value), label: String(label ?? ''), choices: choices?.map(asChoice)};
}

/**
 * Orders wait here until a read begins or a function returns, since an entry is immutable and
 * several desktops may hold the same screen. Only the latest of each kind is kept for a field.
 */
export class FieldOrders {
  /** This is the number of the latest order. A host notes it, and later asks for those after it. */
  serial = 0;
  readonly #orders = new Map<string, Order>();

  applyTo(entry: Entry, after = 0): Entry {
    const {name} = entry.form.screen;
    return [...this.#orders.values()]
      .filter(({screen, serial}) => screen === name && serial > after)
      .reduce((changed, {apply}) => apply(changed), entry);
  }

  applyToAll(desktop: Desktop, after = 0): Desktop {
    if (after === this.serial) return desktop;
    return desktop.entries.reduce(
      (all, each) => withEntry(all, this.applyTo(each, after)),
      desktop,
    );
  }

  calls(host: FieldHost): FieldCalls {
    const find = (
      call: string,
      wanted: string,
      among = ownFields,
    ): [screen: Screen, name: string] => {
      const screens = host.screens();
      for (const screen of screens) {
        const field = among(screen).find(({name}) => sameName(name, String(wanted)));
        if (field) return [screen, field.name];
      }
      const names = screens.flatMap(among).map(({name}) => name);
      const advice = suggestion(String(wanted), [...new Set(names)]);
      throw new UserError(`${call}: there is no field named ${quoted(String(wanted))}. ${advice}`);
    };
    const steer = (call: string, wanted: string, change: typeof withEnabled, isOn = true): void => {
      const [screen, name] = find(call, wanted);
      this.#give(screen, `${call} ${name}`, (each) => change(each, fieldIndex(each, name), isOn));
    };
    // Each call tries its choices at once, so that an error is thrown where the program made it.
    const replace = (call: string, wanted: string, given: readonly Choice[]): void => {
      const [screen, name] = find(call, wanted, fieldsAndColumns);
      const choices = given.map(asChoice);
      withChoices(host.entryOf(screen), name, choices);
      this.#offer(screen, name, offerOf(choices));
    };
    const add = (wanted: string, value: string, label?: string): void => {
      const [screen, name] = find('S_AddChoice', wanted, fieldsAndColumns);
      const [entry, choice] = [host.entryOf(screen), asChoice({value, label})];
      const offer = this.#choicesOf(screen, name)?.offer ?? offerOf(choicesOf(entry, name));
      withChoices(entry, name, offer.values.has(String(value)) ? [choice, choice] : [choice]);
      offer.choices.push(choice);
      offer.values.add(String(value));
      this.#offer(screen, name, offer);
    };
    const findGrid = (call: string, wanted: string): [screen: Screen, name: string] => {
      const [screen, name] = find(call, wanted);
      if (screen.fields.some((each) => each.name === name && holdsRows(each)))
        return [screen, name];
      throw new UserError(`${call}: ${name} is not a grid. Give a grid's name.`);
    };
    return {
      S_ClearChoices: (field) => replace('S_ClearChoices', field, []),
      S_AddChoice: add,
      S_SetChoices: (field, choices) => replace('S_SetChoices', field, choices),
      S_SetEnabled: (field, isOn) => steer('S_SetEnabled', field, withEnabled, Boolean(isOn)),
      S_SetVisible: (field, isOn) => steer('S_SetVisible', field, withVisible, Boolean(isOn)),
      S_Focus: (field) => steer('S_Focus', field, withFocus),
      S_ChoiceIndex: (field) => {
        const [screen, name] = find('S_ChoiceIndex', field, fieldsAndColumns);
        const entry = host.entryOf(screen);
        const order = this.#choicesOf(screen, name);
        const offered = order && order.serial > host.serialOf(screen) ? order.apply(entry) : entry;
        return choiceIndexOf(withValues(offered, host.valuesOf?.(screen)), name);
      },
      S_CurrentRow: (grid) => {
        const [screen, name] = findGrid('S_CurrentRow', grid);
        return currentRowOf(host.entryOf(screen), name);
      },
      S_SetCurrentRow: (grid, row) => {
        const [screen, name] = findGrid('S_SetCurrentRow', grid);
        // The program may just have added the row, so its record is taken first.
        const moved = (entry: Entry): Entry | undefined =>
          withCurrentRow(withValues(entry, host.valuesOf?.(screen)), name, row);
        if (!moved(host.entryOf(screen))) return false;
        this.#give(screen, `row ${name}`, (each) => moved(each) ?? each);
        return true;
      },
    };
  }

  #choicesOf(screen: Screen, name: string): Order | undefined {
    return this.#orders.get(`${screen.name} choices ${name}`);
  }

  #offer(screen: Screen, name: string, offer: Offer): void {
    this.#give(screen, `choices ${name}`, (each) => withChoices(each, name, offer.choices), offer);
  }

  /** The order goes to the end of the map, so that orders are applied as they were given. */
  #give(screen: Screen, kind: string, apply: Order['apply'], offer?: Offer): void {
    const key = `${screen.name} ${kind}`;
    this.#orders.delete(key);
    this.#orders.set(key, {screen: screen.name, serial: ++this.serial, apply, offer});
  }
}
