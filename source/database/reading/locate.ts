// This file finds the record nearest to what a person has typed.
import {setImmediate as turn} from 'node:timers/promises';
import {isNumberColumn} from '../../model/app/dictionary.ts';
import type {ColumnTest, Use, SelectedColumn, Sql} from '../backend.ts';
import {readPage} from './paging.ts';
import {allowMisfit, type Selection} from './selection.ts';
import {sql} from '../sql.ts';
import type {Row} from '../types.ts';

/** A seek finds the first record that meets the test, in rising order. */
type Seek = (test: ColumnTest) => Promise<Row | undefined>;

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

async function nearestText(
  seek: Seek,
  item: SelectedColumn,
  typed: string,
): Promise<Row | undefined> {
  const textOf = (row: Row): string => row.values[item.path] ?? '';
  const folded = (row: Row): string => textOf(row).toLowerCase();
  const wanted = typed.toLowerCase();
  const found = new Map<string, Row | undefined>();
  const tryOut = async (spelling: string): Promise<boolean> => {
    const test: ColumnTest = (column) => sql`${item.storage.asText(column)} >= ${spelling}`;
    if (!found.has(spelling)) found.set(spelling, await seek(test));
    await turn();
    const row = found.get(spelling);
    return row !== undefined && textOf(row).startsWith(spelling);
  };
  const rows = (): Row[] => [...found.values()].filter((row) => row !== undefined);
  const isMatched = (): boolean => rows().some((row) => folded(row).startsWith(wanted));

  for (const spelling of spellingsOf(typed)) await tryOut(spelling);
  // Names such as McDonald and iPhone are sought letter by letter, from the prefixes that records
  // have.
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

function nearest(seek: Seek, item: SelectedColumn, typed: string): Promise<Row | undefined> {
  const isNumber = isNumberColumn(item.column);
  const start = isNumber ? typed.trim().replaceAll(',', '') : typed;
  if (isNumber && /^[-+]?\.?$/.test(start)) return seek((column) => sql`${column} is not null`);
  const test = item.storage.from(start);
  return test ? seek(test) : nearestText(seek, item, typed);
}

export async function locateRecord(
  use: Use,
  given: Selection,
  typed: string,
): Promise<Row | undefined> {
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
  const seek: Seek = (test) =>
    first(rising, [test(item.sql)]).catch((error) => allowMisfit(use, error, [{item, test}]));
  return (
    (await nearest(seek, item, typed)) ??
    (await first(falling, [sql`${item.sql} is not null`])) ??
    first(falling, [])
  );
}
