// These functions convert between a dialog's values and the screen file's keys, for boxes whose ids
// are those keys.
import type {GenericSchema} from 'valibot';
import {keysWhere} from '../../model/screen/field-keys.ts';
import {linkKeys} from '../../model/screen/links.ts';
import {checkSchema} from '../../model/screen/schema-check.ts';
import {capitalised} from '../../model/text/words.ts';
import type {Box, Objection, BoxValues} from './types.ts';

const listsOfText = keysWhere(({value}) => value.type === 'array').filter(
  (key) => key !== 'columns',
);
const lists = new Set<string>([...listsOfText, ...linkKeys]);
const verbatim = new Set<string>(keysWhere(({isVerbatim}) => isVerbatim));

export function listText(items: readonly string[]): string {
  const needsQuotes = /[,"]|^\s|\s$|^$/;
  return items
    .map((item) => (needsQuotes.test(item) ? `"${item.replaceAll('"', '""')}"` : item))
    .join(', ');
}

export function listOf(text: string): string[] {
  return Array.from(
    text.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*(?=,|$)|([^,]+))/g),
    ([, quoted, plain]) =>
      quoted === undefined ? (plain ?? '').trim() : quoted.replaceAll('""', '"'),
  );
}

/** A value that is an object, or a list of anything but text, is left out. */
export function valuesOfKeys(keys: object): BoxValues {
  const values: Record<string, string> = {};
  for (const [key, value] of Object.entries(keys)) {
    if (lists.has(key)) values[key] = listText(value as string[]);
    else if (typeof value === 'boolean') values[key] = value ? 'on' : '';
    else if (typeof value !== 'object') values[key] = String(value);
  }
  return values;
}

/**
 * Reads the values with the schema that reads the screen file. An empty value counts as left out.
 * `read` has the keys that the caller has made of their boxes itself.
 */
export function readKeys<T>(
  schema: GenericSchema<unknown, T>,
  values: BoxValues,
  boxes: readonly Box[],
  listKeys: ReadonlySet<string> = lists,
  read: object = {},
): T | Objection {
  const typed = Object.entries(values).map(([key, value]) => {
    const text = verbatim.has(key) ? value : value.trim();
    return [key, listKeys.has(key) && text ? listOf(text) : text];
  });
  const {data, faults} = checkSchema(schema, {...Object.fromEntries(typed), ...read});
  if (!faults[0]) return data;
  const box = String(faults[0].path[0]);
  const label = boxes.find(({id}) => id === box)?.label ?? box;
  const objection = values[box]?.trim()
    ? faults[0].message.replace(/"\w+"/, label)
    : `${label} is empty. Type one.`;
  return {objection, box};
}

/** Some keys may be on when they are left out, so an empty check box has to say `off`. */
export function withOffSpelled(values: BoxValues, boxes: readonly Box[]): BoxValues {
  const checks = boxes.filter(({kind}) => kind === 'check');
  return {...values, ...Object.fromEntries(checks.map(({id}) => [id, values[id] || 'off']))};
}

/** Each choice is labelled with its own value, capitalised. */
export function choicesFrom(values: readonly string[]): {value: string; label: string}[] {
  return values.map((value) => ({value, label: capitalised(value)}));
}
