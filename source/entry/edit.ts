// This file handles typing and erasing inside one field.
import {say} from '../model/locale/say.ts';
import {continuesCluster} from '../model/text/cluster.ts';
import {charsetHolds} from '../model/text/code-page.ts';
import {isDigit, isLetter, lower, upper} from '../model/text/letters.ts';
import {charWidth, isPrintable} from '../model/text/width.ts';
import {changed, firstIndex, indexAfter, indexBefore, type Edit, type Complaint} from './caret.ts';
import {pressDateKey} from './dates/date-keys.ts';
import {isAwaitingMore, isMonthOpen, typeInMoment} from './dates/typed-moment.ts';
import {doubted, trusted} from './doubt.ts';
import {isMasked, isNumber, type Item} from './item.ts';
import {isSeparator, plainOf} from './lookalikes.ts';
import {onlyAllows} from './patterns.ts';
import {accepts, maskValue, slotFrom} from './mask.ts';
import {widthOf, type Chars} from './text.ts';
import {beginIso, closePart, extendYear, fillSlot, isInPart} from './dates/typed-date.ts';
import {mayBeCentury, outOfCentury, withOrderChecked, withRun} from './dates/typed-date.ts';
import {isNumberFull, keyRefusal} from './typed-number.ts';
import {isControl, isMultiline} from '../model/screen/field-kinds.ts';

/** A refused edit leaves the text as it was, but may leave the field in doubt. */
export type EditResult = Readonly<{edit: Edit; refusal?: Complaint}>;

const bytesPerCell = 4;

const full = ({locale}: Item): Complaint => say(locale, 'field_full');

function refuseCharacter(
  {field, locale}: Item,
  char: string,
  reason: 'not_allowed' | 'not_in_charset' | 'not_one_cell',
): Complaint {
  return say(locale, reason, {
    character: field.secret ? say(locale, 'that_character') : `"${char}"`,
  });
}

/** A letter keeps its case where the charset lacks the other. */
function inCase(item: Item, index: number, char: string): string {
  const style = item.mask.kinds[index] === '!' ? 'U' : item.field.style;
  let changed = char;
  if (style === 'U' || (style === 'F' && index === firstIndex(item))) changed = upper(char);
  if (style === 'L') changed = lower(char);
  return charsetHolds(item.charset, changed) ? changed : char;
}

function forbiddenRefusal(item: Item, typed: string, char: string): Complaint | undefined {
  if (!onlyAllows(item.field, typed, char)) return refuseCharacter(item, typed, 'not_allowed');
  const forbidden = [...(item.field.forbid ?? '')].find((each) => each === typed || each === char);
  return forbidden && refuseCharacter(item, forbidden, 'not_allowed');
}

function characterRefusal(item: Item, typed: string, char: string): Complaint | undefined {
  if (char === '\n' && isMultiline(item.field)) return undefined;
  if (!isPrintable(char)) return say(item.locale, 'control_character');
  const forbidden = forbiddenRefusal(item, typed, char);
  if (forbidden || charsetHolds(item.charset, char)) return forbidden;
  return refuseCharacter(item, char, 'not_in_charset');
}

const blanked = (edit: Edit): Edit => changed(edit, edit.item.mask.blank, firstIndex(edit.item));

export const emptied = (edit: Edit): Edit => blanked({...edit, item: trusted(edit.item)});

function slotRefusal(item: Item, index: number, char: string): Complaint {
  const kind = item.mask.kinds[index];
  if (kind === undefined) return full(item);
  if (kind === 'X' || kind === '!' || (kind === 'A' && isLetter(char))) {
    return refuseCharacter(item, char, 'not_one_cell');
  }
  return say(item.locale, kind === 'A' ? 'type_letter' : 'type_digit');
}

/**
 * A separator is accepted where the mask has one. At either end of the mask most are refused, since
 * they could be a sign or a decimal point.
 */
function suitsSeparator({item, caret: {index, run}}: Edit, char: string): boolean {
  const {kinds, blank, isDate} = item.mask;
  const isOwn = blank.includes(char);
  if (index === kinds.length) return isOwn || char === ' ';
  if (index > firstIndex(item)) return isDate || !kinds[index - 1];
  return run.isIso || char === ' ' || char === '(' || (isOwn && char !== '-' && char !== '.');
}

