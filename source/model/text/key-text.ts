// Between the ways in which a person writes a key and its one name in the model.
import type {Key} from '../event.ts';
import {capitalised} from './words.ts';

const otherNames: Record<string, string | undefined> = {pgup: 'pageup', pgdn: 'pagedown'};

/** `Ctrl-S` and `ctrl+s` as one key, or undefined unless it is one that entry leaves free. */
export function normalKey(text: string): Key | undefined {
  const parts = text
    .trim()
    .toLowerCase()
    .split(/[-+](?=.)/);
  const last = parts.pop() ?? '';
  const name = otherNames[last] ?? last;
  const held = ['ctrl', 'alt', 'shift'].filter((modifier) => parts.includes(modifier));
  const key = [...held, name].join('+');
  // Ctrl with H, I, J and M arrives as another key; C, D, L, U and Z have their work in entry.
  const isFree =
    /^((ctrl\+)?(alt\+)?(shift\+)?(f[1-9]|f1[0-2]|pageup|pagedown)|alt\+[a-z\d]|ctrl\+[abefgkn-tv-y])$/.test(
      key,
    ) ||
    // This pattern takes a millisecond to compile, so it is tried last.
    /^alt\+[\p{L}\p{N}]$/u.test(key);
  return isFree && held.length === parts.length ? key : undefined;
}

const shortNames: Record<string, string> = {escape: 'Esc', pageup: 'PgUp', pagedown: 'PgDn'};

/** A key as manuals write it: `ctrl+f4` is Ctrl-F4. */
export function keyName(key: Key): string {
  return key
    .split(/\+(?=.)/)
    .map((part) => shortNames[part] ?? capitalised(part))
    .join('-');
}
