import type {EngineName} from '../model/app/templates.ts';
import {tell} from './ask.ts';
import {cancelled, type Result} from './call.ts';
import {runList} from './list/run.ts';
import {runMenu} from './menu.ts';
import {runRecord} from './record/index.ts';
import type {Running} from './running.ts';

async function runToDo({stage, procedure}: Running): Promise<Result> {
  await tell(stage, `${procedure.name} is a ToDo: it is named, but not yet defined.`, 'note');
  return cancelled;
}

export const engines: Record<EngineName, (running: Running) => Promise<Result>> = {
  list: runList,
  record: runRecord,
  menu: runMenu,
  code: runToDo,
};
