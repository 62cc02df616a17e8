// Typing and pasting into the current field.
import {trimBlanks} from '../model/lines.ts';
import {isFull} from './caret.ts';
import {typeInControl} from './control-keys.ts';
import {isTyped} from './control.ts';
import {withItem} from './derive.ts';
import {typeIn, type Edit, type Refusal} from './edit.ts';
import {endField, readsField, stepOn} from './flow.ts';
import {currentItem, isOnLast} from './focus.ts';
import {isMasked, isNumber} from './item.ts';
import type {Entry} from './state.ts';
import type {Chars} from './text.ts';

export const editOf = (entry: Entry): Edit => ({item: currentItem(entry), caret: entry.caret});

export function applyEdit(entry: Entry, edit: Edit | Refusal): Entry {
  if (typeof edit === 'string') return {...entry, error: edit};
  return {...withItem(entry, entry.current, edit.item), caret: edit.caret};
}

/** Not from the last field: one key too many would replace the first field's value. */
function shouldSkip(entry: Entry): boolean {
  if (readsField(entry) || !entry.form.screen.autoskip) return false;
  return isFull(currentItem(entry), entry.caret) && !isOnLast(entry);
}

function typeHere(before: Entry, typed: Chars): Entry {
  if (!isTyped(currentItem(before).field)) return typeInControl(before, typed);
  const entry = applyEdit(before, typeIn(editOf(before), typed, before.overtypes));
  if (entry.error) return entry;
  if (readsField(entry) && isFull(currentItem(entry), entry.caret)) {
    return endField(entry, 'filled');
  }
  return shouldSkip(entry) ? stepOn(entry, 1) : entry;
}

export function type(entry: Entry, typed: Chars): Entry {
  if (typed.length === 0) return entry;
  if (!shouldSkip(entry)) return typeHere(entry, typed);
  return stepOn(entry, 1, (moved) => typeHere(moved, typed));
}

/** Tabs become blanks. Except in a memo so do line ends, and those around a paste are dropped. */
export function paste(entry: Entry, pasted: string): Entry {
  const item = currentItem(entry);
  const text = pasted.replaceAll('\t', ' ');
  if (item.field.type === 'memo') return type(entry, [...text]);
  const lines = text.split('\n');
  const line = lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1).join(' ');
  const isTrimmed = isNumber(item) || isMasked(item) || !isTyped(item.field);
  return type(entry, [...(isTrimmed ? trimBlanks(line).replace(/^ +/, '') : line)]);
}
