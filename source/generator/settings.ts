// This module chooses the settings of a run. The request wins over the file's `generate` key, which
// wins over the defaults.
import {basename, dirname, resolve} from 'node:path';
import {UserError} from '../model/errors.ts';
import {sameName} from '../model/screen/names.ts';
import {reachAmong} from '../model/screen/reach.ts';
import {truthOf} from '../model/screen/schema-values.ts';
import {findScreen, mainScreenOf, defaultTarget} from '../model/screen/screen.ts';
import {suggestion} from '../model/text/suggest.ts';
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import {defaultFolder, defaultName, nameProblem} from './defaults.ts';
import type {TemplateSet} from './sets/template-set.ts';

type OptionValues = Readonly<Record<string, string | boolean>>;

/**
 * A request is what a person asked of one run, by flags or in the painter. Any key may be left out.
 */
export type GenerateRequest = Readonly<{
  target?: string;
  /**
   * The path of the user's own set is relative to the current folder. Empty means a built-in set.
   */
  templates?: string;
  name?: string;
  /** The output folder's path is relative to the current folder. */
  out?: string;
  options?: OptionValues;
  /** Only these screens are asked for. An absent or empty list means all of them. */
  screens?: readonly string[];
  /** With either of these a run writes nothing, and reports what a real run would do. */
  check?: boolean;
  dryRun?: boolean;
}>;

/**
 * The settings are all that shapes the output, beside the file and the template set.
 * `chooseSettings` makes them from the request, the file's `generate` key and the defaults.
 */
export type ChosenSettings = Readonly<{
  name: string;
  /** The screen file's name has no folder here. */
  fileName: string;
  options: Readonly<Record<string, boolean>>;
  /** The screens are in the file's order. */
  screens: readonly Screen[];
  /** These screens were not asked for, but links or start-up need them. */
  added: readonly Screen[];
  /** The starter reads this screen, unless it is told another. */
  main: Screen;
  /** This is true if the file has procedures, and the request chose no particular screens. */
  isApplication: boolean;
}>;

function optionNamed({options, optionKey = String}: TemplateSet, key: string): string | undefined {
  return options.find(({name}) => sameName(optionKey(name), optionKey(key)))?.name;
}

function switchValue(name: string, value: string | boolean): boolean {
  const truth = value === '1' || value === '0' ? value === '1' : truthOf(String(value));
  if (typeof truth === 'boolean') return truth;
  throw new UserError(`The option ${name} is true or false, not "${value}".`);
}

/** The file's options were meant for its own target. Another takes only those that it declares. */
function storedOptions(
  {generate}: ScreenFile,
  set: TemplateSet,
  request: GenerateRequest,
): OptionValues {
  const isTheFiles = set.isOwn
    ? request.templates === undefined
    : !generate.templates && sameName(generate.target ?? defaultTarget, set.target);
  if (isTheFiles) return generate.options;
  const isDeclared = (key: string): boolean => optionNamed(set, key) !== undefined;
  return Object.fromEntries(Object.entries(generate.options).filter(([key]) => isDeclared(key)));
}

function chooseOptions(set: TemplateSet, given: OptionValues[]): ChosenSettings['options'] {
  const options = Object.fromEntries(set.options.map((option) => [option.name, option.default]));
  const known = Object.keys(options);
  for (const [key, value] of given.flatMap((values) => Object.entries(values))) {
    const name = optionNamed(set, key);
    if (name === undefined) {
      const advice = suggestion(key, known);
      throw new UserError(`The target ${set.target} has no option "${key}". ${advice}`);
    }
    options[name] = switchValue(name, value);
  }
  return options;
}

export function chooseSettings(
  file: ScreenFile,
  path: string,
  set: TemplateSet,
  request: GenerateRequest,
): ChosenSettings {
  const name = request.name ?? file.generate.name ?? defaultName(path);
  const problem = nameProblem(name);
  if (problem) throw new UserError(`Cannot name the program ${JSON.stringify(name)}. ${problem}`);
  const wanted = new Set(request.screens?.map((screen) => findScreen(file, screen)));
  const asked = file.screens.filter((screen) => wanted.size === 0 || wanted.has(screen));
  const screens = reachAmong(file.screens)(asked);
  return {
    name,
    fileName: basename(path),
    options: chooseOptions(set, [storedOptions(file, set, request), request.options ?? {}]),
    screens,
    added: screens.filter((screen) => wanted.size > 0 && !wanted.has(screen)),
    main: mainScreenOf(asked),
    isApplication: file.procedures.length > 0 && wanted.size === 0,
  };
}

export function chooseFolder(
  file: ScreenFile,
  path: string,
  {name, target, out}: {name: string; target: string; out?: string},
): string {
  if (out === '') throw new UserError('The output folder has no name. Give one, or leave it out.');
  if (out !== undefined) return resolve(out);
  return resolve(dirname(path), file.generate.folder ?? defaultFolder(name, target));
}
