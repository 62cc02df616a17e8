import {constants} from 'node:os';
import {openDatabase} from '../database/open.ts';
import {UserError} from '../model/errors.ts';
import {loadScreenFile} from '../model/load.ts';
import {runPass} from '../procedures/batch/pass.ts';
import {countOf} from '../procedures/batch/selected.ts';
import {outcomeText} from '../procedures/batch/words.ts';
import {Running} from '../procedures/running.ts';
import {findProcedure, Session} from '../procedures/session.ts';
import {Stage} from '../procedures/stage.ts';
import type {Run} from './commands.ts';
import {reportError} from './report-error.ts';

const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A first signal rolls back and says where it stopped. A second ends the process at once. */
async function runUntilStopped(running: Running): Promise<number> {
  let signal: (typeof stopSignals)[number] | undefined;
  for (const each of stopSignals) process.once(each, () => (signal = each));
  try {
    const count = await runPass(running, {}, () => {
      if (signal) throw new UserError(`It was interrupted by ${signal}.`);
    });
    process.stdout.write(`${outcomeText(running, count)}\n`);
    return 0;
  } catch (error) {
    if (!signal) throw error;
    reportError(error);
    return 128 + constants.signals[signal];
  }
}

export const run: Run = async ([path = '', name], flags) => {
  const {file} = loadScreenFile(path);
  const procedure = findProcedure(file, name);
  if (procedure.template !== 'batch') {
    const batches = file.procedures.filter(({template}) => template === 'batch');
    const advice = batches[0] ? `Name one, such as ${batches[0].name}` : `${path} has none`;
    throw new UserError(`${procedure.name} is a ${procedure.template}, not a batch. ${advice}.`);
  }
  if (typeof flags.db !== 'string') throw new UserError('Name the database, as in --db shop.db.');
  const isDry = flags['dry-run'] === true;
  const database = await openDatabase(flags.db, file, {rollsBack: isDry});
  try {
    const unseen = new Stage({rows: 24, cols: 80}, {draw() {}, beep() {}});
    const running = new Running(new Session(file, database, unseen), procedure, {});
    if (!isDry) return await runUntilStopped(running);
    process.stdout.write(`${outcomeText(running, await countOf(running, {}), 'would be')}\n`);
    return 0;
  } finally {
    await database.close();
  }
};
