// This module reads Gooey's Setup file, which sets the delimiter, the Pascal flag and the options.
import {suggestion} from '../../../model/text/suggest.ts';
import type {TargetOption} from '../../sets/template-set.ts';
import {templateProblem, type Origin, type TemplateFile} from '../translation.ts';

export type Setup = {delimiter: string; pascal: boolean; options: TargetOption[]};
type OptionGroup = {origin: Origin; name: string; description?: string; default?: boolean};

const usualDelimiter = '$';
const commands = [
  'File.Creator',
  'Code.Delimiter',
  'Code.Pascal',
  'Option.Name',
  'Option.Description',
  'Option.Default',
];

/** Options that give the same key are the same option. */
export const optionKey = (name: string): string => name.slice(0, 8).toLowerCase();

export const patternOf = (char: string): string => `\\u{${char.codePointAt(0)!.toString(16)}}`;

/** `argument` is the text that follows `Code.Delimiter`. */
export function delimiterIn(argument: string, origin: Origin): string {
  const char = /^\s*=\s*([^\s\p{L}\p{N}_.])/u.exec(argument)?.[1];
  if (char !== undefined) return char;
  throw templateProblem(origin, 'A delimiter is one punctuation mark: Code.Delimiter = #');
}

export function* linesOf(file: TemplateFile): Generator<{line: string; offset: number}> {
  for (const match of file.text.matchAll(/[^\n]*\n|[^\n]+/g)) {
    yield {line: match[0], offset: match.index};
  }
}

function optionsOf(groups: OptionGroup[]): TargetOption[] {
  const names = new Map<string, string>();
  return groups.map(({origin, name, description, default: isOn}) => {
    if (description === undefined || isOn === undefined) {
      const missing = description === undefined ? 'Description' : 'Default';
      throw templateProblem(origin, `The option ${name} has no Option.${missing}. Add that line.`);
    }
    const twin = names.get(optionKey(name));
    if (twin !== undefined) {
      const cause = `The options ${twin} and ${name} have the same first eight characters.`;
      throw templateProblem(origin, `${cause} Rename one.`);
    }
    names.set(optionKey(name), name);
    return {name, description, default: isOn};
  });
}

function addToGroups(groups: OptionGroup[], command: string, value: string, origin: Origin): void {
  if (command === 'Option.Name') {
    if (value === '') throw templateProblem(origin, 'This option has no name. Give it one.');
    groups.push({origin, name: value});
    return;
  }
  const group = groups.at(-1);
  const key = command === 'Option.Default' ? 'default' : 'description';
  if (!group || group[key] !== undefined) {
    throw templateProblem(origin, `${command} belongs to no option. Put Option.Name before it.`);
  }
  if (key === 'description') group.description = value;
  else if (/^(true|false)$/i.test(value)) group.default = /^true$/i.test(value);
  else throw templateProblem(origin, `Option.Default is true or false, not "${value}".`);
}

/** Lines that hold no command are comments. After a new delimiter, `$` still works here. */
export function parseSetup(file: TemplateFile): Setup {
  const setup = {delimiter: usualDelimiter, pascal: false};
  const groups: OptionGroup[] = [];
  for (const {line, offset} of linesOf(file)) {
    const start = `^\\s*([$${patternOf(setup.delimiter)}])\\1?[ \\t]*([a-z]+\\.\\w+)(.*)`;
    const [, mark, word, rest = ''] = new RegExp(start, 'isu').exec(line) ?? [];
    if (mark === undefined || word === undefined) continue;
    const origin = file.originAt(offset + line.indexOf(mark));
    const command = commands.find((each) => each.toLowerCase() === word.toLowerCase());
    if (command === undefined) {
      const advice = suggestion(word, commands);
      throw templateProblem(origin, `Setup has no command "${word}". ${advice}`);
    }
    const inside = rest.includes(mark) ? rest.slice(0, rest.lastIndexOf(mark)) : rest;
    const closed = inside.endsWith(mark) && line.includes(mark + mark + word);
    const value = (closed ? inside.slice(0, -1) : inside).replace(/^\s*=/, '').trim();
    if (command === 'Code.Delimiter') setup.delimiter = delimiterIn(rest, origin);
    else if (command === 'Code.Pascal') setup.pascal = !/^false$/i.test(value);
    else if (command !== 'File.Creator') addToGroups(groups, command, value, origin);
  }
  return {...setup, options: optionsOf(groups)};
}
