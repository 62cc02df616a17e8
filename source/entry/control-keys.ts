// What keys do in the controls that are chosen from, switched, slid or pressed.
import {trackOf} from '../model/screen/control-parts.ts';
import type {Key} from '../model/event.ts';
import {lower} from '../model/text/letters.ts';
import {trimBlanks} from '../model/text/lines.ts';
import {act} from './action.ts';
import {choiceIndex, choicesOf, isTyped} from './control.ts';
import {announce, endField, readsField, stepOn} from './flow.ts';
import {currentItem, replaceCurrent} from './focus.ts';
import {give, valueOf} from './item.ts';
import type {Entry} from './state.ts';
import type {Chars} from './text.ts';

const steps = new Map<Key, 1 | -1>([
  ['left', -1],
  ['up', -1],
  ['right', 1],
  ['down', 1],
]);

export function choose(entry: Entry, value: string): Entry {
  return announce(replaceCurrent(entry, {...give(currentItem(entry), value), isChosen: true}));
}

export function slideTo(entry: Entry, value: number): Entry {
  const {low, high} = trackOf(currentItem(entry).field);
  return choose(entry, String(BigInt(Math.max(low, Math.min(value, high)))));
}

export function chooseNext(entry: Entry, step: 1 | -1, wraps: boolean): Entry {
  const item = currentItem(entry);
  const choices = choicesOf(item.field);
  const chosen = choiceIndex(item.field, valueOf(item));
  const next = chosen < 0 ? Math.min(step, 0) : chosen + step;
  const isPastEnd = chosen >= 0 && choices[next] === undefined;
  return choose(entry, choices.at(isPastEnd && !wraps ? chosen : next % choices.length)!);
}

/** Presses a button or switches a checkbox. */
export function activate(entry: Entry): Entry {
  const {field, given} = currentItem(entry);
  if (field.type === 'checkbox') return choose(entry, String(given !== 'true'));
  if (field.type !== 'button') return entry;
  const {name, end = 'accept', event, on_select: links} = field;
  return act(entry, {name, end, event, links});
}

function refuse(entry: Entry): Entry {
  const {type} = currentItem(entry).field;
  if (type === 'button') return {...entry, error: 'Space or Enter presses this button.'};
  if (type === 'checkbox') return {...entry, error: 'Space switches this box.'};
  return {...entry, error: 'Choose with the arrows or a first letter.'};
}

/** One character is a first letter, and a longer paste is a whole choice. */
export function typeInControl(entry: Entry, typed: Chars): Entry {
  const {field, given} = currentItem(entry);
  const choices = choicesOf(field);
  const wanted = typed.map(lower).join('');
  if (wanted === ' ') return choices.length > 0 ? chooseNext(entry, 1, true) : activate(entry);
  const after = choiceIndex(field, given) + 1;
  const found = [...choices.slice(after), ...choices.slice(0, after)].find((choice) => {
    const chars = Array.from(trimBlanks(choice), lower);
    return (typed.length === 1 ? chars[0] : chars.join('')) === wanted;
  });
  return found === undefined ? refuse(entry) : choose(entry, found);
}

function pressInSlider(entry: Entry, key: Key): Entry | undefined {
  const item = currentItem(entry);
  if (key === 'home' || key === 'end') return slideTo(entry, key === 'end' ? Infinity : -Infinity);
  if (key !== 'left' && key !== 'right') return undefined;
  const value = Math.trunc(Number(valueOf(item)));
  return slideTo(entry, value + steps.get(key)! * (item.field.step ?? 1));
}

/** Undefined for a key that does the same in the current field as in any other. */
export function pressInControl(entry: Entry, key: Key): Entry | undefined {
  const {field} = currentItem(entry);
  const {type} = field;
  const choices = choicesOf(field);
  const step = steps.get(key);
  if (type === 'slider') return pressInSlider(entry, key);
  if (key === 'up' || key === 'down') {
    const isColumn = (type === 'radio' || type === 'list') && choices.length > 0;
    return isColumn ? chooseNext(entry, step!, type === 'radio') : undefined;
  }
  if (isTyped(field)) return undefined;
  if (key === 'enter' && type === 'button') return activate(entry);
  if (key === 'backspace' || key === 'delete') return refuse(entry);
  if (key === 'ctrl+u') return choose(entry, '');
  if (key === 'home' || key === 'end') {
    return choices.length > 0 ? choose(entry, choices.at(key === 'end' ? -1 : 0)!) : entry;
  }
  if (!step) return undefined;
  if (choices.length > 0) return chooseNext(entry, step, type !== 'list');
  return readsField(entry) ? endField(entry, 'moved-off') : stepOn(entry, step);
}
