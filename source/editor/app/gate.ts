// Changes to an application are checked here, and any that `scrpaint check` would reject is
// refused.
import {applicationProblems} from '../../model/app/checks.ts';
import {limits} from '../../model/limits.ts';
import {sameName} from '../../model/screen/names.ts';
import type {Path, Problem} from '../../model/problem.ts';
import {namePattern, nameRule} from '../../model/screen/schema-values.ts';
import type {ScreenFile} from '../../model/screen/types.ts';
import {isDeepStrictEqual} from 'node:util';
import {change} from '../history.ts';
import type {Editor, RefusedEdit} from '../state.ts';

/** `path` leads through the screen file to the key at fault, so that a dialog can focus its box. */
export type PlacedRefusal = RefusedEdit & Readonly<{path?: Path}>;

export function nameRefusal(
  what: string,
  name: string,
  others: readonly {name: string}[],
): RefusedEdit | undefined {
  if (!namePattern.test(name)) return {refused: `A name must be ${nameRule}.`};
  const isTaken = others.some((other) => sameName(other.name, name));
  return isTaken
    ? {refused: `Another ${what} is already named ${name}. Choose a new name.`}
    : undefined;
}

/** The message names the procedure, since the painter has no line number to show. */
export function applicationProblem(file: ScreenFile): Problem | undefined {
  for (const key of ['screens', 'tables', 'procedures'] as const) {
    const message = `That would pass the limit of ${limits[key].toLocaleString('en-US')} ${key}.`;
    if (file[key].length > limits[key]) return {path: [key], message};
  }
  const [problem] = applicationProblems(file);
  const [list, index] = problem?.path ?? [];
  const owner = list === 'procedures' ? file.procedures[Number(index)]?.name : undefined;
  if (!problem || !owner || problem.message.includes(owner)) return problem;
  return {...problem, message: `In ${owner}: ${problem.message}`};
}

/**
 * Takes `file` as one undo step, or gives a refusal that starts with `lead`. An unchanged file adds
 * no step.
 */
export function tryApplication(
  editor: Editor,
  file: ScreenFile,
  lead = '',
): Editor | PlacedRefusal {
  const problem = applicationProblem(file);
  if (problem) return {refused: lead + problem.message, path: problem.path};
  return isDeepStrictEqual(file, editor.file) ? editor : change(editor, file);
}
