// This file compiles a comparison, whose two sides must first be brought to one type.
import {quoted} from '../problem.ts';
import {isoPicture} from '../values/date.ts';
import {finest, hasClock, isMoment, momentAsText, typeWords} from './compiled.ts';
import {clocksInTexts, wholeDayOf, widened, type Compiled} from './compiled.ts';
import {ExpressionError, type ExpressionToken} from './parse.ts';

export const comparisonSigns = new Set(['=', '<>', '<', '<=', '>', '>=']);

/** Quoted text beside a date or a time is one too. A day with no time stays a date. */
function quotedBeside(value: Compiled, other: Compiled, at: number): Compiled {
  if (!isMoment(other) || value.type !== 'text' || value.literal === undefined) return value;
  const {type} = finest(other);
  const day = type === 'time' ? undefined : widened(value, 'date', other.picture);
  const read = day ?? widened(value, type);
  if (read) return read;
  const form = {time: 'HH:MM', datetime: `${isoPicture} or ${isoPicture}THH:MM:SS`}[type as string];
  const fault = `${quoted(value.literal)} is not ${typeWords[other.type]}.`;
  throw new ExpressionError(`${fault} Write it as ${form ?? other.picture ?? isoPicture}.`, at);
}

/** A datetime beside a date counts as its day. */
function alike(first: Compiled, second: Compiled, at: number): [Compiled, Compiled] {
  const sides = [quotedBeside(first, second, at), quotedBeside(second, first, at)] as const;
  if (sides[0].type === sides[1].type) return [...sides];
  const isFine = sides.some(hasClock);
  const read = (side: Compiled): Compiled => (isFine || side.type === 'text' ? finest(side) : side);
  const beside = (side: Compiled, other: Compiled): Compiled =>
    side.type === 'datetime' && other.type === 'date' ? wholeDayOf(side) : side;
  const [left, right] = [read(sides[0]), read(sides[1])];
  return [beside(left, right), beside(right, left)];
}

/** An expression tests for NULL by comparing with the empty text. */
const besideEmpty = (value: Compiled): Compiled =>
  value.blankCode ? {type: 'text', code: value.blankCode} : momentAsText(value);

/** A mistake is reported under the token's name, which for `oneof` is not the sign. */
export function comparison(
  token: ExpressionToken,
  first: Compiled,
  second: Compiled,
  sign = token.text,
): Compiled {
  const [left, right] =
    first.literal === '' || second.literal === ''
      ? [besideEmpty(first), besideEmpty(second)]
      : alike(first, second, token.at);
  const code = `${left.code} ${right.code} ${sign}`;
  const [a, b] = clocksInTexts([first, second]) ?? [];
  // A stored value that is no time, such as n/a, is still compared as text.
  if (a && b) return {type: 'truth', code: `${a.code} ${b.code} ${sign} ${code} coalesce`};
  if (left.type === right.type) return {type: 'truth', code};
  const advice =
    left.type === 'truth'
      ? 'Join comparisons with "and"'
      : 'Compare like with like; text goes in quotes';
  const message = `"${token.text}" cannot compare ${typeWords[left.type]} with ${typeWords[right.type]}.`;
  throw new ExpressionError(`${message} ${advice}.`, token.at);
}