function afterSeparator(edit: Edit, skipped = edit.caret.skipped): Edit {
  const {caret} = edit;
  return {...edit, caret: {...caret, skipped, run: {...caret.run, digits: 0, isOpened: true}}};
}

function typeSeparator(edit: Edit, typed: string): Edit | Complaint {
  const {item, caret} = edit;
  const char = item.mask.blank.includes(typed) ? typed : plainOf(typed);
  if (isInPart(edit)) return closePart(edit, item.mask.blank.includes(char));
  return suitsSeparator(edit, char) ? afterSeparator(edit) : slotRefusal(item, caret.index, typed);
}

function typeInMask(edit: Edit, typed: string): Edit | Complaint {
  const {item, caret} = edit;
  const {mask} = item;
  const {index, skipped} = caret;
  const plain = plainOf(typed);
  const char = isDigit(plain) ? plain : inCase(item, index, typed);
  const isPunctuation =
    isSeparator(typed, mask.isDate || !!mask.moment) ||
    (mask.blank.includes(typed) && !isDigit(plain));
  const iso = mask.isDate && isPunctuation ? beginIso(edit, plain) : undefined;
  if (iso) return iso;
  if (skipped < index && mask.blank[skipped] === typed) return afterSeparator(edit, skipped + 1);
  const extended = isDigit(char) ? extendYear(edit, char) : undefined;
  if (!extended && !accepts(mask, index, char)) {
    return isPunctuation ? typeSeparator(edit, typed) : slotRefusal(item, index, char);
  }
  const refusal = characterRefusal(item, typed, char);
  const text = caret.isSelected ? mask.blank : item.text;
  return refusal ?? extended ?? fillSlot(edit, text, char);
}

/**
 * Overtyping replaces a whole cluster. A character that joins the cluster before it replaces
 * nothing.
 */
function inserted(edit: Edit, char: string, overtypes: boolean): Edit {
  const {item} = edit;
  const {index} = edit.caret;
  const isAtBreak = isMultiline(item.field) && [char, item.text[index]].includes('\n');
  const replaces =
    overtypes && !isAtBreak && !continuesCluster([...item.text.slice(0, index), char], index);
  const replaced = replaces ? indexAfter(item, index) - index : 0;
  return changed(edit, item.text.toSpliced(index, replaced, char), index + 1);
}

function typeInNumber(before: Edit, typed: string, overtypes: boolean): Edit | Complaint {
  const edit = before.caret.isSelected ? blanked(before) : before;
  const char = plainOf(typed);
  const forbidden = forbiddenRefusal(edit.item, typed, char);
  if (forbidden) return forbidden;
  // A blank at the start or after another blank is ignored, so it does not erase a selected value.
  if (char === ' ' && (edit.item.text[edit.caret.index - 1] ?? ' ') === ' ') return before;
  const next = inserted(edit, char, overtypes);
  return keyRefusal(next.item) ?? next;
}

function typeInLine(before: Edit, typed: string, overtypes: boolean): Edit | Complaint {
  const edit = before.caret.isSelected ? blanked(before) : before;
  const {item} = edit;
  const {index} = edit.caret;
  const char = inCase(item, index, typed);
  const refusal = characterRefusal(item, typed, char);
  if (refusal) return refusal;
  if (charWidth(char) === 0 && index === 0) return say(item.locale, 'combining_mark');
  const next = inserted(edit, char, overtypes);
  return widthOf(next.item.text) > item.field.length ? full(item) : next;
}

/** A record in a one-byte charset has one byte for each cell. */
function fitsRecord(item: Item): boolean {
  const value = isMasked(item) ? maskValue(item.mask, item.text) : item.text.join('');
  if (item.charset !== 'utf-8') return [...value].length <= item.field.length;
  return Buffer.byteLength(value) <= bytesPerCell * item.field.length;
}

/**
 * The field's case is applied to all its text, since an edit may have brought another character to
 * the front, or changed a value that was given in another case.
 */
