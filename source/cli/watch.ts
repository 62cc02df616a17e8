// `generate --watch` polls files here rather than listening for events. Polling survives a save by
// rename, a folder that is replaced, and a disk that sends no events.
import {readdirSync, statSync} from 'node:fs';
import {setTimeout as pause} from 'node:timers/promises';

const interval = 100;

function stampOf(path: string): string {
  try {
    const stats = statSync(path);
    // A folder's stamp is its visible names, so that an editor's hidden swap file is no change.
    if (stats.isDirectory()) return String(readdirSync(path).filter((name) => name[0] !== '.'));
    return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  } catch {
    return 'missing';
  }
}

/**
 * `work` runs once, and again after any change to a file or folder that it passed to `uses` before
 * reading. A signal ends the watch between two runs, and decides the exit status.
 */
export async function watch(work: (uses: (path: string) => void) => void): Promise<number> {
  let status: number | undefined;
  process.on('SIGINT', () => (status = 130)).on('SIGTERM', () => (status = 143));
  const stamps = new Map<string, string>();
  const hasChanged = (): boolean => [...stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  const present = (): string => [...stamps.keys()].map(stampOf).join();
  while (status === undefined) {
    stamps.clear();
    work((path) => stamps.has(path) || stamps.set(path, stampOf(path)));
    do await pause(interval);
    while (status === undefined && !hasChanged());
    // An editor may be in the middle of saving.
    for (let before = ''; status === undefined && before !== present();) {
      before = present();
      await pause(interval);
    }
  }
  return status;
}
