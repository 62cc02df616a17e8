// Commands that have a `--format` option read it here.
import {UserError} from './errors.ts';
import {quoted} from './problem.ts';

/** The option may be written in any case, and defaults to the first of `formats`. */
export function chosenFormat<T extends string>(
  formats: readonly T[],
  wanted: string = formats[0]!,
): T {
  const format = formats.find((each) => each === wanted.toLowerCase());
  if (format) return format;
  throw new UserError(`Unknown format ${quoted(wanted)}. Use one of: ${formats.join(', ')}.`);
}
