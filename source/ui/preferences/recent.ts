// The list of recent files is kept among the preferences.
import {resolve} from 'node:path';
import {storePreferences} from './store.ts';
import {readPreferences} from './values.ts';

const mostRecent = 12;
// A write waits for the disk, so it is put off until the first keys have been answered.
const delay = 1500;

/** These files, the latest first, have been opened or saved but are not on the stored list yet. */
let waiting: string[] = [];
let timer: NodeJS.Timeout | undefined;

/** The list is read afresh, since another painter may have added to it. */
export function recentFiles(): string[] {
  return [...new Set([...waiting, ...readPreferences().preferences.recent])].slice(0, mostRecent);
}

export function noteRecent(path: string): void {
  waiting = [resolve(path), ...waiting];
  clearTimeout(timer);
  timer = setTimeout(storeRecent, delay).unref();
}

export function storeRecent(): void {
  clearTimeout(timer);
  const {preferences, wrong} = readPreferences();
  const recent = recentFiles();
  if (wrong.includes('recent') || recent.join('\0') === preferences.recent.join('\0')) return;
  try {
    storePreferences({recent});
    waiting = [];
  } catch {
    // Nobody asked for this write, so its failure is not reported. The list lasts until the painter
    // quits.
  }
}
