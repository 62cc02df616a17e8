// This file checks that a table in the database is still the one that the dictionary describes.
import {
  columnsNamed,
  isNeeded,
  primaryKeyOf,
  realName,
  typeOf,
} from '../../model/app/dictionary.ts';
import type {Column, ColumnType, Table} from '../../model/app/dictionary.ts';
import {quoted} from '../../model/problem.ts';
import type {FoundColumn, FoundTable, Matching} from './found.ts';

/** Each type of the dictionary's can also be held in these types of the database's. */
const holders: Record<ColumnType, readonly ColumnType[]> = {
  text: ['other'],
  integer: [],
  decimal: ['float'],
  float: ['decimal'],
  boolean: [],
  date: ['text', 'datetime'],
  datetime: ['text'],
  time: ['text', 'other'],
  blob: [],
  other: ['text', 'integer', 'decimal', 'float', 'boolean', 'date', 'datetime', 'time'],
};

function canHold(matching: Matching, found: FoundColumn, column: Column): boolean {
  const wanted = typeOf(column);
  if (!found.type || found.type === wanted || holders[wanted].includes(found.type)) return true;
  if (wanted === 'integer' && found.type === 'decimal' && found.decimals === 0) return true;
  return matching.alsoHolds(found, {...column, type: wanted});
}

/** PostgreSQL folds a name that was not quoted, which is easily overlooked. */
export function caseHint(name: string, present: readonly {name: string}[]): string {
  const like = present.find((each) => each.name.toLowerCase() === name.toLowerCase());
  return like && like.name !== name ? ` (${quoted(like.name)} differs from it in case)` : '';
}

function* keyDrift(table: Table, found: FoundTable, keyOf: KeyOf): Generator<string, void, void> {
  const wanted = columnsNamed(table, primaryKeyOf(table)).map(realName);
  const isWanted = (name: string): boolean => wanted.map(keyOf).includes(keyOf(name));
  const holds = found.keys?.some(
    ({primary, unique, columns}) => (primary || unique) && columns.every(isWanted),
  );
  if (wanted.length === 0 || holds) return;
  const listed = (names: readonly string[]): string => names.map(quoted).join(' and ') || 'missing';
  yield (
    `the primary key of ${quoted(found.name)} is ${listed(primaryKeyOf(found))}, ` +
    `where the dictionary has ${listed(wanted)}`
  );
}

type KeyOf = (name: string) => string;

/** This yields each difference that would break a procedure, and passes over harmless additions. */
export function* driftOf(
  matching: Matching,
  table: Table,
  found: FoundTable,
): Generator<string, void, void> {
  const name = quoted(found.name);
  if (found.fault) return yield `${name} cannot be read, as ${found.fault}`;
  const keyOf = matching.nameKey;
  const present = new Map(found.columns.map((each) => [keyOf(each.name), each]));
  const unknown = new Set(found.columns);
  for (const column of table.columns) {
    const real = realName(column);
    const match = present.get(keyOf(real));
    if (!match) yield `${name} has no column ${quoted(real)}${caseHint(real, found.columns)}`;
    else if (!canHold(matching, match, column))
      yield `the column ${quoted(real)} of ${name} has the type ${match.type}, not ${typeOf(column)}`;
    if (match) unknown.delete(match);
  }
  if (table.view) return;
  if (found.view) return yield `${name} is a view, not a table`;
  for (const column of [...unknown].filter((each) => isNeeded(each) && !each.isUnreadable))
    yield `${name} has a new required column ${quoted(column.name)}, with no default`;
  yield* keyDrift(table, found, keyOf);
}
