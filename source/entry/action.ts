// Choosing a button, a menu item or an end key.
import {withItems} from './derive.ts';
import {end} from './ending.ts';
import {afterEvent, checkAll} from './flow.ts';
import {arrive} from './focus.ts';
import {followLinks} from './links.ts';
import type {Action, Entry, Sequel} from './state.ts';

function asItBegan(entry: Entry): Entry {
  const restored = withItems(entry, new Map(entry.begun.entries()));
  return entry.items.length > 0 ? arrive(restored, entry.current) : restored;
}

/** An end key is the ending's `key`. Anything else ends as Enter or Esc. */
export function act(before: Entry, {name, end: ending, event, links}: Action, key?: string): Entry {
  const carryOut: Sequel = (checked) =>
    afterEvent(checked, event, (agreed) => {
      const entry = followLinks(agreed, links, name);
      if (ending === 'accept') return end(entry, 'entered', name, key ?? 'enter');
      return ending === 'cancel' ? end(asItBegan(entry), 'escaped', name, key ?? 'escape') : entry;
    });
  return ending === 'accept' ? checkAll(before, carryOut) : carryOut(before);
}
