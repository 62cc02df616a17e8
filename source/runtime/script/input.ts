// A script's files are read here. Each may be a pipe, and `-` is stdin.
import {isatty} from 'node:tty';
import {fileError, UserError} from '../../model/errors.ts';
import {readBytes} from '../../model/files/load.ts';
import {limits} from '../../model/limits.ts';
import {problemAt, ProblemsError} from '../../model/problem.ts';
import {decodeText} from '../../model/text/encoding.ts';
import {BadInput} from './bad-input.ts';

export const isStdin = (path: string): boolean =>
  ['-', '/dev/stdin', '/dev/fd/0', '/proc/self/fd/0'].includes(path);

/** Each of `users` says what would read stdin. Reading the terminal would take the screen's keys. */
export function checkStdin(users: readonly string[]): void {
  const [first, second] = users;
  if (second) {
    const advice = 'Give one of them a file, or a pipe such as <(COMMAND)';
    throw new UserError(`Both ${first} and ${second} would read stdin. ${advice}.`);
  }
  if (first && isatty(0))
    throw new UserError(`${first} reads stdin, which is the terminal. Pipe something into it.`);
}

/** Opening /dev/stdin would fail where it is a socket, so the stream is read. */
async function bytesOfStdin(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) <= limits.fileBytes) continue;
      throw new UserError(
        `stdin is larger than the limit of ${limits.fileBytes / 2 ** 20} MB. Give less.`,
      );
    }
  } catch (error) {
    throw fileError('read', 'stdin', error);
  }
  return Buffer.concat(chunks);
}

/** `read` gets the file's text. If it refuses that, the error names the line and the column. */
export async function readInput<Result>(
  path: string,
  read: (text: string, name: string) => Result,
): Promise<Result> {
  const name = isStdin(path) ? 'stdin' : path;
  const bytes = isStdin(path) ? await bytesOfStdin() : readBytes(path, limits.fileBytes);
  const {text} = decodeText(bytes, name);
  try {
    return read(text, name);
  } catch (error) {
    if (!(error instanceof BadInput)) throw error;
    throw new ProblemsError(name, [problemAt(text, error.at, error.message)]);
  }
}
