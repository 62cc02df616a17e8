// A fault in a screen file, its place there, and the error that reports several.
import {PlacedError} from './errors.ts';
import {printable} from './text/width.ts';

export type Path = readonly (string | number)[];

/** Something wrong in a file's data, before its line is known. */
export type Problem = {
  path: Path;
  message: string;
  /** The fault is in the key at `path`, not in its value. */
  atKey?: boolean;
  /** Where in a text value the fault is, counting from 0. */
  within?: {row: number; index: number};
};

/** Lines and columns count from 1, as editors do. */
export type PlacedProblem = {line: number; column: number; message: string};

/** A file that could be read but is wrong. The message has a line for each problem. */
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

/** A user's text inside a message: quoted, and cut if long. */
export function quoted(text: string): string {
  const start = /^.{39}(?=..)/su.exec(text)?.[0];
  return `"${printable(start === undefined ? text : `${start}…`)}"`;
}

export function placeAt(text: string, offset: number, message: string): PlacedProblem {
  const lines = text.slice(0, offset).split('\n');
  return {line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, message};
}
