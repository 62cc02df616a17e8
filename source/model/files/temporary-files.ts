// Hidden temporary files hold work in progress. Each is named after its process, so that a later
// run can recognise those that a killed process left behind.
import {lstatSync, readdirSync, rmSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {errorCode} from '../errors.ts';

const day = 24 * 60 * 60 * 1000;
const temporaryName = /^\.scrpaint-(?:(\w*)@)?(\d+)-\w+\.(?:tmp|new|old)$/;

const started = Date.now().toString(36);
let count = 0;

// The module is loaded here, since an import would slow every start.
const thisMachine = (): string =>
  process.getBuiltinModule('node:os').hostname().replaceAll(/\W/g, '_').slice(0, 64);

/** The path is free even if an earlier process had the same process number. */
export function temporaryIn(folder: string): string {
  return join(folder, `.scrpaint-${thisMachine()}@${process.pid}-${started}${++count}.tmp`);
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

function isLeftOver(path: string, pid: number, machine = thisMachine()): boolean {
  const stats = lstatSync(path);
  if (stats.isDirectory() && stats.uid !== process.getuid?.()) return false;
  // On a shared disk, another machine's process cannot be checked, so the file's age decides.
  return machine === thisMachine() ? hasEnded(pid) : Date.now() - stats.ctimeMs > day;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function clearLeftovers(folder: string): void {
  for (const name of namesIn(folder)) {
    const [, machine, pid] = temporaryName.exec(name) ?? [];
    const path = join(folder, name);
    try {
      if (pid && isLeftOver(path, Number(pid), machine)) rmSync(path, {recursive: true});
    } catch {
      // The file is someone else's, or another run has just cleared it away.
    }
  }
}

/** The temporary file is in the folder of `path`, which is first cleared of leftovers. */
export function temporaryBeside(path: string): string {
  clearLeftovers(dirname(path));
  return temporaryIn(dirname(path));
}
