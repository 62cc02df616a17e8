// These types describe a command. They are apart from commands.ts, which loads the commands' files,
// so that those files can import them without a cycle.
import type {ParseArgsConfig} from 'node:util';

export type Flags = Record<string, string | boolean | (string | boolean)[] | undefined>;

/** A command's `run` does its work, and returns the exit status. */
export type RunCommand = (operands: string[], flags: Flags) => number | Promise<number>;

type Flag = NonNullable<ParseArgsConfig['options']>[string] & {
  value?: string;
  /** Shell completion offers these values. */
  choices?: readonly string[];
  help: string;
};

/**
 * A `CliCommand` describes one command of the command line, such as `generate`. The table in
 * commands.ts owns them all. Its code is in a file of its own, which `load` imports only when the
 * command is run.
 */
export type CliCommand = {
  summary: string;
  /** `FILE` is exactly one, `[FILE]` at most one, and `FILE…` at least one. */
  operands: string;
  /** The operand KIND is one of these words, each of which has its help. */
  kinds?: Record<string, string>;
  flags: Record<string, Flag>;
  example: string;
  load: () => Promise<{run: RunCommand}>;
};
