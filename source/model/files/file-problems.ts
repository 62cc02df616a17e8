// What `scrpaint check` finds in a file. The painter shows the same when it saves.
import {applicationProblems} from '../app/checks.ts';
import {listBoxProblems} from '../app/list-box.ts';
import {unstoredFields} from '../app/unstored-fields.ts';
import type {Problem} from '../problem.ts';
import {screenProblems} from '../screen/screen-checks.ts';
import type {ScreenFile} from '../screen/types.ts';

/** `problems` fail the check, and `doubts` are only warned of. */
export function problemsOfOpenFile(file: ScreenFile): {problems: Problem[]; doubts: Problem[]} {
  const {slips, others} = unstoredFields(file);
  return {problems: [...listBoxProblems(file), ...slips], doubts: others};
}

/** All that would fail the check once the file is saved, with what would keep it from opening. */
export function problemsOnSaving(file: ScreenFile): Problem[] {
  const names = file.screens.map(({name}) => name);
  const faults = [
    ...file.screens.flatMap((screen) =>
      [...screenProblems(screen, screen.fields, file.charset, [], names)].map((problem) => ({
        ...problem,
        message: `In ${screen.name}: ${problem.message}`,
      })),
    ),
    ...applicationProblems(file),
  ];
  return faults.length > 0 ? faults : problemsOfOpenFile(file).problems;
}
