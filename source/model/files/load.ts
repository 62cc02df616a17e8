import {limits} from '../limits.ts';
import {parseScreenFile} from './parse.ts';
import {readBytes} from './read-bytes.ts';
import {decodeText, type TextForm} from '../text/encoding.ts';
import type {ScreenFile} from '../screen/types.ts';

/** A screen file with what a save needs to keep its comments and form. */
export type StoredFile = Readonly<{
  file: ScreenFile;
  bytes: Buffer;
  text: string;
  form: TextForm;
  /** After a save, the file as it was opened. */
  opened?: StoredFile;
}>;

export function loadScreenFile(path: string): StoredFile {
  const bytes = readBytes(path, limits.fileBytes);
  const {text, form} = decodeText(bytes, path);
  return {file: parseScreenFile(text, path), bytes, text, form};
}
