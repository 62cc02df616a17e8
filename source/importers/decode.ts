import {iconv} from '../model/lazy.ts';
import {unicodeEncodingOf} from '../model/text/encoding.ts';
import {assumedNote} from './messages.ts';

/** By `stated`, else as Unicode, else by `marked`, else by a guess, of which a note tells. */
export function decode(
  bytes: Buffer,
  path: string,
  {stated, marked, guess}: {stated?: string; marked?: string; guess: (bytes: Buffer) => string},
): {text: string; notes: string[]} {
  const known = stated ?? unicodeEncodingOf(bytes) ?? marked;
  const encoding = known ?? guess(bytes);
  return {text: iconv().decode(bytes, encoding), notes: known ? [] : [assumedNote(path, encoding)]};
}
