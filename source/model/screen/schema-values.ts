// These schemas read a screen file's single values. Each value arrives as text, and is read as a
// person means it.
import * as v from 'valibot';
import {normalColor} from '../text/color.ts';
import {normalKey} from '../text/key-text.ts';
import {linkOf, linkText, linkVerbs} from './links.ts';
import {colors} from '../text/style.ts';
import {isPrintable} from '../text/width.ts';

type SchemaOf<T> = v.GenericSchema<unknown, T>;

export const namePattern = /^[A-Za-z]\w*$/;
export const nameRule = 'letters, digits and _, and start with a letter';

type Optional<Schema extends v.GenericSchema> = v.OptionalSchema<Schema, undefined>;
const optionals = new Map<v.GenericSchema, unknown>();

/** All keys with the same schema share one wrapper, since every start builds the whole schema. */
export function optional<Schema extends v.GenericSchema>(schema: Schema): Optional<Schema> {
  if (!optionals.has(schema)) optionals.set(schema, v.optional(schema));
  return optionals.get(schema) as Optional<Schema>;
}

/** `read` interprets text, and anything else is left for `schema` to refuse. */
function fromText<T>(read: (text: string) => unknown, schema: SchemaOf<T>): SchemaOf<T> {
  const interpret = (raw: unknown): unknown => (typeof raw === 'string' ? read(raw.trim()) : raw);
  return v.pipe(v.unknown(), v.transform(interpret), schema);
}

export function whole(least: number, most: number): SchemaOf<number> {
  const rule = `a whole number from ${least} to the limit of ${most}`;
  return fromText(
    (text) => (/^[-+]?\d+(\.0*)?$/.test(text) ? Number(text) : text),
    v.pipe(v.number(rule), v.integer(rule), v.minValue(least, rule), v.maxValue(most, rule)),
  );
}

export function truthOf(text: string): boolean | string {
  if (/^(true|yes|on)$/i.test(text)) return true;
  return /^(false|no|off)$/i.test(text) ? false : text;
}

export const flag: SchemaOf<boolean> = fromText(truthOf, v.boolean('true or false'));

export const flagOrText: SchemaOf<boolean | string> = fromText(
  truthOf,
  v.union([v.boolean(), v.string()], 'true, false or text'),
);

/** The schema accepts one of `words` in any case, or a key of `synonyms`. */
export function oneOf<const T extends string>(
  words: readonly T[],
  synonyms: Record<string, T> = {},
): SchemaOf<T> {
  const known = new Map(Object.entries(synonyms));
  for (const word of words) known.set(word.toLowerCase(), word);
  const rule = `one of ${words.join(', ')}`;
  const read = (text: string): string => known.get(text.toLowerCase()) ?? text;
  // The JSON Schema must accept each spelling too.
  return Object.assign(fromText(read, v.picklist(words, rule)), {spellings: [...known.keys()]});
}

export const text: SchemaOf<string> = v.string('text (put it in quotes)');

export const line: SchemaOf<string> = v.pipe(
  text,
  v.transform((value) => value.replace(/\n$/, '')),
  v.check((value) => [...value].every(isPrintable), 'one line, with no control characters'),
);

export const name: SchemaOf<string> = v.pipe(v.string(nameRule), v.regex(namePattern, nameRule));

const pathRule = 'a name, or names with dots between them, such as Album.Title';

export const path: SchemaOf<string> = v.pipe(
  v.string(pathRule),
  v.regex(/^[A-Za-z]\w*([.:][A-Za-z]\w*)*$/, pathRule),
);

const colorRule = `like "yellow on blue", "yellow" or "on blue", from ${colors.join(', ')}`;

export const color: SchemaOf<string> = v.pipe(
  v.string(colorRule),
  v.check((value) => normalColor(value) !== undefined, colorRule),
  v.transform((value) => normalColor(value) ?? value),
);

const keyRule =
  'a function key, PgUp, PgDn, or Alt or Ctrl with a letter that entry leaves free, such as ctrl+s';

export const key: SchemaOf<string> = v.pipe(
  v.string(keyRule),
  v.check((value) => normalKey(value) !== undefined, keyRule),
  v.transform((value) => normalKey(value) ?? value),
);

const linkRule = `like "open About" or "beep", with one of ${linkVerbs.join(', ')}`;

export const link: SchemaOf<string> = v.pipe(
  v.string(linkRule),
  v.check((value) => linkOf(value) !== undefined, linkRule),
  v.transform((value) => linkText(linkOf(value)!)),
);
