// This file reads and runs the command line of a starter program.
import {withLocaleFlag} from '../model/locale/checks.ts';
import {parseArgs} from 'node:util';
import {errorCode, errorMessage, UserError} from '../model/errors.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import type {Hooks, ScreenSource} from './api.ts';
import {runScreen} from './run.ts';
import {screenFileOf} from './source.ts';

export const screenOptions = {
  screen: {type: 'string'},
  set: {type: 'string', multiple: true},
  format: {type: 'string'},
  event: {type: 'string'},
  values: {type: 'string'},
  choices: {type: 'string', multiple: true},
  message: {type: 'string'},
  focus: {type: 'string'},
  hook: {type: 'string', multiple: true},
  feed: {type: 'boolean'},
  locale: {type: 'string'},
  help: {type: 'boolean', short: 'h'},
} as const;

function helpText({screens}: ScreenFile): string {
  return [
    'Options: [--screen NAME] [--set FIELD=VALUE]… [--format json|shell|csv] [--event NAME]',
    '         [--values FILE] [--choices FIELD=FILE]… [--message TEXT] [--focus FIELD]',
    '         [--hook NAME=COMMAND]… [--feed] [--locale L]',
    'Enter prints the record, and Esc cancels. The screens are:',
    ...screens.map(({name}) => `  ${name}`),
  ].join('\n');
}

export async function runWithArguments(
  source: ScreenSource,
  args: readonly string[],
  hooks?: Hooks,
): Promise<number> {
  try {
    const file = screenFileOf(source);
    const {values} = parseArgs({args: [...args], options: screenOptions});
    if (!values.help) return await runScreen(withLocaleFlag(file, values), values, hooks);
    console.log(helpText(file));
    return 0;
  } catch (error) {
    const isUsage = errorCode(error)?.startsWith('ERR_PARSE_ARGS');
    if (!isUsage && !(error instanceof UserError)) throw error;
    console.error(errorMessage(error) + (isUsage ? '. See --help.' : ''));
    return 2;
  }
}
