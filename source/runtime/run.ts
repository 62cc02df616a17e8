// What `scrpaint run` and a starter program do: read one record, and print it.
import {recordJson, valuesOf, type Ending, type Entry} from '../entry/index.ts';
import {errorCode, fileError, UserError} from '../model/errors.ts';
import {isNumeric} from '../model/field.ts';
import {quoted} from '../model/problem.ts';
import {findScreen, sameName} from '../model/screen.ts';
import {suggestion} from '../model/suggest.ts';
import type {Screen, ScreenFile} from '../model/types.ts';
import {givenValueProblem} from '../model/value-checks.ts';
import type {Hooks} from './api.ts';
import {csvText, shellName, shellText, type Column} from './formats.ts';
import {LiveScreen, requireHooks} from './live-screen.ts';
import {readOnTerminal} from './read.ts';
import {Tty} from './tty.ts';

export type RunOptions = Readonly<{screen?: string; set?: readonly string[]; format?: string}>;

function columnsOf(entry: Entry): Column[] {
  const values = valuesOf(entry);
  return entry.form.fields.map((field) => {
    const isNumber = isNumeric(field);
    const empty = isNumber ? (field.decimals ? `0.${'0'.repeat(field.decimals)}` : '0') : '';
    return {name: field.name, text: values[field.name]!.text || empty, isNumber};
  });
}

function shellRecord(entry: Entry): string {
  for (const {name} of entry.form.fields.filter(({name}) => shellName(name) !== name)) {
    console.error(`scrpaint: ${name} is the shell's own, so the field is ${shellName(name)}.`);
  }
  return shellText(columnsOf(entry));
}

const formats = new Map<string, (entry: Entry) => string>([
  ['json', recordJson],
  ['shell', shellRecord],
  ['csv', (entry) => csvText(columnsOf(entry))],
]);

function readSetting(setting: string, screen: Screen, charset: string): [string, string] {
  const refuse = (cause: string): never => {
    throw new UserError(`--set ${quoted(setting)}: ${cause}`);
  };
  const [, name = '', value = ''] =
    /^([^=]+)=(.*)$/s.exec(setting) ?? refuse('Write it as FIELD=VALUE, such as State=OR.');
  const names = screen.fields.map((field) => field.name);
  const field =
    screen.fields.find((each) => sameName(each.name, name)) ??
    refuse(`${screen.name} has no field ${quoted(name)}. ${suggestion(name, names)}`);
  const problem = field.formula
    ? `${field.name} is computed by its formula. Set the fields that it reads.`
    : givenValueProblem(field, value, charset);
  return problem ? refuse(problem) : [field.name, value];
}

/** A record that cannot be printed goes to stderr, so that it is not lost. */
function print(record: string): Promise<number> {
  return new Promise((resolve) => {
    process.stdout.once('error', () => {});
    process.stdout.write(record, (error) => {
      if (!error || errorCode(error) === 'EPIPE') return resolve(0);
      const {message} = fileError('write', 'the record', error);
      process.stderr.write(`scrpaint: ${message} It was:\n${record}`);
      resolve(2);
    });
  });
}

export async function runScreen(
  file: ScreenFile,
  {screen: name, set = [], format = 'json'}: RunOptions,
  hooks?: Hooks,
): Promise<number> {
  const formatted = formats.get(format.toLowerCase());
  if (!formatted) {
    const known = [...formats.keys()].join(', ');
    throw new UserError(`Unknown format ${quoted(format)}. Use one of: ${known}.`);
  }
  const definition = findScreen(file, name);
  requireHooks([definition], hooks);
  const values = Object.fromEntries(set.map((each) => readSetting(each, definition, file.charset)));
  const screen = new LiveScreen(definition, file.charset, values);
  let ending: Ending;
  try {
    do ending = await readOnTerminal(screen, {hooks});
    while (ending.how === 'special');
  } finally {
    Tty.close();
  }
  return ending.how === 'entered' ? print(formatted(screen.entry)) : 1;
}
