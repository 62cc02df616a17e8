// `scrpaint check` reports these problems, and the painter shows the same when it saves.
import {applicationProblems} from '../app/checks.ts';
import {listBoxProblems} from '../app/list-box.ts';
import {unstoredFields} from '../app/unstored-fields.ts';
import type {Problem} from '../problem.ts';
import {ownProblems, wizardProblems} from '../screen/wizard-checks.ts';
import type {ScreenFile} from '../screen/types.ts';

/** `problems` fail the check, and `warnings` do not. */
export function problemsOfOpenFile(file: ScreenFile): {problems: Problem[]; warnings: Problem[]} {
  const {slips, others} = unstoredFields(file);
  return {problems: [...listBoxProblems(file), ...slips], warnings: others};
}

/** The list has all that would fail the check after a save, or keep the file from opening. */
export function problemsOnSaving(file: ScreenFile): Problem[] {
  const names = file.screens.map(({name}) => name);
  const faults = [
    ...file.screens.flatMap((screen) =>
      [...ownProblems(file, screen, names)].map((problem) => ({
        ...problem,
        message: `In ${screen.name}: ${problem.message}`,
      })),
    ),
    ...wizardProblems(file),
    ...applicationProblems(file),
  ];
  return faults.length > 0 ? faults : problemsOfOpenFile(file).problems;
}
