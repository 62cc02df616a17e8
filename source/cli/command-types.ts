// What a command is. The commands' own files import this, and the table in commands.ts loads them.
import type {ParseArgsConfig} from 'node:util';

export type Flags = Record<string, string | boolean | (string | boolean)[] | undefined>;

/** Does a command's work, and gives its exit status. */
export type RunCommand = (operands: string[], flags: Flags) => number | Promise<number>;

type Flag = NonNullable<ParseArgsConfig['options']>[string] & {
  value?: string;
  /** The values that a shell offers. */
  choices?: readonly string[];
  help: string;
};

/**
 * One command of the command line. Its code is in a file of its own, which `load` imports only
 * when it is run.
 */
export type Command = {
  summary: string;
  /** `FILE` is exactly one, `[FILE]` at most one, and `FILE…` at least one. */
  operands: string;
  flags: Record<string, Flag>;
  example: string;
  load: () => Promise<{run: RunCommand}>;
};
