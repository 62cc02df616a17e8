// What each event does.
import type {InputEvent, Key} from '../model/event.ts';
import {trimBlanks} from '../model/screen.ts';
import {move, movesOff} from './caret.ts';
import {emptied, erase} from './edit.ts';
import {end} from './ending.ts';
import {applyEdit, editOf, endField, goForwards, pressEnter, readsField, type} from './flow.ts';
import {currentItem, replaceCurrent, settleCurrent, stepOn} from './focus.ts';
import {give, isMasked, isNumber} from './item.ts';
import type {Entry} from './state.ts';

type Keymap = ReadonlyMap<Key, (entry: Entry) => Entry>;

const goBack = (entry: Entry): Entry => stepOn(settleCurrent(entry), -1);

function copyPrevious(entry: Entry): Entry {
  const value = entry.previous[entry.current];
  if (value === undefined) return {...entry, error: 'There is no previous record to copy from.'};
  return replaceCurrent(entry, {...give(currentItem(entry), value), isChosen: true});
}

const fieldKeys: Keymap = new Map([
  ['enter', pressEnter],
  ['escape', (entry) => end(entry, 'escaped')],
  ['backspace', (entry) => applyEdit(entry, erase(editOf(entry), true))],
  ['delete', (entry) => applyEdit(entry, erase(editOf(entry), false))],
  ['insert', (entry) => ({...entry, overtypes: !entry.overtypes})],
  ['ctrl+u', (entry) => applyEdit(entry, emptied(editOf(entry)))],
  ['ctrl+z', (entry) => replaceCurrent(entry, entry.arrival!)],
  ['ctrl+d', copyPrevious],
]);

const screenKeys: Keymap = new Map([
  ...fieldKeys,
  ['tab', goForwards],
  ['down', goForwards],
  ['shift+tab', goBack],
  ['up', goBack],
]);

function press(entry: Entry, key: Key): Entry {
  const command = (readsField(entry) ? fieldKeys : screenKeys).get(key);
  if (command) return command(entry);
  const item = currentItem(entry);
  if (readsField(entry) && movesOff(item, entry.caret, key)) return endField(entry, 'moved-off');
  const caret = move(item, entry.caret, key);
  return caret ? {...entry, caret} : end(entry, 'special');
}

/** Line ends around a paste are dropped; those inside it, and tabs, become blanks. */
function paste(entry: Entry, text: string): Entry {
  const lines = text.split('\n');
  const filled = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
  const line = filled.join(' ').replaceAll('\t', ' ');
  const item = currentItem(entry);
  const isTrimmed = isNumber(item) || isMasked(item);
  return type(entry, [...(isTrimmed ? trimBlanks(line).replace(/^ +/, '') : line)]);
}

function endOnAnyKey(entry: Entry, key: Key): Entry {
  if (readsField(entry)) return end(entry, 'no-entry');
  return end(entry, key === 'enter' ? 'entered' : key === 'escape' ? 'escaped' : 'special');
}

export function react(before: Entry, event: InputEvent): Entry {
  const entry = {...before, event, error: ''};
  if (event.type === 'mouse') return before;
  if (!entry.hasFocus && event.type === 'paste') return {...entry, error: 'Press a key.'};
  if (!entry.hasFocus) return endOnAnyKey(entry, event.type === 'key' ? event.key : '');
  if (event.type === 'key') return press(entry, event.key);
  return event.type === 'text' ? type(entry, [event.text]) : paste(entry, event.text);
}
