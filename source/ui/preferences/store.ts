import {accessSync, constants, statSync} from 'node:fs';
import {dirname} from 'node:path';
import {fileError, UserError} from '../../model/errors.ts';
import {preferencesPath, readPreferences, storedPreferences, type Preferences} from './values.ts';

function ignore(): void {}

/** Writes these keys and keeps the rest. A broken or read-only file is left as it is. */
export async function storePreferences(changes: Partial<Preferences>): Promise<void> {
  // conf's exit hook would make a file size limit fatal, where otherwise only the write fails.
  process.off('SIGXFSZ', ignore).on('SIGXFSZ', ignore);
  const {default: Conf} = await import('conf');
  const path = preferencesPath();
  const {fault} = readPreferences();
  if (fault) throw new UserError(`${path} ${fault}. Mend or remove it.`);
  try {
    const mode = statSync(path, {throwIfNoEntry: false})?.mode;
    // conf writes by a rename, which would replace a file that its owner has made read-only.
    if (mode !== undefined) accessSync(path, constants.W_OK);
    new Conf({
      cwd: dirname(path),
      configFileMode: (mode ?? 0o600) & 0o777,
      // conf itself reads only UTF-8.
      deserialize: () => storedPreferences(path),
    }).set(changes);
  } catch (error) {
    throw fileError('save', path, error);
  }
}
