// This file resolves the paths that a person types in a File, a View or a Redirect.
import {homedir} from 'node:os';
import {resolve} from 'node:path';

/** The result is an absolute path. A leading `~` means the person's home folder. */
export function pathFrom(typed: string, folder = '.'): string {
  return resolve(
    folder,
    typed.replace(/^~(?=\/|$)/, () => homedir()),
  );
}
