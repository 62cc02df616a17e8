// This file reads and runs the command line of a generated application.
import {withLocaleFlag} from '../../model/locale/checks.ts';
import {parseArgs, type ParseArgsConfig} from 'node:util';
import {endOnOutputError, reportError} from '../report-error.ts';
import {errorCode, errorMessage, UserError} from '../../model/errors.ts';
import type {ScreenFile} from '../../model/screen/types.ts';
import {runUnattended} from '../batch.ts';
import {requireHooks} from '../live-file.ts';
import {screenOptions} from '../program.ts';
import {printReport, reportOptionsOf} from '../report.ts';
import {runScreenFile} from '../run-file.ts';
import {screenFileOf} from '../source.ts';
import type {Program} from './api.ts';
import {userCodeOf} from './user-code.ts';

const text = {type: 'string'} as const;

function helpText({procedures}: ScreenFile): string {
  return [
    'Options: --db DB [--screen NAME]',
    '         report NAME --db DB [--format text|csv] [--out FILE]',
    '         batch NAME --db DB [--dry-run]',
    'Each also takes --locale L, such as de-DE.',
    'DB is a SQLite file or a postgres:// URL. The procedures are:',
    ...procedures.map(({name, template}) => `  ${name} (${template})`),
  ].join('\n');
}

function readUnattended(
  command: string,
  args: string[],
  options: ParseArgsConfig['options'],
): [string, object] {
  const {values, positionals} = parseArgs({
    args,
    options: {...options, locale: text},
    allowPositionals: true,
  });
  if (positionals.length !== 1) throw new UserError(`Name one ${command}. See --help.`);
  process.stdout.on('error', endOnOutputError);
  return [positionals[0]!, values];
}

async function run(program: Program, args: string[]): Promise<number> {
  const file = screenFileOf(program.source);
  const {functions} = program;
  requireHooks(file.screens, functions);
  if (args.includes('--help') || args.includes('-h')) {
    console.log(helpText(file));
    return 0;
  }
  const [command, ...rest] = args;
  if (command === 'report') {
    const [name, flags] = readUnattended(command, rest, {db: text, format: text, out: text});
    const local = withLocaleFlag(file, flags);
    await printReport(local, name, reportOptionsOf(flags), userCodeOf(local, program, false));
    return 0;
  }
  if (command === 'batch') {
    const [name, flags] = readUnattended(command, rest, {db: text, 'dry-run': {type: 'boolean'}});
    const local = withLocaleFlag(file, flags);
    return runUnattended(local, name, flags, userCodeOf(local, program, false));
  }
  const {values} = parseArgs({args, options: {...screenOptions, db: text}});
  const local = withLocaleFlag(file, values);
  return runScreenFile(local, 'This', values, {functions, code: userCodeOf(local, program, true)});
}

export async function runCommandLine(program: Program, args: readonly string[]): Promise<number> {
  try {
    return await run(program, [...args]);
  } catch (error) {
    if (errorCode(error)?.startsWith('ERR_PARSE_ARGS'))
      return reportError(new UserError(`${errorMessage(error)}. See --help.`));
    if (error instanceof UserError) return reportError(error);
    throw error;
  }
}
