// This file follows the links that act on a field. The others are left to the host, as effects.
import {linkOf, targetsScreen} from '../model/screen/links.ts';
import {withItem} from './derive.ts';
import {arrive} from './focus.ts';
import {indexNamed} from './form.ts';
import {give} from './item.ts';
import type {Effect, Entry} from './state.ts';

function follow(entry: Entry, link: Effect): Entry {
  const {verb, target} = link;
  const index = indexNamed(entry.form, target);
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

/** When another page of a wizard appears, the last one's `on_close` and its own `on_open` run. */
export function followPageLinks(entry: Entry): Entry {
  const {form, openPage} = entry;
  if (!form.wizard || openPage === form.page) return entry;
  const pages = form.screen.pages!;
  const closed = followLinks(
    {...entry, form: form.wizard.forms[openPage ?? form.page]!},
    pages[openPage ?? -1]?.painted.on_close,
  );
  return followLinks({...closed, form, openPage: form.page}, pages[form.page]!.painted.on_open);
}
