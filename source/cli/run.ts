// `scrpaint run` runs a screen or an application.
import {withLocaleFlag} from '../model/locale/checks.ts';
import {loadScreenFile} from '../model/files/load.ts';
import {runScreenFile} from '../runtime/run-file.ts';
import type {RunCommand} from './command-types.ts';

export const run: RunCommand = ([path = ''], flags) =>
  runScreenFile(withLocaleFlag(loadScreenFile(path).file, flags), path, flags);
