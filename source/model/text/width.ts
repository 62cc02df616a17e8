// These functions count the terminal cells that text takes.
import {eastAsianWidth} from 'get-east-asian-width';

// These Latin, Greek and Cyrillic letters, arrows, lines and blocks are printable and one cell
// wide.
const narrow = /^[ -~\u00a0-\u02ff\u0370-\u0482\u2010-\u2027\u2190-\u21ff\u2500-\u25fc]*$/;

/** `char` is one code point, because terminals count by code point and not by grapheme. */
export function charWidth(char: string): 0 | 1 | 2 {
  const code = char.codePointAt(0) ?? 0;
  if (code < 0x300) return 1;
  // Marks and joiners take no cell, nor do Hangul vowels and finals, which join a consonant.
  const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;
  return zeroWidth.test(char) ? 0 : eastAsianWidth(code);
}

export function textWidth(text: string): number {
  if (narrow.test(text)) return text.length;
  let width = 0;
  for (const char of text) width += charWidth(char);
  return width;
}

/** Controls, line separators, bidi overrides and non-text could steer a terminal, so they fail. */
export function isPrintable(char: string): boolean {
  const code = char.codePointAt(0) ?? 0;
  if (code < 0xa0) return code >= 0x20 && code < 0x7f;
  return !/[\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufeff\ufffe\uffff]/u.test(char);
}

/**
 * Each cell is one string. A combining mark joins the cell before it, and a wide character is
 * followed by `''`, so joining the cells gives the text back.
 */
export function toCells(text: string): string[] {
  if (narrow.test(text)) return text.split('');
  const cells: string[] = [];
  for (const char of text) {
    const width = charWidth(char);
    if (width === 2) cells.push(char, '');
    else if (width === 1) cells.push(char);
    else if (cells.length === 0) cells.push(` ${char}`);
    else cells[cells.length - (cells.at(-1) === '' ? 2 : 1)] += char;
  }
  return cells;
}

/** Each character that a terminal must not be sent becomes "?". */
export function printable(text: string): string {
  if (narrow.test(text)) return text;
  return Array.from(text, (char) => (isPrintable(char) ? char : '?')).join('');
}
