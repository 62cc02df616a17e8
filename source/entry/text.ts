// Text as a list of code points, which is how a field is edited.
import {charWidth, isPrintable} from '../model/width.ts';

/** In a mask, a slot that is not filled is `''`. */
export type Chars = readonly string[];

export const isDigit = (char: string): boolean => char >= '0' && char <= '9';
export const isLetter = (char: string): boolean => /\p{L}/u.test(char);

/** A letter whose other case is several letters, such as ß, stays as it is. */
const oneForOne = (char: string, changed: string): string =>
  [...changed].length === 1 ? changed : char;
export const upper = (char: string): string => oneForOne(char, char.toUpperCase());
export const lower = (char: string): string => oneForOne(char, char.toLowerCase());

/** The cells that the first `count` characters take. What is not printable is shown in one. */
export function widthOf(text: Chars, count = text.length): number {
  let width = 0;
  for (let index = 0; index < count; index++) {
    const char = text[index]!;
    width += isPrintable(char) ? charWidth(char) : 1;
  }
  return width;
}

/** By code point, which is how UTF-8 sorts and JavaScript's own strings do not. */
export function compareText(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}
