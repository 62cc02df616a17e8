// This file carries out the actions of a list's buttons and keys.
import type {Row} from '../../database/types.ts';
import type {Action} from '../../model/app/templates.ts';
import {UserError} from '../../model/errors.ts';
import {cancelled, type ProcedureRequest, type Result} from '../call.ts';
import type {RunningList} from './list.ts';
import {picked} from './lookup.ts';

/** The record under the bar is read afresh. The result is undefined if the list is empty. */
async function recordInHand(list: RunningList): Promise<Row | undefined> {
  const {current} = list.pager;
  const row = await list.take();
  if (row || !current) return row;
  await list.fill(current);
  throw new UserError(list.running.phrase('record_gone'));
}

/**
 * The list shows what a called procedure may have changed, and the bar goes to the record that was
 * saved.
 */
async function follow(
  list: RunningList,
  old: Row | undefined,
  saved: Row | undefined,
): Promise<void> {
  const {loaded, pager, running} = list;
  const isInSight = pager.visible.findIndex(({id}) => id === saved?.id);
  const [row, line] = [saved ?? pager.current, isInSight < 0 ? pager.line : isInSight];
  // A list that shows its first record keeps it in sight, so a short list does not scroll when a
  // record is added.
  const wanted = pager.hasAbove ? line : pager.height;
  if (!loaded || running.procedure.rebuild) return list.fill(row, wanted);
  await loaded.follow(old, saved);
  await (row ? pager.land(row, wanted) : pager.first());
  await list.retotal();
}

async function update(
  list: RunningList,
  action: NonNullable<ProcedureRequest['action']>,
): Promise<void> {
  const {procedure, session} = list.running;
  const row = await (action === 'add' ? list.take() : recordInHand(list));
  if (!row && action !== 'add') return;
  const request = action === 'add' ? {action, primed: list.query.equal} : {action, row};
  const {sheet} = list.window;
  if (!(await sheet.runHook('before_update', {action}))) return;
  // The form's lookups move other tables' records, which this list's filter may read.
  const records = new Map(session.records);
  const {done, row: saved} = await session.call(procedure.update!, request);
  for (const [table, record] of records) session.records.set(table, record);
  const isOurs = action !== 'delete' && saved?.table === list.query.table;
  await follow(list, done && action !== 'add' ? row : undefined, isOurs ? saved : undefined);
  await sheet.runHook('after_update', {action});
}

/** The called procedure finds the record under the bar as the current record of its table. */
export async function callFrom(
  list: RunningList,
  name: string,
  request?: ProcedureRequest,
): Promise<Result> {
  await list.take();
  const result = await list.running.session.call(name, request);
  if (list.isOpen && !request?.field) await follow(list, undefined, undefined);
  return result;
}

export async function doListAction(list: RunningList, action: Action): Promise<void> {
  if (action === 'return') list.result = cancelled;
  if (!list.window.actions.has(action)) return;
  list.window.focusList();
  if (action === 'select') {
    const row = await recordInHand(list);
    list.result = row && picked(list.running, row);
  } else await update(list, action === 'insert' ? 'add' : (action as 'change' | 'delete'));
}

/** Enter and a double click do this action. */
export const usualAction = ({window}: RunningList): Action =>
  window.actions.has('select') ? 'select' : 'change';
