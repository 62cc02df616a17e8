// `scrpaint run` and generated applications decide here whether to run a screen or an application.
import {UserError} from '../model/errors.ts';
import {sameName} from '../model/screen/names.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import type {UserCode} from '../procedures/running.ts';
import type {Hooks} from './api.ts';
import {scriptOptions, type RunOptions} from './run-options.ts';
import {runScreen} from './run.ts';

type Yours = Readonly<{functions?: Hooks; code?: UserCode}>;

/** `subject` is what a message calls the file. */
export async function runScreenFile(
  file: ScreenFile,
  subject: string,
  options: RunOptions & {db?: string},
  {functions, code}: Yours = {},
): Promise<number> {
  const {db, screen} = options;
  if (db === undefined) {
    const isScreen = file.screens.some(({name}) => sameName(name, screen ?? ''));
    if (file.procedures.length === 0 || isScreen) return runScreen(file, options, functions);
    if (file.tables.length > 0)
      throw new UserError(`${subject} is an application. Name its database, as in --db shop.db.`);
  }
  const unused = (['set', 'format', 'event', ...scriptOptions] as const).find(
    (flag) => options[flag] !== undefined,
  );
  if (unused) throw new UserError(`An application prints no record. Leave --${unused} out.`);
  return (await import('./application.ts')).runOnTerminal(file, {db, screen}, code);
}
