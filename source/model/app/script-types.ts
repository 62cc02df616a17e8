import type {Column} from './dictionary.ts';

const exactDigits = 15;

/** What a column's value is in JavaScript. A number that could lose digits there stays text. */
export function scriptTypeOf({type, length}: Column): 'string' | 'number' | 'boolean' {
  if (type === 'boolean') return 'boolean';
  if (type === 'decimal')
    return length !== undefined && length <= exactDigits ? 'number' : 'string';
  if (type === 'integer') return length !== undefined && length > exactDigits ? 'string' : 'number';
  return type === 'float' ? 'number' : 'string';
}
