// This file compiles `text(value)` and `text(value, picture)`.
import {quoted} from '../problem.ts';
import {momentPictureProblem} from '../values/moment-picture.ts';
import type {MomentType} from '../values/moment.ts';
import {numberPictureProblem} from '../values/number-picture.ts';
import {finest, isMoment, momentAsText, quotedCode, storedAs, type Compiled} from './compiled.ts';
import {ExpressionError, type ExpressionToken} from './parse.ts';

/** With no picture, a value is written as the record has it, whatever the locale. */
function plainCode(value: Compiled): string {
  const {type, code, decimals = 0} = momentAsText(value);
  if (type === 'number') return `${code} ${decimals} digits`;
  return type === 'truth' ? `${code} 'true' 'false' if` : code;
}

const misfit = (picture: string, problem: string, at: number): Error =>
  new ExpressionError(`The picture ${quoted(picture)} ${problem}.`, at);

/** A datetime may be shown as its day alone, or as its time alone. */
function momentCode(value: Compiled, picture: string, at: number): string {
  const own = finest(value).type as MomentType;
  const types = [own, 'date', 'time', 'datetime'] as const;
  const type = types.find((each) => storedAs(value, each) && !momentPictureProblem(each, picture));
  if (!type) throw misfit(picture, momentPictureProblem(own, picture)!, at);
  const record = momentAsText({type, code: storedAs(value, type)!.code});
  return `${record.code} ${quotedCode(picture)} locale show_${type}`;
}

function picturedCode(value: Compiled, picture: string, at: number): string | undefined {
  if (isMoment(finest(value))) return momentCode(value, picture, at);
  if (value.type !== 'number') return undefined;
  const problem = numberPictureProblem(picture);
  if (problem) throw misfit(picture, problem, at);
  return `${value.code} 0 digits ${quotedCode(picture)} locale show_number`;
}

export function asText(given: readonly Compiled[], token: ExpressionToken): Compiled | undefined {
  const [value, picture] = given;
  if (!value || given.length > 2) return undefined;
  if (!picture) return {type: 'text', code: plainCode(value)};
  if (picture.type !== 'text' || picture.literal === undefined)
    throw new ExpressionError('"text" takes its picture as text in quotes.', token.at);
  const code = picturedCode(value, picture.literal, picture.at ?? token.at);
  return code === undefined ? undefined : {type: 'text', code};
}
