// Where scrpaint keeps what outlasts a run: unsaved work, marks on open files, and errors' details.
import {lstatSync} from 'node:fs';
import {join} from 'node:path';

/** This names the process among all that have run. */
export const session = `${Date.now()}-${process.pid}`;

/** The second serves where the first is full, read-only or missing. */
export function stateFolders(kind: 'recovery' | 'open' | 'errors'): string[] {
  const {XDG_STATE_HOME, HOME, TMPDIR} = process.env;
  const state = XDG_STATE_HOME || (HOME && join(HOME, '.local/state'));
  const spare = join(TMPDIR || '/tmp', `scrpaint-${kind}-${process.getuid?.() ?? 0}`);
  return state ? [join(state, 'scrpaint', kind), spare] : [spare];
}

export function isOwnFolder(folder: string): boolean {
  return lstatSync(folder).uid === (process.getuid?.() ?? 0);
}
