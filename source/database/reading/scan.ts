// A scan reads only a query's values, column by column. It is the quickest way to read many
// records.
import type {Value} from '../../model/app/values.ts';
import {currentDay, isoPicture} from '../../model/values/date.ts';
import {fieldsIn, conditionHolds} from '../../model/expressions/run.ts';
import type {Use} from '../backend.ts';
import {orderBy, type Selection} from './selection.ts';
import {snapshotParts} from './snapshots.ts';
import {sql} from '../sql.ts';
import type {Scanned} from '../types.ts';

function passing(part: Scanned, paths: readonly string[], filter: string): Scanned {
  const [today, kept] = [currentDay(), [] as number[]];
  const byPath = new Map(paths.map((path, index) => [path, part.columns[index]!]));
  for (let at = 0; at < part.count; at++) {
    const field = (path: string): {text: Value; picture: string} => ({
      text: byPath.get(path)![at]!,
      picture: isoPicture,
    });
    if (conditionHolds(filter, {field, today})) kept.push(at);
  }
  const thinned = (column: readonly Value[]): Value[] =>
    column.length > 0 ? kept.map((at) => column[at]!) : [];
  return {count: kept.length, columns: part.columns.map(thinned), groups: part.groups.map(thinned)};
}

export async function* scan(
  use: Use,
  selection: Selection,
  groups: number,
): AsyncGenerator<Scanned> {
  const {terms, query} = selection;
  const paths = [...query.columns, ...(query.optional ?? []), ...fieldsIn(query.filter ?? '')];
  const items = paths.map((path) => selection.items.get(path));
  const decoders = items.map((item) => item?.storage.decoder(selection.keyed.has(item.column)));
  // Only the database knows which values its collation takes for the same.
  const ranks = terms
    .slice(0, groups)
    .map((_, level) => sql`dense_rank() over (${orderBy(terms.slice(0, level + 1), false)})`);
  const selected = [...items.map((item) => item?.sql ?? sql`null`), ...ranks];
  const rest = sql`${selection.where()} ${orderBy(terms, Boolean(query.reverse))}`;
  for await (const cells of snapshotParts(
    use,
    selected.length > 0 ? selected : [sql`1`],
    rest,
    'columns',
  )) {
    const columns = decoders.map((decode, index) =>
      decode ? cells[index]!.map((cell) => (cell === null ? null : decode(cell))) : [],
    );
    const groups = cells.slice(items.length, selected.length);
    const part = {count: cells[0]!.length, columns, groups};
    yield query.filter === undefined ? part : passing(part, paths, query.filter);
  }
}
