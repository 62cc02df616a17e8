// Exact decimal numbers as text: an optional minus, digits, and a point with more digits.
import {compare, decimalOf, decimalPattern, fractionOf} from '../model/values/fraction.ts';

/** Gives the number with no needless zero, point or sign, or `''` if the text is not a number. */
export function parseNumber(text: string): string {
  if (!decimalPattern.test(text)) return '';
  const number = decimalOf(fractionOf(text), decimalsIn(text));
  return number.includes('.') ? number.replace(/\.?0*$/, '') : number;
}

const decimalsIn = (text: string): number => text.split('.')[1]?.length ?? 0;

export function compareNumbers(a: string, b: string): number {
  return compare(fractionOf(a), fractionOf(b));
}

/** Writes the number with exactly that many decimals, rounding half away from zero. */
export function roundNumber(number: string, decimals: number): string {
  return decimalOf(fractionOf(number), decimals);
}

/** Writes the number with at least that many decimals. The empty number is 0. */
export function padNumber(number: string, decimals: number): string {
  return roundNumber(number, Math.max(decimals, decimalsIn(number)));
}
