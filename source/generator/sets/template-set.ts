// This module puts a template set together from a folder, its set.json and the runtimes.
import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {UserError} from '../../model/errors.ts';
import {packagePath} from '../../model/files/package-root.ts';
import {suggestion} from '../../model/text/suggest.ts';
import type {ScreenFile} from '../../model/screen/types.ts';
import type {TemplateContext} from '../context/types.ts';
import {manifestName, parseManifest, type Manifest} from './manifest.ts';
import {templateProblem, type Origin} from '../liquid/template-files.ts';
import {TemplateFolder} from './template-folder.ts';

export type TargetOption = Manifest['options'][number];

/** The rules say which names a language cannot take as they are. A word with `*` is a pattern. */
export type NameRules = Readonly<{
  /** These keywords and macros are barred everywhere. */
  reserved: readonly string[];
  /** These names are barred for functions, but fine for the members of a record. */
  globals: readonly string[];
  /** The templates add these endings, such as `_data`, to a prefix. */
  suffixes: readonly string[];
  ignoreCase: boolean;
  /** A longer name is cut to this many characters. */
  longest?: number;
}>;

export type Filters = Readonly<Record<string, (...values: never[]) => unknown>>;

/**
 * A template set is all that turns a screen file into one target's files: templates, runtime,
 * options and rules for names. `loadTarget` gives a built-in one and `loadTemplates` a user's. It
 * is made afresh for each run, and never changed.
 */
export type TemplateSet = Readonly<{
  target: string;
  options: readonly TargetOption[];
  /**
   * The Liquid sources are keyed by path. Those at the top are rendered; the others are partials.
   */
  templates: Readonly<Record<string, string>>;
  /** The runtime's sources are keyed by file name, and include the parts that the options bring. */
  runtime: (options: Readonly<Record<string, boolean>>) => Readonly<Record<string, string>>;
  /** These shell lines, in Liquid, build and start the program. */
  run: readonly string[];
  names: NameRules;
  /** The templates say that they handle grids. */
  knowsGrids?: boolean;
  /** Every run shows these warnings about the templates themselves. */
  warnings?: readonly string[];
  /** The set is the user's own, rather than a built-in target. */
  isOwn?: boolean;
  /** Partials that are not among `templates` are read from this folder. */
  folder?: TemplateFolder;
  /** The base set's files are generated too, except those that this set writes itself. */
  base?: TemplateSet;
  /** A dialect uses this to trace an offset in a translated template back to the user's file. */
  origin?: (template: string, offset: number) => Origin | undefined;
  /**
   * A dialect uses this to add its own names to the context. It is called once for each rendering.
   */
  scope?: (context: TemplateContext, file: ScreenFile) => object;
  filters?: Filters;
  /** A dialect that has its own word for including reports endless recursion with this. */
  recursionMessage?: string;
  /** Names that give the same key are one option. Without it, only their case may differ. */
  optionKey?: (name: string) => string;
}>;

export function bareSet(target: string): TemplateSet {
  const names = {reserved: [], globals: [], suffixes: [], ignoreCase: false};
  return {target, options: [], templates: {}, runtime: () => ({}), run: [], names};
}

export function targets(): string[] {
  const isSet = (name: string): boolean => existsSync(packagePath('templates', name, manifestName));
  return readdirSync(packagePath('templates')).filter(isSet).sort();
}

export function targetFolder(name: string): TemplateFolder {
  const known = targets();
  if (!known.includes(name.toLowerCase())) {
    throw new UserError(`There is no target "${name}". ${suggestion(name, known)}`);
  }
  return new TemplateFolder(packagePath('templates', name.toLowerCase()));
}

export const manifestIn = (folder: TemplateFolder): Manifest =>
  parseManifest(folder.read(manifestName));

function readFiles(folder: string, pattern: RegExp): [string, string][] {
  return readdirSync(folder)
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => [path, readFileSync(join(folder, path), 'utf8')]);
}

/** The build makes the TypeScript runtime from source/, and the others from templates/runtime/. */
function readRuntime(part: string): [string, string][] {
  if (part === 'typescript') return readFiles(packagePath('dist', 'runtime'), /\.(js|ts|txt)$/);
  return readFiles(packagePath('dist', 'native', part), /\.(c|h|cpp|hpp|pas|cpy|cob)$/);
}

function checkAmong(known: string[], what: string, name: string, origin: Origin): void {
  if (known.includes(name)) return;
  throw templateProblem(origin, `There is no ${what} "${name}". ${suggestion(name, known)}`);
}

