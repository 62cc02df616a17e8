// The checks describe what is wrong with a screen file, and where, with these types.
import {PlacedError} from './errors.ts';
import {printable} from './text/width.ts';

/** A path lists the keys and list indexes that lead to a value: `['screens', 0, 'name']`. */
export type Path = readonly (string | number)[];

/**
 * A `Problem` is one thing that is wrong in a file's data. The checks return problems and do not
 * throw, so that all can be listed at once. `placeProblems` later finds each one's line and column.
 */
export type Problem = {
  path: Path;
  message: string;
  /** The mistake is in the key at `path`, not in its value. */
  atKey?: boolean;
  /** The mistake is at this place inside a text value. Both numbers count from 0. */
  within?: {row: number; index: number};
};

/** Lines and columns count from 1, as editors do. */
export type PlacedProblem = {line: number; column: number; message: string};

/** This error says that a file's content is wrong. Its message has a line for each problem. */
export class ProblemsError extends PlacedError {
  constructor(
    readonly path: string,
    readonly problems: readonly PlacedProblem[],
  ) {
    super(
      problems
        .map(({line, column, message}) => `${path}:${line}:${column}: ${printable(message)}`)
        .join('\n'),
    );
  }
}

/** A message shows a user's text in quotes, cut to 40 characters. */
export function quoted(text: string): string {
  const start = /^.{39}(?=..)/su.exec(text)?.[0];
  return `"${printable(start === undefined ? text : `${start}…`)}"`;
}

export function problemAt(text: string, offset: number, message: string): PlacedProblem {
  const lines = text.slice(0, offset).split('\n');
  return {line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, message};
}
