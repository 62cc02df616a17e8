// The Generate dialog learns here of each template set's options. A set is read only once.
import {defaultTarget} from '../../../model/screen/screen.ts';
import {dirname, resolve} from 'node:path';
import {loadTemplates} from '../../../generator/sets/own-set.ts';
import {manifestIn, targetFolder, targets} from '../../../generator/sets/template-set.ts';
import type {TargetOption} from '../../../generator/sets/template-set.ts';
import {isObjection} from '../../dialog/state.ts';
import type {BoxValues} from '../../dialog/types.ts';
import {attempt} from '../attempt.ts';
import {typedPath} from '../files/typed-path.ts';

export type SetFacts = Readonly<{target: string; options: readonly TargetOption[]}>;

export class SetCatalog {
  readonly builtIn: readonly SetFacts[] = targets().map((target) => ({
    target,
    options: manifestIn(targetFolder(target)).options,
  }));
  readonly #own = new Map<string, SetFacts>();

  constructor(readonly screenPath: string) {}

  /** These are the user's own sets that have been named so far. */
  get own(): SetFacts[] {
    return [...this.#own.values()];
  }

  /**
   * A set that cannot be read has no options. The reason is shown when the user generates with it.
   */
  chosen({templates, target = defaultTarget}: BoxValues): SetFacts {
    const unknown = {target, options: []};
    if (!typedPath(templates)) return this.builtIn.find((set) => set.target === target) ?? unknown;
    const path = resolve(dirname(this.screenPath), typedPath(templates));
    const key = `${target} ${path}`;
    const set = this.#own.get(key) ?? attempt(() => loadTemplates(path, target));
    if (isObjection(set)) return unknown;
    this.#own.set(key, {target: set.target, options: set.options});
    return set;
  }
}
