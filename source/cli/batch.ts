import {loadScreenFile} from '../model/files/load.ts';
import {runUnattended} from '../runtime/batch.ts';
import type {Run} from './commands.ts';

export const run: Run = ([path = '', name = ''], flags) =>
  runUnattended(loadScreenFile(path).file, name, flags);
