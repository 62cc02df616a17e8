// This module stops a grid from reaching templates that would lose its rows in silence.
import {UserError} from '../../model/errors.ts';
import {limits} from '../../model/limits.ts';
import {holdsRows} from '../../model/screen/field-kinds.ts';
import {gridBytes} from '../context/fields.ts';
import type {ChosenSettings} from '../settings.ts';
import type {TemplateSet} from './template-set.ts';

const mend = 'give them each grid\'s columns, and put "grids": true in their set.json';

function checkSize(screens: ChosenSettings['screens'], charset: string): void {
  const bytes = screens.reduce((sum, screen) => sum + gridBytes(screen, charset), 0);
  if (bytes <= limits.gridBytes) return;
  const [size, most] = [bytes, limits.gridBytes].map((each) => Math.ceil(each / 2 ** 20));
  throw new UserError(
    `The grids would take ${size} MB in this program's records, and may take ${most} MB. ` +
      'Lower max_rows, or shorten some columns.',
  );
}

/**
 * Templates that know no grids take one for a plain field. Over the C engine that cannot work, so it
 * is refused. Any others may have no use for the rows, and get the warnings that are returned.
 */
export function checkGrids(
  set: TemplateSet,
  {screens, options}: ChosenSettings,
  charset: string,
): string[] {
  const grids = screens.flatMap(({name, fields}) =>
    fields.filter(holdsRows).map((grid) => `${grid.name} of the screen ${name}`),
  );
  if (grids.length === 0) return [];
  const hasCEngine = 'scrpaint.c' in set.runtime(options);
  if (hasCEngine) checkSize(screens, charset);
  if (set.knowsGrids) return [];
  const fault = 'templates do not say that they handle grids';
  if (hasCEngine && !set.base) {
    throw new UserError(
      `The ${fault}, so the rows of ${grids[0]} would be lost. Use a built-in target, or a new ` +
        `copy from "scrpaint templates". To keep these templates, ${mend}.`,
    );
  }
  return grids.map(
    (grid) =>
      `Warning: the ${fault}, so their own files may lack the rows of ${grid}. If so, ${mend}.`,
  );
}
