// The caret is the cursor inside one field. This file places and moves it.
import {clusterEnd, clusterStart} from '../model/text/cluster.ts';
import {charWidth} from '../model/text/width.ts';
import {isEmpty, isMasked, isMaskMisfit, type Item} from './item.ts';
import {filledEnd, slotBefore, slotFrom} from './mask.ts';
import {widthOf, type Chars} from './text.ts';

/** A date field remembers this much of what was typed since the cursor was last moved. */
export type DateTyping = Readonly<{
  /** This counts the digits typed since the last separator. */
  digits: number;
  /** This is true once a separator has been typed. */
  isOpened: boolean;
  /** The century is 19 or 20 if it was typed as part of the year, and otherwise 0. */
  century: number;
  /** This is true if the year was typed first, against the picture's order. */
  isIso: boolean;
  /** This is true if a month-first date got the separator of a locale that puts the day first. */
  mayBeDayFirst?: boolean;
  /** This is true if the hour was one digit from 1 to 9, where clocks have twelve hours. */
  mayTakeHalf?: boolean;
  /** These letters of a month's name were typed last, in lower case. */
  letters?: string;
  /**
   * This says what came last: a whole day, by T or the calendar; the colon, first digit or both
   * digits of seconds that have no slots; or the A or P of AM or PM, and the M at its end.
   */
  after?: 'day' | 'colon' | 'second' | 'seconds' | 'half' | 'end';
}>;

/**
 * A caret is the cursor inside one field, with its selection. An `Entry` owns one, for its current
 * field. A selection always covers the whole value.
 */
export type Caret = Readonly<{
  /** The index counts code points of the item's text, not cells. */
  index: number;
  /** This many cells of the text are out of sight to the left. */
  scroll: number;
  isSelected: boolean;
  run: DateTyping;
  /** In a mask, the punctuation from here to `index` was passed and not typed. */
  skipped: number;
  /** In a list, this is what has been typed since any other key, folded. */
  spelled: string;
}>;

export const noCaret: Caret = {
  index: 0,
  scroll: 0,
  isSelected: false,
  run: {digits: 0, isOpened: false, century: 0, isIso: false},
  skipped: 0,
  spelled: '',
};

export const unspelled = (caret: Caret): Caret => (caret.spelled ? {...caret, spelled: ''} : caret);

export const firstIndex = (item: Item): number => slotFrom(item.mask, 0);

function endIndex(item: Item): number {
  return isMasked(item) ? slotFrom(item.mask, filledEnd(item.mask, item.text)) : item.text.length;
}

export function indexAfter(item: Item, index: number): number {
  return isMasked(item) ? slotFrom(item.mask, index + 1) : clusterEnd(item.text, index);
}

export function indexBefore(item: Item, index: number): number {
  const before = isMasked(item) ? slotBefore(item.mask, index) : clusterStart(item.text, index - 1);
  return before < 0 ? index : before;
}

export function place(item: Item, {scroll}: Caret, index: number): Caret {
  const skipped = isMasked(item) ? slotBefore(item.mask, index) + 1 : index;
  return {...noCaret, index, scroll, skipped};
}

/** This finds the character `cell` cells after the one at `start`, or else the end of the text. */
export function indexAt(item: Item, start: number, cell: number): number {
  const {text} = item;
  let [index, cells] = [start, 0];
  while (index < text.length && (cells += widthOf([text[index] || ' '])) <= cell) index++;
  return isMasked(item) ? index : Math.max(start, clusterStart(text, index));
}

/** The caret goes to that cell of the text, or as near as the value allows. */
export function caretAtCell(item: Item, caret: Caret, cell: number): Caret {
  if (isMaskMisfit(item)) return caret;
  const index = indexAt(item, 0, Math.max(0, cell));
  const slot = isMasked(item) ? slotFrom(item.mask, index) : index;
  return place(item, caret, Math.min(slot, endIndex(item)));
}

export function selectValue(item: Item): Caret {
  return {...place(item, noCaret, firstIndex(item)), isSelected: !isEmpty(item)};
}

/** The result is undefined for a key other than Left, Right, Home and End. */
export function move(item: Item, caret: Caret, key: string): Caret | undefined {
  let index: number;
  if (key === 'home' || (key === 'left' && caret.isSelected)) index = firstIndex(item);
  else if (key === 'end' || (key === 'right' && caret.isSelected)) index = endIndex(item);
  else if (key === 'left') index = indexBefore(item, caret.index);
  else if (key === 'right') index = indexAfter(item, caret.index);
  else return undefined;
  // A value that does not fit its mask can only be replaced, so it stays selected.
  return isMaskMisfit(item) ? caret : place(item, caret, index);
}

/** Left moves off a field at the start of its value, and Right at the end. */
export function movesOff(item: Item, caret: Caret, key: string): boolean {
  if (key !== 'left' && key !== 'right') return false;
  if (caret.isSelected) return isMaskMisfit(item);
  return key === 'left' ? caret.index === firstIndex(item) : caret.index >= endIndex(item);
}

/** The cursor stays inside the field, except just after one that is filled to its length. */
export function scrollTo({field, text}: Item, caret: Caret): Caret {
  const end = widthOf(text);
  const cell = widthOf(text, caret.index);
  const under = charWidth(text[caret.index] ?? ' ');
  const lastScroll = Math.max(0, end + Number(end < field.length) - field.width);
  const scroll = Math.min(Math.max(caret.scroll, cell + under - field.width), cell, lastScroll);
  return scroll === caret.scroll ? caret : {...caret, scroll};
}

/**
 * An edit is all that typing in one field needs. `editOf` takes it from an entry, each key gives a
 * new one or a complaint, and `applyEdit` puts it back. `today` is a day number.
 */
export type Edit = Readonly<{item: Item; caret: Caret; today: number}>;

/** A complaint tells the person who typed why a key or a value is refused. */
export type Complaint = string;

export function changed(edit: Edit, text: Chars, index: number): Edit {
  const {item, caret} = edit;
  return {...edit, item: {...item, text, isEdited: true}, caret: place(item, caret, index)};
}
