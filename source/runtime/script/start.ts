// The options by which a script steers a screen are read and checked here, before anything is drawn.
import {entryOf, withEntry, type Entry} from '../../entry/index.ts';
import {UserError} from '../../model/errors.ts';
import {quoted} from '../../model/problem.ts';
import {plainLabel} from '../../model/screen/label.ts';
import {allItems} from '../../model/screen/links.ts';
import {sameName} from '../../model/screen/names.ts';
import {functionUses} from '../../model/screen/reach.ts';
import {isButton} from '../../model/screen/field-kinds.ts';
import type {Screen} from '../../model/screen/types.ts';
import {nearest, suggestion} from '../../model/text/suggest.ts';
import type {Hooks} from '../api.ts';
import type {LiveDesktop} from '../live-desktop.ts';
import {splitOption, underOption, type RunOptions} from '../run-options.ts';
import {
  choicesOwner,
  membersIn,
  shownText,
  withChanges,
  withFocusOn,
  withGivenChoices,
  type Changed,
} from './changes.ts';
import {choicesInLines} from './given-choices.ts';
import {checkStdin, isStdin, readInput} from './input.ts';
import type {JsonMember} from './json.ts';
import {ScriptedRead} from './read.ts';

function commandsIn(hooks: readonly string[], screens: readonly Screen[]): Map<string, string> {
  const names = [...new Set(screens.flatMap(functionUses).map(({name}) => name))];
  const commands = new Map<string, string>();
  for (const hook of hooks) {
    const [given, command] = splitOption(
      '--hook',
      hook,
      "NAME=COMMAND, such as check='./check.sh'",
    );
    underOption(`--hook ${quoted(given)}`, () => {
      const name =
        names.find((each) => each === given) ?? names.find((each) => sameName(each, given));
      if (name === undefined)
        throw new UserError(
          `The screen has no valid or event function of that name. ${suggestion(given, names)}`,
        );
      if (commands.has(name)) throw new UserError('It comes twice. Join the two commands with &&.');
      if (command.trim() === '')
        throw new UserError('Its command is empty. Write one after the =.');
      commands.set(name, command);
    });
  }
  return commands;
}

const endersOf = ({fields, menus, end_keys}: Screen): {name: string; end?: string}[] => [
  ...fields.filter((field) => isButton(field) || field.end),
  ...allItems(menus).map(({name, label, end}) => ({name: name ?? plainLabel(label), end})),
  ...end_keys.map(({key, end}) => ({name: key, end})),
];

/** `--event` prints a last member, which is known by its value where this run lacks that option. */
function withoutEvent(
  members: readonly JsonMember[],
  screen: Screen,
  event?: string,
): JsonMember[] {
  const names = screen.fields.map(({name}) => name);
  const valued = screen.fields.filter((field) => !isButton(field)).map(({name}) => name);
  const enders = endersOf(screen).map(({name}) => name);
  return members.filter(({name, value}, index) => {
    if (event !== undefined && sameName(name, event)) return false;
    if (index < members.length - 1 || value.is !== 'text' || name.startsWith('$')) return true;
    if (valued.some((each) => sameName(each, name))) return true;
    // An empty value may also be that of a misspelt field, but then a field is missing.
    const isWhole = index >= valued.length;
    return value.text === ''
      ? !isWhole && nearest(name, names) !== undefined
      : !enders.includes(value.text);
  });
}

/** A field that a link dims or hides, or a read that `end: keep` ends, is printed with no check. */
function printsUnchecked(screen: Screen): boolean {
  const links = screen.fields.flatMap((field) =>
    [field.on_select ?? [], field.on_deselect ?? []].flat(),
  );
  return (
    endersOf(screen).some(({end}) => end === 'keep') ||
    links.some((link) => /^(dim|hide) /i.test(link)) ||
    (screen.pages ?? []).some(({painted}) => painted.when !== undefined)
  );
}

function withRecord(entry: Entry, text: string, charset: string, event?: string): Changed {
  const {screen} = entry.form;
  // A cancelled run prints nothing, and a script's loop may hand that back.
  const members = text.trim() === '' ? [] : withoutEvent(membersIn(text), screen, event);
  return withChanges(entry, members, {charset, takesUnchecked: printsUnchecked(screen)});
}

const choicesOptions = ({choices = []}: RunOptions): [field: string, path: string][] =>
  choices.map((each) => splitOption('--choices', each, 'FIELD=FILE, such as Disk=disks.txt'));

/** `screenPath` is that of the screen file, where the command line names one. */
export function checkUsersOfStdin(options: RunOptions, screenPath = ''): void {
  checkStdin([
    ...(isStdin(screenPath) ? ['the screen file'] : []),
    ...(isStdin(options.values ?? '') ? ['--values'] : []),
    ...choicesOptions(options).flatMap(([name, path]) =>
      isStdin(path) ? `--choices ${name}` : [],
    ),
    ...(options.feed ? ['--feed'] : []),
  ]);
}

/** This gives the screen its choices, values and cursor, and returns the read that is to show it. */
export async function startScript(
  live: LiveDesktop,
  options: RunOptions,
  hooks?: Hooks,
): Promise<ScriptedRead> {
  const {values, focus, event} = options;
  checkUsersOfStdin(options);
  const commands = commandsIn(
    options.hook ?? [],
    live.desktop.entries.map(({form}) => form.screen),
  );
  let entry = entryOf(live.desktop);
  let {message} = options;
  const given = new Set<string>();
  for (const [name, path] of choicesOptions(options)) {
    const option = `--choices ${quoted(name)}`;
    const field = underOption(option, () => choicesOwner(entry, name));
    if (given.has(field.name))
      throw new UserError(`${option}: It comes twice. Join the two files.`);
    if (path === '') throw new UserError(`${option}: Name a file after the =, or - for stdin.`);
    given.add(field.name);
    const choices = await readInput(path, (text) => choicesInLines(field.name, text));
    entry = underOption(option, () => withGivenChoices(entry, field, choices));
  }
  if (values === '') throw new UserError('--values is empty. Name a file, or - for stdin.');
  if (values !== undefined) {
    const {charset} = live.held.file;
    const changed = await readInput(values, (text) => withRecord(entry, text, charset, event));
    entry = changed.entry;
    message ??= changed.message;
  }
  if (focus) {
    entry = underOption(`--focus ${quoted(focus)}`, () => withFocusOn(entry, focus));
  }
  live.desktop = withEntry(live.desktop, entry);
  const isFed = options.feed ?? false;
  return new ScriptedRead(live, {commands, hooks, isFed, message: shownText(message ?? '')});
}
