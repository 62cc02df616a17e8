// Each running painter leaves a marker that names its file. By the markers, another painter tells
// work that is still going on from work that was left behind.
import {mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {isOwnFolder, session, stateFolders} from '../../state-folders.ts';
import {fileIdentityOf, removeRecovery} from './recovery-files.ts';

type PresenceMarker = {path: string; pid: number; birth: string};

/** The name of the painter's recovery file ends in its `session`. */
export type OtherPainter = Readonly<{session: string; pid: number}>;

/**
 * The boot and the start time tell a process from a later one with the same number. The result is
 * undefined once the process has ended.
 */
function birthOf(pid: number): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const [state, ...others] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
    return state === 'Z' ? undefined : `${boot} ${others[18]}`;
  } catch {
    return undefined;
  }
}

/** Returns the marker's path. If no marker can be written, the painter works without one. */
export function markOpen(path: string): string | undefined {
  const marker = {path: fileIdentityOf(path), pid: process.pid, birth: birthOf(process.pid)};
  for (const folder of stateFolders('open')) {
    try {
      mkdirSync(folder, {recursive: true, mode: 0o700});
      if (!isOwnFolder(folder)) continue;
      writeFileSync(join(folder, session), JSON.stringify(marker), {mode: 0o600});
      return join(folder, session);
    } catch {
      // The next folder may be writable.
    }
  }
  return undefined;
}

/** A marker whose painter is no longer running is removed. */
function liveMarker(location: string): PresenceMarker | undefined {
  try {
    const marker = JSON.parse(readFileSync(location, 'utf8')) as PresenceMarker;
    if (marker.birth && marker.birth === birthOf(marker.pid)) return marker;
    removeRecovery(location);
  } catch {
    // The marker's painter is still writing it, or has just ended.
  }
  return undefined;
}

/** Finds this user's other painters that have `path` open. */
export function otherPainters(path: string): OtherPainter[] {
  const identity = fileIdentityOf(path);
  return stateFolders('open').flatMap((folder) => {
    try {
      return (isOwnFolder(folder) ? readdirSync(folder) : []).flatMap((name) => {
        const marker = name === session ? undefined : liveMarker(join(folder, name));
        return marker?.path === identity ? {session: name, pid: marker.pid} : [];
      });
    } catch {
      return [];
    }
  });
}
