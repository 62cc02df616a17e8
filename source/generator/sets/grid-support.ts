// This module stops a grid from reaching templates that would lose its rows in silence.
import {UserError} from '../../model/errors.ts';
import {holdsRows} from '../../model/screen/field-kinds.ts';
import type {ChosenSettings} from '../settings.ts';
import type {TemplateSet} from './template-set.ts';

const mend = 'give them each grid\'s columns, and put "grids": true in their set.json';

/**
 * Templates that know no grids take one for a plain field. Over the C engine that cannot work, so it
 * is refused. Any others may have no use for the rows, and get a warning.
 */
export function gridWarnings(set: TemplateSet, {screens, options}: ChosenSettings): string[] {
  const grids = screens.flatMap(({name, fields}) =>
    fields.filter(holdsRows).map((grid) => `${grid.name} of the screen ${name}`),
  );
  if (set.knowsGrids || grids.length === 0) return [];
  const fault = 'templates do not say that they handle grids';
  if (!set.base && 'scrpaint.c' in set.runtime(options)) {
    throw new UserError(
      `The ${fault}, so the rows of ${grids[0]} would be lost. Use a built-in target, or a new ` +
        `copy from "scrpaint templates". To keep these templates, ${mend}.`,
    );
  }
  return grids.map(
    (grid) => `Warning: the ${fault}, so their own files may lack the rows of ${grid}. If so, ${mend}.`,
  );
}
