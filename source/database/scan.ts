// A query's values and nothing more, column by column: the quickest way to read many records.
import {setImmediate as turn} from 'node:timers/promises';
import type {Value} from '../model/app/values.ts';
import {currentDay, isoPicture} from '../model/date.ts';
import {fieldsIn, holds} from '../model/expression-run.ts';
import {rowsAtOnce} from './filtering.ts';
import {orderBy, type Selection} from './selection.ts';
import type {Use} from './source.ts';
import {sql} from './sql.ts';
import type {Scanned} from './types.ts';

function passing(part: Scanned, paths: readonly string[], filter: string): Scanned {
  const [today, kept] = [currentDay(), [] as number[]];
  const byPath = new Map(paths.map((path, index) => [path, part.columns[index]!]));
  for (let at = 0; at < part.count; at++) {
    const field = (path: string): {text: Value; picture: string} => ({
      text: byPath.get(path)![at]!,
      picture: isoPicture,
    });
    if (holds(filter, {field, today})) kept.push(at);
  }
  const thinned = (column: readonly Value[]): Value[] => kept.map((at) => column[at]!);
  return {count: kept.length, columns: part.columns.map(thinned), groups: part.groups.map(thinned)};
}

export async function* scan(
  use: Use,
  selection: Selection,
  groups: number,
): AsyncGenerator<Scanned> {
  const {engine, terms, query} = selection;
  const paths = [...query.columns, ...fieldsIn(query.filter ?? '')];
  const items = paths.map((path) => selection.items.get(path)!);
  const decoders = items.map(({column, shape}) =>
    engine.decoderOf(column, shape, selection.keyed.has(column)),
  );
  // Only the database knows which values its collation takes for the same.
  const ranks = terms
    .slice(0, groups)
    .map((_, level) => sql`dense_rank() over (${orderBy(terms.slice(0, level + 1), false)})`);
  const selected = [...items.map((item) => item.sql), ...ranks];
  const snapshot = engine.snapshot(
    selected.length > 0 ? selected : [sql`1`],
    sql`${selection.where()} ${orderBy(terms, Boolean(query.reverse))}`,
  );
  await use(snapshot.open);
  try {
    for (let count = rowsAtOnce; count === rowsAtOnce;) {
      const cells = await use(() => snapshot.nextColumns(rowsAtOnce));
      count = cells[0]?.length ?? 0;
      if (count === 0) return;
      const columns = decoders.map((decode, index) =>
        cells[index]!.map((cell) => (cell === null ? null : decode(cell))),
      );
      const part = {count, columns, groups: cells.slice(items.length, selected.length)};
      yield query.filter === undefined ? part : passing(part, paths, query.filter);
      await turn();
    }
  } finally {
    // It is gone already if its connection or its transaction is.
    await use(snapshot.close).catch(() => {});
  }
}
