// Our Liquid filters. Each makes any text safe in one place of one language.
import {textWidth} from '../model/width.ts';
import {identifier} from './names.ts';

const asText = (value: unknown): string => String((value as string | null) ?? '');

const octal = (char: string): string =>
  Array.from(Buffer.from(char), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');

/** Letters stay readable. What cannot be seen is spelt out, and `??` never starts a trigraph. */
function cString(value: unknown): string {
  const escaped = asText(value)
    .replace(/["\\]|(?<=\?)\?/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, octal);
  return `"${escaped}"`;
}

/** Safe in a comment of either kind: it can neither end it nor carry it to the next line. */
function cComment(value: unknown): string {
  return asText(value)
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, ' ')
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')
    .replace(/\\\s*$/, '\\.');
}

export function shellWord(value: unknown): string {
  const text = asText(value);
  return /^[\p{L}\p{N}_./,+@-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export const filters = {
  c_string: cString,
  c_format: (value: unknown): string => cString(asText(value).replaceAll('%', '%%')),
  c_comment: cComment,
  shell_word: shellWord,
  make_word: (value: unknown): string =>
    asText(value)
      .replace(/[ #:%]/g, '\\$&')
      .replaceAll('$', '$$$$'),
  identifier: (value: unknown): string => identifier(asText(value)),
  pad: (value: unknown, cells: number): string =>
    asText(value) + ' '.repeat(Math.max(0, cells - textWidth(asText(value)))),
};
