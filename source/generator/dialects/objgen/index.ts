// This module loads ObjGen's template files (.otf).
import {basename, dirname} from 'node:path';
import {tooDeep} from '../../liquid/guards.ts';
import type {Filters, TemplateSet} from '../../sets/template-set.ts';
import {isTrue, namesOf} from '../properties.ts';
import {TemplateFolder, translatedSet} from '../translation.ts';
import {variableOf} from './expressions.ts';
import {objectTypes} from './objects.ts';
import {ObjGenSources} from './sources.ts';
import {translateObjGen} from './translate.ts';

const filters: Filters = {
  objgen_call: (subject: never, type: string, call: string) =>
    String(objectTypes.get(type)!.calls[call]!(subject) ?? ''),
  objgen_true: (text: string, unset: string) => text !== unset && isTrue(text),
  // A name with a drive letter keeps its backslashes, so that it is refused later.
  objgen_path: (name: string) => (/^[a-z]:/i.test(name) ? name : name.replaceAll('\\', '/')),
  objgen_missing(name: string) {
    throw new Error(`There is no template "${name}" in this folder. Check the name.`);
  },
};

export function loadObjGen(path: string): TemplateSet {
  const main = basename(path);
  const sources = new ObjGenSources(new TemplateFolder(dirname(path), 'cp1252'), main);
  const unset = Array.from(sources.variables, (name) => [variableOf(name), null] as const);
  return translatedSet('objgen', translateObjGen(sources, main), {
    names: namesOf('c', 'cpp'),
    filters,
    recursionMessage: `${tooDeep('%iterate% statements')}. Does a template iterate itself?`,
    warnings: sources.warnings,
    scope: (context) => ({...Object.fromEntries(unset), Program: context}),
  });
}
