// This is the schema of a menu item. An end key shares the keys in `action`.
import {array, object, type GenericSchema} from 'valibot';
import {limits} from '../limits.ts';
import {flag, key, line, link, name, oneOf, optional} from './schema-values.ts';
import {endings, type MenuItem} from './links.ts';

export const links = optional(array(link));

export const action = {
  end: optional(oneOf(endings)),
  event: optional(name),
  call: optional(name),
  on_select: links,
};

export const menuItemKeys = {
  label: line,
  name: optional(name),
  key: optional(key),
  checked: optional(flag),
  dimmed: optional(flag),
  hidden: optional(flag),
  ...action,
};

function withLevels(levels: number): GenericSchema<unknown, MenuItem> {
  if (levels === 1) return object(menuItemKeys);
  return object({...menuItemKeys, items: optional(array(withLevels(levels - 1)))});
}

export const menuItemSchema = withLevels(limits.menuLevels);
