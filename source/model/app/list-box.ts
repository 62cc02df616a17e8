// The painted screen of a list or child needs a list box. The painter still opens a file that lacks
// one, so that the user can add it.
import type {Problem} from '../problem.ts';
import type {Screen, ScreenFile} from '../screen/types.ts';
import {paintedScreenOf, type Procedure} from './application.ts';
import {engineOf} from './templates.ts';

export const lackOfListBox = (screen: Screen, procedure: Procedure): string =>
  `The screen ${screen.name} has no place for the records of ${procedure.name}. ` +
  'Add a list field with "browse: true".';

export function listBoxProblems(file: ScreenFile): Problem[] {
  return file.procedures.flatMap((procedure, index) => {
    const {template} = procedure;
    const screen = paintedScreenOf(file, procedure);
    const showsRecords = engineOf(template) === 'list' || template === 'child';
    if (!screen || !showsRecords || screen.fields.some(({browse}) => browse)) return [];
    return {path: ['procedures', index], message: lackOfListBox(screen, procedure)};
  });
}
