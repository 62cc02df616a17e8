// This file lays values out in a field's picture, and reads them back.
import {dayOf} from '../model/values/date.ts';
import {trimBlanks} from '../model/text/lines.ts';
import {isDatePicture, pictureOf, positionsOf, suitsSlot} from '../model/values/mask.ts';
import type {Field} from '../model/screen/types.ts';
import type {MomentType} from '../model/values/moment.ts';
import type {Chars} from './text.ts';

const shortZip = 5;

/** A mask has this if its field holds a moment. The picture is the one that is shown at rest. */
type MomentShape = Readonly<{type: MomentType; picture: string; hasMonthName: boolean}>;

/**
 * A mask is a field's picture as a row of positions, each a slot to type in or fixed punctuation.
 * Each `Item` has one, and a masked item's text has one character for each position.
 */
export type Mask = Readonly<{
  picture: string;
  /** Each is 9, A, !, X, or in a date Y, M, D, or in a time h, m, s, p. Punctuation is `''`. */
  kinds: Chars;
  /** This is the text with no slot filled. */
  blank: Chars;
  isDate: boolean;
  isZip: boolean;
  moment?: MomentShape;
}>;

/** A field with no picture has a mask with no positions. */
export function maskOf(field: Field): Mask {
  const picture = pictureOf(field) ?? '';
  const positions = positionsOf(picture);
  return {
    picture,
    kinds: positions.map(({slot}) => slot ?? ''),
    blank: positions.map(({slot, char}) => (slot ? '' : char)),
    isDate: isDatePicture(picture),
    isZip: field.style === 'Z',
  };
}

/** This finds the first slot from `index` on, or else the mask's end. */
export function slotFrom({kinds}: Mask, index: number): number {
  const slot = kinds.findIndex((kind, at) => at >= index && kind);
  return slot < 0 ? kinds.length : slot;
}

/** The result is -1 if no slot comes before `index`. */
export function slotBefore({kinds}: Mask, index: number): number {
  return kinds.findLastIndex((kind, at) => at < index && kind);
}

/** The result is the index after the last filled slot, or 0 if none is filled. */
export function filledEnd({kinds}: Mask, text: Chars): number {
  return kinds.findLastIndex((kind, at) => kind && text[at]) + 1;
}

export function accepts({kinds}: Mask, index: number, char: string): boolean {
  const kind = kinds[index];
  return kind !== undefined && suitsSlot(kind, char);
}

/**
 * The value may come with or without its punctuation. The result is undefined if it does not fit.
 */
export function textInMask(mask: Mask, value: string): Chars | undefined {
  const chars = [...value];
  const text = [...mask.blank];
  let used = 0;
  for (let index = 0; index < text.length && used < chars.length; index++) {
    const char = chars[used]!;
    if (!mask.kinds[index]) {
      if (char === text[index]) used++;
      continue;
    }
    if (accepts(mask, index, char)) text[index] = char;
    else if (char !== ' ') break;
    used++;
  }
  return used < chars.length ? undefined : text;
}

const isShortZip = (mask: Mask, text: Chars): boolean =>
  mask.isZip && filledEnd(mask, text) === shortZip;

export function maskValue(mask: Mask, text: Chars): string {
  if (filledEnd(mask, text) === 0) return '';
  const used = isShortZip(mask, text) ? text.slice(0, shortZip) : text;
  return trimBlanks(used.map((char) => char || ' ').join(''));
}

export function isComplete(mask: Mask, text: Chars): boolean {
  const gap = text.indexOf('');
  return gap < 0 || (gap > shortZip && isShortZip(mask, text));
}

/** The result is a day number, or undefined unless the date is complete and real. */
export function maskDay(mask: Mask, text: Chars): number | undefined {
  return isComplete(mask, text) ? dayOf(text.join(''), mask.picture) : undefined;
}
