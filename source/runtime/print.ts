// A record or an answer goes to stdout through this file.
import {errorCode, fileError} from '../model/errors.ts';
import {printable} from '../model/text/width.ts';

/** A script gets every character, but a terminal gets none that could steer it. */
const safeFor = (stream: NodeJS.WriteStream, text: string): string =>
  stream.isTTY ? text.replace(/[^\t\r\n]+|\r(?!\n)/g, printable) : text;

/**
 * The result is the exit status. What cannot be printed goes to stderr, so that it is not lost,
 * unless it is a secret.
 */
export function print(record: string, isSecret = false): Promise<number> {
  return new Promise((resolve) => {
    process.stdout.once('error', () => {});
    process.stdout.write(safeFor(process.stdout, record), (error) => {
      if (!error || errorCode(error) === 'EPIPE') return resolve(0);
      const {message} = fileError('write', 'the record', error);
      const rescued = isSecret ? '\n' : ` It was:\n${safeFor(process.stderr, record)}`;
      process.stderr.write(`scrpaint: ${message}${rescued}`);
      resolve(2);
    });
  });
}
