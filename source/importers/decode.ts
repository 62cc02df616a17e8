import {iconv} from '../model/lazy.ts';
import {unicodeEncodingOf} from '../model/text-encoding.ts';
import {assumedNote} from './messages.ts';

// Accented letters in words, runs of box lines, and typographers' marks where they belong.
const plausible =
  /(?<=[a-z])[À-ÖØ-öø-ž]|[À-ÖØ-öø-ž](?=[A-Za-z])|[─-▓](?=[─-▓])|(?<=[a-z])[’…]|(?<= )[–€](?= )/g;

/** DOS, unless the text reads better as Windows wrote it. */
export function likelyCodePage(bytes: Buffer): string {
  const score = (encoding: string): number =>
    iconv().decode(bytes, encoding).match(plausible)?.length ?? 0;
  return score('cp1252') > score('cp437') ? 'cp1252' : 'cp437';
}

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
