// This file reads the answer to one query in parts, between which others may use the connection.
import {setImmediate as turn} from 'node:timers/promises';
import type {Cells, Sql, Use} from '../backend.ts';
import {rowsAtOnce} from './filtering.ts';

/** Each part is some records, as a list of `rows` or as a list of `columns`. None is empty. */
export async function* snapshotParts(
  use: Use,
  columns: readonly Sql[],
  rest: Sql,
  layout: 'rows' | 'columns',
): AsyncGenerator<Cells[]> {
  const snapshot = await use(({executor}) => Promise.resolve(executor.snapshot(columns, rest)));
  const next = layout === 'rows' ? snapshot.next : snapshot.nextColumns;
  let hasFailed = false;
  try {
    await use(snapshot.open);
    for (let count = rowsAtOnce; count === rowsAtOnce; await turn()) {
      const part = await use(() => next(rowsAtOnce));
      count = layout === 'rows' ? part.length : (part[0]?.length ?? 0);
      if (count > 0) yield part;
    }
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    // The first error is the one to report.
    await use(snapshot.close, {tidies: true}).catch((error: unknown) => {
      if (!hasFailed) throw error;
    });
  }
}
