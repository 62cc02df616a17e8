// Reads a `--format` option, for the commands that have one.
import {UserError} from './errors.ts';
import {quoted} from './problem.ts';

/** What `--format` names, in any case. It is the first of `formats` unless given. */
export function chosenFormat<T extends string>(
  formats: readonly T[],
  wanted: string = formats[0]!,
): T {
  const format = formats.find((each) => each === wanted.toLowerCase());
  if (format) return format;
  throw new UserError(`Unknown format ${quoted(wanted)}. Use one of: ${formats.join(', ')}.`);
}
