// The compiler checks an expression's types, and turns it into the code that run.ts describes.
import {dayOf, isoPicture} from '../values/date.ts';
import {ExpressionError, parseExpression, type ExpressionToken, type Tree} from './parse.ts';
import {quoted} from '../problem.ts';
import {suggestion} from '../text/suggest.ts';

export type ValueType = 'number' | 'text' | 'date' | 'truth';

/** A `Variable` is what a name in an expression stands for. A date also has its picture. */
export type Variable = Readonly<{
  name: string;
  type: ValueType;
  picture?: string;
  mayBeNull?: boolean;
  /** If the name is a formula's, this code is written out in its place. */
  standsFor?: Compiled;
}>;

/** An expression's variables are looked up by their names in lower case. */
export type Variables = Readonly<{
  get: (name: string) => Variable | undefined;
  has: (name: string) => boolean;
  values: () => Iterable<{name: string}>;
}>;

/**
 * A `Compiled` is an expression whose types have been checked. `compile` makes it, and
 * `evaluateCode` or the C engine runs its `code`.
 */
export type Compiled = Readonly<{
  type: ValueType;
  code: string;
  /** A date also has the code that gives its text. */
  textCode?: string;
  /** A value that may be NULL also has the code of its text, which is then empty. */
  blankCode?: string;
  picture?: string;
  /** An expression that is only a number or a quoted text has its value here. */
  literal?: string;
}>;

export const typeWords: Record<ValueType, string> = {
  number: 'a number',
  text: 'text',
  date: 'a date',
  truth: 'true or false',
};

const comparisons = new Set(['=', '<>', '<', '<=', '>', '>=']);
const mostPlaces = 30;

// Each form lists the operands' types, the result's type, and the word of code.
// prettier-ignore
const forms = new Map<string, [ValueType[], ValueType, string][]>(Object.entries({
  '+': [[['number', 'number'], 'number', '+'], [['date', 'number'], 'date', '+'],
    [['number', 'date'], 'date', '+'], [['text', 'text'], 'text', 'join'], [['number'], 'number', '0 +']],
  '-': [[['number', 'number'], 'number', '-'], [['date', 'number'], 'date', '-'],
    [['date', 'date'], 'number', '-'], [['number'], 'number', 'neg']],
  '*': [[['number', 'number'], 'number', '*']],
  '/': [[['number', 'number'], 'number', '/']],
  and: [[['truth', 'truth'], 'truth', 'and']],
  or: [[['truth', 'truth'], 'truth', 'or']],
  not: [[['truth'], 'truth', 'not']],
  if: (['number', 'date', 'text', 'truth'] as const).map((type) => [['truth', type, type], type, 'if']),
  len: [[['text'], 'number', 'len']],
  upper: [[['text'], 'text', 'upper']],
  lower: [[['text'], 'text', 'lower']],
  abs: [[['number'], 'number', 'abs']],
  round: [[['number', 'number'], 'number', 'round'], [['number'], 'number', '0 round']],
  today: [[[], 'date', 'today']],
}));
const functions = ['if', 'len', 'upper', 'lower', 'abs', 'round', 'today'];

export function dateAsText(value: Compiled): Compiled {
  return value.type === 'date'
    ? {type: 'text', code: value.textCode ?? `${value.code} iso`}
    : value;
}

/** Quoted text beside a date is a date, in that date's picture or as YYYY-MM-DD. */
function asDate(value: Compiled, other: Compiled, token: ExpressionToken): Compiled {
  if (other.type !== 'date' || value.type !== 'text' || !value.literal) return value;
  const picture = other.picture ?? isoPicture;
  const day = dayOf(value.literal, picture) ?? dayOf(value.literal, isoPicture);
  if (day !== undefined) return {type: 'date', code: day < 0 ? `${-day} neg` : String(day)};
  throw new ExpressionError(
    `${quoted(value.literal)} is not a date. Write it as ${picture}.`,
    token.at,
  );
}

/** An expression tests for NULL by comparing with the empty text. */
const besideEmpty = (value: Compiled): Compiled =>
  value.blankCode ? {type: 'text', code: value.blankCode} : dateAsText(value);

