// A file of values, a hook's output and a fed line are each one JSON object of changes to a screen.
import {columnNamed, fieldIndex, withChoices, withEntry, withFocus} from '../../entry/index.ts';
import {withColumnFocus, withValues, type Desktop, type Entry} from '../../entry/index.ts';
import {UserError} from '../../model/errors.ts';
import {quoted} from '../../model/problem.ts';
import type {Choice} from '../../model/screen/choices.ts';
import type {Field} from '../../model/screen/types.ts';
import {suggestion} from '../../model/text/suggest.ts';
import {printable} from '../../model/text/width.ts';
import {BadInput, badValue} from './bad-input.ts';
import {choicesInJson} from './given-choices.ts';
import {fieldNamed, fieldsNamed, fieldText, type ValueRules} from './given-values.ts';
import {readJson, type Json, type JsonMember} from './json.ts';

/** The entry has all the changes but the message, which is for whoever shows it. */
export type Changed = Readonly<{entry: Entry; message?: string}>;

const commands = ['$choices', '$focus', '$message'];
/** The message line can show no more than this on any terminal. */
const longestMessage = 1000;

/** Node's own function for this would also drop the words between a colour and a bell. */
export const withoutEscapes = (text: string): string =>
  text.replace(/\x1b(\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(\x07|\x1b\\)|\([0B])/g, '');

/** Colours and other escape sequences are dropped, and all that is left fits on one line. */
export const shownText = (text: string): string =>
  printable(
    withoutEscapes(text.slice(0, longestMessage))
      .replace(/[\t\r\n]+/g, ' ')
      .trim(),
  );

/** The fields have the choices that they were last given. */
export const fieldsOf = ({items}: Entry): Field[] => items.map(({field}) => field);

export const fieldOf = (entry: Entry, name: string, at = 0): Field =>
  fieldNamed(fieldsOf(entry), entry.form.screen.name, {name, at});

/** A grid's column takes choices too, under a name such as `Lines.Unit`. */
export function choicesOwner(entry: Entry, name: string, at = 0): Field {
  const found = columnNamed(entry, name);
  if (!found) return fieldOf(entry, name, at);
  const {field} = found.cell;
  return {...field, name: `${entry.form.fields[found.index]!.name}.${field.name}`};
}

/** The name may be a column's, such as `Lines.Qty`. The cursor then keeps its row in that grid. */
export function withFocusOn(entry: Entry, name: string, at = 0): Entry {
  const found = columnNamed(entry, name);
  if (found) return withColumnFocus(entry, found.index, found.column);
  return withFocus(entry, fieldIndex(entry, fieldOf(entry, name, at).name));
}

export function membersIn(text: string): readonly JsonMember[] {
  const json = readJson(text);
  if (json.is === 'object') return json.members;
  throw new BadInput('This is not a JSON object. Write it like {"Name": "Ann"}.', json.at);
}

export function withGivenChoices(entry: Entry, {name}: Field, choices: Choice[], at = 0): Entry {
  try {
    return withChoices(entry, name, choices);
  } catch (error) {
    throw error instanceof UserError ? badValue(name, error.message, at) : error;
  }
}

function withAllChoices(before: Entry, json: Json): Entry {
  if (json.is !== 'object')
    throw badValue('$choices', 'Write $choices like {"Disk": ["sda", "sdb"]}.', json.at);
  return json.members.reduce((entry, {name, at, value}) => {
    const field = choicesOwner(entry, name, at);
    return withGivenChoices(entry, field, choicesInJson(field.name, value), value.at);
  }, before);
}

/** A record has 0 for an empty number, but in a field that passed as required, the 0 was typed. */
function withRequiredZeros(entry: Entry, values: (readonly [string, string])[]): Entry {
  const zeros = values.filter(
    ([name, text]) => /^0\.?0*$/.test(text) && fieldOf(entry, name).required,
  );
  if (zeros.length === 0) return entry;
  return {
    ...withValues({...entry, showsZero: true}, Object.fromEntries(zeros)),
    showsZero: entry.showsZero,
  };
}

function textOf({name, value}: JsonMember): string {
  if ('text' in value) return value.text;
  throw badValue(name, `Give ${name} text in double quotes.`, value.at);
}

/**
 * This throws `BadInput` unless every change can be made. Choices come first, so that a value may
 * be one of them. A formula's value is passed over, since a printed record has it.
 */
export function withChanges(
  before: Entry,
  members: readonly JsonMember[],
  rules: ValueRules,
): Changed {
  const given = new Map<string, JsonMember>();
  for (const member of members.filter(({name}) => name.startsWith('$'))) {
    const {name, at} = member;
    const unknown = `${quoted(name)} is not known. ${suggestion(name, commands)}`;
    if (!commands.includes(name)) throw new BadInput(unknown, at, 'input_no_field', quoted(name));
    if (given.has(name)) throw badValue(name, `${name} comes twice. Remove one.`, at);
    given.set(name, member);
  }
  const [choices, focus, message] = commands.map((name) => given.get(name));
  let entry = choices ? withAllChoices(before, choices.value) : before;
  const own = members.filter(({name}) => !given.has(name));
  const values = [...fieldsNamed(fieldsOf(entry), entry.form.screen.name, own)]
    .filter(([field]) => !field.formula)
    .map(([field, json]) => [field.name, fieldText(field, json, rules)] as const);
  entry = withValues(entry, Object.fromEntries(values));
  if (!rules.takesUnchecked) entry = withRequiredZeros(entry, values);
  if (focus && textOf(focus)) entry = withFocusOn(entry, textOf(focus), focus.value.at);
  return {entry, message: message && shownText(textOf(message))};
}

/** The top screen's message line shows the text at once, before any help, or else as an error. */
export function withMessage(desktop: Desktop, text: string, isError = false): Desktop {
  const entry = desktop.entries[desktop.stack.at(-1)!]!;
  if (isError) return withEntry(desktop, {...entry, error: text});
  const request = {...entry.request!, message: text};
  return withEntry(desktop, {...entry, request, event: undefined, error: ''});
}
