// These functions save a screen file, and tell whether something else has changed it meanwhile.
import {accessSync, constants, readFileSync, statSync} from 'node:fs';
import {fileError, UserError} from '../errors.ts';
import {formatScreenFile} from './format.ts';
import {limits} from '../limits.ts';
import type {StoredFile} from './load.ts';
import {cleanForm, encodeText} from '../text/encoding.ts';
import type {ScreenFile} from '../screen/types.ts';
import {linkTarget, writeAtomically} from './write-atomically.ts';

/** A file has changed if it differs from the `known` bytes. A missing file has not changed. */
export function changedOnDisk(path: string, known?: Buffer): boolean {
  try {
    const stats = statSync(path, {throwIfNoEntry: false});
    if (!stats?.isFile() || (stats.size === 0 && !known)) return false;
    return stats.size !== known?.length || !readFileSync(path).equals(known);
  } catch (error) {
    throw fileError('save', path, error);
  }
}

function replaceFile(path: string, bytes: Buffer, backup: boolean): void {
  const target = linkTarget(path);
  const like = statSync(target, {throwIfNoEntry: false});
  if (!like) return writeAtomically(target, bytes);
  if (!like.isFile() && !like.isDirectory()) throw new Error('it is not a regular file');
  const old = readFileSync(target);
  if (old.equals(bytes)) return;
  // A rename would replace a file that its owner has made read-only.
  accessSync(target, constants.W_OK);
  const beforeReplacing = backup ? () => writeAtomically(`${path}.bak`, old, {like}) : undefined;
  writeAtomically(target, bytes, {like, beforeReplacing});
}

/**
 * The save keeps the comments and encoding of `previous`, and leaves the old file as `FILE.bak`.
 */
export function saveScreenFile(
  path: string,
  file: ScreenFile,
  {previous, backup = true}: {previous?: StoredFile; backup?: boolean} = {},
): StoredFile {
  // Each save starts from the text as opened, so that what undo brings back has its comments too.
  const opened = previous && (previous.opened ?? previous);
  const text = formatScreenFile(file, opened);
  const form = opened?.form ?? cleanForm;
  const bytes = text === opened?.text ? opened.bytes : encodeText(text, form);
  if (bytes.length > limits.fileBytes) {
    const limit = `${limits.fileBytes / 2 ** 20} MB`;
    throw new UserError(
      `Cannot save ${path}: it is past the limit of ${limit}. Remove some screens.`,
    );
  }
  try {
    replaceFile(path, bytes, backup);
  } catch (error) {
    throw fileError('save', path, error);
  }
  return {file, bytes, text, form, opened};
}
