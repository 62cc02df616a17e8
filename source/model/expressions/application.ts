// This file applies an operator or a function to its operands, in the form that fits their types.
import {finest, hasClock, isMoment, momentAsText, widened} from './compiled.ts';
import type {Compiled, ValueType} from './compiled.ts';
import type {Operation} from './functions.ts';
import {ExpressionError, type ExpressionToken} from './parse.ts';

type Fit = Readonly<{type: ValueType; words: string; operands: readonly Compiled[]}>;

/** With `widens`, an operand may stand in for the type that a form takes. */
function fitOf(operation: Operation, given: readonly Compiled[], widens = false): Fit | undefined {
  const picture = given.find((each) => each.picture)?.picture;
  for (const [takes, type, words] of operation.forms) {
    const repeats = operation.repeats && takes.length === 2 && given.length > 2;
    if (takes.length !== given.length && !repeats) continue;
    const operands = given.flatMap((value, at) => {
      const wanted = takes[repeats ? 0 : at]!;
      if (value.type === wanted) return value;
      const wide = widens && widened(value, wanted, picture);
      return wide ? {...wide, name: value.name} : [];
    });
    if (operands.length === given.length) return {type, words, operands};
  }
  return undefined;
}

function bestFit(operation: Operation, given: readonly Compiled[]): Fit | undefined {
  const {datesAsText} = operation;
  const asText = (): Fit | undefined => fitOf(operation, given.map(momentAsText));
  return (
    fitOf(operation, given) ??
    (datesAsText === 'first' && !given.some(hasClock) ? asText() : undefined) ??
    fitOf(operation, given, true) ??
    (datesAsText === 'never' ? undefined : asText())
  );
}

function compiledOf({codeOf, repeats}: Operation, {type, words, operands}: Fit): Compiled {
  if (codeOf) return {type, code: codeOf(operands)};
  const codes = operands.map(({code}, at) => (repeats && at > 1 ? `${words} ${code}` : code));
  return {type, code: [...codes, words].join(' ')};
}

function misfit(operation: Operation, given: readonly Compiled[], token: ExpressionToken): Error {
  const list = (types: readonly ValueType[]): string =>
    `(${types.join(', ').replaceAll('truth', 'condition')})`;
  const forms = operation.forms.slice(0, 3).map(([takes]) => list(takes));
  const fault = `"${token.text.toLowerCase()}" cannot take ${list(given.map(({type}) => type))}.`;
  return new ExpressionError(
    `${fault} It takes ${operation.usage ?? forms.join(' or ')}.`,
    token.at,
  );
}

export function application(
  operation: Operation,
  given: readonly Compiled[],
  token: ExpressionToken,
): Compiled {
  const special = operation.compile?.(given, token);
  if (special) return special;
  const fine = given.map(finest);
  const fit =
    (given.some(hasClock) ? fitOf(operation, fine) : undefined) ?? bestFit(operation, given);
  // As texts, two dates could be joined, but nobody means that.
  const addsDates = token.text === '+' && fit?.type === 'text' && given.every(isMoment);
  if (!fit || addsDates) throw misfit(operation, given, token);
  operation.check?.(fit.operands, token);
  const result = compiledOf(operation, fit);
  const mayBeFiner = fine.some(isMoment) && (fit.type === 'date' || fit.type === 'text');
  const finer = mayBeFiner ? (fitOf(operation, fine) ?? fitOf(operation, fine, true)) : undefined;
  const isFiner = finer && isMoment(finer) && finer.type !== fit.type;
  return isFiner ? {...result, finer: compiledOf(operation, finer)} : result;
}
