// The entry engine's view as rows for the terminal.
import type {EntryView} from '../entry/index.ts';
import {rowOf, type Row} from '../terminal/row.ts';

const known = new WeakMap<object, Row>();

/** A row that has not changed stays the same object, so that nothing compares or draws it. */
export function rowsOf(view: EntryView): Row[] {
  return view.rows.map((spans) => {
    if (!known.has(spans)) known.set(spans, rowOf(spans));
    return known.get(spans)!;
  });
}
