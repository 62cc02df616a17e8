// A list with `multiple` is a checklist. Its bar moves apart from its value, which is its ticks.
import {tickedIn} from '../../model/screen/choices.ts';
import {trimBlanks} from '../../model/text/lines.ts';
import {withoutStrays} from '../choices/checks.ts';
import {isMarked, joinedLines, marksAt, withMark} from '../choices/marks.ts';
import {openedTo} from '../choices/rows.ts';
import {announceChange} from '../flow.ts';
import {currentItem, replaceCurrent} from '../focus.ts';
import type {Item} from '../item.ts';
import type {CheckResult} from '../rules.ts';
import {sayAbout} from '../say-about.ts';
import type {Entry} from '../state.ts';

/** This ticks the given value's lines, and opens their branches. Stray lines come last in the value. */
export function withTicks(item: Item): Item {
  const {choices} = item;
  const lines = new Set(tickedIn(item.given).map(trimBlanks));
  lines.delete('');
  const indexes = [...lines].map((line) => choices.indexOf(line));
  const strays = [...lines].filter((_, at) => indexes[at]! < 0).join('\n');
  const listed = indexes.filter((index) => index >= 0);
  const ticks = marksAt(listed, choices.values);
  const opened = listed.reduce((marks, at) => openedTo({choices, opened: marks}, at), item.opened);
  return {...item, ticks, strays, opened, given: joinedLines(ticks?.text, strays), text: []};
}

export function tick(entry: Entry): Entry {
  const item = currentItem(entry);
  const {bar, choices, strays} = item;
  if (choices.count === 0) return entry;
  const value = isMarked(item.ticks, bar) ? undefined : choices.values[bar];
  const ticks = withMark(item.ticks, bar, value);
  const given = joinedLines(ticks?.text, strays);
  return announceChange(replaceCurrent(entry, {...item, ticks, given, isChosen: true}));
}

/** Until its choices have come, a checklist keeps whatever it was given. */
export function checkTicks(item: Item): CheckResult {
  const {field, choices, given, ticks, strays} = item;
  if (strays && (choices.isGiven || choices.count > 0))
    return withoutStrays(item, ticks?.text ?? '', strays);
  return {item, refusal: field.required && given === '' ? sayAbout(item, 'required') : undefined};
}
