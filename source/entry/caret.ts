// The cursor inside one field, and the state of an edit there.
import {clusterEnd, clusterStart} from '../model/text/cluster.ts';
import {charWidth} from '../model/text/width.ts';
import {isEmpty, isMasked, isMisfit, type Item} from './item.ts';
import {filledEnd, slotBefore, slotFrom} from './mask.ts';
import {widthOf, type Chars} from './text.ts';

/** What has been typed in a date since the cursor was last moved. */
export type DateTyping = Readonly<{
  /** The digits typed since the last separator. */
  digits: number;
  /** Whether there has been a separator. */
  isOpened: boolean;
  /** 19 or 20 once the year is known to come with it, and otherwise 0. */
  century: number;
  /** Whether the year came first, against the picture's order. */
  isIso: boolean;
}>;

export type Caret = Readonly<{
  /** The cursor's place in the item's text. */
  index: number;
  /** The cells of the text that lie left of the field. */
  scroll: number;
  isSelected: boolean;
  run: DateTyping;
  /** In a mask, the punctuation from here to `index` was passed and not typed. */
  skipped: number;
}>;

export const noCaret: Caret = {
  index: 0,
  scroll: 0,
  isSelected: false,
  run: {digits: 0, isOpened: false, century: 0, isIso: false},
  skipped: 0,
};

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

/** The index of the character that lies `cell` cells after the one at `start`, or else the end. */
export function indexAt(item: Item, start: number, cell: number): number {
  const {text} = item;
  let [index, cells] = [start, 0];
  while (index < text.length && (cells += widthOf([text[index] || ' '])) <= cell) index++;
  return isMasked(item) ? index : Math.max(start, clusterStart(text, index));
}

/** The caret at a cell of the text, or as near as the value allows. */
export function placeAt(item: Item, caret: Caret, cell: number): Caret {
  if (isMisfit(item)) return caret;
  const index = indexAt(item, 0, Math.max(0, cell));
  const slot = isMasked(item) ? slotFrom(item.mask, index) : index;
  return place(item, caret, Math.min(slot, endIndex(item)));
}

export function select(item: Item): Caret {
  return {...place(item, noCaret, firstIndex(item)), isSelected: !isEmpty(item)};
}

/** Gives undefined for a key other than left, right, home and end. */
export function move(item: Item, caret: Caret, key: string): Caret | undefined {
  let index: number;
  if (key === 'home' || (key === 'left' && caret.isSelected)) index = firstIndex(item);
  else if (key === 'end' || (key === 'right' && caret.isSelected)) index = endIndex(item);
  else if (key === 'left') index = indexBefore(item, caret.index);
  else if (key === 'right') index = indexAfter(item, caret.index);
  else return undefined;
  // A misfit can only be replaced, so it stays selected.
  return isMisfit(item) ? caret : place(item, caret, index);
}

/** Whether the key is Left at the start of the value, or Right at its end. */
export function movesOff(item: Item, caret: Caret, key: string): boolean {
  if (key !== 'left' && key !== 'right') return false;
  if (caret.isSelected) return isMisfit(item);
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

/** One field as it is edited. Each step gives a new one, or a complaint. `today` is a day number. */
export type Edit = Readonly<{item: Item; caret: Caret; today: number}>;

/** Why a key or a value is refused, in words for the person who typed it. */
export type Complaint = string;

export function changed(edit: Edit, text: Chars, index: number): Edit {
  const {item, caret} = edit;
  return {...edit, item: {...item, text, isEdited: true}, caret: place(item, caret, index)};
}
