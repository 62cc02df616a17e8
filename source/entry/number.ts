// Numbers are kept exact, as text: an optional minus, digits, and perhaps a point with more digits.
import {compare, decimalOf, decimalPattern, fractionOf} from '../model/values/fraction.ts';

/** The result has no needless zero, point or sign. It is `''` if the text is not a number. */
export function parseNumber(text: string): string {
  if (!decimalPattern.test(text)) return '';
  const number = decimalOf(fractionOf(text), decimalsIn(text));
  return number.includes('.') ? number.replace(/\.?0*$/, '') : number;
}

const decimalsIn = (text: string): number => text.split('.')[1]?.length ?? 0;

export function compareNumbers(a: string, b: string): number {
  return compare(fractionOf(a), fractionOf(b));
}

/** The result has exactly that many decimals. A half is rounded away from zero. */
export function roundNumber(number: string, decimals: number): string {
  return decimalOf(fractionOf(number), decimals);
}

/** The result has at least that many decimals. The empty number counts as 0. */
export function padNumber(number: string, decimals: number): string {
  return roundNumber(number, Math.max(decimals, decimalsIn(number)));
}
