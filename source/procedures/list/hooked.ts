// The hooks that a list runs over its records.
import type {Query, Row} from '../../database/types.ts';
import type {Point} from '../../model/app/embed-points.ts';
import type {Running} from '../running.ts';
import type {Source} from './pager.ts';

/** Reads on until the page is full of records that `after_filter` lets through. */
export function hookedSource(running: Running, source: Source): Source {
  if (!running.hasHook('after_filter') && !running.hasHook('list_formula')) return source;
  return async (request) => {
    const isForwards = request.direction === 'forwards';
    const kept: Row[] = [];
    for (let next = request; kept.length < request.limit;) {
      const rows = await source(next);
      for (const row of isForwards ? rows : rows.toReversed()) {
        const record = {...row.values};
        if (kept.length === request.limit || !(await running.hook('after_filter', {record})))
          continue;
        await running.hook('list_formula', {record});
        kept.push({...row, values: record});
      }
      if (rows.length < request.limit) break;
      next = {...request, from: rows.at(isForwards ? -1 : 0), includesFrom: false};
    }
    return isForwards ? kept : kept.reverse();
  };
}

async function forEach(running: Running, point: Point, query: Query): Promise<void> {
  if (!running.hasHook(point)) return;
  for await (const rows of running.database.stream(query))
    for (const {values} of rows) await running.hook(point, {record: {...values}});
}

/** The database works out the totals, so the records are read only for a hook that wants them. */
export async function runTotalLoop(running: Running, query: Query): Promise<void> {
  await running.hook('before_total_loop');
  await forEach(running, 'inside_total_loop', {...query, filter: undefined});
  await forEach(running, 'total_loop_after_filter', query);
  await running.hook('after_total_loop');
}
