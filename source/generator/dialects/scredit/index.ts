// This module loads Turbo ScrEdit's skeletons, and fills them from the c and pascal targets.
import {basename, dirname} from 'node:path';
import {UserError} from '../../../model/errors.ts';
import {loadTarget, type TemplateSet} from '../../sets/template-set.ts';
import {
  dialectParts,
  liquidString,
  TemplateFolder,
  translatedSet,
  Translation,
  type TemplateFile,
} from '../translation.ts';
import {codeOf, needingStubs, unitsUsed} from './own-code.ts';
import {parseSkeleton, type SkeletonMarker} from './parse.ts';

const partOf: Record<SkeletonMarker, string> = {
  Version: 'skeleton/version.liquid',
  Buffers: 'skeleton/buffers.liquid',
  LoadScreens: 'parts/load-screens.liquid',
  ScreenFileName: 'skeleton/open.liquid',
  InitRoutines: 'skeleton/init-routines.liquid',
};

const includeOption = {
  name: 'include',
  description: 'Include the buffers, rather than copy them in',
  default: false,
};

function translate(file: TemplateFile): Translation {
  const translation = new Translation();
  for (const {text, origin, markers} of parseSkeleton(file)) {
    translation.text(markers.length > 0 && !text.endsWith('\n') ? `${text}\n` : text, origin);
    for (const marker of markers) {
      const indent = liquidString(/^[ \t]*/.exec(marker.origin.text)![0]);
      translation.code(`{% include '${partOf[marker.name]}', indent: ${indent} %}`, marker.origin);
    }
  }
  return translation;
}

/** A unit's interface declares routines by their headings alone. A program must say `forward`. */
const declaredForward = (declarations: string): string =>
  declarations
    .replace(/^function .*;$/gm, '$& overload;')
    .replace(/^(procedure|function) .*/gm, '$& forward;');

export function loadSkeleton(path: string, {target}: Readonly<{target?: string}>): TemplateSet {
  const file = new TemplateFolder(dirname(path), 'cp437').read(basename(path));
  if (target !== 'c' && target !== 'pascal') {
    const cause = target === undefined ? 'needs its language' : `cannot be for ${target}`;
    throw new UserError(`The skeleton ${file.path} ${cause}. Give --target c or --target pascal.`);
  }
  const builtIn = loadTarget(target);
  const set = translatedSet(target, {'skeleton/text': translate(file)});
  const code = codeOf(file.text, target);
  return {
    ...set,
    templates: {...dialectParts(`scredit/${target}`, builtIn), ...set.templates},
    options: [includeOption],
    warnings: file.warnings,
    runtime: builtIn.runtime,
    run: builtIn.run,
    names: builtIn.names,
    knowsGrids: builtIn.knowsGrids,
    filters: {declared_forward: declaredForward},
    scope: ({screens}) => ({
      needing_stubs: needingStubs(screens, code, target),
      own_units: unitsUsed(code),
    }),
  };
}
