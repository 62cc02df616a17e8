import {loadScreenFile} from '../model/load.ts';
import {runScreen} from '../runtime/run.ts';
import type {Run} from './commands.ts';

export const run: Run = ([path = ''], flags) => runScreen(loadScreenFile(path).file, flags);
