// This file turns a cell's style into the colours and effects that a terminal, or Ink, can show.
import {
  backgroundOf,
  colors,
  foregroundOf,
  markOf,
  type Color,
  type Mark,
  type Style,
} from '../model/text/style.ts';
import type {ColorCount} from './abilities.ts';

/**
 * A pen is a style as one terminal shows it. It packs the SGR codes of two colours, and the
 * effects.
 */
export type TerminalPen = number;

const bold = 1;
const underline = 2;
const reverse = 4;
const effectCodes = [
  [bold, 1],
  [underline, 4],
  [reverse, 7],
] as const;
const effectsOfMark: Record<Mark, number> = {
  plain: 0,
  bold,
  underline,
  reverse,
  'reverse-underline': reverse | underline,
};

const pack = (text: number, paper: number, effects: number): TerminalPen =>
  text | (paper << 7) | (effects << 14);
const textOf = (pen: TerminalPen): number => pen & 127;
const paperOf = (pen: TerminalPen): number => (pen >> 7) & 127;
const effectsOf = (pen: TerminalPen): number => pen >> 14;

export const defaultPen = pack(39, 49, 0);

/**
 * This gives a text colour's SGR code, and a background's is ten more. DOS and ANSI swap red and
 * blue.
 */
export function colorCode(color: Color | undefined): number {
  if (!color) return 39;
  const index = colors.indexOf(color);
  return (index < 8 ? 30 : 90) + (((index & 1) << 2) | (index & 2) | ((index & 4) >> 2));
}

/** Bright text becomes bold, and text that would then sink into its background turns legible. */
function eightColorPen(text: number, paper: number): TerminalPen {
  const dim = (code: number): number => (code >= 90 ? code - 60 : code);
  const sinks = text !== paper && dim(text) === dim(paper);
  if (!sinks) return pack(dim(text), dim(paper) + 10, text >= 90 ? bold : 0);
  const isDark = [30, 31, 34, 35].includes(dim(paper));
  return pack(isDark ? 37 : 30, dim(paper) + 10, 0);
}

/** The mark shows only where colours do not: the terminal has none, or the style has none. */
export function penOf(style: Style, count: ColorCount): TerminalPen {
  const text = colorCode(foregroundOf(style));
  const paper = colorCode(backgroundOf(style));
  if (count === 0 || (text === 39 && paper === 39)) {
    return pack(39, 49, effectsOfMark[markOf(style)]);
  }
  return count === 8 ? eightColorPen(text, paper) : pack(text, paper + 10, 0);
}

/** A pen can erase only if that looks the same as writing blanks with it. */
export function canErase(pen: TerminalPen, erasesInColor: boolean): boolean {
  return (effectsOf(pen) & ~bold) === 0 && (erasesInColor || paperOf(pen) === 49);
}

function additions(from: TerminalPen, to: TerminalPen): number[] {
  const added = effectsOf(to) & ~effectsOf(from);
  const codes: number[] = effectCodes.filter(([effect]) => added & effect).map(([, code]) => code);
  if (textOf(from) !== textOf(to)) codes.push(textOf(to));
  if (paperOf(from) !== paperOf(to)) codes.push(paperOf(to));
  return codes;
}

/**
 * This gives the shortest SGR from one pen to another. Effects end by a reset, as a VT100 requires.
 */
export function penChange(from: TerminalPen, to: TerminalPen): string {
  if (from === to) return '';
  if (to === defaultPen) return '\x1b[m';
  const endsEffect = effectsOf(from) & ~effectsOf(to);
  const codes = endsEffect ? [0, ...additions(defaultPen, to)] : additions(from, to);
  return `\x1b[${codes.join(';')}m`;
}

// Ink has these names for the first eight DOS colours. The rest are their bright forms.
const inkNames = ['black', 'blue', 'green', 'cyan', 'red', 'magenta', 'yellow', 'white'];

export function inkColor(color: Color | undefined): string | undefined {
  if (!color) return undefined;
  const index = colors.indexOf(color);
  return inkNames[index % 8] + (index < 8 ? '' : 'Bright');
}
