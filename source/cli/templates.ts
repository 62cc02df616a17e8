// `scrpaint templates` lists the template sets, or copies one to be changed.
import {copySet, shippedSets, type ShippedSet} from '../generator/sets/copy.ts';
import {shellWord} from '../generator/liquid/filters.ts';
import {UserError} from '../model/errors.ts';
import {quoted} from '../model/problem.ts';
import {suggestion} from '../model/text/suggest.ts';
import {printable} from '../model/text/width.ts';
import type {RunCommand} from './command-types.ts';

function list(): string[] {
  const sets = shippedSets();
  const width = Math.max(...sets.map(({name}) => name.length));
  const linesOf = ({name, manifest}: ShippedSet): string[] => [
    `  ${name.padEnd(width)}  ${manifest?.description ?? ''}`.trimEnd(),
    ...(manifest?.options ?? []).map(
      (option) => `${' '.repeat(width + 6)}${option.name}=${option.default}: ${option.description}`,
    ),
  ];
  const section = (kind: ShippedSet['kind']): string[] =>
    sets.filter((set) => set.kind === kind).flatMap(linesOf);
  return [
    'Targets, for --target, with their options:',
    ...section('target'),
    '\nExamples of the historic dialects:',
    ...section('example'),
    '\nTo change one: scrpaint templates copy NAME DIR',
  ];
}

function copy(name: string, folder: string): string[] {
  const set = copySet(name, folder);
  const path = shellWord(folder.replace(/^-/, './-'));
  return [
    printable(`Copied ${set.name} to ${folder}`),
    'To generate with it:',
    printable(`  scrpaint generate FILE --templates ${path}`),
  ];
}

function perform([action = '', name, folder, extra]: string[]): string[] {
  const refuse = (problem: string): never => {
    throw new UserError(`${problem} See "scrpaint templates --help".`);
  };
  if (action === 'list') return name === undefined ? list() : refuse('list takes no argument.');
  if (action !== 'copy') {
    return refuse(`Unknown action ${quoted(action)}. ${suggestion(action, ['list', 'copy'])}`);
  }
  if (extra !== undefined) return refuse(`${quoted(extra)} is one argument too many.`);
  if (name === undefined) return refuse('TARGET is missing.');
  return folder === undefined ? refuse('DIR is missing.') : copy(name, folder);
}

export const run: RunCommand = (operands) => {
  console.log(perform(operands).join('\n'));
  return 0;
};
