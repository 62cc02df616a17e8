// `scrpaint run` runs a screen or an application.
import {loadScreenFile} from '../model/files/load.ts';
import {runFile} from '../runtime/run-file.ts';
import type {RunCommand} from './command-types.ts';

export const run: RunCommand = ([path = ''], flags) =>
  runFile(loadScreenFile(path).file, path, flags);
