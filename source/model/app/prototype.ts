// A Source or External procedure's `prototype` and `parameters`, written as in the manual.
import type {Procedure} from './application.ts';

export type Signature = Readonly<{
  parameters: {name: string; script_type: string}[];
  returns: string;
}>;

/** A type that has no like in JavaScript is `unknown`. */
function scriptTypeOf(word = ''): string {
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
      script_type: scriptTypeOf(types[index]),
    })),
    returns: scriptTypeOf(returned),
  };
}
