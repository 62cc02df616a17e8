// These functions tell what is at a path.
import {statSync, type Stats} from 'node:fs';

/** The result is undefined after any error, not only for a missing file. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Two paths count as the same only if they lead to one ordinary file. */
export function isSameFile(...paths: [string, string]): boolean {
  try {
    const [one, other] = paths.map((path) => statSync(path, {bigint: true}));
    return one!.isFile() && one!.ino === other!.ino && one!.dev === other!.dev;
  } catch {
    return false;
  }
}

/**
 * The error is meant for `fileError` to word. `cause` is the reason given for a device or a pipe.
 */
export function requireOrdinaryFile(stats: Stats, cause: string): void {
  if (stats.isDirectory()) throw Object.assign(new Error(), {code: 'EISDIR'});
  if (!stats.isFile()) throw new Error(cause);
}
