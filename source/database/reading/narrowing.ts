// This file turns as much of a filter as it can into SQL. The SQL may let too many records through
// but never too few, since the filter itself then runs on each. So a number may come with an error
// and a text with a doubt. What SQL cannot tell at all is undefined, and lets every record through.
import {fieldsIn, codeTreeOf, type CodeTree} from '../../model/expressions/run.ts';
import {countOf, floorOf} from '../../model/expressions/stack.ts';
import {dayOf, isoPicture} from '../../model/values/date.ts';
import {wholeFraction} from '../../model/values/fraction.ts';
import type {Operators, SelectedColumn, Sql} from '../backend.ts';
import {allOf, anyOf, raw, sql} from '../sql.ts';
import {branchesOf, choicesIn, constantOf, daysOfOffset, depthOf} from './code-parts.ts';
import {isConstant, isField, momentFieldOf, numberOf, replaced} from './code-parts.ts';
import {valueOf, wholeOf, type Branches} from './code-parts.ts';
import {mayCompare} from './estimates.ts';
import {SqlNumbers} from './sql-numbers.ts';
import {asciiText, sqlSearch, sqlText} from './sql-texts.ts';

type SqlCondition = Sql | undefined;

// prettier-ignore
const mirrored: Record<string, string> = {
  '=': '=', '<>': '<>', '<': '>', '<=': '>=', '>': '<', '>=': '<=',
};
// prettier-ignore
const negated: Record<string, string> = {
  '=': '<>', '<>': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<',
};

const searches = ['contains', 'starts', 'ends'];

/** An operand stands several times in its error, so SQL grows by a factor at each level. */
const deepestArithmetic = 6;
/** Each choice, such as an `if`, inside a comparison doubles it. */
const mostChoices = 3;

const both = (a: SqlCondition, b: SqlCondition): SqlCondition =>
  a && b ? sql`(${a} and ${b})` : (a ?? b);
const either = (a: SqlCondition, b: SqlCondition): SqlCondition => a && b && sql`(${a} or ${b})`;

/** A comparison can hold only for the days of this field from `first` to `last`. */
type DaySpan = Readonly<{field: CodeTree; first?: number; last?: number}>;

function spanOf(left: CodeTree, sign: string, right: CodeTree): DaySpan | undefined {
  const [read] = left.operands;
  const [hasFirst, hasLast] = [!sign.startsWith('<'), !sign.includes('>')];
  const span = (field: CodeTree, first?: number, last?: number): DaySpan => ({
    field,
    first: hasFirst ? first : undefined,
    last: hasLast ? last : undefined,
  });
  const year = left.word === 'year' && isField(read!) ? wholeOf(right) : undefined;
  if (year !== undefined) {
    const day = (of: number, rest: string): number | undefined =>
      dayOf(String(of).padStart(4, '0') + rest, isoPicture);
    const beyond = Number(!sign.includes('='));
    return span(read!, day(year + beyond, '-01-01'), day(year - beyond, '-12-31'));
  }
  const [field, moment] = [momentFieldOf(left.word === 'floor' ? read! : left), numberOf(right)];
  const day = moment && countOf(floorOf(moment));
  return field && day !== undefined
    ? span(field, day - daysOfOffset, day + daysOfOffset)
    : undefined;
}

class Narrowing {
  constructor(
    readonly operators: Operators,
    readonly itemAt: (path: string) => SelectedColumn,
  ) {}

