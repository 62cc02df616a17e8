import type {Values} from '../../model/app/values.ts';
import type {Running} from '../running.ts';
import {tryHook} from '../sheet-hooks.ts';

/** Calls the procedure that follows an accepted record, if there is one. */
export async function callNext(running: Running, values: Values): Promise<void> {
  const {next} = running.procedure;
  const details = {record: {...values}};
  if (!next || !(await tryHook(running, 'setup_next_procedure', details))) return;
  await running.session.call(next);
  await tryHook(running, 'return_from_next_procedure', details);
}
