// This file lists a folder's sub-folders, and those of its files that fit a mask.
import {readdirSync, type Dirent} from 'node:fs';
import {dirname, join} from 'node:path';
import {statsOf} from '../../model/files/file-stats.ts';
import type {Locale} from '../../model/locale/locale.ts';
import {fileFailure} from '../file-failure.ts';

export type Listing = Readonly<{files: string[]; folders: string[]}>;

const byName = (): Intl.Collator['compare'] => new Intl.Collator('en', {numeric: true}).compare;

export const isMask = (text: string): boolean => /[*?]/.test(text);

/**
 * `*` matches any characters and `?` matches one. Each piece between stars is matched where it
 * first fits.
 */
function matcherOf(mask: string): (name: string) => boolean {
  const pieces = (mask === '*.*' ? '*' : mask).split('*').map((piece, index, {length}) => {
    const source = piece.replaceAll(/[\\^$.+()[\]{}|]/g, '\\$&').replaceAll('?', '.');
    return new RegExp(
      `${index === 0 ? '^' : ''}${source}${index === length - 1 ? '$' : ''}`,
      'isu',
    );
  });
  return (name) => {
    let rest = name;
    return pieces.every((piece) => {
      const found = piece.exec(rest);
      if (found) rest = rest.slice(found.index + found[0].length);
      return found;
    });
  };
}

/** Masks have `;` or `,` between them. A name with a leading dot needs a mask that has one. */
export function listingOf(locale: Locale, folder: string, mask: string): Listing {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, {withFileTypes: true});
  } catch (error) {
    throw fileFailure(locale, 'open', folder, error);
  }
  const masks = mask.split(/[;,]/).map((each) => each.trim());
  const matchers = masks.map(matcherOf);
  const showsHidden = masks.some((each) => each.startsWith('.'));
  const [files, folders]: [string[], string[]] = [[], []];
  for (const entry of entries) {
    const {name} = entry;
    if (name.startsWith('.') && !showsHidden) continue;
    const target = entry.isSymbolicLink() ? statsOf(join(folder, name)) : entry;
    if (target?.isDirectory()) folders.push(name);
    else if (target?.isFile() && matchers.some((fits) => fits(name))) files.push(name);
  }
  const [up, order] = [dirname(folder) === folder ? [] : ['..'], byName()];
  return {files: files.sort(order), folders: [...up, ...folders.sort(order)]};
}

export function sizeText(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Math.round(bytes / 1024 ** power)} ${'BKMGT'[power]}`;
}
