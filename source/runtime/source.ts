// This file loads the screen file that a program gives as a path, a URL or data.
import {fileURLToPath} from 'node:url';
import {UserError} from '../model/errors.ts';
import {loadScreenFile} from '../model/files/load.ts';
import {interpret} from '../model/files/parse.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import type {ScreenSource} from './api.ts';

// Each screen's component is made from the same data, which is checked once.
const checked = new WeakMap<object, ScreenFile>();

/** The schema takes single values as text, which is how they come from YAML. */
const asText = (_: string, value: unknown): unknown =>
  ['number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : value;

function checkData(data: object): ScreenFile {
  const result = interpret(JSON.parse(JSON.stringify(data, asText)));
  if (!Array.isArray(result)) return result;
  const lines = result.map(({path, message}) => `${['data', ...path].join('.')}: ${message}`);
  throw new UserError(lines.join('\n'));
}

export function screenFileOf(source: ScreenSource): ScreenFile {
  if (typeof source === 'string') return loadScreenFile(source).file;
  if (source instanceof URL) return loadScreenFile(fileURLToPath(source)).file;
  if (!checked.has(source)) checked.set(source, checkData(source));
  return checked.get(source)!;
}
