// Several engines share these keys and tests of events.
import type {Key, KeyEvent, TerminalEvent} from '../model/event.ts';

// Few terminals can send Ctrl-Enter or Ctrl-Esc, so each has a stand-in.
export const ctrlEnter: readonly Key[] = ['ctrl+enter', 'ctrl+s'];
export const ctrlEscape: readonly Key[] = ['ctrl+escape', 'ctrl+q'];

export const keyEvent = (key: Key): KeyEvent => ({type: 'key', key});

export const isKey = (event: TerminalEvent, ...keys: Key[]): boolean =>
  event.type === 'key' && keys.includes(event.key);
