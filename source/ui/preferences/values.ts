// Reading preferences takes one small file and no library, so the first frame can follow them.
import {existsSync, readFileSync, statSync} from 'node:fs';
import {homedir} from 'node:os';
import {isAbsolute, join} from 'node:path';
import {defaultTarget} from '../../generator/defaults.ts';
import {errorCode} from '../../model/errors.ts';
import {packagePath} from '../../model/package-root.ts';
import {printable} from '../../model/width.ts';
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

/** Throws unless the text is a JSON object, or blank. */
export function parsePreferences(text: string): Record<string, unknown> {
  const parsed: unknown = JSON.parse(text.trim() || '{}');
  if (typeof parsed !== 'object' || !parsed || Array.isArray(parsed)) throw new SyntaxError();
  return parsed as Record<string, unknown>;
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
    const stored = parsePreferences(readFileSync(path, 'utf8'));
    const given = Object.entries(checks).filter(([key]) => key in stored);
    const wrong = given.filter(([key, isSound]) => !isSound(stored[key])).map(([key]) => key);
    const sound = given.filter(([key]) => !wrong.includes(key)).map(([key]) => [key, stored[key]]);
    const chosen = Object.fromEntries(sound) as Partial<Preferences>;
    return {preferences: {...usualPreferences, ...chosen}, wrong};
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return usual;
    const fault = error instanceof SyntaxError ? 'is not a JSON object' : 'cannot be read';
    return {...usual, fault};
  }
}
