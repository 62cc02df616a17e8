// Expressions count in days. This finds the date that a result was counted from, for its time.
import type {Compiled} from '../../model/expressions/compile.ts';
import {treeOf, type CodeTree} from '../../model/expressions/run.ts';

const blank = "''";

function originOf({word, operands}: CodeTree): string | undefined {
  if (word.startsWith('@')) return `?${word.slice(1)}`;
  const [first, second, third] = operands.map(originOf);
  if (word === '+') return first ?? second;
  // One date less another is a number.
  if (word === '-') return second ? undefined : first;
  if (word !== 'if' || !(second ?? third)) return undefined;
  return `${operands[0]!.code} ${second ?? blank} ${third ?? blank} if`;
}

/** Code that gives the whole text of that date, or none if it is no column's. */
export function dayOriginOf({code}: Compiled): Compiled {
  return {type: 'text', code: originOf(treeOf(code)) ?? blank};
}
