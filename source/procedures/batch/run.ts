// This engine runs a batch's screen, which says what the batch will do and then shows its progress.
import {setTimeout as sleep} from 'node:timers/promises';
import {Stopped} from '../../database/types.ts';
import {paintedScreenOf} from '../../model/app/application.ts';
import {batchScreenOf} from '../../model/layout/dialogs.ts';
import {named} from '../../model/app/named.ts';
import {UserError} from '../../model/errors.ts';
import {hintLine} from '../hints.ts';
import {tell} from '../ask.ts';
import {cancelled, type Result} from '../call.ts';
import {okOrCancelOf, Sheet} from '../sheet.ts';
import {progressBar} from '../progress-bar.ts';
import type {Running} from '../running.ts';
import {runPass, type BatchProgress} from './pass.ts';
import {countSelected, outcomeText} from './selected.ts';

const lookEvery = 20;

function showProgress(sheet: Sheet, done: number, all: number | undefined): void {
  const {procedure, stage} = sheet.running;
  const {counter, progress_char: mark = ''} = procedure;
  const cells = named(sheet.screen.fields, 'Progress')?.width ?? 0;
  const count = all === undefined ? '' : sheet.running.phrase('batch_counter', {done, count: all});
  sheet.set({
    Progress: progressBar(cells, all ? done / all : 0, mark),
    Counter: counter ? count : '',
  });
  stage.refresh();
}

/**
 * Keys do not wait for the count. The result is undefined if the count failed or was no longer
 * wanted.
 */
async function showCount(sheet: Sheet, signal: AbortSignal): Promise<number | undefined> {
  const {running} = sheet;
  try {
    const count = await countSelected(running, sheet.values, signal);
    if (signal.aborted) return undefined;
    sheet.set({Selected: outcomeText(running, count, 'will_be_')});
    showProgress(sheet, 0, count);
    return count;
  } catch (error) {
    if (signal.aborted) return undefined;
    if (!(error instanceof UserError)) throw error;
    sheet.refuse(error.message);
    running.stage.refresh();
    return undefined;
  }
}

/** Esc or a click on Cancel calls the batch off. Other keys stay in the queue. */
async function isCalledOff(sheet: Sheet): Promise<boolean> {
  const {stage} = sheet.running;
  if (stage.takeEscape()) return true;
  for (const event of stage.takeUnhandled()) {
    if (event.type !== 'mouse') stage.send(event);
    else if (okOrCancelOf(await sheet.handle(event)) === 'cancel') return true;
  }
  return false;
}

async function work(sheet: Sheet, counted: Promise<number | undefined>): Promise<Result> {
  const {running} = sheet;
  const {stage, procedure} = running;
  const look = async (): Promise<void> => {
    if (await isCalledOff(sheet)) throw new Stopped(running.locale);
  };
  sheet.say(`${running.phrase('batch_working')}  ${running.phrase('hint_cancel')}`);
  stage.refresh();
  try {
    // A count that overlapped the transaction would see the batch's own changes.
    while ((await Promise.race([counted, sleep(lookEvery, null)])) === null) await look();
    const all = await counted;
    const watcher: BatchProgress = (done) => {
      showProgress(sheet, done, all);
      stage.showProgress();
      return look();
    };
    const count = await stage.waitWith({escape: 'any'}, () =>
      runPass(running, sheet.values, watcher),
    );
    showProgress(sheet, count, count);
    sheet.showMemory();
    sheet.say('');
    await tell(stage, outcomeText(running, count), 'note');
    return {done: true};
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    sheet.say('');
    if (error instanceof Stopped || error.cause instanceof Stopped)
      await tell(stage, running.phrase('batch_cancelled', {name: procedure.name}), 'note');
    else await tell(stage, error.message);
    return cancelled;
  }
}

export async function runBatch(running: Running): Promise<Result> {
  const {file, procedure, stage, session} = running;
  const sheet = new Sheet(
    running,
    paintedScreenOf(file, procedure) ?? batchScreenOf(file, procedure),
  );
  sheet.showMemory();
  sheet.set({Selected: running.phrase('batch_counting')});
  showProgress(sheet, 0, undefined);
  sheet.say(hintLine(running.locale, ['hint_start', 'hint_cancel']));
  let counting = new AbortController();
  const given = (): string => {
    const {Selected, Progress, Counter, ...typed} = sheet.values;
    return JSON.stringify([typed, [...session.variables]]);
  };
  return stage.show(sheet.layer, async () => {
    try {
      await sheet.open();
      let counted = showCount(sheet, counting.signal);
      await sheet.arrive();
      for (;;) {
        const event = await stage.next();
        const before = given();
        const answer = okOrCancelOf(await sheet.handle(event));
        if (answer === 'cancel') return cancelled;
        if (given() !== before) {
          counting.abort();
          counted = showCount(sheet, (counting = new AbortController()).signal);
        }
        if (answer === 'ok') return await work(sheet, counted);
      }
    } finally {
      counting.abort();
    }
  });
}
