// The `conf` package reads and writes the preferences file. A person may also edit the file, so it
// is checked first: conf would replace one that is read-only or holds a list, and reads only plain
// UTF-8.
import {accessSync, constants, readFileSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import {dirname, isAbsolute, join} from 'node:path';
import Conf from 'conf';
import {errorCode, fileError, UserError} from '../../model/errors.ts';
import {linkTarget, writeAtomically} from '../../model/files/write-atomically.ts';
import {decodeText} from '../../model/text/encoding.ts';

/** The values are not checked yet. A `fault` says why none of the file could be used. */
type Stored = Readonly<{values: Record<string, unknown>; fault?: string}>;

const plainObject = /^[ \t\r\n]*\{[^]*\}[ \t\r\n]*$/;

export function preferencesPath(): string {
  const home = process.env.XDG_CONFIG_HOME ?? '';
  return join(isAbsolute(home) ? home : join(homedir(), '.config'), 'scrpaint', 'config.json');
}

/**
 * A text editor may leave the file blank, in UTF-16, or with a byte-order mark. This gives the JSON
 * of such a file, and undefined for one that conf can read. It throws if the file holds no object.
 */
function unusualJson(path: string): string | undefined {
  const bytes = readFileSync(path);
  const json = decodeText(bytes, path).text.trim() || '{}';
  if (!plainObject.test(json)) throw new SyntaxError();
  return plainObject.test(bytes.toString()) ? undefined : json;
}

/** Reading never throws, and changes nothing on the disk. */
export function readStored(): Stored {
  const faulty = (fault: string): Stored => ({values: {}, fault});
  try {
    const path = preferencesPath();
    if (!statSync(path).isFile()) return faulty('is not a file');
    const json = unusualJson(path);
    if (json !== undefined) return {values: JSON.parse(json) as Stored['values']};
    return {values: new Conf({cwd: dirname(path)}).store};
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return {values: {}};
    if (error instanceof UserError) return faulty('is not text in UTF-8 or UTF-16');
    return faulty(error instanceof SyntaxError ? 'is not a JSON object' : 'cannot be read');
  }
}

function ignore(): void {}

/** Writes these keys and keeps the rest. A broken or read-only file is left as it is. */
export function storePreferences(changes: Stored['values']): void {
  // conf's exit hook would make a file size limit fatal, where otherwise only the write fails.
  process.off('SIGXFSZ', ignore).on('SIGXFSZ', ignore);
  const path = preferencesPath();
  const {fault} = readStored();
  if (fault) throw new UserError(`${path} ${fault}. Mend or remove it.`);
  try {
    const stats = statSync(path, {throwIfNoEntry: false});
    const mode = (stats?.mode ?? 0o600) & 0o777;
    // conf writes by a rename, which would replace a file that its owner has made read-only.
    if (stats) accessSync(path, constants.W_OK);
    const json = stats && unusualJson(path);
    if (json) writeAtomically(linkTarget(path), json, {like: stats});
    new Conf({cwd: dirname(path), configFileMode: mode}).set(changes);
  } catch (error) {
    throw fileError('save', path, error);
  }
}
