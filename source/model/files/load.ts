// These functions read a screen file from disk, or the bytes of a file to import.
import {closeSync, fstatSync, openSync, readSync} from 'node:fs';
import {limits} from '../limits.ts';
import {parseScreenFile} from './parse.ts';
import {decodeText, type TextForm} from '../text/encoding.ts';
import {fileError, UserError} from '../errors.ts';
import type {ScreenFile} from '../screen/types.ts';

/**
 * A `StoredFile` is a screen file together with its bytes and text on disk. Whoever opened the file
 * keeps it, and passes it to `saveScreenFile`, so that comments, encoding and line ends survive.
 */
export type StoredFile = Readonly<{
  file: ScreenFile;
  bytes: Buffer;
  text: string;
  form: TextForm;
  /** After a save, this is the file as it was opened. */
  opened?: StoredFile;
}>;

export function loadScreenFile(path: string): StoredFile {
  const bytes = readBytes(path, limits.fileBytes);
  const {text, form} = decodeText(bytes, path);
  return {file: parseScreenFile(text, path), bytes, text, form};
}

/** `path` may be a pipe. Reading stops with an error as soon as it passes `limit`. */
export function readBytes(path: string, limit: number): Buffer {
  const tooLarge = (): UserError =>
    new UserError(`${path} is larger than the limit of ${limit / 2 ** 20} MB. Split it.`);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const {size} = fstatSync(descriptor);
    if (size > limit) throw tooLarge();
    const chunks: Buffer[] = [];
    for (let total = 0; total <= limit;) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, 16_384));
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    throw tooLarge();
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
