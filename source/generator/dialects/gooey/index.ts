// This module loads the Gooey Code Generator's templates, which are a folder with Setup, Links and
// the files to generate.
import {statSync} from 'node:fs';
import {basename, dirname} from 'node:path';
import {UserError} from '../../../model/errors.ts';
import {tooDeep} from '../../liquid/guards.ts';
import {manifestName} from '../../sets/manifest.ts';
import type {TemplateSet} from '../../sets/template-set.ts';
import {namesOf} from '../properties.ts';
import {TemplateFolder, translatedSet, Translation} from '../translation.ts';
import {filters} from './filters.ts';
import {isTemplate, parseGooey} from './parse.ts';
import {prototypeOf} from './prototype.ts';
import {optionKey, parseSetup} from './setup.ts';
import {linksPartial, translateGooey} from './translate.ts';
import {objects} from './vocabulary.ts';

const isSetup = (name: string): boolean => /^setup$/i.test(name);
const isBackup = (name: string): boolean => /(~|\.bak|\.orig)$|^#.*#$/i.test(name);
const writeNotes =
  '{% if notes.size > 0 %}{% open "Generation Notes" %}{{ notes | join: "" }}{% endif %}';

export function loadGooey(path: string): TemplateSet {
  const folder = new TemplateFolder(statSync(path).isFile() ? dirname(path) : path, 'MacRoman');
  const setupFile = folder.read('Setup');
  const setup = parseSetup(setupFile);
  const translations: Record<string, Translation> = {};
  const warnings = setupFile.warnings;
  for (const name of folder.list()) {
    if (isSetup(name) || isBackup(name) || name === manifestName) continue;
    const isLinks = /^links$/i.test(name);
    if (!isLinks && !isTemplate(folder.peek(name), setup.delimiter)) continue;
    const file = folder.read(name);
    warnings.push(...file.warnings);
    const statements = parseGooey(file, setup.delimiter);
    translations[isLinks ? linksPartial : `gooey:${name}`] = translateGooey(
      statements,
      setup,
      isLinks,
    );
  }
  if (Object.keys(translations).every((name) => name === linksPartial)) {
    const advice = `Add a file that begins with ${setup.delimiter.repeat(2)}File and a name.`;
    throw new UserError(`${folder.shown('')} has no template beside Setup. ${advice}`);
  }
  translations.notes = new Translation().code(writeNotes, setupFile.originAt(0));

  return translatedSet('gooey', translations, {
    options: setup.options,
    optionKey,
    warnings,
    names: setup.pascal ? namesOf('pascal') : namesOf('c', 'cpp'),
    filters,
    recursionMessage: `${tooDeep('Link commands')}. Does the Links file call itself?`,
    scope(context, {screens}) {
      return {
        ...Object.fromEntries(objects.map((name) => [name, null])),
        Prototype: prototypeOf(context, screens, setup.pascal),
        has_links: linksPartial in translations,
        notes: [],
      };
    },
  });
}

export function isGooey(path: string): boolean {
  const names = statSync(path).isFile() ? [basename(path)] : new TemplateFolder(path).list();
  return names.some(isSetup);
}
