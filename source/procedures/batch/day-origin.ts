// Expressions count in days. This finds the date that a result was counted from, for its time.
import type {Compiled} from '../../model/expression-compile.ts';
import {wordsOf} from '../../model/expression-run.ts';

type Operand = Readonly<{code: string; origin?: string}>;

const blank = "''";

function operandCountOf(word: string): number {
  if (word === 'today' || /^['\d$#@?]/.test(word)) return 0;
  if (word === 'if') return 3;
  return /^(neg|abs|not|upper|lower|len|iso)$/.test(word) ? 1 : 2;
}

function originOf(word: string, [first, second, third]: Operand[]): string | undefined {
  if (word.startsWith('@')) return `?${word.slice(1)}`;
  if (word === '+') return first!.origin ?? second!.origin;
  // One date less another is a number.
  if (word === '-') return second!.origin ? undefined : first!.origin;
  if (word !== 'if' || !(second!.origin ?? third!.origin)) return undefined;
  return `${first!.code} ${second!.origin ?? blank} ${third!.origin ?? blank} if`;
}

/** Code that gives the whole text of that date, or none if it is no column's. */
export function dayOriginOf({code}: Compiled): Compiled {
  const stack: Operand[] = [];
  for (const word of wordsOf(code)) {
    const operands = stack.splice(stack.length - operandCountOf(word));
    const own = [...operands.map((each) => each.code), word].join(' ');
    stack.push({code: own, origin: originOf(word, operands)});
  }
  return {type: 'text', code: stack[0]!.origin ?? blank};
}
