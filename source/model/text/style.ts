// This file defines the sixteen colours, and the style of a cell.

/** The DOS colours are in the order of their attribute numbers. */
export const colors = [
  'black',
  'blue',
  'green',
  'cyan',
  'red',
  'magenta',
  'brown',
  'lightgray',
  'darkgray',
  'lightblue',
  'lightgreen',
  'lightcyan',
  'lightred',
  'lightmagenta',
  'yellow',
  'white',
] as const;
export type Color = (typeof colors)[number];

/** Each of `colors` has these red, green and blue values on a VGA display. */
export const vgaColors: readonly (readonly number[])[] =
  '000 00a 0a0 0aa a00 a0a a50 aaa 555 55f 5f5 5ff f55 f5f ff5 fff'
    .split(' ')
    .map((digits) => Array.from(digits, (digit) => parseInt(digit, 16) * 17));

/** A mark stands in for a style's colours on a terminal that has none. */
export const marks = ['plain', 'reverse', 'underline', 'bold', 'reverse-underline'] as const;
export type Mark = (typeof marks)[number];

/**
 * A `Style` packs a cell's foreground, background and mark into one number, so that cells compare
 * quickly. Make one with `style`, and take it apart with the three functions after that.
 */
export type Style = number;

/** A colour left out is the terminal's own. */
export function style(foreground?: Color, background?: Color, mark: Mark = 'plain'): Style {
  const pack = (color?: Color): number => (color ? colors.indexOf(color) + 1 : 0);
  return pack(foreground) | (pack(background) << 5) | (marks.indexOf(mark) << 10);
}

export const foregroundOf = (packed: Style): Color | undefined => colors[(packed & 31) - 1];
export const backgroundOf = (packed: Style): Color | undefined => colors[((packed >> 5) & 31) - 1];
export const markOf = (packed: Style): Mark => marks[packed >> 10] ?? 'plain';

/** The plain style has the terminal's own colours. */
export const plain: Style = 0;

export type Span = {readonly text: string; readonly style: Style};
