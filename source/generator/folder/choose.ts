// This module reads the output folder on disk, and shows its paths as a person would type them.
import {lstatSync, readFileSync, realpathSync, statSync} from 'node:fs';
import {basename, dirname, join, relative, sep} from 'node:path';
import {errorCode, fileError, UserError} from '../../model/errors.ts';
import {shellWord} from '../liquid/filters.ts';
import {remembered} from '../liquid/remembered.ts';

/** A path is shown relative to the current folder, unless that would climb two levels or more. */
export function shownPath(path: string): string {
  const fromHere = relative('.', path) || '.';
  return fromHere.startsWith(`..${sep}..`) ? path : fromHere;
}

/** The result is a `cd` line, or no line if the person is in that folder already. */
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

/**
 * An `OutputFolder` reads the output folder for one plan, and never changes it. It remembers some
 * answers, so make a new one after writing.
 */
export class OutputFolder {
  readonly #isMissing = remembered(isMissing);

  /** Links are followed as far as the path exists, since its last parts may not be made yet. */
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

  /** A file is written where its links lead. A link that leads out of the folder is an error. */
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
