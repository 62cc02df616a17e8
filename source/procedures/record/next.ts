import type {Values} from '../../model/app/values.ts';
import type {Running} from '../running.ts';

/** Calls the procedure that follows an accepted record, if there is one. */
export async function callNext(running: Running, values: Values): Promise<void> {
  const {next} = running.procedure;
  const details = {record: {...values}};
  if (!next || !(await running.tryHook('setup_next_procedure', details))) return;
  await running.session.call(next);
  await running.tryHook('return_from_next_procedure', details);
}
