// This file writes the numbers and dates of an expression in SQL, where SQL can tell them.
import type {CodeTree} from '../../model/expressions/run.ts';
import {countOf} from '../../model/expressions/stack.ts';
import {datePartNames, type DatePart, type Estimate, type Sql, type SqlValue} from '../backend.ts';
import {raw, sql} from '../sql.ts';
import {constantOf, daysOfOffset, isConstant, isField, momentFieldOf} from './code-parts.ts';
import {numberOf, textOf, wholeOf} from './code-parts.ts';
import {estimates, loosened, rounded} from './estimates.ts';
import {asciiText, sqlText, wholeSql, type FilterSource} from './sql-texts.ts';

/** A text of more characters may be a number that a database cannot hold. */
const longestNumber = 100;
/** The calendar strays by fewer days than this from months and years of the mean length. */
const [daysInMeanMonth, daysOffTheMean] = ['30.436875', 9];

/** One of these works out the numbers of one comparison, and gathers the doubts about them. */
export class SqlNumbers {
  readonly doubts: Sql[] = [];

  constructor(readonly source: FilterSource) {}

  #trusted(given: SqlValue | undefined): Sql | undefined {
    if (given?.doubt) this.doubts.push(given.doubt);
    return given?.value;
  }

  /** The result is a whole number that SQL works out with no error. */
  whole(tree: CodeTree): Sql | undefined {
    const {source} = this;
    const {word, operands} = tree;
    const [first, second] = operands as [CodeTree, CodeTree];
    if (isConstant(tree)) {
      const constant = wholeOf(tree);
      return constant === undefined ? undefined : wholeSql(constant);
    }
    if (word === 'len') {
      const text = this.#trusted(asciiText(source, first));
      return text && sql`length(${text})`;
    }
    if (word === 'position') return this.#position(first, second);
    if (word === 'instring') {
      const isPlain = textOf(first) && operands.slice(2).every((each) => wholeOf(each) === 1);
      return isPlain ? this.#position(second, first) : undefined;
    }
    if (!first || !isField(first)) return undefined;
    const {sql: column, storage} = source.itemAt(first.word.slice(1));
    if ((datePartNames as readonly string[]).includes(word))
      return this.#trusted(storage.datePart?.(column, word as DatePart));
    const divisor = word === 'mod' && wholeOf(second);
    const whole = divisor ? this.#trusted(storage.whole?.(column)) : undefined;
    return whole && sql`(${whole} % ${wholeSql(Math.abs(divisor as number))})`;
  }

  #position(text: CodeTree, part: CodeTree): Sql | undefined {
    const a = this.#trusted(asciiText(this.source, text));
    const b = this.#trusted(sqlText(this.source, part));
    return a && b && this.source.operators.position(a, b);
  }

  estimate(tree: CodeTree): Estimate | undefined {
    const {number} = this.source.operators;
    if (isConstant(tree)) {
      const value = numberOf(tree);
      if (!value) return undefined;
      const exact = constantOf(value, false)?.value;
      if (exact !== undefined) return number(exact);
      return estimates['/']!(number(String(value.over)), number(String(value.under)));
    }
    const moment = momentFieldOf(tree);
    if (moment ?? isField(tree)) {
      const {word} = moment ?? tree;
      const {sql: column, storage} = this.source.itemAt(word.slice(1));
      if (word[0] === '#') return storage.number?.(column);
      const day = (moment ?? word[0] === '@') ? storage.day?.(column) : undefined;
      return day && moment ? loosened(day, daysOfOffset) : day;
    }
    const whole = this.whole(tree);
    // Multiplying by one makes it an estimate, which can be divided and has its error.
    if (whole) return estimates['*']!(number('1'), {value: whole});
    return tree.word === 'number' ? this.#numberIn(tree.operands[0]!) : this.#computed(tree);
  }

  #numberIn(tree: CodeTree): Estimate | undefined {
    const text = this.#trusted(sqlText(this.source, tree));
    if (text) this.doubts.push(sql`length(${text}) > ${wholeSql(longestNumber)}`);
    return text && this.source.operators.numberIn(text, longestNumber);
  }

  #computed({word, operands}: CodeTree): Estimate | undefined {
    const isKnown =
      Object.hasOwn(estimates, word) || /^(round|int|floor|mod|months|date)$/.test(word);
    const given = isKnown ? operands.map((operand) => this.estimate(operand)) : [undefined];
    if (given.includes(undefined)) return undefined;
    const [a, b = a, c = a] = given as [Estimate, Estimate?, Estimate?];
    const {number} = this.source.operators;
    switch (word) {
      case 'round':
        return rounded(a, wholeOf(operands[1])!);
      case 'int':
      case 'floor':
        if (a.error) return loosened(a, 1);
        return {value: sql`${raw(word === 'int' ? 'trunc' : word)}(${a.value})`};
      case 'mod':
        return (a.error ?? b.error)
          ? undefined
          : {value: sql`mod(${a.value}, nullif(${b.value}, 0))`};
      case 'months': {
        const count = numberOf(operands[1]);
        return this.#monthsAfter(a, count ? number(String(countOf(count))) : loosened(b, 1));
      }
      case 'date': {
        const months = estimates['+']!(estimates['*']!(a, number('12')), b);
        const since1970 = estimates['-']!(months, number(String(1970 * 12 + 1)));
        return this.#monthsAfter(c, since1970);
      }
      default:
        return estimates[word]!(a, b);
    }
  }

  #monthsAfter(day: Estimate, months: Estimate): Estimate {
    const days = estimates['*']!(months, this.source.operators.number(daysInMeanMonth));
    return loosened(estimates['+']!(day, days), daysOffTheMean);
  }
}
