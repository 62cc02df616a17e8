// Between JavaScript's values and the engine's exact text.
import {fitsNumber, isNumeric} from '../model/field.ts';
import type {Field} from '../model/types.ts';
import type {Value} from './api.ts';

/** All the digits, where `String` would give an exponent. */
function numberText(number: number): string {
  const [mantissa = '', exponent] = String(number).split('e');
  if (exponent === undefined) return mantissa;
  const [sign, digits] = [number < 0 ? '-' : '', mantissa.replace(/\D/g, '')];
  const power = Number(exponent);
  return (
    sign + (power > 0 ? digits.padEnd(power + 1, '0') : `0.${'0'.repeat(-power - 1)}${digits}`)
  );
}

export function textOf(value: Value | null | undefined): string {
  return typeof value === 'number' ? numberText(value) : String(value ?? '');
}

/** A button has no value. */
export function recordFields({fields}: {fields: readonly Field[]}): Field[] {
  return fields.filter(({type}) => type !== 'button');
}

export function valueOf(field: Field, text: string): Value {
  if (field.type === 'checkbox') return text === 'true';
  if (fitsNumber(field)) return Number(text);
  return isNumeric(field) && text === '' ? '0' : text;
}
