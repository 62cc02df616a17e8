// The compiler checks an expression's types, and turns it into the code that run.ts describes.
import {quoted} from '../problem.ts';
import {suggestion} from '../text/suggest.ts';
import type {MomentType} from '../values/moment.ts';
import {application} from './application.ts';
import {comparison, comparisonSigns} from './comparison.ts';
import {quotedCode, type Compiled, type ValueType} from './compiled.ts';
import {functions, operators} from './functions.ts';
import {ExpressionError, parseExpression, type ExpressionToken, type Tree} from './parse.ts';
import {compileTotal, refuseLoneColumn, totalNames, type GridVariables} from './totals.ts';

export {typeWords, type Compiled, type ValueType} from './compiled.ts';

/** A `Variable` is what a name in an expression stands for. */
export type Variable = Readonly<{
  name: string;
  type: ValueType;
  /** A date with a picture is written in it. Any other date or time has the record's form. */
  picture?: string;
  decimals?: number;
  /** What holds a column's date or time as a lesser type can also be read as what it is. */
  finerType?: MomentType;
  mayBeNull?: boolean;
  /** If the name is a formula's, this code is written out in its place. */
  standsFor?: Compiled;
}>;

/** An expression's variables are looked up by their names in lower case. */
export type Variables = Readonly<{
  get: (name: string) => Variable | undefined;
  has: (name: string) => boolean;
  values: () => Iterable<{name: string}>;
  /** Only the expressions of a screen can read grids. */
  grids?: GridVariables;
}>;

const storedReaders: Record<MomentType, string> = {
  date: '10 left moment',
  time: 'stored_clock',
  datetime: 'stored_moment',
};

function codeOfVariable({name, type, picture}: Variable): string {
  if (type === 'number') return `#${name}`;
  if (type === 'date' && picture) return `@${name}`;
  const words = {text: '', truth: " 'true' =", time: ' clock'}[type as string];
  return `$${name}${words ?? ' moment'}`;
}

function valueOf(variable: Variable): Compiled {
  const {name, type, picture, decimals, finerType, mayBeNull} = variable;
  const textCode = `$${name}`;
  const finer = finerType && {
    type: finerType,
    code: `${textCode} ${storedReaders[finerType]}`,
    name,
    textCode,
  };
  const blankCode = mayBeNull ? `?${name}` : undefined;
  const code = codeOfVariable(variable);
  return {type, code, name, textCode, blankCode, picture, decimals, finer};
}

function single(token: ExpressionToken, variables: Variables): Compiled {
  const {kind, text, at} = token;
  if (kind === 'number')
    return {type: 'number', code: text.replace(/^\./, '0.').replace(/\.$/, ''), literal: text};
  if (kind === 'text') {
    const quote = text.charAt(0);
    const literal = text.slice(1, -1).replaceAll(quote + quote, quote);
    return {type: 'text', code: quotedCode(literal), literal, at};
  }
  const word = text.toLowerCase();
  const variable = variables.get(word);
  if (variable?.standsFor) return {...variable.standsFor, at};
  if (variable) return valueOf(variable);
  if (word === 'today') return application(functions.get(word)!, [], token);
  if (word === 'true' || word === 'false')
    return {type: 'truth', code: word === 'true' ? '1' : '0'};
  if (variables.grids) refuseLoneColumn(token, variables.grids);
  const names = Array.from(variables.values(), ({name}) => name);
  const advice = word === 'now' ? 'For the present time, write now().' : suggestion(text, names);
  throw new ExpressionError(`There is no field named ${quoted(text)}. ${advice}`, at);
}

function compileTree(tree: Tree, variables: Variables): Compiled {
  const {token, operands, isCall} = tree;
  if (!operands) return single(token, variables);
  const total = isCall && variables.grids && compileTotal(tree, variables.grids);
  if (total) return total;
  const name = token.text.toLowerCase();
  const operation = (isCall ? functions : operators).get(name);
  if (!operation && !comparisonSigns.has(name)) {
    const totals = variables.grids?.size ? totalNames : [];
    const advice = suggestion(token.text, [...new Set([...functions.keys(), ...totals])]);
    throw new ExpressionError(
      `There is no function named ${quoted(token.text)}. ${advice}`,
      token.at,
    );
  }
  const given = operands.map((operand) => compileTree(operand, variables));
  return operation ? application(operation, given, token) : comparison(token, given[0]!, given[1]!);
}

/** Any mistake in `source` throws an `ExpressionError`. */
export function compile(source: string, variables: Variables): Compiled {
  return compileTree(
    parseExpression(source, (name) => variables.has(name)),
    variables,
  );
}
