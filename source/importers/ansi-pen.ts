// This file turns the colours that SGR sequences select into DOS attribute numbers.
import {vgaColors} from '../model/text/style.ts';

export type AnsiPen = {
  ink: number;
  paper: number;
  bold: boolean;
  blink: boolean;
  reverse: boolean;
  hidden: boolean;
};

export const plainPen: AnsiPen = {
  ink: 7,
  paper: 0,
  bold: false,
  blink: false,
  reverse: false,
  hidden: false,
};

// ANSI counts red first, and DOS blue.
const fromAnsi = (number: number): number => [0, 4, 2, 6, 1, 5, 3, 7][number & 7]! + (number & 8);

export function nearestColor(rgb: readonly number[]): number {
  const distances = vgaColors.map((color) =>
    color.reduce((sum, part, index) => sum + (part - (rgb[index] ?? 0)) ** 2, 0),
  );
  return Math.max(0, distances.indexOf(Math.min(...distances)));
}

/** xterm's 256 colours are the usual sixteen, a 6×6×6 cube, and then greys. */
function indexedColor(index: number): number {
  if (index < 16) return fromAnsi(index);
  if (index >= 232) return nearestColor(Array<number>(3).fill(8 + 10 * (index - 232)));
  const levels = [36, 6, 1].map((step) => Math.floor((index - 16) / step) % 6);
  return nearestColor(levels.map((level) => (level === 0 ? 0 : 55 + 40 * level)));
}

// prettier-ignore
const effects: Record<number, Partial<AnsiPen> | undefined> = {
  0: plainPen, 1: {bold: true}, 2: {bold: false}, 21: {bold: false}, 22: {bold: false},
  5: {blink: true}, 6: {blink: true}, 25: {blink: false}, 7: {reverse: true}, 27: {reverse: false},
  8: {hidden: true}, 28: {hidden: false}, 39: {ink: plainPen.ink}, 49: {paper: plainPen.paper},
};

export function afterSgr(before: AnsiPen, codes: readonly number[]): AnsiPen {
  const pen = {...before};
  for (let index = 0; index < codes.length; index++) {
    const code = codes[index]!;
    const tens = Math.floor(code / 10);
    const part = tens === 3 || tens === 9 ? 'ink' : 'paper';
    if (code === 38 || code === 48) {
      const isIndexed = codes[index + 1] === 5;
      pen[part] = isIndexed
        ? indexedColor(codes[index + 2] ?? 0)
        : nearestColor(codes.slice(index + 2, index + 5));
      index += isIndexed ? 2 : 4;
    } else if ([3, 4, 9, 10].includes(tens) && code % 10 < 8) {
      pen[part] = fromAnsi((code % 10) + (tens > 4 ? 8 : 0));
    } else {
      Object.assign(pen, effects[code]);
    }
  }
  return pen;
}

/**
 * An attribute is foreground + 16 × background. As in DOS, reversing leaves the brightness with the
 * foreground.
 */
export function attributeOf(pen: AnsiPen, iceColors: boolean): number {
  const [ink, paper] = pen.reverse ? [pen.paper, pen.ink] : [pen.ink, pen.paper];
  const background = paper | (pen.blink && iceColors ? 8 : 0);
  return (pen.hidden ? background : ink | (pen.bold ? 8 : 0)) + 16 * background;
}
