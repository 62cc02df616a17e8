import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import * as v from 'valibot';
import {UserError} from '../model/errors.ts';
import {packagePath} from '../model/package-root.ts';
import {suggestion} from '../model/suggest.ts';

export const manifestName = 'set.json';
const words = v.optional(v.array(v.string()), []);

const manifestSchema = v.strictObject({
  description: v.string(),
  options: v.optional(
    v.array(v.strictObject({name: v.string(), description: v.string(), default: v.boolean()})),
    [],
  ),
  runtime: words,
  option_runtime: v.optional(v.record(v.string(), v.array(v.string())), {}),
  run: words,
  names: v.optional(
    v.strictObject({
      reserved: words,
      globals: words,
      suffixes: words,
      ignore_case: v.optional(v.boolean(), false),
    }),
    {},
  ),
});
type Manifest = v.InferOutput<typeof manifestSchema>;

export type TargetOption = Manifest['options'][number];

/** The names that a language cannot take as they are. A word with `*` is a pattern. */
export type NameRules = Readonly<{
  /** Barred everywhere: keywords and macros. */
  reserved: readonly string[];
  /** Barred for functions, but fine for the members of a record. */
  globals: readonly string[];
  /** What the templates add to a prefix, such as `_data`. */
  suffixes: readonly string[];
  ignoreCase: boolean;
}>;

export type TemplateSet = Readonly<{
  target: string;
  options: readonly TargetOption[];
  /** Liquid sources by path. Those at the top are rendered; those in folders are partials. */
  templates: Readonly<Record<string, string>>;
  /** The runtime's sources by file name, with the parts that these options bring. */
  runtime: (options: Readonly<Record<string, boolean>>) => Readonly<Record<string, string>>;
  /** Shell lines, in Liquid. */
  run: readonly string[];
  names: NameRules;
}>;

export function targets(): string[] {
  const isSet = (name: string): boolean => existsSync(packagePath('templates', name, manifestName));
  return readdirSync(packagePath('templates')).filter(isSet).sort();
}

function readFiles(folder: string, pattern: RegExp): [string, string][] {
  return readdirSync(folder, {recursive: true, encoding: 'utf8'})
    .filter((path) => pattern.test(path))
    .sort()
    .map((path) => [path, readFileSync(join(folder, path), 'utf8')]);
}

/** The TypeScript runtime is built from source/, and the others are kept as they are written. */
function readRuntime(part: string): [string, string][] {
  if (part === 'typescript') return readFiles(packagePath('dist', 'runtime'), /\.(js|ts|txt)$/);
  return readFiles(packagePath('templates', 'runtime', part), /\.(c|h|cpp|hpp|pas)$/);
}

function readWords(folder: string, lists: readonly string[]): string[] {
  return lists.flatMap(
    (list) => readFileSync(join(folder, list), 'utf8').replace(/#.*/g, '').match(/\S+/g) ?? [],
  );
}

export function loadTarget(name: string): TemplateSet {
  const target = name.toLowerCase();
  const known = targets();
  if (!known.includes(target)) {
    throw new UserError(`There is no target "${name}". ${suggestion(name, known)}`);
  }
  const folder = packagePath('templates', target);
  const manifest = v.parse(
    manifestSchema,
    JSON.parse(readFileSync(join(folder, manifestName), 'utf8')),
  );
  const runtime: TemplateSet['runtime'] = (options) => {
    const optional = Object.entries(manifest.option_runtime).flatMap(([option, parts]) =>
      options[option] ? parts : [],
    );
    return Object.fromEntries([...manifest.runtime, ...optional].flatMap(readRuntime));
  };
  const shared = readFiles(packagePath('templates', 'shared'), /\.liquid$/).map(
    ([path, source]): [string, string] => [`shared/${path}`, source],
  );
  return {
    target,
    options: manifest.options,
    templates: Object.fromEntries([...shared, ...readFiles(folder, /\.liquid$/)]),
    runtime,
    run: manifest.run,
    names: {
      reserved: readWords(folder, manifest.names.reserved),
      globals: readWords(folder, manifest.names.globals),
      suffixes: manifest.names.suffixes,
      ignoreCase: manifest.names.ignore_case,
    },
  };
}
