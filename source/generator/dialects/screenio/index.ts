// This module loads a GUI ScreenIO template (.gtm), which makes one COBOL program.
import {basename, dirname} from 'node:path';
import {cutWords} from '../../targets/cobol/panels.ts';
import {loadTarget, withBase, type TemplateSet} from '../../sets/template-set.ts';
import {dialectParts, TemplateFolder, translatedSet} from '../translation.ts';
import {filtersOf, type Agenda} from './filters.ts';
import {parseScreenIo} from './parse.ts';
import {programPlace} from './places.ts';
import {translateScreenIo} from './translate.ts';

/** With the target `cobol`, that target's copybooks, runtime and Makefile are generated too. */
export function loadScreenIo(path: string, {target}: Readonly<{target?: string}>): TemplateSet {
  const file = new TemplateFolder(dirname(path), 'cp1252').read(basename(path));
  const template = parseScreenIo(file);
  const base = target === 'cobol' ? loadTarget(target) : undefined;
  const translated = translatedSet('screenio', translateScreenIo(template, file.originAt(0)));
  const set: TemplateSet = {
    ...translated,
    templates: {...dialectParts('screenio', base), ...translated.templates},
    warnings: file.warnings,
    filters: filtersOf(template),
    scope(context) {
      const cut = cutWords(context.screens);
      const here = programPlace(context, base && cut);
      const agenda: Agenda = {program: here, due: [], seen: new Map()};
      return {here, agenda, cut_words: cut, has_copybooks: base !== undefined};
    },
  };
  return base ? withBase(set, base) : set;
}
