// `keep` and going back run no checks, but each stops once where the record may not have what was meant.
import {trusted} from './doubt.ts';
import {isUnreadable, type Item} from './item.ts';
import {checkRules, type CheckResult} from './rules.ts';
import {sayAbout} from './say-about.ts';
import type {Entry} from './state.ts';

/** A stop has a refusal, and the item and entry that will not stop for it again. */
export type Stop = Required<CheckResult> & Readonly<{entry: Entry}>;

/** `place` tells a field or a cell from every other. */
export type StopFinder = (entry: Entry, item: Item, place: string) => Stop | undefined;

export const stopForDoubt: StopFinder = (entry, before) => {
  if (!before.doubt) return undefined;
  const {item, refusal} = checkRules(before);
  return {entry, item, refusal: refusal!};
};

/** Half a number or date is empty in the record. It stops `keep` again only if it is changed. */
export const stopForKeep: StopFinder = (entry, item, place) => {
  const text = isUnreadable(item) ? JSON.stringify(item.text) : undefined;
  if (text === undefined || entry.unkept.get(place) === text)
    return stopForDoubt(entry, item, place);
  return {
    entry: {...entry, unkept: new Map(entry.unkept).set(place, text)},
    item: trusted(item),
    refusal: sayAbout(item, 'cannot_keep'),
  };
};
