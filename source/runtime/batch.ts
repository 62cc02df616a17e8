// This file runs a batch with no terminal, for `scrpaint batch` and for generated applications.
import {constants} from 'node:os';
import {openDatabase} from '../database/open.ts';
import {Stopped} from '../database/types.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import {runPass} from '../procedures/batch/pass.ts';
import {countSelected, outcomeText} from '../procedures/batch/selected.ts';
import type {UserCode, Running} from '../procedures/running.ts';
import {startSession} from '../procedures/engines.ts';
import {askPassword} from './ask-line.ts';
import {reportError, reportNote} from './report-error.ts';
import {findOfKind, requiredDatabase, stopSignals, unseenStage} from './unattended.ts';

type BatchFlags = Readonly<{db?: string; 'dry-run'?: boolean}>;

/** The process exits with this status when a hook says not to begin. */
const declined = 1;

/** A first signal rolls back and says where it stopped. A second ends the process at once. */
async function runUntilStopped(running: Running): Promise<number> {
  let signal: (typeof stopSignals)[number] | undefined;
  const interruption = (): Stopped =>
    new Stopped(running.locale, running.phrase('batch_interrupted', {signal: signal!}));
  for (const each of stopSignals) {
    process.once(each, () => {
      signal = each;
      running.database.interrupt(interruption());
    });
  }
  try {
    const count = await runPass(running, {}, () => {
      if (signal) throw interruption();
    });
    process.stdout.write(`${outcomeText(running, count)}\n`);
    return 0;
  } catch (error) {
    if (!signal) throw error;
    reportError(error);
    return 128 + constants.signals[signal];
  }
}

async function tryOut(running: Running): Promise<number> {
  process.stdout.write(`${outcomeText(running, await countSelected(running, {}), 'would_be_')}\n`);
  return 0;
}

export async function runUnattended(
  file: ScreenFile,
  name: string,
  flags: BatchFlags,
  code?: UserCode,
): Promise<number> {
  const procedure = findOfKind(file, name, 'batch', ({template}) => template === 'batch');
  const isDry = flags['dry-run'] === true;
  const options = isDry ? {rollsBack: true, needsFile: true} : {onCreate: reportNote};
  const database = await openDatabase(requiredDatabase(flags.db), file, {
    ...options,
    askPassword,
    onNote: reportNote,
  });
  try {
    const session = startSession(file, database, unseenStage(), code);
    const work = (): Promise<number | undefined> =>
      session.open(procedure, {}, isDry ? tryOut : runUntilStopped);
    return (await session.asProgram(work)) ?? declined;
  } finally {
    await database.close();
  }
}
