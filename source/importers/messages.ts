import {normalCharset} from '../model/text/code-page.ts';
import {UserError} from '../model/errors.ts';
import {iconv} from '../model/lazy.ts';
import {quoted} from '../model/problem.ts';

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
