// This file opens the terminal's descriptors, reads them, and sets the line's mode.
import {closeSync, constants, openSync, readSync} from 'node:fs';
import {ReadStream, isatty} from 'node:tty';
import {UserError, errorCode} from '../model/errors.ts';

/**
 * `stdio` is stdin and stdout. `tty` is the controlling terminal, whatever those are. So is `line`,
 * for a prompt that need not move the cursor.
 */
export type DeviceName = 'stdio' | 'tty' | 'line';
export type TerminalSize = {readonly rows: number; readonly cols: number};

/**
 * A device is the terminal as plain bytes. A `Terminal` owns one, and so does a password prompt.
 */
export type Device = {
  /** The descriptor is non-blocking wherever the system allows it. */
  readonly outputFd: number;
  size(): TerminalSize;
  /**
   * This hands `onRead` a byte if one is there, and tells whether it did. The result is undefined
   * once the line has hung up.
   */
  readNow(): boolean | undefined;
  /** While it is paused, keys wait in the terminal, for this program or the next. */
  setPaused(isPaused: boolean): void;
  setRaw(isRaw: boolean): void;
  close(): void;
};

export type Listeners = {onRead: (bytes: Buffer, count: number) => void; onHangUp: () => void};
/** Node has no public way to measure a terminal again, other than the one on stdout. */
type Handle = {fd: number; getWindowSize(size: number[]): number};

/**
 * The terminal is opened afresh, so that making it non-blocking does not affect the shell's
 * descriptor.
 */
function openFirst(paths: readonly string[]): number | undefined {
  for (const path of paths) {
    try {
      return openSync(path, constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);
    } catch {
      // The path is missing or may not be opened, so the next is tried.
    }
  }
  return undefined;
}

function noTerminal(cause: string): UserError {
  return new UserError(
    `This needs a terminal, but ${cause}. Run it in one directly; over SSH, use "ssh -t".`,
  );
}

function openDescriptors(name: DeviceName): [input: number, output: number] {
  if (name === 'stdio') {
    if (!isatty(0)) throw noTerminal('standard input is not one');
    if (!isatty(1)) throw noTerminal('standard output is not one');
  }
  if (process.env.TERM === 'dumb' && name !== 'line') {
    throw new UserError(
      'This needs a terminal that can move its cursor, but TERM is "dumb". ' +
        'Use another terminal, or set TERM to its real type, such as xterm-256color.',
    );
  }
  if (name === 'stdio') return [0, openFirst(['/proc/self/fd/1', '/dev/tty']) ?? 1];
  const input = openFirst(['/dev/tty']);
  if (input === undefined) throw noTerminal('/dev/tty cannot be opened');
  return [input, openFirst(['/dev/tty']) ?? input];
}

/** Node resets its standard streams as it exits, and aborts if their terminal has hung up. */
function dropIfHungUp(fd: number): void {
  if (isatty(fd)) return;
  closeSync(fd);
  openSync('/dev/null', 'r+');
}

export function openDevice(
  name: DeviceName,
  {onRead, onHangUp}: Listeners,
  isGuest = false,
): Device {
  const [inputFd, outputFd] = openDescriptors(name);
  const buffer = Buffer.allocUnsafe(isGuest ? 1 : 65_536);
  // Reading into one buffer avoids the stream's queues, which cost more than handling a key does.
  const onread = {buffer, callback: (count: number) => onRead(buffer, count)};
  const input = new ReadStream(inputFd, {onread} as object);
  const handle = (input as unknown as {_handle: Handle})._handle;
  // The stream reopens the terminal when it can, and closes only the descriptor that it reads.
  const ownFds = [...new Set([inputFd, outputFd])].filter((fd) => fd > 2 && fd !== handle.fd);
  const standardFds = [0, 1, 2].filter((fd) => isatty(fd));
  input.on('end', onHangUp).on('error', onHangUp).resume();
  if (isGuest) input.unref();

  return {
    outputFd,
    size() {
      const size = [0, 0];
      handle.getWindowSize(size);
      // A serial line reports no size.
      const fromEnv = (value = ''): number => (/^\d{1,3}$/.test(value) ? Number(value) : 0);
      return {
        rows: size[1] || fromEnv(process.env.LINES) || 24,
        cols: size[0] || fromEnv(process.env.COLUMNS) || 80,
      };
    },
    readNow() {
      const byte = Buffer.alloc(1);
      try {
        if (readSync(handle.fd, byte) === 0) return undefined;
      } catch (error) {
        return errorCode(error) === 'EAGAIN' ? false : undefined;
      }
      onRead(byte, 1);
      return true;
    },
    setPaused(isPaused) {
      if (isPaused) input.pause();
      else input.resume();
    },
    setRaw(isRaw) {
      if (!input.destroyed) input.setRawMode(isRaw);
    },
    close() {
      input.destroy();
      for (const fd of ownFds) closeSync(fd);
      standardFds.forEach(dropIfHungUp);
    },
  };
}
