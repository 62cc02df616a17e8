// This checker walks a schema's keys and lists itself, and asks valibot only about single values.
// So it can report every unknown key, and spends time only on the keys that are there.
import * as v from 'valibot';
import {limits} from '../limits.ts';
import {quoted, type Path, type Problem} from '../problem.ts';
import {suggestion} from '../text/suggest.ts';
import {namePattern} from './schema-values.ts';

type SchemaNode = v.GenericSchema & {
  entries?: Record<string, SchemaNode>;
  item?: SchemaNode;
  wrapped?: SchemaNode;
  /** Where any keys are allowed, each value has this schema. */
  value?: SchemaNode;
  /** A value that may be text or keys with values has this schema in the second case. */
  keyed?: SchemaNode;
  /** This gives the whole message for an unknown key, where it knows what was meant. */
  adviceOn?: (key: string) => string | undefined;
  /** Text that may be written as a list of lines has this schema for each. */
  lines?: SchemaNode;
  /** A key with no value counts as written if this is set. */
  keepsEmpty?: boolean;
};

const firstIssueOnly = {abortPipeEarly: true};

export function isKeyed(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

class Checker {
  readonly faults: Problem[] = [];
  readonly unknownKeys: Problem[] = [];
  readonly #path: (string | number)[] = [];
  readonly #neededKeys = new Map<SchemaNode, string[]>();
  /** Results are kept, because the same few values come again and again. */
  readonly #known = new Map<SchemaNode, Map<unknown, unknown>>();

  get #isFull(): boolean {
    return this.faults.length + this.unknownKeys.length > limits.problems;
  }

  read(outer: SchemaNode, raw: unknown): unknown {
    if (this.#isFull) return undefined;
    const shape = outer.wrapped ?? outer;
    if (shape.keyed && isKeyed(raw)) return this.#keys(shape.keyed, raw);
    if (shape.lines && Array.isArray(raw))
      return (this.#list(shape.lines, raw) as string[]).join('\n');
    if (shape.item) return this.#list(shape.item, raw);
    if (shape.entries ?? shape.value) return this.#keys(shape, raw);
    const {output, issues} = v.safeParse(shape, raw, firstIssueOnly);
    if (issues) return this.#refuse(issues[0].message, raw);
    if (!this.#known.has(outer)) this.#known.set(outer, new Map());
    this.#known.get(outer)!.set(raw, output);
    return output;
  }

  #at(step: string | number, shape: SchemaNode, raw: unknown): unknown {
    const known = this.#known.get(shape)?.get(raw);
    if (known !== undefined) return known;
    this.#path.push(step);
    const value = this.read(shape, raw);
    this.#path.pop();
    return value;
  }

  #list(item: SchemaNode, raw: unknown): unknown {
    const isName = typeof raw === 'string' && namePattern.test(raw) && v.is(item, raw);
    if (isName) return this.#refuse(`a list, such as [${raw}]`, raw);
    if (!Array.isArray(raw)) return this.#refuse('a list', raw);
    return raw.map((each, index) => this.#at(index, item, each));
  }

  /** A key with no value counts as left out. */
  #keys(shape: SchemaNode, raw: unknown): unknown {
    if (!isKeyed(raw)) return this.#refuse('keys with values', raw);
    const entries = shape.entries ?? {};
    const read: Record<string, unknown> = {};
    for (const key in raw) {
      const value = raw[key];
      const inner = Object.hasOwn(entries, key) ? entries[key] : shape.value;
      if (!inner && this.#isFull) return read;
      if (!inner) this.#refuseKey(key, value, shape);
      else if (shape.keepsEmpty) read[key] = this.#at(key, inner, value ?? '');
      else if (value !== '' && value !== null) read[key] = this.#at(key, inner, value);
    }
    let needed = this.#neededKeys.get(shape);
    if (!needed) {
      needed = Object.keys(entries).filter((key) => !entries[key]?.wrapped);
      this.#neededKeys.set(shape, needed);
    }
    for (const key of needed) {
      if (key in read) continue;
      const message = `The key "${key}" is missing here. Add it.`;
      this.faults.push({path: [...this.#path, key], message});
    }
    return read;
  }

  #refuseKey(key: string, value: unknown, {entries = {}, adviceOn}: SchemaNode): void {
    const commaHint = value === null ? ' Text with a comma in it needs quotes.' : '';
    const message =
      adviceOn?.(key) ??
      `Unknown key ${quoted(key)}. ${suggestion(key, Object.keys(entries))}${commaHint}`;
    this.unknownKeys.push({path: [...this.#path, key], atKey: true, message});
  }

  #refuse(rule: string, raw: unknown): undefined {
    const path: Path = [...this.#path];
    const key = quoted(String(path.findLast((step) => typeof step === 'string')));
    const subject = typeof path.at(-1) === 'number' ? `Each item of ${key}` : key;
    const given = typeof raw === 'string' ? `, not ${quoted(raw)}` : '';
    this.faults.push({path, message: `${subject} must be ${rule}${given}.`});
  }
}

/**
 * If there are `faults`, `data` is only partly of the schema's type. `unknownKeys` leave it whole.
 */
export function checkSchema<T>(
  schema: v.GenericSchema<unknown, T>,
  raw: unknown,
): {data: T; faults: Problem[]; unknownKeys: Problem[]} {
  const checker = new Checker();
  const data = checker.read(schema, raw) as T;
  return {data, faults: checker.faults, unknownKeys: checker.unknownKeys};
}
