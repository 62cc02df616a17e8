// This file writes or deletes a record, between the user's `before_file_io` and `after_file_io`
// hooks.
import type {Row, Writer} from '../../database/types.ts';
import {instantOf, momentOf} from '../../database/zone.ts';
import {labelOf} from '../../model/layout/column-field.ts';
import {isNumberColumn, type Column} from '../../model/app/dictionary.ts';
import {compare, decimalPattern, fractionOf} from '../../model/values/fraction.ts';
import {changesIn, HookFailure} from '../hooks.ts';
import type {Running} from '../running.ts';
import type {Draft} from './draft.ts';

export const hooksWrites = (running: Running): boolean =>
  running.hasHook('before_file_io') || running.hasHook('after_file_io');

/** A number or a moment is kept if it has the same value, however it is now spelled. */
function isKept(column: Column, given: string, stored: string): boolean {
  if (isNumberColumn(column) && decimalPattern.test(given) && decimalPattern.test(stored))
    return compare(fractionOf(given), fractionOf(stored)) === 0;
  const [before, after] = [given, stored].map(momentOf);
  if (column.type !== 'datetime' || !before || !after) return true;
  const isSameFraction = Number(`0.${before.fraction}`) === Number(`0.${after.fraction}`);
  // An offset that was left as it stood is worked out anew for another day.
  const isSameClock = before.wall === after.wall && after.offset !== undefined;
  return isSameFraction && (isSameClock || instantOf(before) === instantOf(after));
}

/**
 * A database may round a value or drop an offset in silence, so the person is told when it does.
 */
async function written(running: Running, writer: Writer, draft: Draft): Promise<Row> {
  const row = await draft.write(writer);
  for (const column of row.table.columns) {
    const [given, stored] = [draft.edits.get(column.name), row.values[column.name]];
    if (given && stored && !isKept(column, given, stored))
      running.stage.note(running.phrase('kept_otherwise', {field: labelOf(column), stored, given}));
  }
  return row;
}

/** The hook's changes go to a copy, so that after a failure the draft is as it was typed. */
export async function writeDraft(running: Running, writer: Writer, draft: Draft): Promise<Row> {
  if (!hooksWrites(running)) return written(running, writer, draft);
  const action = draft.row ? 'change' : 'add';
  const record = {...draft.values};
  if (!(await running.hook('before_file_io', {record, writer, action})))
    throw new HookFailure(running.phrase('not_saved'));
  const final = draft.copy();
  final.set(changesIn(record, draft.values));
  const row = await written(running, writer, final);
  await running.hook('after_file_io', {record: {...row.values}, writer, action});
  return row;
}

export async function deleteRow(running: Running, writer: Writer, row: Row): Promise<void> {
  const details = {record: {...row.values}, writer, action: 'delete'} as const;
  if (!(await running.hook('before_file_io', details)))
    throw new HookFailure(running.phrase('not_deleted'));
  await writer.delete(row);
  await running.hook('after_file_io', details);
}
