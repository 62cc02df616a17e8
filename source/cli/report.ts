import {UserError} from '../model/errors.ts';
import {loadScreenFile} from '../model/load.ts';
import {printReport} from '../procedures/report/headless.ts';
import {checkNotAmong} from '../procedures/report/output.ts';
import {chosenFormat} from './arguments.ts';
import type {Run} from './commands.ts';

export const run: Run = async ([path = '', name = ''], flags) => {
  const {db, out: named} = flags as {db?: string; out?: string};
  const out = named === '-' ? undefined : named;
  const format = chosenFormat(flags, /\.csv$/i.test(out ?? '') ? ['csv', 'text'] : ['text', 'csv']);
  const {file} = loadScreenFile(path);
  if (db === undefined) throw new UserError('Name the database, as in --db shop.db.');
  if (out === '') throw new UserError('--out needs the name of a file.');
  if (out !== undefined) checkNotAmong(out, [path]);
  await printReport(file, name, {db, format, out});
  return 0;
};
