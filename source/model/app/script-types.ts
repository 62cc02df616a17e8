// Generated TypeScript gives these types to columns, and to the parameters of a procedure's
// prototype.
import type {Column} from './dictionary.ts';
import type {Procedure} from './application.ts';

const exactDigits = 15;

/** A number that could lose digits in JavaScript stays text. */
export function scriptTypeOf({type, length}: Column): 'string' | 'number' | 'boolean' {
  if (type === 'boolean') return 'boolean';
  if (type === 'decimal')
    return length !== undefined && length <= exactDigits ? 'number' : 'string';
  if (type === 'integer') return length !== undefined && length > exactDigits ? 'string' : 'number';
  return type === 'float' ? 'number' : 'string';
}

export type Signature = Readonly<{
  parameters: {name: string; script_type: string}[];
  returns: string;
}>;

/** A type that has no counterpart in JavaScript is `unknown`. */
function scriptTypeOfWord(word = ''): string {
  if (/\b([cp]?string|text|date)\b/i.test(word)) return 'string';
  if (/\b(byte|u?short|u?long|s?real|bfloat[48]|p?decimal|number)\b/i.test(word)) return 'number';
  return /\bbool(ean)?\b/i.test(word) ? 'boolean' : 'unknown';
}

export function signatureOf({prototype = '', parameters = []}: Procedure): Signature {
  const [, given = '', returned] = /^\s*(?:\(([^)]*)\))?(.*)$/s.exec(prototype)!;
  const types = given.split(',');
  return {
    parameters: [...new Set(parameters)].map((name, index) => ({
      name,
      script_type: scriptTypeOfWord(types[index]),
    })),
    returns: scriptTypeOfWord(returned),
  };
}
