// This module reads the manifest, set.json, in which a template set describes itself.
import * as v from 'valibot';
import {errorMessage} from '../../model/errors.ts';
import {suggestion} from '../../model/text/suggest.ts';
import {templateProblem, type Origin, type TemplateFile} from '../liquid/template-files.ts';

export const manifestName = 'set.json';
const words = v.optional(v.array(v.string()), []);
const plainName = v.pipe(v.string(), v.regex(/^[a-z][\w-]*$/i, 'letters, digits, _ and -'));

const optionKeys = {
  name: plainName,
  description: v.optional(v.string(), ''),
  default: v.optional(v.boolean(), false),
};
const nameKeys = {
  reserved: words,
  globals: words,
  suffixes: words,
  longest: v.optional(v.pipe(v.number(), v.integer(), v.minValue(16))),
  ignore_case: v.optional(v.boolean(), false),
};
const manifestKeys = {
  description: v.optional(v.string(), ''),
  target: v.optional(plainName),
  main: v.optional(v.union([v.string(), v.record(v.string(), v.string())])),
  base: v.optional(v.string()),
  options: v.optional(v.array(v.strictObject(optionKeys)), []),
  runtime: words,
  option_runtime: v.optional(v.record(v.string(), v.array(v.string())), {}),
  grids: v.optional(v.boolean(), false),
  run: words,
  names: v.optional(v.strictObject(nameKeys)),
};
const manifestSchema = v.strictObject(manifestKeys);

export type Manifest = v.InferOutput<typeof manifestSchema> & {
  /**
   * Each key or value is searched for after the one before it, and the last one's place is
   * returned.
   */
  originOf: (...strings: string[]) => Origin;
};

const kinds: Record<string, string> = {
  string: 'text in double quotes',
  boolean: 'true or false',
  Array: 'a list in [ ]',
  Object: 'keys and values in { }',
};

function problemOf({path, expected, message, type}: v.BaseIssue<unknown>): string {
  const keys = (path ?? []).flatMap(({key}) => (typeof key === 'string' ? [key] : []));
  const last = keys.at(-1) ?? manifestName;
  if (expected === 'never') {
    const known = keys.length === 1 ? manifestKeys : keys[0] === 'names' ? nameKeys : optionKeys;
    return `Unknown key "${last}". ${suggestion(last, Object.keys(known))}`;
  }
  if (expected === `"${last}"`) return `The key "${last}" is missing here. Add it.`;
  if (last === 'longest') return '"longest" must be a whole number from 16 up.';
  const kind = type === 'regex' ? message : (kinds[expected ?? ''] ?? kinds.string);
  const subject = typeof path?.at(-1)?.key === 'number' ? `Each item of "${last}"` : `"${last}"`;
  return `${subject} must be ${kind}.`;
}

/** The error lies where the text can no longer become JSON, which a binary search finds. */
function faultOffset(text: string): number {
  const mayGoOn = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length));
      return true;
    } catch (error) {
      const message = errorMessage(error);
      return /end of JSON/.test(message) || Number(/position (\d+)/.exec(message)?.[1]) >= length;
    }
  };
  let [low, high] = [0, text.trimEnd().length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (mayGoOn(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

function parseJson(file: TemplateFile): unknown {
  try {
    return JSON.parse(file.text);
  } catch {
    const advice = file.text.trim()
      ? 'Check the commas, the double quotes and the brackets, and remove any comment.'
      : 'The file is empty. Write {} in it, or remove it.';
    throw templateProblem(file.originAt(faultOffset(file.text)), `This is not JSON. ${advice}`);
  }
}

export function parseManifest(file: TemplateFile): Manifest {
  const originOf: Manifest['originOf'] = (...strings) =>
    file.originAt(
      strings.reduce((at, each) => Math.max(at, file.text.indexOf(JSON.stringify(each), at)), 0),
    );
  const json = parseJson(file);
  const result = v.safeParse(manifestSchema, Array.isArray(json) ? null : json);
  if (result.success) return {...result.output, originOf};
  const issue = result.issues.find(({expected}) => expected === 'never') ?? result.issues[0];
  // An option is found by its name, since all of them have the same keys.
  const trail = (issue.path ?? []).map(({key, value}) =>
    typeof key === 'string' ? key : (value as {name?: unknown} | null)?.name,
  );
  const strings = trail.filter((each) => typeof each === 'string');
  const origin = originOf(...(strings.at(-1) === 'name' ? strings.slice(0, -1) : strings));
  throw templateProblem(origin, problemOf(issue));
}
