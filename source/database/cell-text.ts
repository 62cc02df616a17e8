// How stored values read, whichever database they come from.
import type {Column} from '../model/app/dictionary.ts';

/** A key is spelled out, so that its value finds the related records. */
export function blobText(hex: string, isKey: boolean): string {
  if (isKey) return `\\x${hex.toLowerCase()}`;
  return hex.length === 2 ? '(1 byte)' : `(${hex.length / 2} bytes)`;
}

/** `5.00` as `5`, where only whole numbers are stored. */
export const plainInteger = (value: string, {type}: Column): string =>
  type === 'integer' ? value.replace(/^([-+]?\d+)\.0*$/, '$1') : value;
