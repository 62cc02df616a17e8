// The part of a filter that SQL can answer. It may let too many records through but never too few,
// since the filter itself then runs on each.
import {currentDay, dateText, isoPicture} from '../model/date.ts';
import {fieldsIn, runCode, treeOf, type CodeTree} from '../model/expression-run.ts';
import {decimalOf, type Fraction} from '../model/fraction.ts';
import {type Engine} from './engine.ts';
import type {Item} from './selection.ts';
import {raw, sql, type Sql} from './sql.ts';

const mirrored: Record<string, string> = {'=': '=', '<': '>', '<=': '>=', '>': '<', '>=': '<='};

function within(left: Sql, sign: string, least: Sql, most: Sql): Sql {
  if (sign === '=') return sql`${left} between ${least} and ${most}`;
  return sign.startsWith('<') ? sql`${left} <= ${most}` : sql`${left} >= ${least}`;
}

function byNumber(item: Item, sign: string, {over, under}: Fraction): Sql | undefined {
  const type = item.shape.storedType(item.column);
  const whole = over % under === 0n && BigInt.asIntN(63, over) === over ? over / under : undefined;
  if (/^(smallint|integer|bigint)$/.test(type) && whole !== undefined)
    return sql`${item.sql} ${raw(sign)} ${whole}::bigint`;
  const number = Number(decimalOf({over, under}, 330));
  if (!/^(numeric|real|double|smallint|integer|bigint)/.test(type) || !Number.isFinite(number))
    return;
  // A float and the decimal that it reads as differ a little.
  const slack = Math.abs(number) * (type === 'real' ? 1e-6 : 1e-13);
  const cast = raw(/^(real|double)/.test(type) ? 'double precision' : 'numeric');
  const end = (value: number): Sql => sql`cast(${value} as ${cast})`;
  return within(item.sql, sign, end(number - slack), end(number + slack));
}

function byDay({sql: left, column, shape}: Item, sign: string, day: Fraction): Sql | undefined {
  if (day.under !== 1n || !/^(date|timestamp|text|numeric|none)/.test(shape.storedType(column)))
    return undefined;
  const [first, next] = [0, 1].map((days) => dateText(Number(day.over) + days, isoPicture));
  if (!first || !next) return undefined;
  return within(left, sign, sql`${first}`, sql`${next}`);
}

function byText(engine: Engine, item: Item, sign: string, text: string): Sql | undefined {
  const isText = /^(text|character varying(\(\d+\))?)$/.test(item.shape.storedType(item.column));
  if (!isText || item.column.type === 'boolean' || /[\0\uFFFD]/.test(text)) return undefined;
  if (sign === '=') return sql`${item.sql} = ${text}`;
  // Beyond ASCII, the order of bytes depends on the database's encoding.
  if (/[^ -~]/.test(text) || engine.connection.dialect === 'sqlite') return undefined;
  return sql`${item.sql} collate ${raw(engine.binary)} ${raw(sign)} ${text}`;
}

export function narrowing(engine: Engine, filter: string, itemAt: (path: string) => Item): Sql[] {
  const isSqlite = engine.connection.dialect === 'sqlite';

  function comparison(name: CodeTree, sign: string, other: CodeTree): Sql | undefined {
    if (!/^[$#@?]/.test(name.word) || fieldsIn(other.code).length > 0) return undefined;
    const value = runCode(other.code, {field: () => ({text: null}), today: currentDay()});
    if (value === undefined) return undefined;
    const item = itemAt(name.word.slice(1));
    if (typeof value === 'string') {
      const found = byText(engine, item, sign, value);
      return found && name.word.startsWith('?') ? sql`(${found} or ${item.sql} is null)` : found;
    }
    if (name.word.startsWith('@')) return byDay(item, sign, value);
    const found = byNumber(item, sign, value);
    // In SQLite a column of numbers may hold the empty text, which counts as 0.
    const passesZero = runCode(`0 ${other.code} ${sign}`, {field: () => ({text: null}), today: 0});
    const takesEmpty = isSqlite && (passesZero as Fraction).over !== 0n;
    return found && takesEmpty ? sql`(${found} or ${item.sql} = '')` : found;
  }

  function conditionOf({word, operands: [left, right]}: CodeTree): Sql | undefined {
    if (!left || !right) return undefined;
    if (Object.hasOwn(mirrored, word))
      return comparison(left, word, right) ?? comparison(right, mirrored[word]!, left);
    if (word !== 'and' && word !== 'or') return undefined;
    const [one, other] = [conditionOf(left), conditionOf(right)];
    if (one && other) return sql`(${one} ${raw(word)} ${other})`;
    return word === 'and' ? (one ?? other) : undefined;
  }

  const condition = conditionOf(treeOf(filter));
  return condition ? [condition] : [];
}
