// How stored values read, whichever database they come from.
import type {Column} from '../model/app/dictionary.ts';

/** `1.5e-7` as `0.00000015`. */
export function withoutExponent(number: string): string {
  const parts = number.includes('e') && /^(-?)(\d)\.?(\d*)e([-+]?\d+)$/.exec(number);
  if (!parts) return number;
  const [, sign = '', first = '', rest = '', exponent] = parts;
  const power = Number(exponent);
  if (power < 0) return `${sign}0.${'0'.repeat(-power - 1)}${first}${rest}`;
  const fraction = rest.slice(power);
  return sign + first + rest.slice(0, power).padEnd(power, '0') + (fraction && `.${fraction}`);
}

/** A key is spelled out, so that its value finds the related records. */
export function blobText(hex: string, isKey: boolean): string {
  if (isKey) return `\\x${hex.toLowerCase()}`;
  return hex.length === 2 ? '(1 byte)' : `(${hex.length / 2} bytes)`;
}

/** `5.00` as `5`, where only whole numbers are stored. */
export const plainInteger = (value: string, {type}: Column): string =>
  type === 'integer' ? value.replace(/^([-+]?\d+)\.0*$/, '$1') : value;
