// A file is replaced whole or not at all.
import * as fs from 'node:fs';
import {dirname, resolve} from 'node:path';
import {errorCode} from '../errors.ts';
import {temporaryBeside} from './temporary-files.ts';

/** Symbolic links are followed, even if no file is at their end yet. */
export function linkTarget(path: string): string {
  try {
    return fs.realpathSync(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    if (!fs.lstatSync(path, {throwIfNoEntry: false})) return resolve(path);
    return linkTarget(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
  }
}

type Ownership = {mode: number; uid?: number; gid?: number};
type WriteOptions = {like?: Ownership; beforeReplacing?: () => void; waitForDisk?: boolean};

export function copyOwnership(descriptor: number, {mode, uid, gid}: Ownership): void {
  try {
    if (uid !== undefined && gid !== undefined) fs.fchownSync(descriptor, uid, gid);
    fs.fchmodSync(descriptor, mode & 0o7777);
  } catch {
    // Only root may give a file away, and some disks have no modes. The content matters more.
  }
}

function replace(
  path: string,
  content: Buffer | string,
  {like, beforeReplacing, waitForDisk = true}: WriteOptions,
): void {
  const temporary = temporaryBeside(path);
  const descriptor = fs.openSync(temporary, 'wx', like?.mode);
  try {
    if (like) copyOwnership(descriptor, like);
    fs.writeFileSync(descriptor, content);
    if (waitForDisk) fs.fsyncSync(descriptor);
    beforeReplacing?.();
    fs.renameSync(temporary, path);
  } finally {
    fs.closeSync(descriptor);
    fs.rmSync(temporary, {force: true});
  }
}

/** Whatever happens, `path` holds all of its old content or all of the new. */
export function writeAtomically(
  path: string,
  content: Buffer | string,
  options: WriteOptions = {},
): void {
  uninterrupted(() => replace(path, content, options));
}

const fatalSignals: NodeJS.Signals[] = [
  'SIGHUP',
  'SIGINT',
  'SIGQUIT',
  'SIGTERM',
  'SIGABRT',
  'SIGALRM',
  'SIGVTALRM',
  'SIGUSR2',
  'SIGXCPU',
];

let holds = 0;

function release(): void {
  for (const signal of fatalSignals) process.off(signal, passOn);
}

function passOn(signal: NodeJS.Signals): void {
  release();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

/** A signal that comes during `work` has its usual effect only afterwards. */
export function uninterrupted(work: () => void): void {
  holds++;
  for (const signal of fatalSignals)
    if (!process.listeners(signal).includes(passOn)) process.prependListener(signal, passOn);
  try {
    work();
  } finally {
    // Node delivers a signal in its event loop, which is sure to go round between these two calls.
    setImmediate(() => setImmediate(() => --holds === 0 && release()));
  }
}
