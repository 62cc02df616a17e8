// This file writes the text of an expression in SQL. The result is undefined where SQL cannot tell.
import type {CodeTree} from '../../model/expressions/run.ts';
import {countOf} from '../../model/expressions/stack.ts';
import {folded, longestReplaced, whiteSpace} from '../../model/expressions/text-words.ts';
import {upper} from '../../model/text/letters.ts';
import type {Operators, SelectedColumn, Sql, SqlValue} from '../backend.ts';
import {anyOf, raw, sql} from '../sql.ts';
import {depthOf, isConstant, numberOf, textOf, wholeOf} from './code-parts.ts';

/** A filter's SQL is written for one database, and for the columns that one query selects. */
export type FilterSource = Readonly<{
  operators: Operators;
  itemAt: (path: string) => SelectedColumn;
}>;

/** A database limits how deeply calls may nest. */
const [deepestText, mostSpellings] = [8, 40];
/** Beyond this code point, a letter has no other spelling than its capital. */
const lastOddLetter = 0x2200;

export const wholeSql = (number: number): Sql => raw(`(${number})`);

/** Only for ASCII does SQL count characters and change their case as an expression does. */
export function asciiText(source: FilterSource, tree: CodeTree): SqlValue | undefined {
  const text = sqlText(source, tree);
  return text && {...text, doubt: anyOf(text.doubt, source.operators.isBeyondAscii(text.value))};
}

function partOfText(source: FilterSource, {word, operands}: CodeTree): SqlValue | undefined {
  const text = asciiText(source, operands[0]!);
  const numbers = operands.slice(1).flatMap((each) => numberOf(each) ?? []);
  if (!text || numbers.length < operands.length - 1) return undefined;
  const start = numbers.length > 1 ? countOf(numbers[0]!) : 1;
  const count = Math.max(0, countOf(numbers.at(-1)!));
  const fromEnd = word === 'right' ? count : word === 'sub' ? -start : 0;
  const rest = fromEnd > 0 ? source.operators.last(text.value, wholeSql(fromEnd)) : text.value;
  return {
    ...text,
    value: sql`substr(${rest}, ${wholeSql(Math.max(1, start))}, ${wholeSql(count)})`,
  };
}

function replacedText(source: FilterSource, {operands}: CodeTree): SqlValue | undefined {
  const [text, part, by] = operands.map((each) => sqlText(source, each));
  const [sought, put] = [textOf(operands[1]), textOf(operands[2])];
  if (!text || !part || !by || sought === undefined || put === undefined) return undefined;
  const value = sql`replace(${text.value}, ${part.value}, ${by.value})`;
  if ([...put].length <= [...sought].length) return {...text, value};
  // A text that might grow past the limit is not built, and is left to the filter.
  const size = source.operators.bytesIn(text.value);
  const isLong = sql`${size} > ${wholeSql(Math.floor(longestReplaced / put.length))}`;
  const isSimple = depthOf(operands[0]!) < 3;
  const guarded = sql`case when ${isLong} then null else ${value} end`;
  return isSimple ? {value: guarded, doubt: anyOf(text.doubt, isLong)} : undefined;
}

function digitsOfField(source: FilterSource, {operands}: CodeTree): SqlValue | undefined {
  const {word} = operands[0]!;
  if (!word.startsWith('#') || wholeOf(operands[1]) !== 0) return undefined;
  const {sql: column, storage} = source.itemAt(word.slice(1));
  const whole = storage.whole?.(column);
  // The empty text brings the collation that compares by code point.
  const blank = source.operators.text('')!;
  return whole && {...whole, value: sql`(${blank} || cast(${whole.value} as text))`};
}

