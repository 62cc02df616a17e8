import * as v from 'valibot';
import {quoted, type Path, type Problem} from './problem.ts';
import {suggestion} from './suggest.ts';

type Shape = {entries?: Record<string, Shape>; item?: Shape; wrapped?: Shape; value?: Shape};

export function isKeyed(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reports every unknown key, and takes a key with no value as left out. */
function sift(shape: Shape, raw: unknown, path: Path, problems: Problem[]): unknown {
  const {entries, item, value: recordValue} = shape.wrapped ?? shape;
  if (item && Array.isArray(raw)) {
    return raw.map((value, index) => sift(item, value, [...path, index], problems));
  }
  // The schema library would take a list for keys with values.
  if ((entries ?? recordValue) && Array.isArray(raw)) return '[…]';
  if (!entries || !isKeyed(raw)) return raw;
  const sifted: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(raw)) {
    const inner = Object.hasOwn(entries, key) ? entries[key] : undefined;
    if (!inner) {
      const commaHint = value === null ? ' Text with a comma in it needs quotes.' : '';
      const message = `Unknown key ${quoted(key)}. ${suggestion(key, Object.keys(entries))}`;
      problems.push({path: [...path, key], atKey: true, message: message + commaHint});
    } else if (value !== '' && value !== null) {
      sifted[key] =
        typeof value === 'string' ? value : sift(inner, value, [...path, key], problems);
    }
  }
  return sifted;
}

function problemOf(issue: v.BaseIssue<unknown>): Problem {
  const path = (issue.path ?? []).map(({key}) => key as string | number);
  const key = quoted(String(path.findLast((step) => typeof step === 'string')));
  const {input, message: rule} = issue;
  if (input === undefined) return {path, message: `The key ${key} is missing here. Add it.`};
  const subject = typeof path.at(-1) === 'number' ? `Each item of ${key}` : key;
  const isSingle = typeof input === 'string' || typeof input === 'number';
  return {
    path,
    message: `${subject} must be ${rule}${isSingle ? `, not ${quoted(String(input))}` : ''}.`,
  };
}

/**
 * Reads `raw` by a schema. Where there are `faults` the data is only partly of the schema's type;
 * `unknownKeys` leave it whole.
 */
export function checkSchema<T>(
  schema: v.GenericSchema<unknown, T>,
  raw: unknown,
): {data: T; faults: Problem[]; unknownKeys: Problem[]} {
  const unknownKeys: Problem[] = [];
  const result = v.safeParse(schema, sift(schema as Shape, raw, [], unknownKeys), {
    abortPipeEarly: true,
  });
  return {data: result.output as T, faults: result.issues?.map(problemOf) ?? [], unknownKeys};
}
