// This engine runs Browse, List, Table21, Select, Lookup and Validate.
import {Stopped, Superseded} from '../../database/types.ts';
import {UserError} from '../../model/errors.ts';
import {tell} from '../ask.ts';
import {cancelled, type Result} from '../call.ts';
import type {Running} from '../running.ts';
import {isEscape, type WaitPolicy} from '../waiting.ts';
import {callFrom} from './actions.ts';
import {handleListEvent, untilClosed} from './input.ts';
import {RunningList} from './list.ts';
import {answerAtOnce, matchOf, nearestTo} from './lookup.ts';
import {listLayerOf} from './view.ts';

const millisecondsBetweenLooks = 2000;
/**
 * Before it reads a page again unasked, the list rests this many times as long as the last read
 * took.
 */
const restPerRead = 20;

const unasked: WaitPolicy = {isUnasked: true, isOvertakenBy: () => true};

/**
 * The list stays open when the database refuses something. A message that is too long for the
 * bottom line gets a box.
 */
async function guarded(
  list: RunningList,
  work: () => Promise<void>,
  isAsked = true,
): Promise<void> {
  const {stage} = list.running;
  try {
    await work();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    if (error instanceof Superseded) return;
    list.isStopped = error instanceof Stopped;
    if (isAsked && error.message.length > stage.size.cols - 2) await tell(stage, error.message);
    else list.problem = error.message;
  }
}

async function open(list: RunningList): Promise<void> {
  const {running, query} = list;
  const start = (await matchOf(running, query)) ?? (await nearestTo(running, query));
  await list.fill(start, 0);
  const read = list.pager.current?.values;
  const denied = new Set(list.scope.shown.filter((path) => read && !Object.hasOwn(read, path)));
  if (denied.size > 0)
    running.stage.note(running.phrase('unreadable_left_empty', {columns: [...denied].join(', ')}));
}

/** The result is false if the person stopped the list before there was anything to see. */
async function hasOpened(list: RunningList): Promise<boolean> {
  const policy = {...untilClosed, dropsKeys: true};
  await guarded(list, () => list.running.stage.waitWith(policy, () => open(list)));
  return list.isOpen || !list.isStopped;
}

/** Totals that a hook filters are added up a step at a time, until a key comes. */
async function addUp({totals, running: {stage}}: RunningList): Promise<void> {
  if (totals.needsSteps) stage.refresh();
  while (totals.needsSteps && !stage.upcoming) await stage.waitWith(unasked, () => totals.step());
}

/** Reading again shows what others have changed, and recovers from a failed read. */
async function look(list: RunningList): Promise<void> {
  const {pager, totals} = list;
  if (list.isOpen) await pager.reread();
  else await list.fill(pager.current);
  list.problem = '';
  // A List's totals are of the records as they were loaded.
  if (!list.loaded) totals.renew(list.query, list.texts);
}

/** The terminal may have been resized during any event, so the list is fitted to it after each. */
async function settle(list: RunningList): Promise<void> {
  const {pager, running, window} = list;
  window.fit(running.stage.size);
  while (pager.height !== list.height) {
    pager.height = list.height;
    if (list.isOpen) await pager.reread();
    window.fit(running.stage.size);
  }
  const row = running.procedure.hot_records && (await list.take());
  if (row && row.id === pager.current?.id) pager.showAs(row);
}

async function browse(list: RunningList): Promise<Result> {
  const {running, window, scope} = list;
  const [{sheet}, {stage}] = [window, running];
  window.fit(running.stage.size);
  const awaitsRange = scope.rangeColumns.some(
    (column) => scope.entryFieldOf(column) && !Object.hasOwn(list.query.equal!, column.name),
  );
  if (!awaitsRange) window.focusList();
  await sheet.open();
  const restAfter = (start: number): number =>
    Math.max(
      millisecondsBetweenLooks,
      list.problem ? 0 : restPerRead * (performance.now() - start),
    );
  const began = performance.now();
  if (!(await hasOpened(list))) return cancelled;
  let rest = restAfter(began);
  if (list.isOpen && !list.pager.current && !(await sheet.runHook('no_records_found')))
    return cancelled;
  await guarded(list, () => sheet.arrive());
  let selected: string | undefined;
  while (!list.result) {
    await guarded(list, () => settle(list), false);
    list.showRecord();
    const id = list.pager.current?.id;
    if (id !== undefined && id !== selected) await sheet.runHook('process_selected_record');
    selected = id;
    await sheet.runHook('end_of_general_formulas');
    await addUp(list);
    // Only a shared database can be changed by others, so only then does the list look again.
    const looksAgain = running.file.application.shared && !list.isStopped;
    const event = await stage.next(looksAgain ? rest : undefined);
    window.fit(running.stage.size);
    if (event.type === 'tick' || event.type === 'resize') {
      const start = performance.now();
      if (!list.isStopped)
        await guarded(list, () => stage.waitWith(unasked, () => look(list)), false);
      rest = restAfter(start);
    } else {
      list.problem = '';
      list.isStopped = false;
      if (!list.isOpen && !isEscape(event)) await guarded(list, () => look(list), false);
      if (!list.isStopped) await guarded(list, () => handleListEvent(list, event));
    }
  }
  return list.result;
}

export async function runList(running: Running): Promise<Result> {
  const {procedure, session, stage} = running;
  const list = new RunningList(running, callFrom);
  const answer = await answerAtOnce(running, list.query);
  if (answer) return answer;
  try {
    const result = await stage.show(listLayerOf(list), () => browse(list));
    if (!result.done && procedure.template === 'select') session.records.delete(list.query.table);
    return result;
  } finally {
    list.totals.stop();
  }
}