  /** Every record for which the code gives that truth meets the condition. */
  mayBe(truth: boolean, tree: CodeTree): SqlCondition {
    const {word, operands} = tree;
    const [first, second] = operands as [CodeTree, CodeTree];
    if (isConstant(tree)) {
      const value = valueOf(tree);
      return raw(typeof value === 'object' && (value.over !== 0n) === truth ? '1 = 1' : '1 = 0');
    }
    if (word === 'not') return this.mayBe(!truth, first);
    if (word === 'and' || word === 'or') {
      const join = (word === 'and') === truth ? both : either;
      return join(this.mayBe(truth, first), this.mayBe(truth, second));
    }
    const choose = ([condition, yes, no]: Branches): SqlCondition =>
      either(
        both(this.mayBe(true, condition), this.mayBe(truth, yes)),
        both(this.mayBe(false, condition), this.mayBe(truth, no)),
      );
    const branches = branchesOf(tree);
    if (branches) return choose(branches);
    if (word === 'empty') return this.#empty(truth, first);
    const isSearch = searches.includes(word);
    if (!isSearch && !Object.hasOwn(mirrored, word)) return undefined;
    const choices = choicesIn(tree);
    if (choices.length > mostChoices) return undefined;
    if (choices[0]) {
      const [condition, yes, no] = branchesOf(choices[0])!;
      return choose([condition, replaced(tree, choices[0], yes), replaced(tree, choices[0], no)]);
    }
    if (!isSearch) return this.#compared(first, truth ? word : negated[word]!, second);
    const found = sqlSearch(this, tree);
    return found && anyOf(truth ? found.value : sql`not (${found.value})`, found.doubt);
  }

  #empty(truth: boolean, tree: CodeTree): SqlCondition {
    const text = sqlText(this, tree);
    return (
      text && anyOf(sql`coalesce(${text.value}, '') ${raw(truth ? '=' : '<>')} ''`, text.doubt)
    );
  }

  #compared(left: CodeTree, sign: string, right: CodeTree): SqlCondition {
    if (isConstant(left)) return this.#compared(right, mirrored[sign]!, left);
    if (isConstant(right) && valueOf(right) === undefined) return raw('1 = 0');
    if (left.word.startsWith('?') && right.code === "''") return this.#blank(left, sign);
    const near = isField(left) && isConstant(right) ? this.#near(left, sign, right) : undefined;
    if (near) return near;
    const worked = this.#numbers(left, sign, right) ?? this.#texts(left, sign, right);
    const span = spanOf(left, sign, right);
    return both(span && this.#within(span), worked);
  }

  /** An index can serve this condition, as it cannot serve a function of its column. */
  #within({field, first, last}: DaySpan): SqlCondition {
    const {sql: column, storage} = this.itemAt(field.word.slice(1));
    const end = (sign: string, day?: number): SqlCondition => {
      const constant = day === undefined ? undefined : constantOf(wholeFraction(day), true);
      return constant && storage.near(sign, constant)?.(column);
    };
    return both(end('>=', first), end('<=', last));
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
    const numbers = new SqlNumbers(this);
    const [wholeLeft, wholeRight] = [numbers.whole(left), numbers.whole(right)];
    const estimated = wholeLeft && wholeRight ? undefined : new SqlNumbers(this);
    const a = estimated ? estimated.estimate(left) : {value: wholeLeft!};
    const b = estimated ? estimated.estimate(right) : {value: wholeRight!};
    if (!a || !b) return undefined;
    const paths = fieldsIn(`${left.code} ${right.code}`);
    const known = [...new Set(paths)].map((path) => sql`${this.itemAt(path).sql} is not null`);
    return allOf([...known, anyOf(mayCompare(a, sign, b), ...(estimated ?? numbers).doubts)!]);
  }

  #texts(left: CodeTree, sign: string, right: CodeTree): SqlCondition {
    // Beyond ASCII, the order of bytes is not always that of code points.
    const isOrdered = this.operators.isUtf8 && /^'[ -~]*'$/.test(right.word);
    const isPlain = sign === '=' || sign === '<>' || isOrdered;
    const [a, b] = [left, right].map((tree) => (isPlain ? sqlText : asciiText)(this, tree));
    return a && b && anyOf(sql`${a.value} ${raw(sign)} ${b.value}`, a.doubt, b.doubt);
  }
}

export function narrowing(
  operators: Operators,
  filter: string,
  itemAt: (path: string) => SelectedColumn,
): Sql[] {
  const condition = new Narrowing(operators, itemAt).mayBe(true, codeTreeOf(filter));
  return condition ? [condition] : [];
}
