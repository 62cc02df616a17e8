// These words of compiled code work on numbers.
//
//   + - * / neg abs  a division by zero is unknown
//   round            a number, then its decimals; half goes away from zero
//   int floor        a whole number, towards zero; one that is not greater
//   mod              the remainder, with the sign of the first number
//   number           a text as a number; unknown unless it is a plain one
//   digits           a number as text, then the fewest decimals that it may have
import * as exact from '../values/fraction.ts';
import type {Fraction} from '../values/fraction.ts';
import {floorOf, type Words} from './stack.ts';

/** A number is written in full if so many decimals hold it, and is otherwise rounded to the usual. */
const [mostDecimals, usualDecimals] = [60, 16];

const subtract = (a: Fraction, b: Fraction): Fraction => exact.add(a, exact.negate(b));
const wholePart = ({over, under}: Fraction): Fraction => exact.wholeFraction(over / under);

function remainder(a: Fraction, b: Fraction): Fraction | undefined {
  const quotient = exact.divide(a, b);
  return quotient && subtract(a, exact.multiply(b, wholePart(quotient)));
}

function numberIn(text: string): Fraction | undefined {
  const digits = /^ *([-+]?(?:\d+(?:\.\d*)?|\.\d+)) *$/.exec(text)?.[1];
  return digits === undefined ? undefined : exact.fractionOf(digits);
}

function digitsOf(number: Fraction, fewest: Fraction): string {
  const least = Number(fewest.over);
  const ends = exact.compare(number, exact.round(number, mostDecimals)) === 0;
  const decimals = Math.max(least, ends ? mostDecimals : usualDecimals);
  const text = exact.decimalOf(number, decimals);
  let end = text.length;
  while (end > text.length - decimals + least && text[end - 1] === '0') end--;
  return text.slice(0, text[end - 1] === '.' ? end - 1 : end);
}

export const numberWords: Words = {
  '+': exact.add,
  '-': subtract,
  '*': exact.multiply,
  '/': exact.divide,
  neg: exact.negate,
  abs: (a: Fraction) => (a.over < 0n ? exact.negate(a) : a),
  round: (a: Fraction, decimals: Fraction) => exact.round(a, Number(decimals.over)),
  int: wholePart,
  floor: floorOf,
  mod: remainder,
  number: numberIn,
  digits: digitsOf,
};
