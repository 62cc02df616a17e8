// Editing inside one field. An edit gives the new state, or the reason why it is refused.
import {charsetHolds} from '../model/code-page.ts';
import {isDigit, isLetter, lower, upper} from '../model/letters.ts';
import {charWidth, isPrintable} from '../model/width.ts';
import {firstIndex, indexAfter, indexBefore, place, type Caret} from './caret.ts';
import {isMasked, isNumber, type Item} from './item.ts';
import {accepts, maskValue} from './mask.ts';
import {decimalsIn, wholeSize} from './number.ts';
import {widthOf, type Chars} from './text.ts';

export type Edit = Readonly<{item: Item; caret: Caret}>;
export type Refusal = string;

const full = 'The field is full.';
const bytesPerCell = 4;

function refuseCharacter({field}: Item, char: string, reason: string): Refusal {
  return `${field.secret ? 'That character' : `"${char}"`} ${reason}.`;
}

export function numberRefusal({field, text}: Item): Refusal | undefined {
  const {type, length, decimals, floats} = field;
  const number = text.join('');
  const whole = wholeSize(number);
  for (const [index, char] of text.entries()) {
    if (char === '-' && index > 0) return 'A minus sign goes first.';
    if (char === '.' && type !== 'double') return 'Type a whole number.';
    if (char === '.' && index > whole) return 'A number has only one point.';
    if (char !== '-' && char !== '.' && !isDigit(char)) return 'Type a digit.';
  }
  if (decimalsIn(number) > decimals && !floats) {
    if (decimals === 0) return 'Type a whole number.';
    return `At most ${decimals} decimal${decimals > 1 ? 's' : ''}.`;
  }
  if (decimals > 0 && whole > length - decimals - 1) return 'No room for more before the point.';
  return text.length > length ? full : undefined;
}

/** A letter keeps its case where the charset lacks the other. */
function inCase(item: Item, index: number, char: string): string {
  const style = item.mask.kinds[index] === '!' ? 'U' : item.field.style;
  let changed = char;
  if (style === 'U' || (style === 'F' && index === firstIndex(item))) changed = upper(char);
  if (style === 'L') changed = lower(char);
  return charsetHolds(item.charset, changed) ? changed : char;
}

function characterRefusal(item: Item, typed: string, char: string): Refusal | undefined {
  if (char === '\n' && item.field.type === 'memo') return undefined;
  if (!isPrintable(char)) return 'Control characters are not allowed.';
  const forbidden = [...(item.field.forbid ?? '')].find((each) => each === typed || each === char);
  if (forbidden) return refuseCharacter(item, forbidden, 'is not allowed here');
  if (charsetHolds(item.charset, char)) return undefined;
  return refuseCharacter(item, char, "is not in this screen's character set");
}

function changed({item, caret}: Edit, text: Chars, index: number): Edit {
  return {item: {...item, text, isEdited: true}, caret: place(item, caret, index)};
}

export function emptied(edit: Edit): Edit {
  return changed(edit, edit.item.mask.blank, firstIndex(edit.item));
}

/** Punctuation after the first digit of a month, a day or a short year puts a zero before it. */
function closeDatePart(edit: Edit): Edit {
  const {item, caret} = edit;
  const {index} = caret;
  const {kinds} = item.mask;
  const kind = kinds[index];
  const isInPart = (kind === 'Y' || kind === 'M' || kind === 'D') && kinds[index - 1] === kind;
  if (!isInPart || kinds[index - 2] === kind || kinds[index + 1] === kind) return edit;
  const digit = item.text[index - 1];
  if (!digit || (item.text[index] && !caret.followsTyping)) return edit;
  return changed(edit, item.text.toSpliced(index - 1, 2, '0', digit), indexAfter(item, index));
}

function slotRefusal(item: Item, index: number, char: string): Refusal {
  const kind = item.mask.kinds[index];
  if (kind === undefined) return full;
  if (kind === 'X' || kind === '!' || (kind === 'A' && isLetter(char))) {
    return refuseCharacter(item, char, 'is not one cell wide');
  }
  return kind === 'A' ? 'Type a letter.' : 'Type a digit.';
}

function typeInMask(edit: Edit, typed: string): Edit | Refusal {
  const {item, caret} = edit;
  const {mask} = item;
  const {index, skipped} = caret;
  if (skipped < index && mask.blank[skipped] === typed) {
    return {item, caret: {...caret, skipped: skipped + 1}};
  }
  const char = inCase(item, index, typed);
  if (!accepts(mask, index, char)) {
    if (!mask.blank.includes(typed)) return slotRefusal(item, index, char);
    return mask.isDate ? closeDatePart(edit) : edit;
  }
  const refusal = characterRefusal(item, typed, char);
  if (refusal) return refusal;
  const text = (caret.isSelected ? mask.blank : item.text).with(index, char);
  const next = changed(edit, text, indexAfter(item, index));
  return {...next, caret: {...next.caret, followsTyping: true}};
}

function typeInLine(before: Edit, typed: string, overtypes: boolean): Edit | Refusal {
  const edit = before.caret.isSelected ? emptied(before) : before;
  const {item} = edit;
  const {index} = edit.caret;
  const char = inCase(item, index, typed);
  const isMark = charWidth(char) === 0;
  const refusal = characterRefusal(item, typed, char);
  if (refusal) return refusal;
  if (isMark && index === 0) return 'A combining mark follows a character.';
  const isAtBreak = item.field.type === 'memo' && [char, item.text[index]].includes('\n');
  const replaced = overtypes && !isMark && !isAtBreak ? indexAfter(item, index) - index : 0;
  const next = changed(edit, item.text.toSpliced(index, replaced, char), index + 1);
  if (isNumber(item)) return numberRefusal(next.item) ?? next;
  return widthOf(next.item.text) > item.field.length ? full : next;
}

/** A record in a one-byte charset has one byte for each cell. */
function fitsRecord(item: Item): boolean {
  const value = isMasked(item) ? maskValue(item.mask, item.text) : item.text.join('');
  if (item.charset !== 'utf-8') return [...value].length <= item.field.length;
  return Buffer.byteLength(value) <= bytesPerCell * item.field.length;
}

/** An edit may have brought another character to the front, or touched a value as it came. */
function recased({item, caret}: Edit): Edit {
  if (isMasked(item)) return {item, caret};
  return {item: {...item, text: item.text.map((char, index) => inCase(item, index, char))}, caret};
}

/** All of it goes in, or none. */
export function typeIn(start: Edit, typed: Chars, overtypes: boolean): Edit | Refusal {
  let edit = start;
  for (const char of typed) {
    const next = isMasked(edit.item) ? typeInMask(edit, char) : typeInLine(edit, char, overtypes);
    if (typeof next === 'string') return next;
    if (!fitsRecord(next.item)) return full;
    edit = next;
  }
  return recased(edit);
}

export function erase(edit: Edit, backwards: boolean): Edit | Refusal {
  const {item, caret} = edit;
  if (caret.isSelected) return emptied(edit);
  const from = backwards ? indexBefore(item, caret.index) : caret.index;
  const to = backwards ? caret.index : indexAfter(item, caret.index);
  if (from === to) return edit;
  const text = isMasked(item) ? item.text.with(from, '') : item.text.toSpliced(from, to - from);
  const next = recased(changed(edit, text, from));
  // Without its point a number may not fit; one that came too long must be free to shrink.
  const mustFit = isNumber(item) && !numberRefusal(item);
  return (mustFit ? numberRefusal(next.item) : undefined) ?? next;
}
