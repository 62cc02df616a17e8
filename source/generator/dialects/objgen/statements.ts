// This module reads the meaning of one ObjGen statement, which is the text between two % signs.
import {suggestion} from '../../../model/text/suggest.ts';
import {templateProblem, type Origin} from '../translation.ts';
import {callOf, objectTypes} from './objects.ts';

/** An operand is kept as it was written: quoted text, a call, a variable or a plain word. */
export type Operand = string;

export type ObjGenReference = {kind: 'call' | 'variable'; name: string; filters: string[]};
export type ObjGenCondition = {left: Operand; right?: Operand; isEqual: boolean};

export type ObjGenMeaning =
  | {kind: 'text' | 'rem' | 'stop' | 'else' | 'endif' | 'enditerate'}
  | ObjGenReference
  | {kind: 'create'; path: Operand}
  | {kind: 'define'; name: string; value: Operand}
  | ({kind: 'if' | 'elseif'} & ObjGenCondition)
  | {kind: 'iterate'; type: string; template?: Operand};

const operand = String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'|[^\s"'=!]+`;
const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`);
const comparison = whole(String.raw`(${operand})(?:\s*(==|!=|=)\s*(${operand}))?`);
const definition = whole(String.raw`([A-Za-z_]\w*)(?:(?:\s*=\s*|\s+)(${operand}))?`);
const iteration = whole(String.raw`(\w+)\s*(${operand})?`);

const forms: Record<string, string> = {
  create: '%create "FILE"%',
  define: '%define NAME "VALUE"%',
  if: '%if A == B%, or with !=',
  elseif: '%elseif A == B%, or with !=',
  iterate: '%iterate FORM "form.otf"%',
};
const keywords = [...Object.keys(forms), 'else', 'endif', 'enditerate', 'stop', 'rem'];

/** A reference is a call or a variable with any filters, such as `FORM.GetName|upcase`. */
export function referenceOf(text: string): ObjGenReference | undefined {
  const [name = '', ...filters] = text.split('|').map((each) => each.trim());
  if (!filters.every((filter) => /^\w+$/.test(filter))) return undefined;
  if (callOf(name)) return {kind: 'call', name, filters};
  return /^[A-Za-z_]\w*$/.test(name) ? {kind: 'variable', name, filters} : undefined;
}

function iterateOf(rest: string): ObjGenMeaning | string | undefined {
  const [, word, template] = iteration.exec(rest) ?? [];
  if (word === undefined) return undefined;
  const types = [...objectTypes.keys()];
  const type = types.find((each) => [each, `${each}S`, `${each}ES`].includes(word.toUpperCase()));
  if (type) return {kind: 'iterate', type, template};
  return `There is no object type "${word}". ${suggestion(word, types)}`;
}

/** A string result is an error message. Undefined means that the statement has the wrong form. */
function keywordStatement(kind: string, rest: string): ObjGenMeaning | string | undefined {
  switch (kind) {
    case 'create':
      return whole(`(?:${operand})`).test(rest) ? {kind, path: rest} : undefined;
    case 'define': {
      const [, name, value = '""'] = definition.exec(rest) ?? [];
      if (name === undefined) return undefined;
      const isKeyword = keywords.includes(name.toLowerCase());
      return isKeyword ? `${name} is a keyword. Choose another name.` : {kind, name, value};
    }
    case 'if':
    case 'elseif': {
      const [, left, sign, right] = comparison.exec(rest.replace(/^\((.*)\)$/, '$1').trim()) ?? [];
      return left === undefined ? undefined : {kind, left, right, isEqual: sign !== '!='};
    }
    case 'iterate':
      return iterateOf(rest);
    case 'else':
    case 'endif':
    case 'enditerate':
    case 'stop':
      return rest === '' ? {kind} : undefined;
  }
}

/** Text that is no statement gives undefined, and passes through to the output. */
export function readStatement(inside: string, place: () => Origin): ObjGenMeaning | undefined {
  const text = inside.trim().replace(/^else\s+if\b/i, 'elseif');
  const [, word = '', rest = ''] = /^([a-z]+)(?=$|[\s"'(])\s*(.*)/i.exec(text) ?? [];
  const keyword = word.toLowerCase();
  // A % with a blank after it is more likely C's remainder operator, as in `a % stop % b`.
  const isPadded = /^\s/.test(inside);
  if (!keywords.includes(keyword)) {
    const reference = referenceOf(text);
    return isPadded && reference?.kind === 'variable' ? undefined : reference;
  }
  const meaning = keywordStatement(keyword, rest);
  if (typeof meaning === 'object') return isPadded && keyword === 'stop' ? undefined : meaning;
  if (isPadded) return undefined;
  const form = forms[keyword] ?? `%${keyword}%`;
  throw templateProblem(place(), meaning ?? `This ${keyword} cannot be read. Write ${form}.`);
}
