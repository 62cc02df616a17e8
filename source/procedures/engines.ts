import type {EngineName} from '../model/app/templates.ts';
import {runBatch} from './batch/run.ts';
import type {Result} from './call.ts';
import {runCode} from './code.ts';
import {runFile} from './file/run.ts';
import {runList} from './list/run.ts';
import {runMenu} from './menu.ts';
import {runRecord} from './record/index.ts';
import {runRedirect} from './redirect/run.ts';
import {runReport} from './report/run.ts';
import type {Running} from './running.ts';
import {runView} from './view/run.ts';

export const engines: Record<EngineName, (running: Running) => Promise<Result>> = {
  list: runList,
  record: runRecord,
  menu: runMenu,
  batch: runBatch,
  redirect: runRedirect,
  file: runFile,
  view: runView,
  report: runReport,
  code: runCode,
};
