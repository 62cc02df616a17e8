// A picture, such as (999) 999-9999, shapes a field's text. It has slots to type in, and
// punctuation.
import {isDigit, isLetter} from '../text/letters.ts';
import type {Field} from '../screen/types.ts';
import type {FieldStyle} from '../screen/field-keys.ts';
import {holdsMoment, isNumeric} from '../screen/field-kinds.ts';
import {charWidth, textWidth} from '../text/width.ts';

export const styleMasks: Partial<Record<FieldStyle, string>> = {
  D: 'MM/DD/YY',
  S: '999-99-9999',
  P: '(999) 999-9999',
  Z: '99999-9999',
};

/** Each character of a picture is a slot of the kind 9, A, !, X, Y, M or D, or else punctuation. */
export type MaskPosition = {char: string; slot?: string};

/**
 * This gives the picture that a field's value is written in. That of its style wins over its own. A
 * number, date, time or datetime has none, since its picture shapes only what is shown.
 */
export function pictureOf(
  field: Partial<Pick<Field, 'type' | 'style' | 'picture'>>,
): string | undefined {
  if (holdsMoment(field) || isNumeric(field)) return undefined;
  return (field.style && styleMasks[field.style]) ?? field.picture;
}

/** The length counts cells. A backslash that quotes a character takes none. */
export function pictureLength(picture: string): number {
  return textWidth(picture.replaceAll(/\\(.)/gu, '$1'));
}

const withoutQuoted = (picture: string): string => picture.replaceAll(/\\./gu, ' ');

/** In a date picture, each of Y, M and D comes in one run of the right length. */
export function isDatePicture(picture = ''): boolean {
  const runs = withoutQuoted(picture).match(/Y+|M+|D+/g) ?? [];
  return /^DD,MM,YY(YY)?$/.test(runs.sort().join());
}

/**
 * On a number, such a picture marks an amount, and its punctuation is not put between the digits.
 */
export const isNumberPicture = (picture = ''): boolean =>
  /[,.$%]/.test(picture) && !isDatePicture(picture);

export function positionsOf(picture: string): MaskPosition[] {
  const slots = isDatePicture(picture) ? '9A!XYMD' : '9A!X';
  return Array.from(picture.matchAll(/(\\?)(.)/gu), ([, quote, char = '']) =>
    !quote && slots.includes(char) ? {char, slot: char} : {char},
  );
}

export function suitsSlot(slot: string, char: string): boolean {
  if (char === '' || charWidth(char) !== 1) return false;
  return slot === 'X' || slot === '!' || (slot === 'A' ? isLetter(char) : isDigit(char));
}

export function pictureProblem(picture: string): string | undefined {
  const unquoted = withoutQuoted(picture);
  if (unquoted.endsWith('\\')) return 'ends in a backslash that quotes nothing. Write \\\\ for one';
  if (positionsOf(picture).some(({slot}) => slot)) return undefined;
  return /YY|MM|DD/.test(unquoted)
    ? 'is not a whole date. Use YYYY or YY, MM and DD, once each'
    : 'has no place to type in. Use 9, A, ! or X';
}
