// This file sends a report's text to standard output or to a file.
import * as fs from 'node:fs';
import {UserError} from '../../model/errors.ts';
import {isSameFile} from '../../model/files/file-stats.ts';
import {temporaryBeside} from '../../model/files/temporary-files.ts';
import {copyOwnership, linkTarget} from '../../model/files/write-atomically.ts';
import {phrase} from '../../model/locale/phrase.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {fileFailure} from '../file-failure.ts';

export type ReportOutput = Readonly<{
  /** Output for a screen takes no control characters, not even a form feed. */
  isForScreen: boolean;
  /** The promise resolves when there is room for more. */
  write(text: string): Promise<void> | void;
  /** The report calls this once everything is written. */
  finish(): void;
  /** The report always calls this last. Output that was not finished is given up. */
  close(): void;
}>;

export const standardOutput = (): ReportOutput => ({
  isForScreen: process.stdout.isTTY === true,
  // The stream reports its own failure. The promise then never resolves, so nothing more is
  // written.
  write: (text) =>
    new Promise((resolve) => process.stdout.write(text, (error) => error ?? resolve())),
  finish() {},
  close() {},
});

/** A report must not be written over a file that it is made from. */
export function checkNotAmong(locale: Locale, path: string, sources: readonly string[]): void {
  if (!sources.some((source) => isSameFile(path, source))) return;
  const reason = phrase(locale, 'file_is_source');
  throw new UserError(phrase(locale, 'cannot_write', {path, reason}));
}

function opened(path: string): {descriptor: number; temporary?: string; target: string} {
  const old = fs.statSync(path, {throwIfNoEntry: false});
  // A device or a pipe is written to, and never replaced.
  if (old && !old.isFile()) return {descriptor: fs.openSync(path, 'w'), target: path};
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const target = linkTarget(path);
  const temporary = temporaryBeside(target);
  const descriptor = fs.openSync(temporary, 'wx', old?.mode);
  if (old) copyOwnership(descriptor, old);
  return {descriptor, temporary, target};
}

/** Whatever happens, `path` holds all of its old content or all of the new. */
export function fileOutput(locale: Locale, path: string): ReportOutput {
  const worded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw fileFailure(locale, 'write', path, error);
    }
  };
  const {descriptor, temporary, target} = worded(() => opened(path));
  const discard = (): void => void (temporary && fs.rmSync(temporary, {force: true}));
  process.once('exit', discard);
  return {
    isForScreen: process.getBuiltinModule('node:tty').isatty(descriptor),
    write: (text) => worded(() => fs.writeFileSync(descriptor, text)),
    finish: () =>
      worded(() => {
        if (!temporary) return;
        fs.fsyncSync(descriptor);
        fs.renameSync(temporary, target);
      }),
    close() {
      process.off('exit', discard);
      fs.closeSync(descriptor);
      discard();
    },
  };
}
