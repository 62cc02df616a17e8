// Between a field and the values of its two dialogs, which share them.
import {fieldRefusal} from '../../editor/fields.ts';
import type {Editor} from '../../editor/state.ts';
import {completeField, fieldDefaults} from '../../model/field.ts';
import {pictureLength, styleMasks} from '../../model/mask.ts';
import {checkSchema} from '../../model/schema-check.ts';
import {fieldSchema} from '../../model/schema.ts';
import type {Field, FieldStyle} from '../../model/types.ts';
import type {Objection, Values} from '../dialog/types.ts';

// In these, a blank at either end may be meant.
const verbatim = new Set(['picture', 'forbid', 'initial']);
const needed = ['name', 'order', 'length'];

export const isCharacter = (values: Values): boolean => values.type === 'character';

export function styleMaskOf(values: Values): string | undefined {
  return isCharacter(values) ? styleMasks[values.style as FieldStyle] : undefined;
}

/** The length that a style or picture sets. */
export function setLength(values: Values): number | undefined {
  const picture = styleMaskOf(values) ?? (isCharacter(values) ? values.picture : '');
  return picture ? pictureLength(picture) : undefined;
}

function choicesText(choices: readonly string[]): string {
  const needsQuotes = /[,"]|^\s|\s$|^$/;
  return choices
    .map((choice) => (needsQuotes.test(choice) ? `"${choice.replaceAll('"', '""')}"` : choice))
    .join(', ');
}

function choicesOf(text: string): string[] {
  return Array.from(
    text.matchAll(/\s*(?:"((?:[^"]|"")*)"\s*(?=,|$)|([^,]+))/g),
    ([, quoted, plain]) =>
      quoted === undefined ? (plain ?? '').trim() : quoted.replaceAll('""', '"'),
  );
}

export function valuesOf(field: Field): Values {
  const {row, col, choices = [], ...rest} = field;
  const text = (value: unknown): string =>
    typeof value === 'boolean' ? (value ? 'on' : '') : String(value);
  return {
    ...Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, text(value)])),
    width: field.width === field.length ? '' : String(field.width),
    decimals: field.type === 'double' ? String(field.decimals) : '',
    choices: choicesText(choices),
  };
}

/** Lets Length and Decimals follow Type, Style and Picture. */
export function adjustValues(values: Values, before: Values): Values {
  const length = String(setLength(values) ?? values.length);
  if (values.type === before.type) return {...values, length};
  const {decimals} = fieldDefaults({type: 'double', length: Number(length) || undefined}, 0);
  return {...values, length, decimals: values.type === 'double' ? String(decimals) : ''};
}

const labelOf = (key: string): string =>
  key === 'valid' ? 'Valid Function' : key.charAt(0).toUpperCase() + key.slice(1);

function readValues(values: Values, {row, col}: Field): Field | Objection {
  const typed: Record<string, unknown> = {row, col};
  for (const [key, value] of Object.entries(values))
    typed[key] = verbatim.has(key) ? value : value.trim();
  const empty = needed.find((key) => !typed[key]);
  if (empty) return {objection: `${labelOf(empty)} is empty. Type one.`, box: empty};
  if (!isCharacter(values)) typed.style = '';
  if (!isCharacter(values) || styleMaskOf(values)) typed.picture = '';
  if (typed.choices) typed.choices = choicesOf(values.choices ?? '');
  const {data, faults} = checkSchema(fieldSchema, typed);
  if (faults[0]) {
    const box = String(faults[0].path[0]);
    return {objection: faults[0].message.replace(/^"\w+"/, labelOf(box)), box};
  }
  const field = completeField(data);
  return {...field, width: Math.min(field.width, field.length)};
}

/** The field that the values describe, if it can take the place of `start` or join the screen. */
export function fieldOf(
  values: Values,
  start: Field,
  editor: Editor,
  replaced?: Field,
): Field | Objection {
  const field = readValues(values, start);
  const refusal = 'objection' in field ? undefined : fieldRefusal(editor, field, replaced);
  if (!refusal) return field;
  return {objection: refusal.refused, box: refusal.key === 'col' ? 'length' : refusal.key};
}
