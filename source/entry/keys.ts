// This file decides what each key, paste and mouse event does to an entry.
import {say} from '../model/locale/say.ts';
import type {InputEvent, Key} from '../model/event.ts';
import {kindOf} from '../model/screen/field-kinds.ts';
import {move, movesOff, unspelled} from './caret.ts';
import {trusted} from './doubt.ts';
import {emptied, erase} from './edit.ts';
import {acceptPage, stepOut, turnBack} from './flow.ts';
import {performAction, end, endField, goToField, pressEnter, readsField, stepOn} from './flow.ts';
import {currentField, currentItem, editOf, replaceCurrent, takesEntry} from './focus.ts';
import {give} from './item.ts';
import {useMouse} from './mouse.ts';
import {pressShellKey} from './shell-editing.ts';
import type {Entry, Sequel} from './state.ts';
import {applyEdit, pasteIntoField, type} from './typing.ts';

type Keymap = ReadonlyMap<Key, Sequel>;

const goForwards: Sequel = (entry) => stepOn(entry, 1);
const goBack: Sequel = (entry) => stepOn(entry, -1);

function copyPrevious(entry: Entry): Entry {
  const value = entry.previous[entry.current];
  if (value === undefined) return {...entry, error: say(entry.locale, 'no_previous_record')};
  return replaceCurrent(entry, {...give(currentItem(entry), value), isChosen: true});
}

const fieldKeys: Keymap = new Map([
  ['enter', pressEnter],
  ['escape', (entry) => end(entry, 'escaped')],
  ['backspace', (entry) => applyEdit(entry, erase(editOf(entry), true))],
  ['delete', (entry) => applyEdit(entry, erase(editOf(entry), false))],
  ['insert', (entry) => ({...entry, overtypes: !entry.overtypes})],
  ['ctrl+u', (entry) => applyEdit(entry, {edit: emptied(editOf(entry))})],
  ['ctrl+z', (entry) => replaceCurrent(entry, trusted(entry.arrival!))],
  ['ctrl+d', copyPrevious],
]);

const screenKeys: Keymap = new Map([
  ...fieldKeys,
  ['tab', goForwards],
  ['down', (entry) => stepOut(entry, 1)],
  ['shift+tab', goBack],
  ['up', (entry) => stepOut(entry, -1)],
]);

function press(entry: Entry, key: Key): Entry {
  const item = currentItem(entry);
  const {rows} = currentField(entry).behaviour;
  const own = rows?.press(entry, key) ?? item.behaviour.press?.(entry, key);
  if (own) return own;
  const command = (readsField(entry) ? fieldKeys : screenKeys).get(key);
  if (command) return command(entry);
  if (readsField(entry) && movesOff(item, entry.caret, key)) return endField(entry, 'moved-off');
  const caret = move(item, entry.caret, key);
  return caret ? {...entry, caret} : (pressShellKey(entry, key) ?? end(entry, 'special'));
}

/**
 * This finds the action of an end key or a hot key. They work only in a read of the whole screen.
 */
function shortcutOf(entry: Entry, key: Key): Sequel | undefined {
  if (entry.request?.call !== 'screen') return undefined;
  const endKey = entry.form.face.end_keys.find((each) => each.key === key);
  if (endKey) {
    const {end: ending = 'accept', event, on_select: links} = endKey;
    return (next) => performAction(next, {name: key, end: ending, event, links}, key);
  }
  const index = entry.form.indexByKey.get(key);
  if (index === undefined || !entry.hasFocus || !takesEntry(entry, index)) return undefined;
  const {activate = (arrived) => arrived} = entry.items[index]!.behaviour;
  return (next) => goToField(next, index, activate);
}

/** An entry claims its end keys, and the hot keys of fields that take entry, ahead of the menus. */
export const claimsKey = (entry: Entry, key: Key): boolean => shortcutOf(entry, key) !== undefined;

/** A list or a grid keeps PgUp for its own rows. */
function turnsBack(entry: Entry, key: Key): boolean {
  if (key !== 'pageup' || !entry.form.wizard || entry.request?.call !== 'screen') return false;
  const kind = entry.hasFocus ? kindOf(currentField(entry).field) : undefined;
  return !kind?.scrolls || kind.isMultiline;
}

function endOnAnyKey(entry: Entry, key: Key): Entry {
  if (readsField(entry)) return end(entry, 'no-entry');
  if (key === 'enter' && entry.form.wizard && entry.request?.call === 'screen')
    return acceptPage(entry);
  return end(entry, key === 'enter' ? 'entered' : key === 'escape' ? 'escaped' : 'special');
}

/** An idle event changes nothing, not even the message line. */
export function isIdle({hasFocus, isDragging}: Entry, event: InputEvent): boolean {
  if (event.type !== 'mouse') return false;
  return !hasFocus || event.action === 'release' || (event.action === 'drag' && !isDragging);
}

export function react(before: Entry, event: InputEvent): Entry {
  const isDragging = event.type === 'mouse' && event.action === 'drag';
  const caret = event.type === 'text' ? before.caret : unspelled(before.caret);
  const entry = {...before, event, error: '', isDragging, caret};
  if (event.type === 'mouse') return useMouse(entry, event);
  const shortcut = event.type === 'key' && shortcutOf(entry, event.key);
  if (shortcut) return shortcut(entry);
  if (event.type === 'key' && turnsBack(entry, event.key)) return turnBack(entry);
  if (!entry.hasFocus && event.type === 'paste')
    return {...entry, error: say(entry.locale, 'press_a_key')};
  if (!entry.hasFocus) return endOnAnyKey(entry, event.type === 'key' ? event.key : '');
  if (event.type === 'key') return press(entry, event.key);
  if (event.type === 'text') return type(entry, [event.text]);
  const {rows} = currentField(entry).behaviour;
  return rows?.paste(entry, event.text) ?? pasteIntoField(entry, event.text);
}
