// The parser turns an expression's text into tokens, and those into a tree.
import {limits} from '../limits.ts';
import {quoted} from '../problem.ts';

/** `at` counts from the expression's start. */
export class ExpressionError extends Error {
  constructor(
    message: string,
    readonly at: number,
  ) {
    super(message);
  }
}

export type ExpressionToken = Readonly<{
  kind: 'number' | 'text' | 'name' | 'sign' | 'end';
  text: string;
  at: number;
}>;

/** A tree is a lone token, or an operator or function with its operands. */
export type Tree = Readonly<{token: ExpressionToken; operands?: readonly Tree[]; isCall?: boolean}>;

const tokenPattern =
  /(\d+\.?\d*|\.\d+)|('(?:[^']|'')*'|"(?:[^"]|"")*")|([A-Za-z]\w*(?:\.[A-Za-z]\w*)*)|<>|<=|>=|[=!]=|&&|\|\||\S/gu;
const otherLanguages = new Map(
  Object.entries({'==': '=', '!=': '<>', '&&': 'and', '||': 'or', '!': 'not'}),
);
// The operators that bind loosest come first. "not" and a leading minus precede their one operand.
const levels = [
  ['or'],
  ['and'],
  ['not'],
  ['=', '<>', '<', '<=', '>', '>='],
  ['+', '-'],
  ['*', '/'],
];
const mostTokens = 2000;

/** Reading stops at the first token past the limit. */
export function expressionTokensOf(source: string): ExpressionToken[] {
  const tokens: ExpressionToken[] = [];
  for (const {0: text, 1: number, 2: string, 3: name, index} of source.matchAll(tokenPattern)) {
    const kind = number ? 'number' : string ? 'text' : name ? 'name' : 'sign';
    if (tokens.push({kind, text, at: index}) > mostTokens) break;
  }
  return tokens;
}

/** `isField` lets a field be named like an operator. */
export function parseExpression(source: string, isField: (name: string) => boolean): Tree {
  const tokens = expressionTokensOf(source);
  if (tokens.length > mostTokens) {
    throw new ExpressionError(
      `It is past the limit of ${mostTokens} words. Split it over fields.`,
      0,
    );
  }
  let index = 0;
  const peek = (): ExpressionToken => tokens[index] ?? {kind: 'end', text: '', at: source.length};
  const take = (...texts: string[]): ExpressionToken | undefined =>
    texts.includes(peek().text.toLowerCase()) ? tokens[index++] : undefined;

  function unexpected(wanted: string): never {
    const {text, at} = peek();
    if (text === "'" || text === '"')
      throw new ExpressionError('This quote is never closed. Close it.', at);
    const ours = otherLanguages.get(text);
    if (ours) throw new ExpressionError(`Write "${ours}" in place of "${text}".`, at);
    throw new ExpressionError(
      text ? `${quoted(text)} stands where ${wanted} should.` : `It ends too soon. Add ${wanted}.`,
      at,
    );
  }

  function deeper(depth: number): number {
    if (depth < limits.nesting) return depth + 1;
    throw new ExpressionError(
      `The nesting is past the limit of ${limits.nesting}. Flatten it.`,
      peek().at,
    );
  }

  function operand(depth: number): Tree {
    const sign = take('-', '+');
    if (sign) return {token: sign, operands: [operand(deeper(depth))]};
    if (take('(')) {
      const inside = level(0, deeper(depth));
      return take(')') ? inside : unexpected('a ")"');
    }
    const token = peek();
    if (token.kind === 'sign' || token.kind === 'end') unexpected('a value');
    index++;
    if (token.kind !== 'name' || !take('(')) return {token};
    const operands: Tree[] = [];
    if (take(')')) return {token, operands, isCall: true};
    do operands.push(level(0, deeper(depth)));
    while (take(','));
    return take(')') ? {token, operands, isCall: true} : unexpected('a ")"');
  }

  function level(rank: number, depth: number): Tree {
    const operators = levels[rank];
    if (!operators) return operand(depth);
    if (operators[0] === 'not') {
      const next = tokens[index + 1];
      const startsValue = next && (next.kind !== 'sign' || next.text === '(');
      const not = startsValue || !isField('not') ? take('not') : undefined;
      return not ? {token: not, operands: [level(rank, deeper(depth))]} : level(rank + 1, depth);
    }
    let left = level(rank + 1, depth);
    for (let token = take(...operators); token; token = take(...operators)) {
      left = {token, operands: [left, level(rank + 1, depth)]};
    }
    return left;
  }

  const tree = level(0, 0);
  return index < tokens.length ? unexpected('an operator') : tree;
}
