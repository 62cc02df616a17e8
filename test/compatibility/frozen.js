import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {loadScreenFile} from '../../source/model/files/load.ts';
import {root} from '../support/folder.js';

export const frozenPath = (...names) => join(root, 'test/compatibility/frozen', ...names);
export const frozenText = (...names) => readFileSync(frozenPath(...names), 'utf8');
export const frozenFile = (name) => loadScreenFile(frozenPath(name)).file;
export const frozenScreenFiles = readdirSync(frozenPath()).filter((name) => name.endsWith('.scr'));

// A clip has the keys of a screen, and an item those of a menu.
const sameKeysAs = {clips: 'screens', items: 'menus'};
export const holderNamed = (key) => sameKeysAs[key] ?? key;

/** Each key that a schema allows, as `['fields.row', its schema]`. */
export function schemaKeys(shape, holder = 'file') {
  const {entries = {}, item} = shape.wrapped ?? shape;
  if (item) return schemaKeys(item, holder);
  return Object.entries(entries).flatMap(([key, inner]) => [
    [`${holder}.${key}`, inner.wrapped ?? inner],
    ...schemaKeys(inner, holderNamed(key)),
  ]);
}