function recased(edit: Edit): Edit {
  const {item} = edit;
  if (isMasked(item) || isNumber(item)) return edit;
  return {...edit, item: {...item, text: item.text.map((char, at) => inCase(item, at, char))}};
}

function typeOne(edit: Edit, char: string, overtypes: boolean): Edit | Complaint {
  if (isNumber(edit.item)) return typeInNumber(edit, char, overtypes);
  if (edit.item.mask.moment) return typeInMoment(edit, char, typeInMask);
  const next = isMasked(edit.item) ? typeInMask(edit, char) : typeInLine(edit, char, overtypes);
  return typeof next === 'string' || fitsRecord(next.item) ? next : full(edit.item);
}

/**
 * In plain text a person can see that a key was refused. In a number, a mask or a secret, what
 * remains would pass for another value.
 */
function leavesDoubt({item, caret}: Edit, char: string): boolean {
  if (isNumber(item) || isMasked(item) || item.field.secret) return true;
  return forbiddenRefusal(item, char, inCase(item, caret.index, char)) !== undefined;
}

/** In a secret number or date, the exact complaint would reveal which key was typed. */
function discreet(item: Item, refusal: Complaint): Complaint {
  const mayTell =
    item.field.secret &&
    (isNumber(item) || item.mask.isDate || item.mask.moment) &&
    refusal !== full(item);
  return mayTell ? refuseCharacter(item, '', 'not_allowed') : refusal;
}

/** If any character is refused, none of them goes in. */
export function typeIn(start: Edit, typed: Chars, overtypes: boolean): EditResult {
  const pressed = typed.length === 1 ? pressDateKey(start, typed[0]!) : undefined;
  if (pressed) return {edit: pressed};
  let edit = start;
  for (const char of typed) {
    const next = typeOne(edit, char, overtypes);
    if (typeof next !== 'string') {
      edit = withOrderChecked(edit, next, plainOf(char));
      continue;
    }
    const reason = next === outOfCentury(edit.item) ? next : '';
    const item = leavesDoubt(edit, char) ? doubted(start.item, typed, reason) : start.item;
    return {edit: {...start, item}, refusal: discreet(item, next)};
  }
  return {edit: recased(edit)};
}

function erased(edit: Edit, backwards: boolean, far?: number): Edit {
  const {item, caret} = edit;
  if (caret.isSelected) return blanked(edit);
  const from = backwards ? (far ?? indexBefore(item, caret.index)) : caret.index;
  const to = backwards ? caret.index : (far ?? indexAfter(item, caret.index));
  if (from === to) return edit;
  const text = isMasked(item)
    ? item.text.toSpliced(from, to - from, ...item.mask.blank.slice(from, to))
    : item.text.toSpliced(from, to - from);
  return recased(changed(edit, text, isMasked(item) ? slotFrom(item.mask, from) : from));
}

/** This erases the selection, or else one character, or all up to the index `far` if it is given. */
export function erase(edit: Edit, backwards: boolean, far?: number): EditResult {
  // The letters of an open month do not show, so they are erased before anything that does.
  if (isMonthOpen(edit)) return {edit: withRun(edit, {...edit.caret.run, letters: undefined})};
  const next = erased(edit, backwards, far);
  const {item} = next;
  // Without its point a number may not fit; one that came too long must be free to shrink.
  const refusal = isNumber(item) && !keyRefusal(edit.item) ? keyRefusal(item) : undefined;
  if (refusal) {
    const kept = doubted(edit.item, [], say(item.locale, 'not_erased'));
    return {edit: {...edit, item: kept}, refusal: discreet(item, refusal)};
  }
  const isBlank = item.text.every((char, at) => char === item.mask.blank[at]);
  return {edit: isBlank ? {...next, item: trusted(item)} : next};
}

/** A field is full when it has no more room, is not in doubt, and has the caret at its end. */
export function isFull({item, caret}: Edit): boolean {
  const {field, text, doubt} = item;
  if (isControl(field) || doubt || caret.isSelected || caret.index < text.length) return false;
  if (isNumber(item)) return isNumberFull(item);
  if (!isMasked(item)) return widthOf(text) >= field.length;
  return !mayBeCentury(item, caret.run) && !isAwaitingMore(caret.run);
}
