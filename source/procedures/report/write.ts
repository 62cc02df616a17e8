// This file writes a report or a Print, from its first hook to its last line.
import {classOf, isLive} from '../../model/app/meanings.ts';
import {bandsOf} from '../../model/layout/report-bands.ts';
import {currentDay, dateText, isoPicture} from '../../model/values/date.ts';
import type {Running} from '../running.ts';
import {CsvFormat} from './csv.ts';
import type {ReportFormat} from './format.ts';
import type {Order} from '../call.ts';
import {measured} from './measure.ts';
import type {ReportOutput} from './output.ts';
import {ReportPass} from './pass.ts';
import {hasHooks, reportPlanOf, type ReportPlan} from './plan.ts';
import {TextFormat} from './text.ts';
import {ReportTotals} from './totals.ts';

type ReportJob = Order & Readonly<{output: ReportOutput}>;

/** A report is plain if its rows are just what the database gives, with nothing to work out. */
function isPlain(running: Running, {columns}: CsvFormat): boolean {
  const {children = [], formulas = []} = running.procedure;
  return (
    children.length === 0 &&
    columns.length > 0 &&
    !hasHooks(running) &&
    formulas.every((each) => /(^|:)filter$|^(setup|sum|avg|cnt)$/.test(classOf(each))) &&
    columns.every(({source}) => running.meaningOf(source)?.kind === 'column')
  );
}

async function writePlain(
  running: Running,
  plan: ReportPlan,
  csv: CsvFormat,
  job: ReportJob,
): Promise<void> {
  const columns = csv.columns.map(({source}) => source);
  let done = 0;
  for await (const part of running.database.scan({...plan.query, columns})) {
    csv.details(part);
    await job.output.write(csv.take());
    job.watch?.((done += part.count));
  }
}

async function formatFor(
  running: Running,
  plan: ReportPlan | undefined,
  totals: ReportTotals,
  {format, output, watch}: ReportJob,
): Promise<{format: ReportFormat; count?: number}> {
  if (format === 'csv') return {format: new CsvFormat(running, totals, output.isForScreen)};
  const {measure, count} = await measured(running, plan, (done) => watch?.(done));
  const bands = bandsOf(running.file, running.procedure, measure);
  return {format: new TextFormat(running, totals, bands, output.isForScreen ? '\n' : '\f'), count};
}

async function writeRecords(running: Running, job: ReportJob): Promise<ReportFormat> {
  running.runFormulas('setup');
  await running.hook('before_set');
  const [plan, totals] = [reportPlanOf(running), new ReportTotals(running)];
  await running.hook('before_loop');
  const {format, count} = await formatFor(running, plan, totals, job);
  format.begin();
  if (format instanceof CsvFormat && isPlain(running, format))
    return (await writePlain(running, plan, format, job), format);
  const pass = new ReportPass(running, plan, totals, format);
  let done = 0;
  for await (const part of running.database.scan(plan.query, plan.groups.length)) {
    if (!(await pass.take(part))) break;
    await job.output.write(format.take());
    job.watch?.((done += part.count), count);
  }
  await pass.closeGroups();
  totals.publish('report');
  await running.hook('before_grand_totals');
  format.grandTotals(pass.record);
  await running.hook('before_final_page');
  format.end(pass.record);
  return format;
}

/** Every formula is computed once, whatever its class. */
async function writePrint(running: Running, job: ReportJob): Promise<ReportFormat> {
  const formulas = running.procedure.formulas ?? [];
  const stored = formulas.filter(
    (f) => !isLive(f) || running.meaningOf(f.name!)?.kind !== 'formula',
  );
  for (const kind of new Set(stored.map(classOf))) running.runFormulas(kind);
  await running.hook('after_formulas');
  const {format} = await formatFor(running, undefined, new ReportTotals(running), job);
  format.begin();
  await running.hook('before_detail');
  format.detail({}, () => {});
  await running.hook('after_detail');
  await running.hook('before_final_page');
  format.end({});
  await running.hook('after_final_page');
  return format;
}

/** The output is whole, or else it is given up. */
export async function writeReport(running: Running, order: Order): Promise<void> {
  const {locals, table} = running;
  locals.set('ReportDate', dateText(currentDay(), isoPicture)!).set('RecordNumber', '0');
  locals.set('PageNumber', '1').set('LineNumber', '1');
  const job = {...order, output: order.open()};
  try {
    await running.hook('before_title_page');
    const format = await (table ? writeRecords : writePrint)(running, job);
    await job.output.write(format.take());
    job.output.finish();
  } finally {
    job.output.close();
  }
}
