// With S_EditKeys, the keys of a shell edit a typed field.
import type {Key} from '../model/event.ts';
import {isInstant, isTyped} from '../model/screen/field-kinds.ts';
import {isDigit} from '../model/text/letters.ts';
import {asOneWord, shellStep} from '../model/text/shell-keys.ts';
import {move, place, type Edit} from './caret.ts';
import {doubted} from './doubt.ts';
import {erase, type EditResult} from './edit.ts';
import {editOf} from './focus.ts';
import {isMasked, isMaskMisfit, isNumber, type Item} from './item.ts';
import {slotFrom} from './mask.ts';
import type {Entry} from './state.ts';
import type {Chars} from './text.ts';
import {applyEdit} from './typing.ts';

/** A number is one word, and so is a secret. In a mask, each run of slots is a word. */
function wordsOf(item: Item): Chars {
  if (isNumber(item) || item.field.secret) return asOneWord(item.text);
  return isMasked(item) ? item.mask.kinds.map((kind) => (kind ? 'x' : ' ')) : item.text;
}

/** What is left of 1,2|34 would be read as 1.2, since its group has become decimals. */
function cutsGroup({item, caret: {index}}: Edit): boolean {
  const mark = /([.,])\d\d?$/.exec(item.text.slice(0, index).join(''))?.[1];
  return mark !== undefined && mark !== item.locale.decimal && isDigit(item.text[index] ?? '');
}

function erasedTo(edit: Edit, to: number): EditResult {
  const {item, caret} = edit;
  const result = erase(edit, to < caret.index, to);
  if (!isNumber(item) || to <= caret.index || !cutsGroup(edit) || result.refusal) return result;
  return {edit: {...result.edit, item: doubted(result.edit.item, item.text.slice(caret.index))}};
}

/** The result is undefined if the key is not a shell's, or does not edit here. */
export function pressShellKey(entry: Entry, key: Key): Entry | undefined {
  const edit = editOf(entry);
  const {item, caret} = edit;
  if (!entry.request?.editKeys || !isTyped(item.field) || isInstant(item.field)) return undefined;
  const step = shellStep(key, wordsOf(item), caret.index);
  if (!step) return undefined;
  if (step.erases) return applyEdit(entry, erasedTo(edit, step.to));
  if (isMaskMisfit(item)) return entry;
  const end = move(item, caret, 'end')!;
  const index = isMasked(item) ? slotFrom(item.mask, step.to) : step.to;
  const isAtEnd = index >= end.index || (key === 'ctrl+e' && caret.isSelected);
  return {...entry, caret: isAtEnd ? end : place(item, caret, index)};
}
