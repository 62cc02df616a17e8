// A report with no terminal, as `scrpaint report` runs it.
import {constants} from 'node:os';
import {openDatabase} from '../../database/open.ts';
import {namesOf} from '../../model/app/named.ts';
import {isReport} from '../../model/app/report-names.ts';
import {UserError} from '../../model/errors.ts';
import {quoted} from '../../model/problem.ts';
import {suggestion} from '../../model/suggest.ts';
import type {ScreenFile} from '../../model/types.ts';
import type {UserCode} from '../hooks.ts';
import {findProcedure, Session} from '../session.ts';
import {Stage, StageClosed} from '../stage.ts';
import type {FormatName} from './format.ts';
import {checkNotAmong, fileOutput, standardOutput} from './output.ts';

export type ReportOptions = Readonly<{db: string; format: FormatName; out?: string}>;

export type ReportFlags = Readonly<{db?: string; format?: string; out?: string}>;

export function reportOptionsOf({db, format: asked, out: named}: ReportFlags): ReportOptions {
  const out = named === '-' ? undefined : named;
  const wanted = asked ?? (/\.csv$/i.test(out ?? '') ? 'csv' : 'text');
  const format = (['text', 'csv'] as const).find((each) => each === wanted.toLowerCase());
  if (!format) throw new UserError(`Unknown format ${quoted(wanted)}. Use one of: text, csv.`);
  if (db === undefined) throw new UserError('Name the database, as in --db shop.db.');
  if (out === '') throw new UserError('--out needs the name of a file.');
  return {db, format, out};
}

/** Ending by `exit` takes the unfinished file away. Gives the way to undo it. */
function exitOnSignals(): () => void {
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
  const exit = (signal: NodeJS.Signals): never => process.exit(128 + constants.signals[signal]);
  for (const signal of signals) process.on(signal, exit);
  return () => signals.forEach((signal) => process.off(signal, exit));
}

export async function printReport(
  file: ScreenFile,
  name: string,
  {db, format, out}: ReportOptions,
  code?: UserCode,
): Promise<void> {
  const procedure = findProcedure(file, name);
  if (!isReport(procedure)) {
    const reports = namesOf(file.procedures.filter(isReport));
    const advice = reports.length > 0 ? suggestion(name, reports) : 'Add one to the file.';
    throw new UserError(`${procedure.name} is a ${procedure.template}, not a report. ${advice}`);
  }
  if (out !== undefined) checkNotAmong(out, [db]);
  const database = await openDatabase(db, file);
  const restoreSignals = exitOnSignals();
  try {
    const open = out === undefined ? standardOutput : () => fileOutput(out);
    const stage = new Stage({rows: 24, cols: 80}, {draw() {}, beep() {}});
    // Nobody is there to answer, so whatever would wait for a key ends instead.
    stage.close();
    const session = new Session(file, database, stage, code);
    await session.asProgram(() => session.run(procedure, {order: {format, open}}));
  } catch (error) {
    if (!(error instanceof StageClosed)) throw error;
    throw new UserError(
      `${procedure.name} asks something on the screen. Run it in the application.`,
    );
  } finally {
    restoreSignals();
    await database.close();
  }
}
