// Two families of control share this code: those that offer choices, and those that Space switches
// or presses.
import {say} from '../../model/locale/say.ts';
import type {Key} from '../../model/event.ts';
import {lastRow, rowsOn} from '../choices/rows.ts';
import {pickedBy} from '../choices/spelling.ts';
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

/** A value that is not a choice gives -1. */
export const chosenIn = (item: Item): number => item.choices.indexOf(valueOf(item));

/** The bar is on the chosen choice, except in a checklist. The result is -1 if there is no bar. */
export const barIn = (item: Item): number =>
  item.field.multiple ? Math.min(item.bar, item.choices.count - 1) : chosenIn(item);

export function withBarAt(item: Item, index: number): Item {
  if (item.field.multiple) return item.behaviour.showBar!({...item, bar: index});
  return {...give(item, item.choices.values[index]!), isChosen: true};
}

/** An index that has no choice changes nothing. */
export function chooseAt(entry: Entry, index: number): Entry {
  const item = currentItem(entry);
  if (index < 0 || index >= item.choices.count) return entry;
  return announceChange(replaceCurrent(entry, withBarAt(item, index)));
}

export function chooseNext(entry: Entry, step: 1 | -1, wraps: boolean): Entry {
  const item = currentItem(entry);
  const bar = barIn(item);
  const next = bar < 0 ? bar : rowsOn(item, bar, step);
  const goesRound = next === bar && (wraps || bar < 0);
  return chooseAt(entry, goesRound ? (step > 0 ? 0 : lastRow(item)) : next);
}

export const adviceFor = ({field}: Item): 'how_to_tick' | 'how_to_choose' =>
  field.multiple ? 'how_to_tick' : 'how_to_choose';

type Advice = 'how_to_choose' | 'how_to_tick' | 'how_to_switch' | 'how_to_press';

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

function typeAmongChoices(entry: Entry, typed: Chars): Entry {
  const item = currentItem(entry);
  if (typed.join('') === ' ') return chooseNext(entry, 1, true);
  const found = pickedBy(item.choices, typed, chosenIn(item) + 1);
  return found < 0 ? advise(entry, 'how_to_choose') : chooseAt(entry, found);
}

/** Where choices stand in a column, Up and Down move among them. Elsewhere they leave the field. */
export function chosenFrom({isColumn, wraps}: {isColumn: boolean; wraps: boolean}): Behaviour {
  return {
    ...typedLine,
    hold: (field, value, choices) =>
      value === '' && !field.editable && !field.multiple ? (choices.values[0] ?? '') : value,
    type: typeAmongChoices,
    press(entry, key) {
      const item = currentItem(entry);
      const isVertical = key === 'up' || key === 'down';
      if (isVertical ? !isColumn : item.field.editable) return undefined;
      if (item.choices.count > 0) {
        const step = arrowSteps.get(key);
        if (step) return chooseNext(entry, step, wraps);
        if (key === 'home' || key === 'end')
          return chooseAt(entry, key === 'end' ? lastRow(item) : 0);
      }
      return pressWithoutChoices(entry, key, adviceFor(item));
    },
  };
}
