// `scrpaint batch` runs one of an application's batches, with no terminal.
import {withLocaleFlag} from '../model/locale/checks.ts';
import {loadScreenFile} from '../model/files/load.ts';
import {runUnattended} from '../runtime/batch.ts';
import type {RunCommand} from './command-types.ts';

export const run: RunCommand = ([path = '', name = ''], flags) =>
  runUnattended(withLocaleFlag(loadScreenFile(path).file, flags), name, flags);
