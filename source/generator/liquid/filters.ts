// All templates can use these Liquid filters. Most make any text safe in one place of one language.
import {textWidth} from '../../model/text/width.ts';
import {identifier} from '../context/names.ts';

export const asText = (value: unknown): string => String((value as string | null) ?? '');

const octal = (char: string): string =>
  Array.from(Buffer.from(char), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');

/** Letters stay readable, invisible characters are escaped, and `??` never starts a trigraph. */
function cString(value: unknown): string {
  const escaped = asText(value)
    .replace(/["\\]|(?<=\?)\?/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, octal);
  return `"${escaped}"`;
}

/** The string comes in pieces, since a line or a literal can be too long for a compiler. */
function pascalString(value: unknown, indent = 4): string {
  const literal = (piece: string): string =>
    piece.replace(/([\p{Cc}\p{Cf}\p{Zl}\p{Zp}])|[^\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu, (run, unseen) =>
      unseen
        ? Array.from(Buffer.from(run), (byte) => `#${byte}`).join('')
        : `'${run.replaceAll("'", "''")}'`,
    );
  const pieces = asText(value).match(/.{1,80}/gsu) ?? [];
  return pieces.map(literal).join(` +\n${' '.repeat(indent)}`) || "''";
}

const oneLine = (value: unknown): string =>
  asText(value).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, ' ');

/**
 * The text is safe in both kinds of C comment: it can neither end one nor carry it to a new line.
 */
function cComment(value: unknown): string {
  return oneLine(value)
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
  // Leading zeros are dropped, since C would read the number as octal.
  c_whole: (value: unknown): string => String(BigInt(asText(value).replace(/\..*/, ''))),
  pascal_string: pascalString,
  one_line: oneLine,
  shell_word: shellWord,
  make_word: (value: unknown): string =>
    asText(value)
      .replace(/[ #:%]/g, '\\$&')
      .replaceAll('$', '$$$$'),
  cmake_string: (value: unknown): string => `"${asText(value).replace(/[\\"$;]/g, '\\$&')}"`,
  identifier: (value: unknown): string => identifier(asText(value)),
  pad: (value: unknown, cells: number): string =>
    asText(value) + ' '.repeat(Math.max(0, cells - textWidth(asText(value)))),
};
