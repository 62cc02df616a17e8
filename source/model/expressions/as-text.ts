// This file compiles `text(value)` and `text(value, picture)`.
import {quoted} from '../problem.ts';
import {numberPictureProblem} from '../values/number-picture.ts';
import {momentAsText, quotedCode, type Compiled} from './compiled.ts';
import {ExpressionError, type ExpressionToken} from './parse.ts';

/** With no picture, a value is written as the record has it, whatever the locale. */
function plainCode(value: Compiled): string {
  const {type, code, decimals = 0} = momentAsText(value);
  if (type === 'number') return `${code} ${decimals} digits`;
  return type === 'truth' ? `${code} 'true' 'false' if` : code;
}

function picturedCode(value: Compiled, picture: string, at: number): string | undefined {
  if (value.type !== 'number') return undefined;
  const problem = numberPictureProblem(picture);
  if (problem) throw new ExpressionError(`The picture ${quoted(picture)} ${problem}.`, at);
  return `${value.code} 0 digits ${quotedCode(picture)} marks show_number`;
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