function runtimeOf(manifest: Manifest, set: TemplateSet): TemplateSet['runtime'] {
  const {runtime, option_runtime, originOf} = manifest;
  const parts = [...readdirSync(packagePath('dist', 'native')), 'typescript'];
  const optional = Object.entries(option_runtime);
  const declared = set.options.map(({name}) => name);
  for (const part of runtime) checkAmong(parts, 'runtime', part, originOf('runtime', part));
  for (const [option, extra] of optional) {
    checkAmong(declared, 'option', option, originOf('option_runtime', option));
    for (const part of extra) checkAmong(parts, 'runtime', part, originOf('option_runtime', part));
  }
  return (options) => {
    const chosen = optional.flatMap(([option, extra]) => (options[option] ? extra : []));
    const files = Object.fromEntries([...runtime, ...chosen].flatMap(readRuntime));
    return {...set.runtime(options), ...files};
  };
}

const sharedFolder = (): string => packagePath('templates', 'shared');

/** A list in `shared/` is the set's own if it has one, and else the built-in one. */
function readWords(folder: TemplateFolder, list: string, from: Origin): string[] {
  const shared = /^(?:\.\.\/)?shared\/(.*)/.exec(list)?.[1];
  const own = shared === undefined ? list : folder.find(`shared/${shared}`, from);
  const {text} =
    own === undefined
      ? new TemplateFolder(sharedFolder()).read(shared!, from)
      : folder.read(own, from);
  return text.replace(/#.*/g, '').match(/\S+/g) ?? [];
}

function namesOf({names, originOf}: Manifest, folder: TemplateFolder): NameRules | undefined {
  if (!names) return undefined;
  const read = (list: string): string[] => readWords(folder, list, originOf('names', list));
  return {
    reserved: names.reserved.flatMap(read),
    globals: names.globals.flatMap(read),
    suffixes: names.suffixes,
    ignoreCase: names.ignore_case,
    longest: names.longest,
  };
}

/** A set takes its base's runtime, names, options and shell lines, where it has none of its own. */
export function withBase(set: TemplateSet, base: TemplateSet): TemplateSet {
  const isNew = ({name}: TargetOption): boolean => !set.options.some((own) => own.name === name);
  return {
    ...set,
    base,
    options: [...set.options, ...base.options.filter(isNew)],
    runtime: (options) => ({...base.runtime(options), ...set.runtime(options)}),
    run: set.run.length > 0 ? set.run : base.run,
    names: set.names.reserved.length > 0 ? set.names : base.names,
  };
}

/** The manifest can add a base, options, runtimes, shell lines and rules for names to a set. */
export function withManifest(
  given: TemplateSet,
  folder: TemplateFolder,
  manifest: Manifest,
): TemplateSet {
  const {base, options, run, originOf} = manifest;
  if (base !== undefined)
    checkAmong(targets(), 'target', base.toLowerCase(), originOf('base', base));
  const own = {...given, options: [...given.options, ...options]};
  const set = base === undefined ? own : withBase(own, loadTarget(base));
  return {
    ...set,
    runtime: runtimeOf(manifest, set),
    run: run.length > 0 ? run : set.run,
    names: namesOf(manifest, folder) ?? set.names,
    knowsGrids: manifest.grids || set.knowsGrids,
  };
}

/**
 * The set gains the named Liquid files and the `shared/` partials. A shared partial in `folder`
 * replaces the built-in one.
 */
export function withLiquid(set: TemplateSet, folder: TemplateFolder, names: string[]): TemplateSet {
  const shared = readFiles(sharedFolder(), /\.liquid$/).map(
    ([path, source]) => [`shared/${path}`, source] as const,
  );
  const ownShared = shared.map(([path]) => path).filter((path) => folder.find(path));
  const own = [...ownShared, ...names].map((name) => [name, folder.read(name).text] as const);
  const templates = {...set.templates, ...Object.fromEntries([...shared, ...own])};
  return {...set, folder, templates};
}

export const liquidIn = (folder: TemplateFolder): string[] =>
  folder.list('', {deep: true}).filter((name) => /\.liquid$/i.test(name));

export function loadTarget(name: string): TemplateSet {
  const folder = targetFolder(name);
  const liquid = liquidIn(folder);
  return withManifest(
    withLiquid(bareSet(name.toLowerCase()), folder, liquid),
    folder,
    manifestIn(folder),
  );
}
