// These streams give all of a query's records, in memory that does not grow with their number.
import {setImmediate as turn} from 'node:timers/promises';
import type {Use} from '../backend.ts';
import {filtered, rowsAtOnce} from './filtering.ts';
import {readRows} from './paging.ts';
import {orderBy, type Selection} from './selection.ts';
import {sql} from '../sql.ts';
import type {Row} from '../types.ts';
import {snapshotParts} from './snapshots.ts';

/** The records come as they were at the start, whatever is written meanwhile. */
export async function* streamSnapshot(use: Use, selection: Selection): AsyncGenerator<Row[]> {
  const {columns, terms, query, shape} = selection;
  const rest = sql`${selection.where()} ${orderBy(terms, Boolean(query.reverse))}`;
  let [lastId, copy] = ['', 0];
  for await (const part of snapshotParts(use, columns, rest, 'rows')) {
    const rows = part.map((cells) => {
      const row = selection.rowOf(cells);
      if (shape.address.length > 0) return row;
      [lastId, copy] = [row.id, row.id === lastId ? copy + 1 : 0];
      return copy === 0 ? row : selection.rowOf(cells, copy);
    });
    const kept = await filtered(rows, query.filter);
    if (kept.length > 0) yield kept;
  }
}

/**
 * The records come in their own order. This stream starts at once, and sees what is written
 * meanwhile.
 */
export async function* streamByKey(use: Use, selection: Selection): AsyncGenerator<Row[]> {
  for (let from: Row | undefined; ;) {
    const walk = {direction: 'forwards', from, limit: rowsAtOnce} as const;
    const rows = await use(({executor}) => readRows({...selection, executor}, walk));
    const kept = await filtered(rows, selection.query.filter);
    if (kept.length > 0) yield kept;
    if (rows.length < rowsAtOnce) return;
    from = rows.at(-1);
    await turn();
  }
}
