import type {ParseArgsConfig} from 'node:util';

export type Flags = Record<string, string | boolean | (string | boolean)[] | undefined>;

/** Does a command's work, and gives its exit status. */
export type Run = (operands: string[], flags: Flags) => number | Promise<number>;

type Flag = NonNullable<ParseArgsConfig['options']>[string] & {value?: string; help: string};

export type Command = {
  summary: string;
  /** `FILE` is exactly one, `[FILE]` at most one, and `FILE…` at least one. */
  operands: string;
  flags: Record<string, Flag>;
  example: string;
  load: () => Promise<{run: Run}>;
};

export const commands: Record<string, Command> = {};
