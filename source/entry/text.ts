// A field's text is edited as a list of code points.
import {charWidth, isPrintable} from '../model/text/width.ts';

/** In a mask, a slot that is not filled is `''`. */
export type Chars = readonly string[];

/** This counts the cells of the first `count` characters. An unprintable one takes one cell. */
export function widthOf(text: Chars, count = text.length): number {
  let width = 0;
  for (let index = 0; index < count; index++) {
    const char = text[index]!;
    width += isPrintable(char) ? charWidth(char) : 1;
  }
  return width;
}
