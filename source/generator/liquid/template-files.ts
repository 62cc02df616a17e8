// This module holds a user's template file, finds places in it, and formats the errors there.
import {PlacedError, type UserError} from '../../model/errors.ts';
import {printable} from '../../model/text/width.ts';

/**
 * An origin is a place in a user's file. Lines and columns count from 1; `text` is the whole line.
 */
export type Origin = Readonly<{file: string; line: number; column: number; text: string}>;

export class TemplateError extends PlacedError {}

const shownCells = 160;

/** A long message loses its middle, which is cut between words where possible. */
function shortened(message: string): string {
  if (message.length <= 500) return message;
  const head = message.slice(0, 250).replace(/ \S{1,40}$/, ' ');
  return `${head}…${message.slice(-250).replace(/^\S{1,40} /, ' ')}`;
}

export function templateProblem({file, line, column, text}: Origin, message: string): UserError {
  const start = text.length > shownCells ? Math.max(0, column - shownCells / 2) : 0;
  const part = text.slice(start, start + shownCells).replaceAll('\t', ' ');
  const shown = `${start > 0 ? '…' : ''}${part}${start + shownCells < text.length ? '…' : ''}`;
  const lines = [`${file}:${line}:${column}: ${shortened(message)}`, `  ${shown}`];
  return new TemplateError(lines.map(printable).join('\n'));
}

/**
 * A `TemplateFile` is the text of one template or manifest. Parsers ask it for the `Origin` of an
 * offset, so that errors can name a line and a column.
 */
export class TemplateFile {
  #lineStarts: number[] | undefined;

  /** `path` is as messages show it, and `text` has `\n` for every line end. */
  constructor(
    readonly path: string,
    readonly text: string,
    readonly guessedCodePage?: string,
  ) {}

  /** A guessed code page can change the user's text, so the run says where it first matters. */
  get warnings(): string[] {
    if (!this.guessedCodePage) return [];
    const {file, line, column, text} = this.originAt(Math.max(0, this.text.search(/[^\0-\x7f]/)));
    const guess = `so it is read as ${this.guessedCodePage}, which gives "${text[column - 1]}"`;
    const advice = 'If that is wrong, save it as UTF-8.';
    return [printable(`Warning: ${file}:${line}:${column} is not UTF-8, ${guess}. ${advice}`)];
  }

  originAt(offset: number): Origin {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({index}) => index + 1)];
    const starts = this.#lineStarts;
    const line = lastAtOrBefore(starts, offset);
    const text = this.text.slice(starts[line], (starts[line + 1] ?? this.text.length + 1) - 1);
    return {file: this.path, line: line + 1, column: offset - starts[line]! + 1, text};
  }
}

/** The offsets must rise. The result is the index of the last one that is not past `offset`. */
export function lastAtOrBefore(offsets: readonly number[], offset: number): number {
  let [low, high] = [0, offsets.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (offsets[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
