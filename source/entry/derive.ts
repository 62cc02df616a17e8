// This file works out what follows from the fields' values: formulas, `when` and `rule`.
import {formulaText, conditionHolds, type Scope} from '../model/expressions/run.ts';
import type {Expression} from './form.ts';
import {give, isEmpty, isMasked, isMaskMisfit, recordedValue, type Item} from './item.ts';
import {maskValue} from './mask.ts';
import {sayAbout} from './say-about.ts';
import type {Entry} from './state.ts';
import type {Complaint} from './caret.ts';

/** A masked value is read with its punctuation, however it was given. */
function scopeOf({form, today, second, locale}: Entry, items: readonly Item[]): Scope {
  return {
    today,
    second,
    locale,
    field(name) {
      const item = items[form.indexByName.get(name)!]!;
      const isLaidOut = isMasked(item) && !item.mask.moment && !isMaskMisfit(item);
      const text = isLaidOut ? maskValue(item.mask, item.text) : recordedValue(item);
      return {text, picture: item.mask.picture, isEmpty: isEmpty(item)};
    },
  };
}

/** `replaced` has new items by index. Only the expressions that they affect are run again. */
export function withItems(entry: Entry, replaced: ReadonlyMap<number, Item>): Entry {
  const items = [...entry.items];
  const changed = new Set(replaced.keys());
  for (const [index, item] of replaced) items[index] = item;
  const scope = scopeOf(entry, items);
  const isStale = ({index, reads}: Expression): boolean =>
    changed.has(index) || reads.some((read) => changed.has(read));

  for (const formula of entry.form.formulas) {
    if (!isStale(formula)) continue;
    const item = items[formula.index]!;
    const computed = give(item, formulaText(formula.code, scope, item.field));
    if (computed.given === item.given) continue;
    items[formula.index] = computed;
    changed.add(formula.index);
  }
  const isOff = [...entry.isOff];
  for (const {index, code} of entry.form.conditions.filter(isStale)) {
    isOff[index] = !conditionHolds(code, scope);
  }
  return {...entry, items, isOff};
}

export function withItem(entry: Entry, index: number, item: Item): Entry {
  return item === entry.items[index] ? entry : withItems(entry, new Map([[index, item]]));
}

/** The clock is read again, because a program may keep one screen open for days. */
export function withToday(entry: Entry): Entry {
  const [today, second] = [entry.currentDay(), entry.currentSecond()];
  if (today === entry.today && second === entry.second) return entry;
  return withItems({...entry, today, second}, new Map(entry.items.entries()));
}

export const isTrue = (entry: Entry, code: string): boolean =>
  conditionHolds(code, scopeOf(entry, entry.items)) === true;

export function ruleRefusal(entry: Entry, index: number): Complaint | undefined {
  const code = entry.form.rules[index];
  if (code === undefined || conditionHolds(code, scopeOf(entry, entry.items)) !== false)
    return undefined;
  const item = entry.items[index]!;
  return item.field.error || sayAbout(item, 'breaks_rule');
}
