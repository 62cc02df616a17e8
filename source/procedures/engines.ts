import type {EngineName} from '../model/app/templates.ts';
import type {Result} from './call.ts';
import {runCode} from './code.ts';
import {runList} from './list/run.ts';
import {runMenu} from './menu.ts';
import {runRecord} from './record/index.ts';
import type {Running} from './running.ts';

export const engines: Record<EngineName, (running: Running) => Promise<Result>> = {
  list: runList,
  record: runRecord,
  menu: runMenu,
  report: runCode,
  batch: runCode,
  redirect: runCode,
  file: runCode,
  view: runCode,
  code: runCode,
};
