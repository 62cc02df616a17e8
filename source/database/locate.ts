// Finding the record nearest to what a person has typed.
import {setImmediate as turn} from 'node:timers/promises';
import {isNumberColumn} from '../model/app/dictionary.ts';
import {dayOf, isoPicture} from '../model/date.ts';
import {decimalPattern, fractionOf} from '../model/fraction.ts';
import {readPage} from './paging.ts';
import {Misfit} from './refusals.ts';
import type {Item, Selection} from './selection.ts';
import type {Use} from './source.ts';
import {raw, sql, type Sql} from './sql.ts';
import type {Row} from './types.ts';

/** The first record that meets the condition, in rising order. */
type Seek = (condition: Sql) => Promise<Row | undefined>;

const mostPrefixes = 4;

function spellingsOf(typed: string): Set<string> {
  const lower = typed.toLowerCase();
  const raised = (pattern: RegExp): string => lower.replace(pattern, (char) => char.toUpperCase());
  return new Set([
    typed,
    raised(/^./u),
    raised(/(?<![\p{L}'])\p{L}/gu),
    lower,
    typed.toUpperCase(),
  ]);
}

async function nearestText(seek: Seek, item: Item, typed: string): Promise<Row | undefined> {
  const textOf = (row: Row): string => row.values[item.path] ?? '';
  const folded = (row: Row): string => textOf(row).toLowerCase();
  const wanted = typed.toLowerCase();
  const found = new Map<string, Row | undefined>();
  const tryOut = async (spelling: string): Promise<boolean> => {
    if (!found.has(spelling)) found.set(spelling, await seek(sql`${item.sql} >= ${spelling}`));
    await turn();
    const row = found.get(spelling);
    return row !== undefined && textOf(row).startsWith(spelling);
  };
  const rows = (): Row[] => [...found.values()].filter((row) => row !== undefined);
  const isMatched = (): boolean => rows().some((row) => folded(row).startsWith(wanted));

  for (const spelling of spellingsOf(typed)) await tryOut(spelling);
  // For such as McDonald and iPhone: letter by letter, keeping the beginnings that some record has.
  let prefixes = isMatched() ? [] : [''];
  for (const char of typed) {
    const cases = [...new Set([char.toUpperCase(), char.toLowerCase()])];
    const longer = prefixes.slice(0, mostPrefixes).flatMap((start) => cases.map((c) => start + c));
    prefixes = [];
    for (const prefix of longer) {
      const isKnown = rows().some((row) => textOf(row).startsWith(prefix));
      if (isKnown || (await tryOut(prefix))) prefixes.push(prefix);
    }
  }
  const after = rows().filter((row) => folded(row) >= wanted);
  const nearest = after.reduce((best, row) => (folded(row) < folded(best!) ? row : best), after[0]);
  // A collation of a language puts É among the E's, and its own answer is then the better one.
  const [own] = rows();
  const agree = [...spellingsOf(typed)].every((spelling) => found.get(spelling)?.id === own?.id);
  return agree && own && !isMatched() && wanted !== typed.toUpperCase() ? own : nearest;
}

function numberFrom({engine}: Selection, {column, shape}: Item, typed: string): Sql {
  if (!/^(smallint|integer|bigint)$/.test(shape.storedType(column)))
    return engine.bound(engine.cellOf(typed, column, shape));
  const {over, under} = fractionOf(typed.replace(/^([-+]?)\./, '$10.'));
  return sql`${over / under + (over % under > 0n ? 1n : 0n)}::bigint`;
}

/** The earliest moment that begins so, or else that does with less of what was typed. */
function momentFrom(typed: string, isTime: boolean): string {
  const earliest = isTime ? '00:00:00' : '0000-00-00 00:00:00';
  const whole = (typed + earliest.slice(typed.length))
    .replace(/^0000/, '0001')
    .replaceAll('-00', '-01');
  const isClock = /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d*)?$/.test(whole.slice(isTime ? 0 : 11));
  const isDay = isTime || dayOf(whole.slice(0, 10), isoPicture) !== undefined;
  return (isClock && isDay) || typed === '' ? whole : momentFrom(typed.slice(0, -1), isTime);
}

async function nearest(
  selection: Selection,
  seek: Seek,
  item: Item,
  typed: string,
): Promise<Row | undefined> {
  const {column, shape} = item;
  const isSqlite = selection.engine.connection.dialect === 'sqlite';
  const atLeast = (least: Sql): Promise<Row | undefined> => seek(sql`${item.sql} >= ${least}`);
  if (isNumberColumn(column)) {
    const number = typed.trim().replaceAll(',', '');
    if (/^[-+]?\.?$/.test(number)) return seek(sql`${item.sql} is not null`);
    if (decimalPattern.test(number)) return atLeast(numberFrom(selection, item, number));
    return isSqlite ? nearestText(seek, item, typed) : undefined;
  }
  if (column.type === 'boolean') return atLeast(raw(String(/^[ty1]/i.test(typed))));
  if (column.type === 'date' || column.type === 'datetime' || column.type === 'time') {
    const isTime = column.type === 'time';
    const start = typed.replaceAll('/', '-');
    if (!isSqlite) return atLeast(sql`${momentFrom(start, isTime)}`);
    // Digits alone would be compared as a number.
    const text = /^\d+$/.test(start) ? (isTime ? `${start.padEnd(2, '0')}:` : `${start}-`) : start;
    return atLeast(sql`${text}`);
  }
  const isText = isSqlite || /^(text|char|citext|name)/.test(shape.storedType(column));
  return nearestText(seek, isText ? item : {...item, sql: sql`${item.sql}::text`}, typed);
}

export async function locate(use: Use, given: Selection, typed: string): Promise<Row | undefined> {
  const first = async (selection: Selection, only: Sql[]): Promise<Row | undefined> =>
    (await readPage(use, selection, {direction: 'forwards', limit: 1, only}))[0];
  if (typed === '') return first(given, []);
  const [rising, falling] = [false, true].map((reverse) => ({
    ...given,
    query: {...given.query, reverse},
  })) as [Selection, Selection];
  const fixed = Object.keys(given.query.equal ?? {}).map((name) => name.toLowerCase());
  const term = given.terms.find(({path}) => !fixed.includes(path.toLowerCase())) ?? given.terms[0]!;
  const item = given.items.get(term.path)!;
  const seek: Seek = (condition) =>
    first(rising, [condition]).catch((error: unknown) => {
      if (error instanceof Misfit) return undefined;
      throw error;
    });
  return (
    (await nearest(given, seek, item, typed)) ??
    (await first(falling, [sql`${item.sql} is not null`])) ??
    first(falling, [])
  );
}
