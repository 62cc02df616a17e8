import {UserError} from '../model/errors.ts';
import {loadScreenFile} from '../model/load.ts';
import {runScreen} from '../runtime/run.ts';
import type {Run} from './commands.ts';

export const run: Run = async ([path = ''], flags) => {
  const {file} = loadScreenFile(path);
  const {db, screen} = flags as {db?: string; screen?: string};
  if (db === undefined) {
    const isApplication = file.procedures.length > 0;
    const isScreen = file.screens.some(({name}) => name.toLowerCase() === screen?.toLowerCase());
    if (!isApplication || isScreen) return runScreen(file, flags);
    if (file.tables.length > 0)
      throw new UserError(`${path} is an application. Name its database, as in --db shop.db.`);
  }
  const unused = ['set', 'format', 'event'].find((flag) => flags[flag] !== undefined);
  if (unused) throw new UserError(`An application prints no record. Leave --${unused} out.`);
  return (await import('../runtime/application.ts')).runApplication(file, {db, screen});
};
