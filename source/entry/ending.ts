// How a read ends, and what a program learns from it.
import type {InputEvent, Key} from '../model/event.ts';
import {valueOf} from './item.ts';
import {noPoint, type Entry} from './state.ts';

/**
 * The last three end only a read of one field: it filled; Left or Right left it; it takes no
 * entry, so a message said that and the next key ended the read. In a read of a key, every key but
 * Enter and Esc is special. To accept is `entered`, to cancel `escaped`, and to leave a hot field
 * `special`.
 */
export type How = 'entered' | 'escaped' | 'special' | 'filled' | 'moved-off' | 'no-entry';

// prettier-ignore
const flagKeys = {
  S_Enter: 'enter', S_Esc: 'escape', S_Tab: 'tab', S_Up: 'up', S_Down: 'down', S_Left: 'left',
  S_Right: 'right', S_Home: 'home', S_End: 'end', S_PgUp: 'pageup', S_PgDn: 'pagedown',
  S_Ins: 'insert', S_Del: 'delete', S_BkSp: 'backspace',
  S_F1: 'f1', S_F2: 'f2', S_F3: 'f3', S_F4: 'f4', S_F5: 'f5', S_F6: 'f6',
  S_F7: 'f7', S_F8: 'f8', S_F9: 'f9', S_F10: 'f10', S_F11: 'f11', S_F12: 'f12',
  S_Shift: 'shift+', S_Ctrl: 'ctrl+', S_Alt: 'alt+',
} as const;

export type KeyFlag = keyof typeof flagKeys;
export const keyFlags = Object.keys(flagKeys) as readonly KeyFlag[];

export type Ending = Readonly<{
  how: How;
  /** `''` for a key that types a character, and for a hot field. */
  key: Key;
  /** `S_Ch`: the character typed, or held with Ctrl or Alt; otherwise `''`. */
  character: string;
  flags: Readonly<Record<KeyFlag, boolean>>;
  /** `S_Point` afterwards: -1 after a screen, otherwise as it was requested. */
  point: number;
  /** `S_Event`: the button, hot field, menu item or end key that ended the read, or `''`. */
  event: string;
  /** The field that had the cursor. */
  field?: Readonly<{name: string; number: number}>;
}>;

function keyOf(event?: InputEvent): Pick<Ending, 'key' | 'character' | 'flags'> {
  const key = event?.type === 'key' ? event.key : '';
  const [, ctrl, alt, shift, name = ''] = /^(ctrl\+)?(alt\+)?(shift\+)?(.*)$/su.exec(key)!;
  const parts = [ctrl, alt, shift, name];
  const flags = Object.fromEntries(keyFlags.map((flag) => [flag, parts.includes(flagKeys[flag])]));
  const held = name === 'space' ? ' ' : [...name].length === 1 ? name : '';
  const character = event?.type === 'text' ? event.text : held;
  return {key, character, flags: flags as Ending['flags']};
}

function previousAfter(entry: Entry, how: How): Entry['previous'] {
  const {hasFocus, request, items, current, previous} = entry;
  if (!hasFocus || how === 'escaped' || how === 'special') return previous;
  if (request?.call === 'screen') return items.map(valueOf);
  return previous.with(current, valueOf(items[current]!));
}

/** `key` stands in for what the person did last. */
export function end(entry: Entry, how: How, event = '', key?: Key): Entry {
  const keys = keyOf(key === undefined ? entry.event : {type: 'key', key});
  const {form, current, hasFocus} = entry;
  const {call, point} = entry.request!;
  const field = hasFocus
    ? {name: form.fields[current]!.name, number: form.indexByNumber.indexOf(current)}
    : undefined;
  return {
    ...entry,
    ending: {how, event, ...keys, point: call === 'screen' ? noPoint : point, field},
    previous: previousAfter(entry, how),
    resumes: hasFocus ? call === 'screen' && how === 'special' : entry.resumes,
  };
}
