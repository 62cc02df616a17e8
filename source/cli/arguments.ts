// This module reads a command line by the command's table of flags, and explains any mistake in it.
import {UserError} from '../model/errors.ts';
import {quoted} from '../model/problem.ts';
import {nearest, suggestion} from '../model/text/suggest.ts';
import {commands} from './commands.ts';
import type {CliCommand, Flags} from './command-types.ts';

export function flagsOf(command: CliCommand): CliCommand['flags'] {
  return {...command.flags, help: {type: 'boolean', short: 'h', help: 'Show this help'}};
}

function operandProblem(
  name: string | undefined,
  command: CliCommand,
  given: string[],
): string | undefined {
  const wanted = command.operands.split(' ').filter(Boolean);
  const missing = wanted.filter((word) => !word.startsWith('['))[given.length];
  if (missing) return `${missing.replace('…', '')} is missing.`;
  const extra = given[wanted.length];
  if (extra === undefined || command.operands.endsWith('…')) return undefined;
  const meant = name === undefined && nearest(given[0] ?? '', Object.keys(commands));
  return meant
    ? `Unknown command ${quoted(given[0] ?? '')}. Did you mean "${meant}"?`
    : `${quoted(extra)} is one argument too many.`;
}

export function readArguments(
  name: string | undefined,
  command: CliCommand,
  args: string[],
): {operands: string[]; flags: Flags} {
  const refuse = (problem: string): never => {
    throw new UserError(`${problem} See "scrpaint ${name ? `${name} ` : ''}--help".`);
  };
  const options = flagsOf(command);
  // Parsing is not strict, so that scrpaint can word the errors. Most starts have no flag, and so
  // do not load the parser.
  const {values, positionals, tokens} = args.some((arg) => arg.startsWith('-'))
    ? process.getBuiltinModule('node:util').parseArgs({args, options, strict: false, tokens: true})
    : {values: {} as Flags, positionals: args, tokens: []};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const flag = Object.hasOwn(options, token.name) ? options[token.name] : undefined;
    const tookNextFlag = !token.inlineValue && token.value?.startsWith('--');
    if (!flag) {
      const known = Object.keys(options).map((each) => `--${each}`);
      const misspelt = name === undefined && operandProblem(name, command, positionals);
      refuse(
        misspelt || `Unknown option ${quoted(token.rawName)}. ${suggestion(token.rawName, known)}`,
      );
    } else if (flag.type === 'string' && (token.value === undefined || tookNextFlag)) {
      refuse(`${token.rawName} needs a value: ${flag.value ?? 'some text'}.`);
    } else if (flag.type === 'boolean' && token.value !== undefined) {
      refuse(`${token.rawName} takes no value.`);
    }
  }
  const problem = !values.help && !values.version && operandProblem(name, command, positionals);
  return problem ? refuse(problem) : {operands: positionals, flags: values};
}
