// `scrpaint run` and starter programs read one record here, and print it.
import {entryOf, recordJson, valuesOf, withEntry} from '../entry/index.ts';
import type {Ending, Entry} from '../entry/index.ts';
import {chosenFormat} from '../model/chosen-format.ts';
import {isNumeric} from '../model/screen/field-kinds.ts';
import {reachAmong} from '../model/screen/reach.ts';
import {findScreen, mainScreenOf} from '../model/screen/screen.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import {joinWizard} from '../model/screen/wizard.ts';
import type {Hooks} from './api.ts';
import {csvText, shellName, shellText, type PrintedField} from './formats.ts';
import {LiveDesktop} from './live-desktop.ts';
import {LiveFile, requireHooks} from './live-file.ts';
import {print} from './print.ts';
import {readOnTerminal} from './read.ts';
import {checkEventName, isScripted, withSettings, type RunOptions} from './run-options.ts';
import {startScript} from './script/start.ts';
import {Tty} from './tty.ts';
import {recordFields} from './values.ts';

/** The output is that of the record, if it was accepted, and then what `--event` adds. */
type RecordFormat = (entry: Entry | undefined, added: PrintedField[]) => string;

function columnsOf(entry: Entry | undefined, added: PrintedField[]): PrintedField[] {
  if (!entry) return added;
  const values = valuesOf(entry);
  const columns = recordFields(entry.form).map((field) => {
    const isNumber = isNumeric(field);
    const empty = isNumber ? (field.decimals ? `0.${'0'.repeat(field.decimals)}` : '0') : '';
    return {name: field.name, text: values[field.name]!.text || empty, isNumber};
  });
  return [...columns, ...added];
}

const shellRecord: RecordFormat = (entry, added) => {
  const columns = columnsOf(entry, added);
  for (const {name} of columns.filter(({name}) => shellName(name) !== name)) {
    console.error(`scrpaint: ${name} is the shell's own, so the field is ${shellName(name)}.`);
  }
  return shellText(columns);
};

const jsonRecord: RecordFormat = (entry, added) => {
  const own = entry ? recordJson(entry).slice(1, -2) : '';
  const more = added.map(({name, text}) => `"${name}":${JSON.stringify(text)}`);
  return `{${[own, ...more].filter(Boolean).join(',')}}\n`;
};

const formats = new Map<string, RecordFormat>([
  ['json', jsonRecord],
  ['shell', shellRecord],
  ['csv', (entry, added) => csvText(columnsOf(entry, added))],
]);

export async function runScreen(
  painted: ScreenFile,
  options: RunOptions,
  hooks?: Hooks,
): Promise<number> {
  const file = joinWizard(painted);
  const {screen: name, set = [], format, event} = options;
  const formatted = formats.get(chosenFormat([...formats.keys()], format))!;
  const definition = name === undefined ? mainScreenOf(file.screens) : findScreen(file, name);
  requireHooks(reachAmong(file.screens)([definition]), hooks);
  if (event !== undefined) checkEventName(event, definition);
  const live = new LiveDesktop(new LiveFile(file), definition);
  const scripted = isScripted(options) ? await startScript(live, options, hooks) : undefined;
  live.desktop = withEntry(live.desktop, withSettings(entryOf(live.desktop), set, file.charset));
  let ending: Ending | undefined;
  try {
    do ending = await (scripted?.read() ?? readOnTerminal(live, {hooks, editKeys: true}));
    while (ending?.how === 'special');
  } finally {
    Tty.close();
    scripted?.close();
  }
  const added =
    event === undefined ? [] : [{name: event, text: ending?.event ?? '', isNumber: false}];
  if (!ending || ending.how === 'entered') return print(formatted(entryOf(live.desktop), added));
  if (ending.how === 'kept') return (await print(formatted(entryOf(live.desktop), added))) || 3;
  // The event is printed even after Esc, or a script's loop would keep the name from its last
  // round.
  if (event === undefined) return 1;
  return (await print(formatted(undefined, added))) || 1;
}
