import {resolve} from 'node:path';
import {storePreferences} from './store.ts';
import {readPreferences} from './values.ts';

const mostRecent = 12;
// Loading conf takes a moment, which is better spent once the first keys have been answered.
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
  timer = setTimeout(() => void storeRecent(), delay).unref();
}

export async function storeRecent(): Promise<void> {
  clearTimeout(timer);
  const {preferences, wrong} = readPreferences();
  const recent = recentFiles();
  if (wrong.includes('recent') || recent.join('\0') === preferences.recent.join('\0')) return;
  const noted = waiting;
  try {
    await storePreferences({recent});
    if (waiting === noted) waiting = [];
  } catch {
    // Nobody asked for this write, so its failure is no news. The list lasts until the painter quits.
  }
}
