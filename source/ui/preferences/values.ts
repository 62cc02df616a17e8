// Reading preferences takes one small file and no library, so the first frame can follow them.
import {existsSync, readFileSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import {isAbsolute, join} from 'node:path';
import {errorCode, UserError} from '../../model/errors.ts';
import {packagePath} from '../../model/files/package-root.ts';
import {defaultTarget} from '../../model/screen/screen.ts';
import {decodeText} from '../../model/text/encoding.ts';
import {printable} from '../../model/text/width.ts';
import {schemeNames} from '../schemes.ts';

export type Preferences = Readonly<{
  colors: string;
  target: string;
  author: string;
  backups: boolean;
  mouse: boolean;
  /** Absolute paths, the latest first. */
  recent: readonly string[];
}>;

export const usualPreferences: Preferences = {
  colors: 'classic',
  target: defaultTarget,
  author: '',
  backups: true,
  mouse: true,
  recent: [],
};

const isText = (value: unknown): value is string => typeof value === 'string';
const isSwitch = (value: unknown): boolean => typeof value === 'boolean';
const checks: Record<keyof Preferences, (value: unknown) => boolean> = {
  colors: (value) => isText(value) && schemeNames.includes(value),
  target: (value) =>
    isText(value) &&
    /^[\w-]+$/.test(value) &&
    existsSync(packagePath('templates', value, 'set.json')),
  author: (value) => isText(value) && printable(value) === value,
  backups: isSwitch,
  mouse: isSwitch,
  recent: (value) => Array.isArray(value) && value.every(isText),
};

export function preferencesPath(): string {
  const home = process.env.XDG_CONFIG_HOME ?? '';
  return join(isAbsolute(home) ? home : join(homedir(), '.config'), 'scrpaint', 'config.json');
}

/** Throws unless the file holds a JSON object, or is blank. */
export function storedPreferences(path: string): Record<string, unknown> {
  const {text} = decodeText(readFileSync(path), path);
  const parsed: unknown = JSON.parse(text.trim() || '{}');
  if (typeof parsed !== 'object' || !parsed || Array.isArray(parsed)) throw new SyntaxError();
  return parsed as Record<string, unknown>;
}

/** Keys, and the names of schemes and targets, count whatever their case. */
function inLowerCase(stored: Record<string, unknown>): Record<string, unknown> {
  const keys = Object.entries(stored).map(([key, value]) => [key.toLowerCase(), value] as const);
  // The painter writes its keys in lower case, so those are the later choice.
  const lowered = {...Object.fromEntries(keys), ...stored};
  for (const key of ['colors', 'target']) {
    if (isText(lowered[key])) lowered[key] = lowered[key].toLowerCase();
  }
  return lowered;
}

export type Reading = Readonly<{
  preferences: Preferences;
  /** The keys whose values are of no use. They take their defaults. */
  wrong: readonly string[];
  /** Why none of the file could be used. */
  fault?: string;
}>;

/** Never throws. */
export function readPreferences(): Reading {
  const usual = {preferences: usualPreferences, wrong: []};
  try {
    const path = preferencesPath();
    if (!statSync(path).isFile()) return {...usual, fault: 'is not a file'};
    const stored = inLowerCase(storedPreferences(path));
    const given = Object.entries(checks).filter(([key]) => key in stored);
    const wrong = given.filter(([key, isSound]) => !isSound(stored[key])).map(([key]) => key);
    const sound = given.filter(([key]) => !wrong.includes(key)).map(([key]) => [key, stored[key]]);
    const chosen = Object.fromEntries(sound) as Partial<Preferences>;
    return {preferences: {...usualPreferences, ...chosen}, wrong};
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return usual;
    if (error instanceof UserError) return {...usual, fault: 'is not text in UTF-8 or UTF-16'};
    const fault = error instanceof SyntaxError ? 'is not a JSON object' : 'cannot be read';
    return {...usual, fault};
  }
}