function comparison(token: ExpressionToken, first: Compiled, second: Compiled): Compiled {
  const [left, right] =
    first.literal === '' || second.literal === ''
      ? [besideEmpty(first), besideEmpty(second)]
      : [asDate(first, second, token), asDate(second, first, token)];
  if (left.type === right.type)
    return {type: 'truth', code: `${left.code} ${right.code} ${token.text}`};
  const advice =
    left.type === 'truth'
      ? 'Join comparisons with "and"'
      : 'Compare like with like; text goes in quotes';
  const message = `"${token.text}" cannot compare ${typeWords[left.type]} with ${typeWords[right.type]}.`;
  throw new ExpressionError(`${message} ${advice}.`, token.at);
}

function application(token: ExpressionToken, given: Compiled[]): Compiled {
  const name = token.text.toLowerCase();
  const places = name === 'round' ? given[1] : undefined;
  if (places && !(/^\d+$/.test(places.code) && Number(places.code) <= mostPlaces)) {
    throw new ExpressionError(
      `"round" takes its decimals as a number from 0 to ${mostPlaces}.`,
      token.at,
    );
  }
  const known = forms.get(name) ?? [];
  for (const operands of [given, given.map(dateAsText)]) {
    const types = operands.map(({type}) => type).join();
    const isTwoDates = name === '+' && given.every(({type}) => type === 'date');
    const form = isTwoDates ? undefined : known.find(([taken]) => taken.join() === types);
    if (form) return {type: form[1], code: [...operands.map(({code}) => code), form[2]].join(' ')};
  }
  const list = (types: ValueType[]): string =>
    `(${types.join(', ').replaceAll('truth', 'condition')})`;
  const message = `"${name}" cannot take ${list(given.map(({type}) => type))}.`;
  throw new ExpressionError(
    `${message} It takes ${known
      .slice(0, 3)
      .map(([taken]) => list(taken))
      .join(' or ')}.`,
    token.at,
  );
}

function valueOf({name, type, picture}: Variable): Compiled {
  if (type === 'date') return {type, code: `@${name}`, textCode: `$${name}`, picture};
  if (type === 'truth') return {type, code: `$${name} 'true' =`};
  return {type, code: `${type === 'text' ? '$' : '#'}${name}`};
}

function single(token: ExpressionToken, variables: Variables): Compiled {
  const {kind, text, at} = token;
  if (kind === 'number')
    return {type: 'number', code: text.replace(/^\./, '0.').replace(/\.$/, ''), literal: text};
  if (kind === 'text') {
    const quote = text.charAt(0);
    const literal = text.slice(1, -1).replaceAll(quote + quote, quote);
    return {type: 'text', code: `'${literal.replaceAll("'", "''")}'`, literal};
  }
  const word = text.toLowerCase();
  const variable = variables.get(word);
  if (variable?.mayBeNull) return {...valueOf(variable), blankCode: `?${variable.name}`};
  if (variable) return variable.standsFor ?? valueOf(variable);
  if (word === 'today') return application(token, []);
  if (word === 'true' || word === 'false')
    return {type: 'truth', code: word === 'true' ? '1' : '0'};
  const names = Array.from(variables.values(), ({name}) => name);
  throw new ExpressionError(
    `There is no field named ${quoted(text)}. ${suggestion(text, names)}`,
    at,
  );
}

function compileTree({token, operands, isCall}: Tree, variables: Variables): Compiled {
  if (!operands) return single(token, variables);
  if (isCall && !functions.includes(token.text.toLowerCase())) {
    const message = `There is no function named ${quoted(token.text)}.`;
    throw new ExpressionError(`${message} ${suggestion(token.text, functions)}`, token.at);
  }
  const given = operands.map((operand) => compileTree(operand, variables));
  const [left, right] = given;
  return left && right && comparisons.has(token.text)
    ? comparison(token, left, right)
    : application(token, given);
}

/** Any mistake in `source` throws an `ExpressionError`. */
export function compile(source: string, variables: Variables): Compiled {
  return compileTree(
    parseExpression(source, (name) => variables.has(name)),
    variables,
  );
}
