// This file lists the engines, and starts a session that runs procedures with them.
import type {Database} from '../database/types.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import {runBatch} from './batch/run.ts';
import {runCodeProcedure} from './code.ts';
import {runFileChooser} from './file/run.ts';
import {runList} from './list/run.ts';
import {runMenu} from './menu.ts';
import {runRedirect} from './redirect/run.ts';
import {runReport} from './report/run.ts';
import type {UserCode, Running} from './running.ts';
import {ProcedureRunner, type Engines} from './session.ts';
import type {Stage} from './stage.ts';
import {runView} from './view/run.ts';
import type {Result} from './call.ts';
import {runChild} from './record/child/run.ts';
import {runForm} from './record/form.ts';
import {runMemoryForm} from './record/memory-form.ts';

function runRecord(running: Running): Promise<Result> {
  switch (running.procedure.template) {
    case 'memform21':
    case 'screen':
    case 'pageof':
      return runMemoryForm(running);
    case 'child':
      return runChild(running);
    default:
      return runForm(running);
  }
}

const engines: Engines = {
  list: runList,
  record: runRecord,
  menu: runMenu,
  batch: runBatch,
  redirect: runRedirect,
  file: runFileChooser,
  view: runView,
  report: runReport,
  code: runCodeProcedure,
};

export const startSession = (
  file: ScreenFile,
  database: Database,
  stage: Stage,
  code?: UserCode,
): ProcedureRunner => new ProcedureRunner(engines, file, database, stage, code);
