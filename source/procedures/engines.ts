// The table of engines, and the session that runs procedures with them.
import type {Database} from '../database/types.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import {runBatch} from './batch/run.ts';
import {runCode} from './code.ts';
import {runFile} from './file/run.ts';
import {runList} from './list/run.ts';
import {runMenu} from './menu.ts';
import {runRecord} from './record/index.ts';
import {runRedirect} from './redirect/run.ts';
import {runReport} from './report/run.ts';
import type {UserCode} from './running.ts';
import {ProcedureRunner, type Engines} from './session.ts';
import type {Stage} from './stage.ts';
import {runView} from './view/run.ts';

const engines: Engines = {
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

export const startSession = (
  file: ScreenFile,
  database: Database,
  stage: Stage,
  code?: UserCode,
): ProcedureRunner => new ProcedureRunner(engines, file, database, stage, code);
