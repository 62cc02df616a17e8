// The list of recent files, which is kept among the preferences.
import {resolve} from 'node:path';
import {storePreferences} from './store.ts';
import {readPreferences} from './values.ts';

const mostRecent = 12;
// Writing waits for the disk, and that moment is better spent once the first keys have been answered.
const delay = 1500;

/** Files opened or saved, the latest first, that are not on the stored list yet. */
let waiting: string[] = [];
let timer: NodeJS.Timeout | undefined;

/** Read afresh, since another painter may have added to the list. */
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
    // Nobody asked for this write, so its failure is no news. The list lasts until the painter quits.
  }
}
