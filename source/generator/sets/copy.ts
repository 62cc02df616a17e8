// This module lists the template sets that ship with scrpaint, and copies one for the user to
// change.
import {lstatSync, readdirSync, readFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {fileError, UserError} from '../../model/errors.ts';
import {packagePath} from '../../model/files/package-root.ts';
import {suggestion} from '../../model/text/suggest.ts';
import {manifestName, type Manifest} from './manifest.ts';
import {TemplateFolder} from './template-folder.ts';
import {manifestIn, targetFolder, targets} from './template-set.ts';
import {writeFiles} from '../folder/write.ts';

export type ShippedSet = Readonly<{
  name: string;
  /** An example shows a dialect, and is used through a copy. */
  kind: 'target' | 'example';
  folder: TemplateFolder;
  manifest: Manifest | undefined;
}>;

export function shippedSets(): ShippedSet[] {
  const examples = packagePath('templates', 'examples');
  const shipped = (name: string, kind: ShippedSet['kind'], folder: TemplateFolder): ShippedSet => {
    const manifest = folder.find(manifestName) ? manifestIn(folder) : undefined;
    return {name, kind, folder, manifest};
  };
  return [
    ...targets().map((name) => shipped(name, 'target', targetFolder(name))),
    ...readdirSync(examples)
      .sort()
      .map((name) => shipped(name, 'example', new TemplateFolder(join(examples, name)))),
  ];
}

const filesIn = (folder: TemplateFolder, prefix = ''): [string, Buffer][] =>
  folder
    .list('', {deep: true})
    .map((name) => [prefix + name, readFileSync(join(folder.root, name))]);

/** A copy has the set's own files, and those of `shared/` that they name, directly or not. */
function filesOf({name, kind, folder, manifest}: ShippedSet): Map<string, Buffer> {
  const files = new Map(filesIn(folder));
  const shared = filesIn(new TemplateFolder(packagePath('templates', 'shared')), 'shared/');
  for (const content of files.values()) {
    for (const [path, part] of shared) {
      if (!files.has(path) && content.includes(path)) files.set(path, part);
    }
  }
  const settings = files.get(manifestName)?.toString().replaceAll('"../shared/', '"shared/');
  if (settings === undefined) return files;
  const target = kind === 'target' && !manifest?.target ? `\n  "target": "${name}",` : '';
  return files.set(manifestName, Buffer.from(settings.replace('{', `{${target}`)));
}

function exists(path: string): boolean {
  try {
    return lstatSync(path, {throwIfNoEntry: false}) !== undefined;
  } catch (error) {
    throw fileError('write', path, error);
  }
}

/** Either all files are copied or none, and no existing file is replaced. */
export function copySet(name: string, destination: string): ShippedSet {
  const sets = shippedSets();
  const set = sets.find((each) => each.name === name.toLowerCase());
  if (!set) {
    const known = sets.map((each) => each.name);
    throw new UserError(`There is no template set "${name}". ${suggestion(name, known)}`);
  }
  if (destination === '') throw new UserError('The folder has no name. Give one.');
  const files = [...filesOf(set)];
  const taken = files.map(([path]) => join(destination, path)).find(exists);
  if (taken) {
    throw new UserError(`${taken} exists already, so nothing is copied. Choose a new folder.`);
  }
  writeFiles(files.map(([path, content]) => ({path: resolve(destination, path), content})));
  return set;
}
