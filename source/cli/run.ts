// `scrpaint run` runs a screen or an application.
import {withLocaleFlag} from '../model/locale/checks.ts';
import {loadScreenFile} from '../model/files/load.ts';
import {parseScreenFile} from '../model/files/parse.ts';
import {runScreenFile} from '../runtime/run-file.ts';
import {isStdin, readInput} from '../runtime/script/input.ts';
import {checkUsersOfStdin} from '../runtime/script/start.ts';
import type {RunCommand} from './command-types.ts';

export const run: RunCommand = async ([path = ''], flags) => {
  checkUsersOfStdin(flags, path);
  const file = isStdin(path) ? await readInput(path, parseScreenFile) : loadScreenFile(path).file;
  return runScreenFile(withLocaleFlag(file, flags), path, flags);
};
