// Two families of control share this code: those that offer choices, and those that Space switches
// or presses.
import {say} from '../../model/locale/say.ts';
import type {Key} from '../../model/event.ts';
import {choicesOf} from '../../model/screen/field-kinds.ts';
import type {Field} from '../../model/screen/types.ts';
import {lower} from '../../model/text/letters.ts';
import {trimBlanks} from '../../model/text/lines.ts';
import {announceChange, endField, readsField, stepOn} from '../flow.ts';
import {currentItem, replaceCurrent} from '../focus.ts';
import {give, valueOf, type Item} from '../item.ts';
import type {Entry} from '../state.ts';
import type {Chars} from '../text.ts';
import type {Behaviour} from './behaviour.ts';
import {typedLine} from './typed-line.ts';

export const arrowSteps = new Map<Key, 1 | -1>([
  ['left', -1],
  ['up', -1],
  ['right', 1],
  ['down', 1],
]);

export function choose(entry: Entry, value: string): Entry {
  return announceChange(
    replaceCurrent(entry, {...give(currentItem(entry), value), isChosen: true}),
  );
}

const indexesByChoices = new WeakMap<readonly string[], ReadonlyMap<string, number>>();

/**
 * A value that is not a choice gives -1. The indexes are cached, because every row that is drawn
 * asks.
 */
export function choiceIndex(field: Field, value: string): number {
  const choices = choicesOf(field);
  if (choices.length === 0) return -1;
  let indexes = indexesByChoices.get(choices);
  if (!indexes) {
    indexes = new Map(choices.map((choice, at) => [trimBlanks(choice), at] as const).reverse());
    indexesByChoices.set(choices, indexes);
  }
  return indexes.get(value) ?? -1;
}

export const chosenIn = (item: Item): number => choiceIndex(item.field, valueOf(item));

export function chooseAt(entry: Entry, index: number): Entry {
  const choice = choicesOf(currentItem(entry).field)[index];
  return choice === undefined ? entry : choose(entry, choice);
}

export function chooseNext(entry: Entry, step: 1 | -1, wraps: boolean): Entry {
  const item = currentItem(entry);
  const choices = choicesOf(item.field);
  const chosen = chosenIn(item);
  const next = chosen < 0 ? Math.min(step, 0) : chosen + step;
  const isPastEnd = chosen >= 0 && choices[next] === undefined;
  return choose(entry, choices.at(isPastEnd && !wraps ? chosen : next % choices.length)!);
}

type Advice = 'how_to_choose' | 'how_to_switch' | 'how_to_press';

const advise = (entry: Entry, advice: Advice): Entry => ({
  ...entry,
  error: say(entry.locale, advice),
});

/** A control with nothing to choose or erase handles its keys here. Left and Right leave it. */
function pressWithoutChoices(entry: Entry, key: Key, advice: Advice): Entry | undefined {
  if (key === 'backspace' || key === 'delete') return advise(entry, advice);
  if (key === 'ctrl+u') return choose(entry, '');
  if (key === 'home' || key === 'end') return entry;
  if (key !== 'left' && key !== 'right') return undefined;
  return readsField(entry) ? endField(entry, 'moved-off') : stepOn(entry, arrowSteps.get(key)!);
}

/**
 * On a switched control, Space, a click and the hot key all call `activate`. Typing or erasing
 * shows the advice.
 */
export function switchedControl(activate: (entry: Entry) => Entry, advice: Advice): Behaviour {
  return {
    ...typedLine,
    activate,
    click: activate,
    press: (entry, key) => pressWithoutChoices(entry, key, advice),
    type: (entry, typed) => (typed.join('') === ' ' ? activate(entry) : advise(entry, advice)),
  };
}

/** One character is a first letter, and a longer paste is a whole choice. */
function typeAmongChoices(entry: Entry, typed: Chars): Entry {
  const {field, given} = currentItem(entry);
  const choices = choicesOf(field);
  const wanted = typed.map(lower).join('');
  if (wanted === ' ') return choices.length > 0 ? chooseNext(entry, 1, true) : entry;
  const after = choiceIndex(field, given) + 1;
  const found = [...choices.slice(after), ...choices.slice(0, after)].find((choice) => {
    const chars = Array.from(trimBlanks(choice), lower);
    return (typed.length === 1 ? chars[0] : chars.join('')) === wanted;
  });
  return found === undefined ? advise(entry, 'how_to_choose') : choose(entry, found);
}

/** Where choices stand in a column, Up and Down move among them. Elsewhere they leave the field. */
export function chosenFrom({isColumn, wraps}: {isColumn: boolean; wraps: boolean}): Behaviour {
  return {
    ...typedLine,
    hold: (field, value) =>
      value === '' && !field.editable ? trimBlanks(choicesOf(field)[0] ?? '') : value,
    type: typeAmongChoices,
    press(entry, key) {
      const {field} = currentItem(entry);
      const choices = choicesOf(field);
      const isVertical = key === 'up' || key === 'down';
      if (isVertical ? !isColumn : field.editable) return undefined;
      if (choices.length > 0) {
        const step = arrowSteps.get(key);
        if (step) return chooseNext(entry, step, wraps);
        if (key === 'home' || key === 'end')
          return choose(entry, choices.at(key === 'end' ? -1 : 0)!);
      }
      return pressWithoutChoices(entry, key, 'how_to_choose');
    },
  };
}
