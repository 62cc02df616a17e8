// This file describes how a read ends, and what a program learns from that.
import type {InputEvent, Key} from '../model/event.ts';

/**
 * Accepting ends a read as `entered`, cancelling as `escaped`, `end: keep` as `kept`, and a hot
 * field or `end: event` as `special`. In a read of a key, every key but Enter and Esc is `special`.
 * Three end only a read of one field: `filled` when it fills, `moved-off` when Left or Right leaves
 * it, and `no-entry` at the first key if the field takes no entry.
 */
export type How = 'entered' | 'escaped' | 'special' | 'filled' | 'moved-off' | 'no-entry' | 'kept';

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

/**
 * An ending is all that a program learns from a finished read. An `Entry` or a `Desktop` holds it
 * until the next read begins, and the runtime sets the `S_` variables from it.
 */
export type Ending = Readonly<{
  how: How;
  /** The key is `''` if it typed a character, or if a hot field ended the read. */
  key: Key;
  /** `S_Ch` gets the character that was typed, or held with Ctrl or Alt. Otherwise it is `''`. */
  character: string;
  flags: Readonly<Record<KeyFlag, boolean>>;
  /** `S_Point` becomes -1 after a read of a screen, and otherwise stays as it was requested. */
  point: number;
  /**
   * `S_Event` names the button, hot field, menu item or end key that ended the read, or is `''`.
   */
  event: string;
  /** This field had the cursor, if any did. */
  field?: Readonly<{name: string; number: number}>;
}>;

export function endingKeyOf(event?: InputEvent): Pick<Ending, 'key' | 'character' | 'flags'> {
  const key = event?.type === 'key' ? event.key : '';
  const [, ctrl, alt, shift, name = ''] = /^(ctrl\+)?(alt\+)?(shift\+)?(.*)$/su.exec(key)!;
  const parts = [ctrl, alt, shift, name];
  const flags = Object.fromEntries(keyFlags.map((flag) => [flag, parts.includes(flagKeys[flag])]));
  const held = name === 'space' ? ' ' : [...name].length === 1 ? name : '';
  const character = event?.type === 'text' ? event.text : held;
  return {key, character, flags: flags as Ending['flags']};
}
