// This file types and pastes into the current field, and skips to the next when that is full.
import {withItem} from './derive.ts';
import {isFull, typeIn, type EditResult} from './edit.ts';
import {endField, readsField, stepOn} from './flow.ts';
import {currentItem, editOf, isOnLast} from './focus.ts';
import {isMasked, isNumber, type Item} from './item.ts';
import {isInvisible} from './lookalikes.ts';
import type {Entry, Sequel} from './state.ts';
import type {Chars} from './text.ts';
import {isMultiline, isTyped} from '../model/screen/field-kinds.ts';

export function applyEdit(entry: Entry, {edit, refusal = ''}: EditResult): Entry {
  return {...withItem(entry, entry.current, edit.item), caret: edit.caret, error: refusal};
}

/**
 * Autoskip never leaves the last field, where one key too many would replace the first field's
 * value.
 */
function shouldSkip(entry: Entry): boolean {
  if (readsField(entry) || !entry.form.face.autoskip) return false;
  return isFull(editOf(entry)) && !isOnLast(entry);
}

function typeHere(before: Entry, typed: Chars): Entry {
  const {field, behaviour} = currentItem(before);
  if (behaviour.type && !isTyped(field)) return behaviour.type(before, typed);
  const entry = applyEdit(before, typeIn(editOf(before), typed, before.overtypes));
  if (entry.error) return entry;
  if (readsField(entry) && isFull(editOf(entry))) {
    return endField(entry, 'filled');
  }
  return shouldSkip(entry) ? stepOn(entry, 1) : entry;
}

export function type(entry: Entry, typed: Chars): Entry {
  if (!shouldSkip(entry)) return typeHere(entry, typed);
  return stepOn(entry, 1, (moved) => typeHere(moved, typed));
}

function trimmed(chars: Chars, blanks: string): Chars {
  const isKept = (char: string): boolean => !blanks.includes(char);
  return chars.slice(chars.findIndex(isKept), chars.findLastIndex(isKept) + 1);
}

/**
 * Tabs become blanks, and so do line ends except in a memo. A number keeps both and so refuses
 * them, since blanks would join two numbers into one. So does a secret, whose stars would hide the
 * change. It drops only one last line end.
 */
export function pastedInto(item: Item, chars: Chars): Chars {
  const blanked = (text: Chars, gaps: string): Chars =>
    text.map((char) => (gaps.includes(char) ? ' ' : char));
  const {secret} = item.field;
  if (isMultiline(item.field)) return secret ? chars : blanked(chars, '\t');
  const isShaped = isNumber(item) || isMasked(item);
  const visible = isShaped ? chars.filter((char) => !isInvisible(char)) : chars;
  if (secret)
    return trimmed(visible.at(-1) === '\n' ? visible.slice(0, -1) : visible, isShaped ? ' ' : '');
  const line = trimmed(visible, isShaped || !isTyped(item.field) ? ' \t\n' : '\n');
  return isNumber(item) ? line : blanked(line, '\t\n');
}

/** Autoskip may give a paste to the next field, so that is the one that shapes it. */
export function pasteIntoField(entry: Entry, pasted: string): Entry {
  const pasteHere: Sequel = (here) => {
    const chars = pastedInto(currentItem(here), [...pasted]);
    return chars.length > 0 ? typeHere(here, chars) : here;
  };
  const skips = /[^\n]/.test(pasted) && shouldSkip(entry);
  return skips ? stepOn(entry, 1, pasteHere) : pasteHere(entry);
}
