// This file converts between JavaScript's values and the engine's exact text.
import {holdsTruth, holdsValue, isNumeric} from '../model/screen/field-kinds.ts';
import {tickedIn} from '../model/screen/choices.ts';
import {fitsNumber} from '../model/screen/field.ts';
import {withoutExponent} from '../model/values/fraction.ts';
import type {Field} from '../model/screen/types.ts';
import type {Value} from './api.ts';

/** In a grid's JSON a number goes as text, so that one which is not finite is refused, not emptied. */
const rowsText = (rows: object): string =>
  JSON.stringify(rows, (_, each: unknown) =>
    typeof each === 'number' || typeof each === 'bigint' ? textOf(each) : each,
  );

export function textOf(value: Value | bigint | unknown[] | null | undefined): string {
  if (Array.isArray(value)) return rowsText(value);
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

/** A program has a checklist's ticks as an array, and the engine has one on each line. */
export function withTicksJoined(field: Field, value: Value | undefined): Value | undefined {
  return field.multiple && Array.isArray(value) ? value.join('\n') : value;
}

/** The program's own array stays in its record while it has the same ticks. */
export function ticksFor(own: unknown, text: string): unknown[] {
  return Array.isArray(own) && own.join('\n') === text ? own : tickedIn(text);
}
