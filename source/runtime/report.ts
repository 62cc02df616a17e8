// This file runs a report with no terminal, for `scrpaint report` and for generated applications.
import {constants} from 'node:os';
import {openDatabase} from '../database/open.ts';
import type {Database} from '../database/types.ts';
import {isReport} from '../model/app/report-names.ts';
import {chosenFormat} from '../model/chosen-format.ts';
import {UserError} from '../model/errors.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import {localeOf} from '../model/locale/locale.ts';
import type {UserCode} from '../procedures/running.ts';
import {startSession} from '../procedures/engines.ts';
import {StageClosed} from '../procedures/stage.ts';
import type {FormatName} from '../procedures/call.ts';
import {checkNotAmong, fileOutput, standardOutput} from '../procedures/report/output.ts';
import {askPassword} from './ask-line.ts';
import {reportNote} from './report-error.ts';
import {findOfKind, requiredDatabase, stopSignals, unseenStage} from './unattended.ts';

export type ReportOptions = Readonly<{db: string; format: FormatName; out?: string}>;

export type ReportFlags = Readonly<{db?: string; format?: string; out?: string}>;

export function reportOptionsOf(flags: ReportFlags): ReportOptions {
  const out = flags.out === '-' ? undefined : flags.out;
  const wanted = flags.format ?? (/\.csv$/i.test(out ?? '') ? 'csv' : 'text');
  const format = chosenFormat(['text', 'csv'], wanted);
  const db = requiredDatabase(flags.db);
  if (out === '') throw new UserError('--out needs the name of a file.');
  return {db, format, out};
}

/**
 * Closing the database stops its query, and ending by `exit` removes the unfinished file. The
 * function that is returned stops listening, or waits for the exit if a signal has come.
 */
function exitOnSignals(database: Database): () => Promise<void> {
  let exiting: Promise<never> | undefined;
  const exit = (signal: NodeJS.Signals): void => {
    const end = (): never => process.exit(128 + constants.signals[signal]);
    exiting = exiting ? end() : database.close().then(end, end);
  };
  for (const signal of stopSignals) process.on(signal, exit);
  return async () => {
    await exiting;
    for (const signal of stopSignals) process.off(signal, exit);
  };
}

export async function printReport(
  file: ScreenFile,
  name: string,
  {db, format, out}: ReportOptions,
  code?: UserCode,
): Promise<void> {
  const procedure = findOfKind(file, name, 'report', isReport);
  const locale = localeOf(file);
  if (out !== undefined) checkNotAmong(locale, out, [db]);
  const database = await openDatabase(db, file, {
    onCreate: reportNote,
    onNote: reportNote,
    askPassword,
  });
  const restoreSignals = exitOnSignals(database);
  try {
    const open = out === undefined ? standardOutput : () => fileOutput(locale, out);
    const stage = unseenStage();
    // Nobody is there to answer, so whatever would wait for a key ends instead.
    stage.close();
    const session = startSession(file, database, stage, code);
    await session.asProgram(() => session.run(procedure, {order: {format, open}}));
  } catch (error) {
    if (!(error instanceof StageClosed)) throw error;
    throw new UserError(
      `${procedure.name} asks something on the screen. Run it in the application.`,
    );
  } finally {
    await restoreSignals();
    await database.close();
  }
}
