// This file turns the entry engine's view into rows for the terminal.
import type {EntryView} from '../entry/index.ts';
import {rowOf, type TerminalRow} from '../terminal/row.ts';

const known = new WeakMap<object, TerminalRow>();

/** A row that has not changed stays the same object, so that nothing compares or draws it. */
export function terminalRowsOf(view: EntryView): TerminalRow[] {
  return view.rows.map((spans) => {
    if (!known.has(spans)) known.set(spans, rowOf(spans));
    return known.get(spans)!;
  });
}
