// Compiled code works on a stack of these values, which every table of words takes and gives.
import {wholeFraction, type Fraction} from '../values/fraction.ts';

/** A value is an exact fraction, a text, or unknown. */
export type StackValue = Fraction | string | undefined;

/** Each word takes as many values as it has parameters. The compiler has checked their types. */
export type Words = Record<string, ((...values: never[]) => StackValue) | undefined>;

const largestCount = 999_999_999;

export const truth = (holds: boolean): Fraction => wholeFraction(Number(holds));

export const truthOf = (value: StackValue): boolean | undefined =>
  typeof value === 'object' ? value.over !== 0n : undefined;

/** A count loses its decimals, and stops at nine digits. */
export const countOf = ({over, under}: Fraction): number =>
  Math.max(-largestCount, Math.min(Number(over / under), largestCount));

export const floorOf = ({over, under}: Fraction): Fraction =>
  wholeFraction(over / under - (over % under < 0n ? 1n : 0n));
