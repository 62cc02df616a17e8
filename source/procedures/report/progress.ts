// A box shows how far a report has come, and Esc stops the report.
import {Stopped} from '../../database/types.ts';
import {paintedScreenOf} from '../../model/app/application.ts';
import {progressBar} from '../progress-bar.ts';
import type {Running} from '../running.ts';
import {Sheet} from '../sheet.ts';
import type {ReportProgress} from '../call.ts';
import {progressScreenOf} from '../../model/layout/dialogs.ts';

/**
 * The box is drawn at most once in this many milliseconds. A report that is done sooner shows none.
 */
const betweenFrames = 100;

/** Esc throws `Stopped`, if the report allows it. */
export function withProgress(
  running: Running,
  work: (watch: ReportProgress) => Promise<void>,
): Promise<void> {
  const {file, procedure, stage, table} = running;
  const checkKeys = (): void => {
    if (stage.takeEscape() && procedure.escape) throw new Stopped(running.locale);
  };
  const waiting = (watch: ReportProgress): Promise<void> =>
    stage.waitWith({escape: procedure.escape ? 'any' : 'never'}, () => work(watch));
  if (!table || !procedure.progress) return waiting(checkKeys);
  const painted = paintedScreenOf(file, procedure);
  const sheet = new Sheet(running, painted ?? progressScreenOf(file, procedure));
  if (procedure.escape) sheet.say(running.phrase('hint_stop_report'));
  const bar = sheet.screen.fields.find(({name}) => name === 'Progress');
  let drawnAt = performance.now();
  const watch: ReportProgress = (done, all) => {
    checkKeys();
    if (performance.now() - drawnAt < betweenFrames) return;
    drawnAt = performance.now();
    sheet.showMemory();
    if (bar) sheet.set({Progress: progressBar(bar.width, all ? done / all : 0)});
    if (!painted)
      sheet.set({RecordNumber: String(done), PageNumber: running.locals.get('PageNumber')!});
    stage.showProgress();
  };
  return stage.show(sheet.layer, () => waiting(watch));
}
