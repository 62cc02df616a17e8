// A field that refused a key may hold another value than was meant, so it stops the record once.
import {isPrintable} from '../model/text/width.ts';
import type {Doubt, Item} from './item.ts';
import {sayAbout} from './say-about.ts';
import type {Chars} from './text.ts';

const mostShown = 20;

/**
 * This marks an item as in doubt, and keeps any earlier reason. A secret field keeps neither a
 * reason nor the keys.
 */
export function doubted(item: Item, typed: Chars, reason = ''): Item {
  if (item.field.secret) return {...item, doubt: {refused: [], reason: ''}};
  const keys = typed.slice(0, mostShown + 1).map((char) => (isPrintable(char) ? char : '?'));
  const refused = [...(item.doubt?.refused ?? []), ...keys].slice(0, mostShown + 1);
  return {...item, doubt: {refused, reason: item.doubt?.reason || reason}};
}

export const trusted = (item: Item): Item => (item.doubt ? {...item, doubt: undefined} : item);

export function doubtMessage(item: Item, {refused, reason}: Doubt): string {
  if (reason) return sayAbout(item, 'in_doubt', {reason});
  if (refused.length === 0) return sayAbout(item, 'not_all_taken');
  const shown = refused.length > mostShown ? refused.with(mostShown, '…') : refused;
  return sayAbout(item, 'not_taken', {keys: shown.join('')});
}
