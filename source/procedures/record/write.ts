// Writing a draft, between the user's two hooks.
import type {Row, Writer} from '../../database/types.ts';
import {HookFailure} from '../hooks.ts';
import type {Running} from '../running.ts';
import {changesIn} from '../sheet-hooks.ts';
import type {Draft} from './draft.ts';

export const hooksWrites = (running: Running): boolean =>
  running.hasHook('before_file_io') || running.hasHook('after_file_io');

/** The hook's changes go to a copy, so that after a failure the draft is as it was typed. */
export async function writeDraft(running: Running, writer: Writer, draft: Draft): Promise<Row> {
  if (!hooksWrites(running)) return draft.write(writer);
  const action = draft.row ? 'change' : 'add';
  const record = {...draft.values};
  if (!(await running.hook('before_file_io', {record, writer, action})))
    throw new HookFailure('The record was not saved.');
  const final = draft.copy();
  final.set(changesIn(record, draft.values));
  const row = await final.write(writer);
  await running.hook('after_file_io', {record: {...row.values}, writer, action});
  return row;
}

export async function deleteRow(running: Running, writer: Writer, row: Row): Promise<void> {
  const details = {record: {...row.values}, writer, action: 'delete'} as const;
  if (!(await running.hook('before_file_io', details)))
    throw new HookFailure('The record was not deleted.');
  await writer.delete(row);
  await running.hook('after_file_io', details);
}
