import {loadScreenFile} from '../model/files/load.ts';
import {runFile} from '../runtime/run-file.ts';
import type {Run} from './commands.ts';

export const run: Run = ([path = ''], flags) => runFile(loadScreenFile(path).file, path, flags);
