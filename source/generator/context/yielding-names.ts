// This module names a field's constant and C++'s edit call. These names give way to every other, so
// that no name of the user's has to change for them.
import type {Screen, ScreenFile} from '../../model/screen/types.ts';
import {ignoringCase, shortened} from './names.ts';

export type YieldingNames = Readonly<{
  pointId: (screen: Screen, field: string) => string;
  /** The result is null if one of the user's functions has that name. */
  editId: (stem: string) => string | null;
}>;

export function yieldingNames(
  {screens}: ScreenFile,
  fullPrefix: (screen: Screen) => string,
  functionIds: ReadonlyMap<string, string>,
  longest?: number,
): YieldingNames {
  const functions = new Set([...functionIds.values()].map(ignoringCase));
  const screenNames = new Set(screens.map(({name}) => ignoringCase(name)));
  /** The field B_C of the screen A might meet the field C of the screen A_B. */
  const overlaps = (screen: Screen, field: string): number =>
    [...field.matchAll(/_/g)].filter(({index}) =>
      screenNames.has(ignoringCase(`${screen.name}_${field.slice(0, index)}`)),
    ).length;
  return {
    pointId(screen, field) {
      let id = `${fullPrefix(screen)}_${field}_point${'_'.repeat(overlaps(screen, field))}`;
      // In C, a function that screens share is declared after each screen's prefix.
      const isTaken = (): boolean =>
        [id, id.slice(fullPrefix(screen).length + 1)].some((each) =>
          functions.has(ignoringCase(each)),
        );
      while (isTaken()) id += '_';
      return shortened(id, longest);
    },
    editId: (stem) => (functions.has(ignoringCase(`${stem}_edit`)) ? null : `${stem}_edit`),
  };
}
