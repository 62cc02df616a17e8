// These functions take a filter's compiled code apart, so that SQL can be written for each part.
import {shortestDecimal} from '../../model/app/values.ts';
import {
  evaluateCode,
  fieldsIn,
  type CodeTree,
  type StackValue,
} from '../../model/expressions/run.ts';
import {currentDay, dateText, isoPicture} from '../../model/values/date.ts';
import {compare, fractionOf, type Fraction} from '../../model/values/fraction.ts';
import type {Constant} from '../backend.ts';

export const isConstant = ({code}: CodeTree): boolean => fieldsIn(code).length === 0;

export const valueOf = ({code}: CodeTree): StackValue =>
  evaluateCode(code, {field: () => ({text: null}), today: currentDay()});

/** The result is undefined unless the code gives one number for every record. */
export function numberOf(tree: CodeTree | undefined): Fraction | undefined {
  const value = tree && isConstant(tree) ? valueOf(tree) : undefined;
  return typeof value === 'object' ? value : undefined;
}

/** The result is undefined unless the code gives one whole number, of 15 digits at most. */
export function wholeOf(tree: CodeTree | undefined): number | undefined {
  const number = numberOf(tree);
  const whole =
    number && number.over % number.under === 0n ? number.over / number.under : undefined;
  return whole !== undefined && Math.abs(Number(whole)) < 1e15 ? Number(whole) : undefined;
}

/** Neither database compares a NUL, and U+FFFD stands for any byte that could not be read. */
const isComparable = (text: string): boolean => !/[\0\uFFFD]/.test(text);

/** The result is undefined unless the code gives one text for every record, which SQL can take. */
export function textOf(tree: CodeTree | undefined): string | undefined {
  const value = tree && isConstant(tree) ? valueOf(tree) : undefined;
  return typeof value === 'string' && isComparable(value) ? value : undefined;
}

/**
 * The result is undefined for a number with endless decimals, or a day that is not in the calendar.
 */
export function constantOf(value: NonNullable<StackValue>, isDay: boolean): Constant | undefined {
  if (typeof value === 'string') return isComparable(value) ? {kind: 'text', value} : undefined;
  const digits = shortestDecimal(value);
  if (compare(fractionOf(digits), value) !== 0) return undefined;
  if (!isDay) return {kind: 'number', value: digits};
  const day = digits.includes('.') ? undefined : dateText(Number(digits), isoPicture);
  return day === undefined ? undefined : {kind: 'day', value: day};
}

export const isField = ({word}: CodeTree): boolean => /^[$#@?]/.test(word);

/** A datetime lies within this many days of the day that is written in it, whatever its offset. */
export const daysOfOffset = 3;

/** The result is the field whose text the code reads as a datetime, if it does just that. */
export function momentFieldOf({word, operands: [read]}: CodeTree): CodeTree | undefined {
  return (word === 'moment' || word === 'stored_moment') && isField(read!) ? read : undefined;
}

export const depthOf = (tree: CodeTree): number =>
  isField(tree) || isConstant(tree) ? 0 : 1 + Math.max(...tree.operands.map(depthOf));

const treeOf = (word: string, ...operands: CodeTree[]): CodeTree => ({
  word,
  operands,
  code: [...operands.map(({code}) => code), word].join(' '),
});

export type Branches = readonly [condition: CodeTree, yes: CodeTree, no: CodeTree];

/** A choice is a word that gives one of its operands. The result says it as an `if` would. */
export function branchesOf({word, operands}: CodeTree): Branches | undefined {
  const [a, b, c] = operands as Branches;
  if (word === 'if') return [a, b, c];
  if (word === 'coalesce') return [treeOf('empty', a), b, a];
  if (word === 'min' || word === 'max') return [treeOf(word === 'min' ? '<=' : '>=', a, b), a, b];
  return undefined;
}

/** This lists the choices whose being unknown makes the whole unknown, outermost first. */
export function choicesIn(tree: CodeTree): CodeTree[] {
  if (['and', 'or', 'empty'].includes(tree.word)) return [];
  const branches = branchesOf(tree);
  if (!branches) return tree.operands.flatMap(choicesIn);
  return isConstant(tree) ? [] : [tree, ...branches.slice(1).flatMap(choicesIn)];
}

export function replaced(tree: CodeTree, part: CodeTree, by: CodeTree): CodeTree {
  if (tree === part) return by;
  return treeOf(tree.word, ...tree.operands.map((each) => replaced(each, part, by)));
}
