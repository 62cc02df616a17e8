// Between a field and the values of its dialogs, which share them.
import {fieldRefusal} from '../../../editor/fields.ts';
import type {Editor} from '../../../editor/state.ts';
import {keysForeignTo} from '../../../model/screen/control-checks.ts';
import {isControl} from '../../../model/screen/control.ts';
import {completeField, fieldDefaults} from '../../../model/screen/field.ts';
import {pictureLength, styleMasks} from '../../../model/values/mask.ts';
import {fieldSchema} from '../../../model/screen/schema.ts';
import type {Field, FieldStyle, FieldType} from '../../../model/screen/types.ts';
import {readKeys, valuesOfKeys} from '../../dialog/keyed-values.ts';
import {isObjection} from '../../dialog/state.ts';
import type {Box, Objection, Values} from '../../dialog/types.ts';

/** For a box that only fields of these types have. */
export function isOfType(...types: FieldType[]): (values: Values) => boolean {
  return (values) => types.includes(values.type as FieldType);
}

export const isCharacter = isOfType('character');
export const isLine = isOfType('character', 'long', 'double');
export const hasOwnLength = (values: Values): boolean =>
  isLine(values) || values.type === 'memo' || (values.type === 'list' && !!values.editable);
export const hasOwnHeight = (values: Values): boolean =>
  isOfType('list', 'memo')(values) || (values.type === 'button' && !!values.image);

export function styleMaskOf(values: Values): string | undefined {
  return isCharacter(values) ? styleMasks[values.style as FieldStyle] : undefined;
}

/** The length that a style or picture sets. */
export function setLength(values: Values): number | undefined {
  const picture = styleMaskOf(values) ?? (isCharacter(values) ? values.picture : '');
  return picture ? pictureLength(picture) : undefined;
}

/** A size or ending that is the default is left empty, so that it follows the other keys. */
export function valuesOf(field: Field): Values {
  const defaults = fieldDefaults(field, 0);
  const usual = (['width', 'height', 'end'] as const).filter((key) => field[key] === defaults[key]);
  return {
    ...valuesOfKeys(field),
    ...Object.fromEntries(usual.map((key) => [key, ''])),
    decimals: field.type === 'double' ? String(field.decimals) : '',
  };
}

/** Lets the sizes follow Type, Style and Picture. */
export function adjustValues(values: Values, before: Values): Values {
  const length = String(setLength(values) ?? values.length);
  if (values.type === before.type && values.editable === before.editable)
    return {...values, length};
  if (isLine(values) && isLine(before)) {
    const {decimals} = fieldDefaults({type: 'double', length: Number(length) || undefined}, 0);
    return {...values, length, decimals: values.type === 'double' ? String(decimals) : ''};
  }
  const usual = fieldDefaults({type: values.type as FieldType, editable: !!values.editable}, 0);
  const range = (values.type === 'slider' || before.type === 'slider') && {
    min: usual.min ?? '',
    max: usual.max ?? '',
  };
  const decimals = values.type === 'double' ? String(usual.decimals) : '';
  return {
    ...values,
    ...range,
    length: String(setLength(values) ?? usual.length),
    decimals,
    width: '',
    height: '',
  };
}

function readValues(values: Values, boxes: readonly Box[]): Field | Objection {
  const empty = boxes.find(
    ({id}) => (id === 'order' || (id === 'length' && hasOwnLength(values))) && !values[id]?.trim(),
  );
  if (empty) return {objection: `${empty.label} is empty. Type one.`, box: empty.id};
  const unused = [
    ...keysForeignTo(values.type as FieldType),
    ...(isCharacter(values) ? [] : ['style', 'picture']),
    ...(styleMaskOf(values) ? ['picture'] : []),
    ...(hasOwnLength(values) ? [] : ['length']),
    ...(values.total ? [] : ['reset']),
    ...(values.type === 'button' && !values.image ? ['height'] : []),
  ];
  const data = readKeys(
    fieldSchema,
    {...values, ...Object.fromEntries(unused.map((key) => [key, '']))},
    boxes,
  );
  if (isObjection(data)) return data;
  const field = completeField(data);
  return isControl(field) ? field : {...field, width: Math.min(field.width, field.length)};
}

/** The field that the values describe, if it can join the screen or take the place of `replaced`. */
export function fieldOf(
  values: Values,
  boxes: readonly Box[],
  editor: Editor,
  replaced?: Field,
): Field | Objection {
  const field = readValues(values, boxes);
  const refusal = isObjection(field) ? undefined : fieldRefusal(editor, field, replaced);
  if (!refusal) return field;
  const isPlace = refusal.key === 'col' || refusal.key === 'row';
  return {objection: refusal.refused, box: isPlace ? 'length' : refusal.key};
}
