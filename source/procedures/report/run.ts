// This engine runs a report in an application. It finds out where the report goes, and shows it
// afterwards.
import {mkdirSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {Stopped} from '../../database/types.ts';
import {fileSpec} from '../../model/app/application.ts';
import {reportTitleOf} from '../../model/layout/report-bands.ts';
import {reportColumnsOf} from '../../model/layout/report-columns.ts';
import {clearLeftovers, temporaryIn} from '../../model/files/temporary-files.ts';
import {fileFailure} from '../file-failure.ts';
import {tell} from '../ask.ts';
import {cancelled, type Result, type Destination, type FormatName} from '../call.ts';
import {showFile} from '../view/run.ts';
import {sendToPrinter} from '../redirect/printer.ts';
import {Running} from '../running.ts';
import {checkNotAmong, fileOutput} from './output.ts';
import {withProgress} from './progress.ts';
import {writeReport} from './write.ts';

/** Any procedure may serve as the Redirect, by leaving a file's name in `FileSpec`. */
async function destinationOf({procedure, session}: Running): Promise<Destination | undefined> {
  if (procedure.redirect === undefined) return {to: 'screen'};
  const {done, destination} = await session.call(procedure.redirect);
  if (!done || destination) return done ? destination : undefined;
  const path = session.variables.get(fileSpec.name);
  return path ? {to: 'file', path, format: /\.csv$/i.test(path) ? 'csv' : 'text'} : {to: 'screen'};
}

async function withScratchFile(
  {locale, procedure: {name}}: Running,
  work: (path: string) => Promise<void>,
): Promise<void> {
  clearLeftovers(tmpdir());
  const folder = temporaryIn(tmpdir());
  try {
    mkdirSync(folder, {mode: 0o700});
  } catch (error) {
    throw fileFailure(locale, 'write_in', tmpdir(), error);
  }
  const remove = (): void => rmSync(folder, {recursive: true, force: true});
  process.once('exit', remove);
  await work(join(folder, `${name}.txt`)).finally(() => (process.off('exit', remove), remove()));
}

async function send(running: Running, destination: Destination): Promise<void> {
  const {file, procedure, session, stage, database, locale} = running;
  const title = reportTitleOf(file, procedure);
  const write = (path: string, format: FormatName): Promise<void> =>
    withProgress(running, (watch) =>
      writeReport(running, {
        format,
        open: () => fileOutput(locale, path),
        watch,
      }),
    );
  const view = async (path: string): Promise<void> => {
    if (procedure.view === undefined) return showFile(running, path, title);
    session.variables.set(fileSpec.name, path);
    await session.call(procedure.view, {path});
  };
  if (destination.to === 'file') {
    const {path, format} = destination;
    checkNotAmong(locale, path, [database.name]);
    await write(path, format);
    if (procedure.view) return view(path);
    return tell(stage, running.phrase('report_written', {title, path}), 'note');
  }
  return withScratchFile(running, async (path) => {
    await write(path, 'text');
    if (destination.to === 'screen' || !(await sendToPrinter(running, path, title)))
      await view(path);
    if (session.variables.get(fileSpec.name) === path) session.variables.set(fileSpec.name, '');
  });
}

/** A report that names no columns prints all those that the user may read, and says which it lacks. */
async function withReadableColumns(running: Running): Promise<Running> {
  const {file, procedure, table, database, session, request} = running;
  if (!table || procedure.columns?.length || procedure.detail !== undefined) return running;
  const {children} = procedure;
  const pathsIn = (format: FormatName): string[] =>
    reportColumnsOf(file, procedure, format).map(({source}) => source);
  const [plain, printed] = [pathsIn('csv'), pathsIn('text')];
  const hidden = await database.unreadable({table, children, columns: [...plain, ...printed]});
  const columns = plain.filter((path) => !hidden.includes(path));
  if (hidden.length === 0 || columns.length === 0) return running;
  const lacking = plain.filter((path) => hidden.includes(path)).join(', ');
  if (lacking)
    running.stage.note(
      running.phrase('report_leaves_out', {name: procedure.name, columns: lacking}),
    );
  return new Running(session, {...procedure, columns}, request);
}

export async function runReport(running: Running): Promise<Result> {
  const {order} = running.request;
  if (order) return (await writeReport(await withReadableColumns(running), order), {done: true});
  const destination = await destinationOf(running);
  if (!destination) return cancelled;
  try {
    await send(await withReadableColumns(running), destination);
    return {done: true};
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    await tell(running.stage, running.phrase('report_stopped'), 'note');
    return cancelled;
  }
}
