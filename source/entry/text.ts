// Text as a list of code points, which is how a field is edited.
import {charWidth, isPrintable} from '../model/text/width.ts';

/** In a mask, a slot that is not filled is `''`. */
export type Chars = readonly string[];

/** The cells that the first `count` characters take. What is not printable is shown in one. */
export function widthOf(text: Chars, count = text.length): number {
  let width = 0;
  for (let index = 0; index < count; index++) {
    const char = text[index]!;
    width += isPrintable(char) ? charWidth(char) : 1;
  }
  return width;
}
