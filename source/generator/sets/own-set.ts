// This module loads what `--templates` names: a folder of Liquid, one Liquid file, or a dialect's
// file or folder.
import {statSync} from 'node:fs';
import {basename, dirname, join} from 'node:path';
import {fileError, UserError} from '../../model/errors.ts';
import {defaultName} from '../defaults.ts';
import {dialects} from '../dialects/index.ts';
import {shownPath} from '../folder/choose.ts';
import {manifestName, type Manifest} from './manifest.ts';
import {templateProblem} from '../liquid/template-files.ts';
import {announceRead, TemplateFolder} from './template-folder.ts';
import {bareSet, manifestIn, withLiquid, withManifest} from './template-set.ts';
import type {TemplateSet} from './template-set.ts';

/** The templates at `path` may read only inside the returned folder. */
function setRoot(path: string): string {
  try {
    return statSync(announceRead(path)).isDirectory() ? path : dirname(path);
  } catch (error) {
    throw fileError('read the templates', shownPath(path), error);
  }
}

/**
 * The manifest's `main` names the file that stands for a folder. It may name one for each target.
 */
function mainOf(folder: TemplateFolder, {main, originOf}: Manifest, target = ''): string {
  const name = typeof main === 'object' ? (main[target] ?? Object.values(main)[0]) : main;
  if (name === undefined) return folder.root;
  const found = folder.find(name, originOf('main'));
  if (found !== undefined) return join(folder.root, found);
  throw templateProblem(originOf('main'), `There is no file "${name}" here. Check the name.`);
}

/** Files in sub-folders, and files whose names start with `_`, are only there to be included. */
const renderedIn = (folder: TemplateFolder): string[] =>
  folder.list().filter((name) => /^[^_].*\.liquid$/i.test(name));

function liquidSet(folder: TemplateFolder, path: string, manifest?: Manifest): TemplateSet {
  const isFolder = path === folder.root;
  const single = /\.liquid$/i.test(path) ? [basename(path)] : [];
  const rendered = isFolder ? renderedIn(folder) : single;
  if (rendered.length === 0 && !(isFolder && manifest?.base)) {
    throw new UserError(
      `${shownPath(path)} is not a template set. Give a .liquid, .otf, .gtm or .skl file, ` +
        "or a folder that holds .liquid files or Gooey's Setup.",
    );
  }
  const target = manifest?.target ?? defaultName(basename(path).replace(/(?<=.)\..*/, ''));
  return withLiquid(bareSet(target), folder, rendered);
}

/** `path` is absolute, and `target` is the target that the user asked for, if any. */
export function loadTemplates(path: string, target?: string): TemplateSet {
  const folder = new TemplateFolder(setRoot(path));
  const manifest = folder.find(manifestName) === undefined ? undefined : manifestIn(folder);
  const [firstServed] = typeof manifest?.main === 'object' ? Object.keys(manifest.main) : [];
  const asked = target?.toLowerCase() ?? manifest?.target?.toLowerCase();
  const isFolder = path === folder.root || basename(path).toLowerCase() === manifestName;
  const main = manifest && isFolder ? mainOf(folder, manifest, asked) : path;
  const dialect = dialects.find((each) => each.recognises(main));
  const translated = dialect?.load(main, {target: asked ?? (isFolder ? firstServed : undefined)});
  if (!manifest) return {...(translated ?? liquidSet(folder, main)), isOwn: true};
  const set = translated
    ? withLiquid(translated, folder, renderedIn(folder))
    : liquidSet(folder, main, manifest);
  return {...withManifest(set, folder, manifest), isOwn: true};
}
