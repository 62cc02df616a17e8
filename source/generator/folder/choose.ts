// The output folder as it is on disk, and its paths as a person would type them.
import {lstatSync, readFileSync, realpathSync, statSync} from 'node:fs';
import {basename, dirname, join, relative, sep} from 'node:path';
import {errorCode, fileError, UserError} from '../../model/errors.ts';
import {shellWord} from '../liquid/filters.ts';
import {remembered} from '../liquid/remembered.ts';

/** A path as the person would type it from the current folder. */
export function shownPath(path: string): string {
  const fromHere = relative('.', path) || '.';
  return fromHere.startsWith(`..${sep}..`) ? path : fromHere;
}

/** The shell line that goes to a folder, unless the person is there. */
export function enterLines(folder: string): string[] {
  const shown = shownPath(folder);
  return shown === '.' ? [] : [`cd ${shellWord(shown.replace(/^-/, './-'))}`];
}

function isMissing(path: string): boolean {
  try {
    statSync(path);
    return false;
  } catch (error) {
    return errorCode(error) === 'ENOENT';
  }
}

/** Looks at the output folder, and changes nothing. */
export class OutputFolder {
  readonly #isMissing = remembered(isMissing);

  /** Where a path leads once its links are followed, though its last parts may not exist yet. */
  readonly #followLinks = remembered((path): string => {
    if (lstatSync(path, {throwIfNoEntry: false})) return realpathSync(path);
    return join(this.#followLinks(dirname(path)), basename(path));
  });

  constructor(readonly root: string) {}

  shown(path: string): string {
    return shownPath(join(this.root, path));
  }

  has(path: string): boolean {
    return lstatSync(join(this.root, path), {throwIfNoEntry: false}) !== undefined;
  }

  holds(path: string, content: Buffer): boolean {
    const full = join(this.root, path);
    return this.has(path) && lstatSync(full).isFile() && readFileSync(full).equals(content);
  }

  read(path: string): Buffer | undefined {
    const full = join(this.root, path);
    if (this.#isMissing(dirname(full))) return undefined;
    try {
      if (statSync(full).isFile()) return readFileSync(full);
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return undefined;
      throw fileError('write', this.shown(path), error);
    }
    throw new UserError(
      `Cannot write ${this.shown(path)}: something that is not a file is in the way. Move it.`,
    );
  }

  /** The real place to write a file, which no link may lead out of the folder. */
  destination(path: string): string {
    try {
      const real = this.#followLinks(join(this.root, path));
      if (real.startsWith(join(this.#followLinks(this.root), sep))) return real;
    } catch (error) {
      throw fileError('write', this.shown(path), error);
    }
    throw new UserError(
      `Cannot write ${this.shown(path)}: a link leads out of the output folder. Remove the link.`,
    );
  }
}
