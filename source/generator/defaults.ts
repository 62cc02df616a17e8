// This module has a program's default name and folder, and the rules for a program's name.
import {basename, extname} from 'node:path';

// A name becomes file names, a make target and an #include line. These rules suit all three.
const unfit = /[^\p{L}\p{M}\p{N} _.,+@-]/gu;
const unfitEnds = /^[^\p{L}\p{N}_]+|[ .]+$/gu;
const makefile = /^(gnu)?makefile$/i;
const fileExtension = /\.(c|h|cpp|hpp|pas|pp|inc|mk|bak|scr)$/i;
const longestName = 50;

/** The default is the screen file's base name, changed where it would break the rules. */
export function defaultName(path: string): string {
  const fit = basename(path, extname(path)).replace(unfit, '_');
  const name = [...fit].slice(0, longestName).join('').replace(unfitEnds, '');
  if (makefile.test(name)) return `${name}_`;
  return name.replace(fileExtension, '_$1') || 'screen';
}

/** The path is relative to the screen file's folder. */
export function defaultFolder(name: string, target: string): string {
  return `generated/${name}-${target}`;
}

/** The result says why `name` cannot name a program. It is undefined if the name is fine. */
export function nameProblem(name: string): string | undefined {
  const [char] = name.match(unfit) ?? [];
  if (name === '') return 'The name is empty. Type one, such as customer.';
  if (char) return `A name cannot hold ${JSON.stringify(char)}. Use letters, digits, _ and -.`;
  if (name.match(unfitEnds)) return 'Start and end the name with a letter or a digit.';
  if ([...name].length > longestName) return `A name has at most ${longestName} characters.`;
  if (makefile.test(name)) return 'make would read the program as its rules. Choose another name.';
  if (fileExtension.test(name)) return `Leave the extension ${extname(name)} out of the name.`;
  return undefined;
}
