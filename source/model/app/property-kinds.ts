// Each property has one of these kinds of value, which decides how it is checked, renamed and
// edited.
import {array, check, object, pipe, record, string} from 'valibot';
import type {GenericSchema, InferOutput} from 'valibot';
import {iconv} from '../lazy.ts';
import {flag, key, line, name, oneOf, optional, path, whole} from '../screen/schema-values.ts';
import {menuItemSchema} from '../screen/schema-menus.ts';

export const totalKinds = ['sum', 'avg', 'cnt'] as const;
export type TotalKind = (typeof totalKinds)[number];

export const totalSchema = oneOf(totalKinds, {count: 'cnt', average: 'avg'});

export const formulaSchema = object({
  /** This names a column, variable or field that takes the result, or else is a new name for it. */
  name: optional(name),
  class: optional(path),
  formula: line,
  decimals: optional(whole(0, 30)),
  /** Lists and reports show the result by this picture. */
  picture: optional(line),
});
export type Formula = Readonly<InferOutput<typeof formulaSchema>>;

const isEncoding = (name: string): boolean => iconv().encodingExists(name);

const kind = <const Kind extends string, T>(
  kind: Kind,
  schema: GenericSchema<unknown, T>,
): {kind: Kind; schema: GenericSchema<unknown, T>} => ({kind, schema});

export const kinds = {
  flag: kind('flag', flag),
  text: kind('text', line),
  key: kind('key', key),
  table: kind('table', name),
  screen: kind('screen', name),
  tables: kind('tables', array(name)),
  screens: kind('screens', array(name)),
  procedure: kind('procedure', name),
  procedures: kind('procedures', array(name)),
  /** The column is one of the procedure's own table. */
  column: kind('column', name),
  /** An order lists the table's own columns, or names one of its keys. */
  order: kind('order', array(name)),
  /** The list may name columns, related columns and formulas. */
  shown: kind('shown', array(path)),
  /** The field is one of the procedure's screen. */
  field: kind('field', name),
  fields: kind('fields', array(name)),
  /** These names refer to nothing in the file. */
  names: kind('names', array(name)),
  condition: kind('condition', line),
  /** The expression sees what the callers hold, but not the procedure's own record. */
  given: kind('given', line),
  totals: kind('totals', record(string(), totalSchema)),
  /** Each key is a column, which gets a value or an expression. */
  set: kind('set', Object.assign(record(string(), line), {keepsEmpty: true})),
  /** The variable is a global one that holds text. */
  variable: kind('variable', name),
  encoding: kind(
    'encoding',
    pipe(line, check(isEncoding, 'an encoding, such as cp850 or utf-16le')),
  ),
  size: kind('size', whole(1, 1_000_000_000)),
  formulas: kind('formulas', array(formulaSchema)),
  items: kind('items', array(menuItemSchema)),
};

export function choice<const T extends string>(
  choices: readonly T[],
  synonyms?: Record<string, T>,
): {kind: 'choice'; schema: GenericSchema<unknown, T>; choices: readonly T[]} {
  return {...kind('choice', oneOf(choices, synonyms)), choices};
}
