// The file that the painter starts on.
import {existsSync, statSync} from 'node:fs';
import {loadScreenFile, type StoredFile} from '../../../model/files/load.ts';

// Between these sizes, reading sets V8's optimiser to work, which takes a core and pays too late.
const [leastHot, leastRepaying] = [30_000, 300_000];

/** An empty file, as `touch` or `mktemp` leaves, is as good as none. */
export function loadFirstFile(path: string | undefined): StoredFile | undefined {
  if (path === undefined || !existsSync(path)) return undefined;
  const stats = statSync(path);
  if (stats.isFile() && stats.size === 0) return undefined;
  if (stats.size < leastHot || stats.size >= leastRepaying) return loadScreenFile(path);
  const {setFlagsFromString} = process.getBuiltinModule('node:v8');
  setFlagsFromString('--no-opt');
  try {
    return loadScreenFile(path);
  } finally {
    setFlagsFromString('--opt');
  }
}
