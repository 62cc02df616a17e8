// The text of `--help` is made here from the table of commands.
import {flagsOf} from './arguments.ts';
import {commands} from './commands.ts';
import type {CliCommand} from './command-types.ts';

function table(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

/** With no `name`, the help covers all of scrpaint and lists its commands. */
export function helpText(name: string | undefined, command: CliCommand): string {
  const flags = Object.entries(flagsOf(command)).map(([long, flag]): [string, string] => [
    `--${long}${flag.value ? ` ${flag.value}` : ''}${flag.multiple ? '…' : ''}`,
    flag.help,
  ]);
  const list = Object.entries(commands).map(([each, {operands, summary}]): [string, string] => [
    `${each} ${operands}`,
    summary,
  ]);
  const usage = name ? `${name} ${command.operands}`.trim() + ' [OPTIONS]' : command.operands;
  const sections = [
    `Usage: scrpaint ${usage}${name ? '' : '\n       scrpaint COMMAND [OPTIONS]'}`,
    `${command.summary}.`,
    ...(name ? [] : [`Commands, each with its own --help:\n${table(list)}`]),
    ...(command.kinds ? [`Kinds:\n${table(Object.entries(command.kinds))}`] : []),
    `Options:\n${table(flags)}`,
    `Example:\n  ${command.example}`,
  ];
  return `${sections.join('\n\n')}\n`;
}
