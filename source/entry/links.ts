// This file follows the links that act on a field. The others are left to the host, as effects.
import {linkOf, targetsScreen} from '../model/screen/links.ts';
import {sameName} from '../model/screen/names.ts';
import {withItem} from './derive.ts';
import {arrive} from './focus.ts';
import {give} from './item.ts';
import type {Effect, Entry} from './state.ts';

function follow(entry: Entry, link: Effect): Entry {
  const {verb, target} = link;
  const index = entry.form.fields.findIndex(({name}) => sameName(name, target));
  const item = entry.items[index];
  if (!item || targetsScreen(link)) return {...entry, effects: [...entry.effects, link]};
  if (verb === 'dim' || verb === 'enable') {
    return {...entry, isDimmed: entry.isDimmed.with(index, verb === 'dim')};
  }
  if (verb === 'hide' || verb === 'show') {
    return {...entry, isHidden: entry.isHidden.with(index, verb === 'hide')};
  }
  const isChecked = verb === 'toggle' ? item.given !== 'true' : verb === 'check';
  const next = withItem(entry, index, {...give(item, String(isChecked)), isChosen: true});
  return index === entry.current ? arrive(next, index) : next;
}

export function followLinks(entry: Entry, links: readonly string[] = [], cause = ''): Entry {
  const parsed = links.flatMap((text) => linkOf(text) ?? []);
  return parsed.map((link) => ({...link, cause})).reduce(follow, entry);
}
