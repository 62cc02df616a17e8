// This file turns as much of a filter as it can into SQL. The SQL may let too many records through
// but never too few, since the filter itself then runs on each. So a number may come with an error
// and a text with a doubt. What SQL cannot tell at all is undefined, and lets every record through.
import {shortestDecimal} from '../../model/app/values.ts';
import {currentDay, dateText, isoPicture} from '../../model/values/date.ts';
import {
  fieldsIn,
  evaluateCode,
  codeTreeOf,
  type CodeTree,
  type StackValue,
} from '../../model/expressions/run.ts';
import {compare, fractionOf} from '../../model/values/fraction.ts';
import type {Constant, Estimate, Operators, SqlText, SelectedColumn, Sql} from '../backend.ts';
import {estimates, mayCompare, rounded} from './estimates.ts';
import {allOf, joinedSql, raw, sql} from '../sql.ts';

type SqlCondition = Sql | undefined;

// prettier-ignore
const mirrored: Record<string, string> = {
  '=': '=', '<>': '<>', '<': '>', '<=': '>=', '>': '<', '>=': '<=',
};
// prettier-ignore
const negated: Record<string, string> = {
  '=': '<>', '<>': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<',
};

/** An operand stands several times in its error, so SQL grows by a factor at each level. */
const deepestArithmetic = 6;
/** Each `if` inside a comparison doubles it. */
const mostChoices = 3;

const both = (a: SqlCondition, b: SqlCondition): SqlCondition =>
  a && b ? sql`(${a} and ${b})` : (a ?? b);
const either = (a: SqlCondition, b: SqlCondition): SqlCondition => a && b && sql`(${a} or ${b})`;

function anyOf(...conditions: SqlCondition[]): SqlCondition {
  const given = conditions.filter((each) => each !== undefined);
  return given.length > 0 ? sql`(${joinedSql(given, ' or ')})` : undefined;
}

const isConstant = ({code}: CodeTree): boolean => fieldsIn(code).length === 0;

const valueOf = ({code}: CodeTree): StackValue =>
  evaluateCode(code, {field: () => ({text: null}), today: currentDay()});

