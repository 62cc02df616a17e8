import type {Key} from '../model/event.ts';

const shortNames: Record<string, string> = {escape: 'Esc', pageup: 'PgUp', pagedown: 'PgDn'};

/** A key as manuals write it: `ctrl+f4` is Ctrl-F4. */
export function keyName(key: Key): string {
  return key
    .split(/\+(?=.)/)
    .map((part) => shortNames[part] ?? part.charAt(0).toUpperCase() + part.slice(1))
    .join('-');
}
