// Where a report's text goes.
import * as fs from 'node:fs';
import {fileError, UserError} from '../../model/errors.ts';
import {isSameFile} from '../../model/files/file-stats.ts';
import {temporaryBeside} from '../../model/files/temporary-files.ts';
import {copyOwnership, linkTarget} from '../../model/files/write-atomically.ts';

export type ReportOutput = Readonly<{
  /** Then it takes no control characters, not even a form feed. */
  isForScreen: boolean;
  /** Resolves when there is room for more. */
  write(text: string): Promise<void> | void;
  /** All is written. */
  finish(): void;
  /** Gives up what is unfinished. */
  close(): void;
}>;

export const standardOutput = (): ReportOutput => ({
  isForScreen: process.stdout.isTTY === true,
  // A failure is the stream's own to tell of, and nothing more is written after it.
  write: (text) =>
    new Promise((resolve) => process.stdout.write(text, (error) => error ?? resolve())),
  finish() {},
  close() {},
});

/** Refuses to write over a file that the report is made from. */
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