const isField = ({word}: CodeTree): boolean => /^[$#@?]/.test(word);

const depthOf = (tree: CodeTree): number =>
  isField(tree) || isConstant(tree) ? 0 : 1 + Math.max(...tree.operands.map(depthOf));

/** This lists each `if` whose being unknown makes the whole unknown, outermost first. */
function choicesIn(tree: CodeTree): CodeTree[] {
  const {word, operands} = tree;
  if (word === 'if') return [tree, ...operands.slice(1).flatMap(choicesIn)];
  return word === 'and' || word === 'or' ? [] : operands.flatMap(choicesIn);
}

function replaced(tree: CodeTree, part: CodeTree, by: CodeTree): CodeTree {
  if (tree === part) return by;
  const operands = tree.operands.map((each) => replaced(each, part, by));
  return {...tree, operands, code: [...operands.map(({code}) => code), tree.word].join(' ')};
}

class Narrowing {
  constructor(
    readonly operators: Operators,
    readonly itemAt: (path: string) => SelectedColumn,
  ) {}

  /** Every record for which the code gives that truth meets the condition. */
  mayBe(truth: boolean, tree: CodeTree): SqlCondition {
    const {word, operands} = tree;
    const [first, second, third] = operands as [CodeTree, CodeTree, CodeTree];
    if (isConstant(tree)) {
      const value = valueOf(tree);
      return raw(typeof value === 'object' && (value.over !== 0n) === truth ? '1 = 1' : '1 = 0');
    }
    if (word === 'not') return this.mayBe(!truth, first);
    if (word === 'and' || word === 'or') {
      const join = (word === 'and') === truth ? both : either;
      return join(this.mayBe(truth, first), this.mayBe(truth, second));
    }
    const choose = (condition: CodeTree, yes: CodeTree, no: CodeTree): SqlCondition =>
      either(
        both(this.mayBe(true, condition), this.mayBe(truth, yes)),
        both(this.mayBe(false, condition), this.mayBe(truth, no)),
      );
    if (word === 'if') return choose(first, second, third);
    if (!Object.hasOwn(mirrored, word)) return undefined;
    const choices = choicesIn(tree);
    if (choices.length === 0) return this.#compared(first, truth ? word : negated[word]!, second);
    if (choices.length > mostChoices) return undefined;
    const [condition, yes, no] = choices[0]!.operands as [CodeTree, CodeTree, CodeTree];
    return choose(condition, replaced(tree, choices[0]!, yes), replaced(tree, choices[0]!, no));
  }

  #compared(left: CodeTree, sign: string, right: CodeTree): SqlCondition {
    if (isConstant(left)) return this.#compared(right, mirrored[sign]!, left);
    if (isConstant(right) && valueOf(right) === undefined) return raw('1 = 0');
    if (left.word.startsWith('?') && right.code === "''") return this.#blank(left, sign);
    const near = isField(left) && isConstant(right) ? this.#near(left, sign, right) : undefined;
    return near ?? this.#numbers(left, sign, right) ?? this.#texts(left, sign, right);
  }

  #blank({word}: CodeTree, sign: string): SqlCondition {
    const {sql: column, storage} = this.itemAt(word.slice(1));
    if (sign === '>=') return undefined;
    if (sign === '<>' || sign === '>') {
      const text = storage.text?.(column);
      return text ? anyOf(sql`${text.value} <> ''`, text.doubt) : sql`${column} is not null`;
    }
    return sql`(${column} is null or cast(${column} as text) = '')`;
  }

  #near({word}: CodeTree, sign: string, other: CodeTree): SqlCondition {
    const constant = constantOf(valueOf(other)!, word.startsWith('@'));
    const {sql: column, storage} = this.itemAt(word.slice(1));
    return constant && !word.startsWith('?') ? storage.near(sign, constant)?.(column) : undefined;
  }

  #numbers(left: CodeTree, sign: string, right: CodeTree): SqlCondition {
    if (Math.max(depthOf(left), depthOf(right)) > deepestArithmetic) return undefined;
    const doubts: Sql[] = [];
    const [a, b] = [this.#number(left, doubts), this.#number(right, doubts)];
    if (!a || !b) return undefined;
    const paths = fieldsIn(`${left.code} ${right.code}`);
    const known = [...new Set(paths)].map((path) => sql`${this.itemAt(path).sql} is not null`);
    return allOf([...known, anyOf(mayCompare(a, sign, b), ...doubts)!]);
  }

  #number(tree: CodeTree, doubts: Sql[]): Estimate | undefined {
    const {word, operands} = tree;
    if (isConstant(tree)) {
      const value = valueOf(tree);
      if (typeof value !== 'object') return undefined;
      const {number} = this.operators;
      const exact = constantOf(value, false)?.value;
      if (exact !== undefined) return number(exact);
      return estimates['/']!(number(String(value.over)), number(String(value.under)));
    }
    if (isField(tree)) {
      const {sql: column, storage} = this.itemAt(word.slice(1));
      return (word[0] === '#' ? storage.number : word[0] === '@' ? storage.day : undefined)?.(
        column,
      );
    }
    if (word === 'len') {
      const text = this.#asciiText(operands[0]!);
      if (text) doubts.push(text.doubt!);
      // Multiplying by one makes the length an estimate, which can be divided and has its error.
      const one = this.operators.number('1');
      return text && estimates['*']!(one, {value: sql`length(${text.value})`});
    }
    if (word === 'round') {
      const [number, decimals] = [this.#number(operands[0]!, doubts), operands[1]!.code];
      return number && /^\d\d?$/.test(decimals) ? rounded(number, Number(decimals)) : undefined;
    }
    const given = Object.hasOwn(estimates, word)
      ? operands.map((o) => this.#number(o, doubts))
      : [];
    const [a, b = a] = given;
    return given.length > 0 && !given.includes(undefined) ? estimates[word]!(a!, b!) : undefined;
  }

  #texts(left: CodeTree, sign: string, right: CodeTree): SqlCondition {
    // Beyond ASCII, the order of bytes is not always that of code points.
    const isOrdered = this.operators.isUtf8 && /^'[ -~]*'$/.test(right.word);
    const isPlain = sign === '=' || sign === '<>' || isOrdered;
    const [a, b] = [left, right].map((tree) =>
      isPlain ? this.#text(tree) : this.#asciiText(tree),
    );
    return a && b && anyOf(sql`${a.value} ${raw(sign)} ${b.value}`, a.doubt, b.doubt);
  }

  #asciiText(tree: CodeTree): SqlText | undefined {
    const text = this.#text(tree);
    return text && {...text, doubt: anyOf(text.doubt, this.operators.isBeyondAscii(text.value))};
  }

  #text(tree: CodeTree): SqlText | undefined {
    const {word, operands} = tree;
    if (isConstant(tree)) {
      const constant = valueOf(tree);
      // Neither database compares a NUL, and U+FFFD stands for any byte that could not be read.
      const isPlain = typeof constant === 'string' && !/[\0\uFFFD]/.test(constant);
      const value = isPlain ? this.operators.text(constant) : undefined;
      return value && {value};
    }
    if (word.startsWith('$')) {
      const {sql: column, storage} = this.itemAt(word.slice(1));
      return storage.text?.(column);
    }
    if (word === 'upper' || word === 'lower') {
      const text = this.#asciiText(operands[0]!);
      return text && {...text, value: sql`${raw(word)}(${text.value})`};
    }
    if (word !== 'join') return undefined;
    const [a, b] = operands.map((operand) => this.#text(operand));
    return a && b && {value: sql`(${a.value} || ${b.value})`, doubt: anyOf(a.doubt, b.doubt)};
  }
}

/**
 * The result is undefined for a number with endless decimals, or a day that is not in the calendar.
 */
function constantOf(value: NonNullable<StackValue>, isDay: boolean): Constant | undefined {
  if (typeof value === 'string')
    return /[\0\uFFFD]/.test(value) ? undefined : {kind: 'text', value};
  const digits = shortestDecimal(value);
  if (compare(fractionOf(digits), value) !== 0) return undefined;
  if (!isDay) return {kind: 'number', value: digits};
  const day = digits.includes('.') ? undefined : dateText(Number(digits), isoPicture);
  return day === undefined ? undefined : {kind: 'day', value: day};
}

export function narrowing(
  operators: Operators,
  filter: string,
  itemAt: (path: string) => SelectedColumn,
): Sql[] {
  const condition = new Narrowing(operators, itemAt).mayBe(true, codeTreeOf(filter));
  return condition ? [condition] : [];
}
