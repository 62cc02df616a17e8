// Preferences apply to every file that a person opens. Their defaults and checks are here.
import {existsSync} from 'node:fs';
import {packagePath} from '../../model/files/package-root.ts';
import {defaultTarget} from '../../model/screen/screen.ts';
import {printable} from '../../model/text/width.ts';
import {schemeNames} from '../schemes.ts';
import {readStored} from './store.ts';

export type Preferences = Readonly<{
  colors: string;
  target: string;
  author: string;
  backups: boolean;
  mouse: boolean;
  /** These paths are absolute, and the latest comes first. */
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

/** Case does not matter in keys, or in the names of schemes and targets. */
function inLowerCase(stored: Record<string, unknown>): Record<string, unknown> {
  const keys = Object.entries(stored).map(([key, value]) => [key.toLowerCase(), value] as const);
  // The painter writes its keys in lower case, so a lower-case key is the later choice and wins.
  const lowered = {...Object.fromEntries(keys), ...stored};
  for (const key of ['colors', 'target']) {
    if (isText(lowered[key])) lowered[key] = lowered[key].toLowerCase();
  }
  return lowered;
}

export type CheckedPreferences = Readonly<{
  preferences: Preferences;
  /** These keys have values that cannot be used, so they take their defaults. */
  wrong: readonly string[];
  /** A fault says why none of the file could be used. */
  fault?: string;
}>;

/** A missing or broken file gives the defaults, and never throws. */
export function readPreferences(): CheckedPreferences {
  const {values, fault} = readStored();
  const stored = inLowerCase(values);
  const given = Object.entries(checks).filter(([key]) => key in stored);
  const wrong = given.filter(([key, isSound]) => !isSound(stored[key])).map(([key]) => key);
  const sound = given.filter(([key]) => !wrong.includes(key)).map(([key]) => [key, stored[key]]);
  const chosen = Object.fromEntries(sound) as Partial<Preferences>;
  return {preferences: {...usualPreferences, ...chosen}, wrong, fault};
}
