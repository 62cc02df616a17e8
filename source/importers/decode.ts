// The importers share these helpers, which decode a file's text and refuse a file that will not do.
import {normalCharset} from '../model/text/code-page.ts';
import {UserError} from '../model/errors.ts';
import {iconv} from '../model/lazy.ts';
import {quoted} from '../model/problem.ts';
import {unicodeEncodingOf} from '../model/text/encoding.ts';

export function refuse(path: string, cause: string): never {
  throw new UserError(`Cannot import ${path}: ${cause}.`);
}

export function knownEncoding(name: string): string {
  if (iconv().encodingExists(normalCharset(name))) return normalCharset(name);
  throw new UserError(
    `Unknown encoding ${quoted(name)}. Give --encoding one such as cp437, cp1252 or utf-8.`,
  );
}

export function assumedNote(path: string, encoding: string): string {
  return `${path} does not say its encoding, so ${encoding} was assumed. If that is wrong, run scrpaint import with --encoding.`;
}

/**
 * The encoding is `stated`, else a Unicode one, else `marked`. Failing those it is guessed, and a
 * note says so.
 */
export function decode(
  bytes: Buffer,
  path: string,
  {stated, marked, guess}: {stated?: string; marked?: string; guess: (bytes: Buffer) => string},
): {text: string; notes: string[]} {
  const known = stated ?? unicodeEncodingOf(bytes) ?? marked;
  const encoding = known ?? guess(bytes);
  return {text: iconv().decode(bytes, encoding), notes: known ? [] : [assumedNote(path, encoding)]};
}
