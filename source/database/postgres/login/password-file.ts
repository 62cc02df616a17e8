// This file reads ~/.pgpass. The pgpass package cannot be told which file to read, and prints its
// warnings.
import {readFileSync, statSync} from 'node:fs';
import {errorCode} from '../../../model/errors.ts';

/** A line must match this host, port, database and user. */
export type PasswordKey = readonly [string, string, string, string];

const field = /((?:\\.|[^:\\]|\\$)*)(?::|$)/gs;
const unescaped = (text: string): string => text.replace(/\\(.)/gs, '$1');

function passwordAmong(lines: readonly string[], wanted: PasswordKey): string | undefined {
  for (const line of lines.filter((each) => !each.startsWith('#'))) {
    const fields = [...line.replace(/\r+$/, '').matchAll(field)];
    const fits = (value: string, index: number): boolean => {
      const [whole, text] = fields[index] ?? [''];
      return whole.endsWith(':') && (text === '*' || unescaped(text!) === value);
    };
    if (wanted.every(fits)) return unescaped(fields[4]?.[1] ?? '');
  }
  return undefined;
}

/** `note` is a sentence that says why a file that is there was not used. */
export function lookUpPassword(
  path: string,
  wanted: PasswordKey,
): {password?: string; note?: string} {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return {};
    if (stats.mode & 0o077)
      return {note: `${path} is open to others, so it is not used. Run chmod 600 on it`};
    return {password: passwordAmong(readFileSync(path, 'utf8').split('\n'), wanted)};
  } catch (error) {
    const isMissing = ['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '');
    return isMissing ? {} : {note: `${path} cannot be read. Check its permissions`};
  }
}
