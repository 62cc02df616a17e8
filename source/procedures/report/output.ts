// This file sends a report's text to standard output or to a file.
import * as fs from 'node:fs';
import {fileError, UserError} from '../../model/errors.ts';
import {isSameFile} from '../../model/files/file-stats.ts';
import {temporaryBeside} from '../../model/files/temporary-files.ts';
import {copyOwnership, linkTarget} from '../../model/files/write-atomically.ts';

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
export function checkNotAmong(path: string, sources: readonly string[]): void {
  if (sources.some((source) => isSameFile(path, source)))
    throw new UserError(`Cannot write ${path}: the report is made from it. Name another file.`);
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
export function fileOutput(path: string): ReportOutput {
  const worded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw fileError('write', path, error);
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
