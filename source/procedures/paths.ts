// The paths that a person types in a File, a View or a Redirect.
import {homedir} from 'node:os';
import {resolve} from 'node:path';

/** The whole path that a person means, where `~` is their home. */
export function pathFrom(typed: string, folder = '.'): string {
  return resolve(
    folder,
    typed.replace(/^~(?=\/|$)/, () => homedir()),
  );
}
