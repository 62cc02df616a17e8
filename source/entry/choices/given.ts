// A program gives a running field new choices through this file.
import {UserError} from '../../model/errors.ts';
import {say} from '../../model/locale/say.ts';
import {flatChoices, nestedChoices, tickedIn, type Choice} from '../../model/screen/choices.ts';
import {isControl, takesKey} from '../../model/screen/field-kinds.ts';
import {printable} from '../../model/text/width.ts';
import {withItem} from '../derive.ts';
import {arrive} from '../focus.ts';
import {columnNamed, withColumnChoices} from '../grid/choices.ts';
import {give, valueOf, type Item} from '../item.ts';
import {barIn} from '../kinds/control.ts';
import {wasShown} from '../pages.ts';
import {matchingChoice} from '../rules.ts';
import type {Entry} from '../state.ts';
import {fieldIndex} from '../steer.ts';
import {choicesRefusal} from './checks.ts';
import {ChoiceList} from './list.ts';
import {marksAt} from './marks.ts';

/**
 * A value stays, whether or not the new choices have it. Only a first choice that stood in for no
 * value gives way to the new first, unless the new choices have it and it was a program's or `isSeen`.
 */
function offered(item: Item, choices: ChoiceList, isSeen = false): Item {
  if (!isControl(item.field)) return {...item, choices};
  const moved = (index: number): number => choices.indexOf(item.choices.values[index] ?? '');
  const branches = tickedIn(item.opened?.text ?? '').map((value) => choices.indexOf(value));
  const stillOpen = branches.filter((index) => choices.isBranch(index));
  const opened = marksAt(stillOpen, choices.values);
  const [top, bar] = [Math.max(0, moved(item.top)), Math.max(0, moved(item.bar))];
  const next = {...item, choices, opened, top, bar};
  if (item.field.editable) return item.behaviour.place!(next, top);
  const isKept =
    !item.isStandIn || ((isSeen || item.choices.isGiven) && choices.indexOf(item.given) >= 0);
  if (!isKept) return give(next, '');
  const kept = give(next, item.given);
  return {...kept, isChosen: item.isChosen, isStandIn: item.isStandIn || kept.isStandIn};
}

/** Ctrl-Z and a cancel bring back an old value, but never the old choices. */
const earlier = (item: Item, {field, choices}: Item): Item =>
  offered({...item, field, opened: undefined, top: -1, bar: -1}, choices);

/** This throws a `UserError`, and changes nothing, if the field cannot take the choices. */
export function withChoices(entry: Entry, name: string, given: readonly Choice[]): Entry {
  const index = fieldIndex(entry, name);
  const column = columnNamed(entry, name);
  const before = column?.cell ?? entry.items[index];
  if (!before || !takesKey(before.field, 'choices') || before.field.browse)
    throw new UserError(say(entry.locale, 'takes_no_choices', {field: printable(name)}));
  const [flat, painted] = [flatChoices(given), column?.painted ?? entry.form.fields[index]!];
  const [field, choices] = [{...painted, ...flat}, new ChoiceList(flat, true)];
  const refusal = choicesRefusal({...before, field: painted}, choices);
  if (refusal) throw new UserError(refusal);
  if (column) return withColumnChoices(entry, column, flat, choices);
  const item = offered({...before, field}, choices, !!entry.awaiting && wasShown(entry, index));
  const begun = entry.begun.with(index, earlier(entry.begun[index]!, item));
  const seen = entry.reoffered.get(index)?.seen ?? valueOf(before);
  const reoffered = new Map(entry.reoffered).set(index, {seen});
  const next = {...withItem(entry, index, item), begun, reoffered};
  if (index !== entry.current) return next;
  if (valueOf(item) !== valueOf(before)) return arrive(next, index);
  return {...next, arrival: entry.arrival && earlier(entry.arrival, item)};
}

const itemNamed = (entry: Entry, name: string): Item | undefined =>
  columnNamed(entry, name)?.cell ?? entry.items[fieldIndex(entry, name)];

/** These are the field's choices now, whether its file, a script or a program gave them. */
export const choicesOf = (entry: Entry, name: string): Choice[] =>
  nestedChoices(itemNamed(entry, name)?.field ?? {});

/**
 * The index counts from 0 through all of a tree, and is -1 if the value is none of the choices. In a
 * checklist it is that of the choice with the bar.
 */
export function choiceIndexOf(entry: Entry, name: string): number {
  const item = itemNamed(entry, name);
  if (!item) return -1;
  return isControl(item.field) ? barIn(item) : matchingChoice(item);
}
