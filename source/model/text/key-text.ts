// A person may write a key in several ways, but the model has one name for it.
import type {Key} from '../event.ts';
import {capitalised} from './words.ts';

const otherNames: Record<string, string | undefined> = {pgup: 'pageup', pgdn: 'pagedown'};

/**
 * `Ctrl-S` and `ctrl+s` give the same key. A key that data entry needs for itself gives undefined.
 */
export function normalKey(text: string): Key | undefined {
  const parts = text
    .trim()
    .toLowerCase()
    .split(/[-+](?=.)/);
  const last = parts.pop() ?? '';
  const name = otherNames[last] ?? last;
  const held = ['ctrl', 'alt', 'shift'].filter((modifier) => parts.includes(modifier));
  const key = [...held, name].join('+');
  // Ctrl with H, I, J or M arrives as another key, and data entry uses Ctrl with C, D, L, U and Z.
  const isFree =
    /^((ctrl\+)?(alt\+)?(shift\+)?(f[1-9]|f1[0-2]|pageup|pagedown)|alt\+[a-z\d]|ctrl\+[abefgkn-tv-y])$/.test(
      key,
    ) ||
    // This pattern takes a millisecond to compile, so it is tried last.
    /^alt\+[\p{L}\p{N}]$/u.test(key);
  return isFree && held.length === parts.length ? key : undefined;
}

const shortNames: Record<string, string> = {escape: 'Esc', pageup: 'PgUp', pagedown: 'PgDn'};

/** A key is shown as manuals write it: `ctrl+f4` becomes Ctrl-F4. */
export function keyName(key: Key): string {
  return key
    .split(/\+(?=.)/)
    .map((part) => shortNames[part] ?? capitalised(part))
    .join('-');
}
