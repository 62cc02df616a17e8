// What is at a path.
import {statSync, type Stats} from 'node:fs';

/** Gives undefined for whatever cannot be looked at. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Whether two paths lead to one ordinary file. */
export function isSameFile(...paths: [string, string]): boolean {
  try {
    const [one, other] = paths.map((path) => statSync(path, {bigint: true}));
    return one!.isFile() && one!.ino === other!.ino && one!.dev === other!.dev;
  } catch {
    return false;
  }
}

/** Throws, for `fileError` to word, unless it is an ordinary file. `cause` is for a device or a pipe. */
export function requireOrdinaryFile(stats: Stats, cause: string): void {
  if (stats.isDirectory()) throw Object.assign(new Error(), {code: 'EISDIR'});
  if (!stats.isFile()) throw new Error(cause);
}
