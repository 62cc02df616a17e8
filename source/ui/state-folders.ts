// These folders keep what outlasts a run: unsaved work, markers of open files, and the details of
// faults.
import {lstatSync} from 'node:fs';
import {join} from 'node:path';

/** The start time and the process number tell this run from every other. */
export const session = `${Date.now()}-${process.pid}`;

/** The last folder is a spare, for when the first is full, read-only or missing. */
export function stateFolders(kind: 'recovery' | 'open' | 'errors'): string[] {
  const {XDG_STATE_HOME, HOME, TMPDIR} = process.env;
  const state = XDG_STATE_HOME || (HOME && join(HOME, '.local/state'));
  const spare = join(TMPDIR || '/tmp', `scrpaint-${kind}-${process.getuid?.() ?? 0}`);
  return state ? [join(state, 'scrpaint', kind), spare] : [spare];
}

export function isOwnFolder(folder: string): boolean {
  return lstatSync(folder).uid === (process.getuid?.() ?? 0);
}
