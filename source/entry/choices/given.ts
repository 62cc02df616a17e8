// A program gives a running field new choices through this file.
import {UserError} from '../../model/errors.ts';
import {flatChoices, type Choice} from '../../model/screen/choices.ts';
import {takesKey} from '../../model/screen/field-kinds.ts';
import {withItem} from '../derive.ts';
import {give, valueOf, type Item} from '../item.ts';
import {chosenIn} from '../kinds/control.ts';
import type {Entry} from '../state.ts';

/** This throws a `UserError`, and changes nothing, if the field cannot take the choices. */
export function withChoices(entry: Entry, name: string, choices: readonly Choice[]): Entry {
  const index = entry.form.indexByName.get(name);
  if (index === undefined || !takesKey(entry.items[index]!.field, 'choices'))
    throw new UserError(`${name} is not a field that takes choices.`);
  const field = {...entry.items[index]!.field, ...flatChoices(choices)};
  const offered = (item: Item): Item => give({...item, field}, valueOf(item));
  return withItem(entry, index, offered(entry.items[index]!));
}

/** The index counts from 0 through all of a tree. It is -1 if the value is none of the choices. */
export function choiceIndexOf(entry: Entry, name: string): number {
  const item = entry.items[entry.form.indexByName.get(name) ?? -1];
  return item ? chosenIn(item) : -1;
}
