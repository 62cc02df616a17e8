// This file converts between JavaScript's values and the engine's exact text.
import {holdsTruth, holdsValue, isNumeric} from '../model/screen/field-kinds.ts';
import {fitsNumber} from '../model/screen/field.ts';
import {withoutExponent} from '../model/values/fraction.ts';
import type {Field} from '../model/screen/types.ts';
import type {Value} from './api.ts';

export function textOf(value: Value | null | undefined): string {
  return typeof value === 'number' ? withoutExponent(String(value)) : String(value ?? '');
}

/** A button has no value. */
export function recordFields({fields}: {fields: readonly Field[]}): Field[] {
  return fields.filter(holdsValue);
}

export function programValueOf(field: Field, text: string): Value {
  if (holdsTruth(field)) return text === 'true';
  if (fitsNumber(field)) return Number(text);
  return isNumeric(field) && text === '' ? '0' : text;
}