export function sqlText(source: FilterSource, tree: CodeTree): SqlValue | undefined {
  const {operators} = source;
  const {word, operands} = tree;
  if (isConstant(tree)) {
    const constant = textOf(tree);
    const value = constant === undefined ? undefined : operators.text(constant);
    return value && {value};
  }
  if (word.startsWith('$')) {
    const {sql: column, storage} = source.itemAt(word.slice(1));
    return storage.text?.(column);
  }
  if (word === 'join') {
    const [a, b] = operands.map((operand) => sqlText(source, operand));
    return a && b && {value: sql`(${a.value} || ${b.value})`, doubt: anyOf(a.doubt, b.doubt)};
  }
  if (word === 'upper' || word === 'lower') {
    const text = asciiText(source, operands[0]!);
    return text && {...text, value: sql`${raw(word)}(${text.value})`};
  }
  if (depthOf(tree) > deepestText) return undefined;
  if (word === 'trim' || word === 'clip') {
    const text = sqlText(source, operands[0]!);
    if (word === 'clip') return text && {...text, value: sql`rtrim(${text.value}, ' ')`};
    const spaces = sql`cast(${whiteSpace} as text)`;
    return text && {...text, value: sql`ltrim(rtrim(${text.value}, ${spaces}), ${spaces})`};
  }
  if (['left', 'right', 'mid', 'sub'].includes(word)) return partOfText(source, tree);
  if (word === 'replace') return replacedText(source, tree);
  return word === 'digits' ? digitsOfField(source, tree) : undefined;
}

let oddLetters: string[] | undefined;

/** The result has every character beyond ASCII that is folded to this one, such as ſ for s. */
export function spellingsOf(char: string): string[] {
  oddLetters ??= Array.from({length: lastOddLetter}, (_, at) => String.fromCodePoint(at)).filter(
    (each) => folded(each) !== each && upper(folded(each)) !== each,
  );
  return [upper(char), ...oddLetters].filter(
    (each) => each > '\x7f' && each !== char && folded(each) === char,
  );
}

/**
 * SQL changes the case of ASCII only. Where the part is known, the text's other letters that could
 * match it are replaced one by one, so that no record is left in doubt.
 */
function foldedPair(
  source: FilterSource,
  text: CodeTree,
  part: CodeTree,
): (SqlValue | undefined)[] {
  const {operators} = source;
  const lowered = (tree: CodeTree): SqlValue | undefined => {
    const ascii = asciiText(source, tree);
    return ascii && {...ascii, value: sql`lower(${ascii.value})`};
  };
  const written = textOf(part);
  if (written === undefined) return [lowered(text), lowered(part)];
  const value = operators.text(folded(written));
  const pairs = [...new Set(folded(written))].flatMap((char) =>
    spellingsOf(char).map((spelling) => [operators.text(spelling), operators.text(char)]),
  );
  const whole = sqlText(source, text);
  if (!whole || pairs.length > mostSpellings || pairs.flat().includes(undefined))
    return [lowered(text), value && {value}];
  const each = pairs.reduce(
    (before, [from, to]) => sql`replace(${before}, ${from}, ${to})`,
    sql`lower(${whole.value})`,
  );
  return [{...whole, value: each}, value && {value}];
}

/**
 * The value is the condition that `contains`, `starts` or `ends` makes. It uses no pattern, so `%`
 * and `_` are characters like any other.
 */
export function sqlSearch(source: FilterSource, {word, operands}: CodeTree): SqlValue | undefined {
  const {position, text: textSql} = source.operators;
  const [text, part] = foldedPair(source, operands[0]!, operands[1]!);
  if (!text || !part) return undefined;
  const doubt = anyOf(text.doubt, part.doubt);
  const place = position(text.value, part.value);
  if (word !== 'ends')
    return {value: sql`${place} ${raw(word === 'starts' ? '= 1' : '> 0')}`, doubt};
  // A rare character marks the end of both, and a text that has one of its own is in doubt.
  const end = textSql('`')!;
  const plain = sqlText(source, operands[0]!)!;
  return {
    value: sql`${position(sql`(${text.value} || ${end})`, sql`(${part.value} || ${end})`)} > 0`,
    doubt: anyOf(doubt, sql`${position(plain.value, end)} > 0`),
  };
}
