// `scrpaint report` prints one of an application's reports, with no terminal.
import {withLocaleFlag} from '../model/locale/checks.ts';
import {loadScreenFile} from '../model/files/load.ts';
import {localeOf} from '../model/locale/locale.ts';
import {checkNotAmong} from '../procedures/report/output.ts';
import {printReport, reportOptionsOf} from '../runtime/report.ts';
import type {RunCommand} from './command-types.ts';

export const run: RunCommand = async ([path = '', name = ''], flags) => {
  const file = withLocaleFlag(loadScreenFile(path).file, flags);
  const options = reportOptionsOf(flags);
  if (options.out !== undefined) checkNotAmong(localeOf(file), options.out, [path]);
  await printReport(file, name, options);
  return 0;
};
