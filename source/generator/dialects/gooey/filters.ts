// Translated Gooey templates call these Liquid filters.
import {posix} from 'node:path';
import {staysInside} from '../../output.ts';
import type {Filters} from '../../sets/template-set.ts';
import {isTrue} from '../properties.ts';
import {conditions, links, loops, outOfScope, values} from './vocabulary.ts';
import type {GooeyWords} from './words.ts';

const asking =
  (words: GooeyWords) =>
  (subject: never, name: string, other: never): unknown => {
    const word = words.find(name)!;
    if (subject === null) throw new Error(outOfScope(word));
    return word.read(subject, other);
  };

/**
 * A file goes into mm/ if its name starts with `mm`, and else into u/. A name can choose for itself
 * by starting with `mm/`, `u/`, or `./` for the output folder.
 */
function pathOf(name: string): string {
  const plain = name.replace(/^\.\//, '');
  if (!staysInside(plain)) {
    throw new Error(`"${name}" is not a file inside the output folder. Give a plain name.`);
  }
  if (/^(\.|mm|u)\//.test(name)) return plain;
  return `${posix.basename(name).startsWith('mm') ? 'mm' : 'u'}/${name}`;
}

export const filters: Filters = {
  gooey_value: (subject: never, name: string, other: never) =>
    String((asking(values)(subject, name, other) as string | null) ?? ''),
  gooey_condition: asking(conditions),
  gooey_loop: asking(loops),
  gooey_link: asking(links),
  gooey_option: (options: Record<string, boolean>, name: string) => options[name],
  gooey_same: (value: string | boolean, wanted: string) =>
    String(value).toLowerCase() === wanted.toLowerCase(),
  gooey_true: isTrue,
  gooey_not: (value: boolean) => !value,
  gooey_path: pathOf,
  gooey_owner: (path: string) => (path.startsWith('u/') ? 'user' : 'generator'),
  gooey_note(text: string, notes: string[]) {
    notes.push(`${text}\n`);
    return text;
  },
  gooey_links(hasLinks: boolean) {
    if (!hasLinks) throw new Error('There are links to write, but no Links file. Add one.');
  },
};
