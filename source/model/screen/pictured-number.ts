// A number's picture gives its field whatever sizes the file leaves out, and its look on the canvas.
import {textWidth} from '../text/width.ts';
import {formatNumber, numberPictureOf, type NumberMarks} from '../values/number-picture.ts';
import type {Field} from './field-keys.ts';

/** The length counts the digits, any sign and the point, but neither groups nor currency. */
export function picturedSize(
  {picture: written, decimals: given}: Partial<Field>,
  holdsDecimals: boolean,
): Partial<Field> {
  const picture = numberPictureOf(written);
  if (!picture) return {};
  const {width, wholeDigits, isSigned} = picture;
  const decimals = holdsDecimals ? picture.decimals : 0;
  const places = holdsDecimals ? (given ?? decimals) : 0;
  const length = Math.max(1, wholeDigits) + Number(isSigned) + Math.sign(places) + places;
  return {width, length, decimals};
}

/** This is the picture with `blank` for each digit. It is undefined if that would not fit. */
export function picturedBlank(
  {picture: written, width}: Field,
  blank: string,
  marks: NumberMarks = {decimal: '.', group: ','},
): string | undefined {
  const picture = numberPictureOf(written);
  if (!picture) return undefined;
  const {isSigned, wholeDigits, decimals} = picture;
  const widest = `${isSigned ? '-' : ''}${'9'.repeat(wholeDigits)}.${'9'.repeat(decimals)}`;
  const text = formatNumber(widest, written!, marks).replaceAll('9', blank);
  const spare = width - textWidth(text);
  return spare < 0 ? undefined : blank.repeat(spare) + text;
}
