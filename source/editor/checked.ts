// Changes to a screen are checked here, and any that `scrpaint check` would reject is refused.
import type {Problem} from '../model/problem.ts';
import {ownProblems, wizardProblems} from '../model/screen/wizard-checks.ts';
import {listKeys, type Screen, type ScreenFile} from '../model/screen/types.ts';
import {limits} from '../model/limits.ts';
import {applicationProblem} from './app/gate.ts';
import {usersOf} from '../model/app/references.ts';
import {deselect} from './area.ts';
import {changeScreen} from './history.ts';
import {fileWith, screenOf, type Editor, type EditorResult} from './state.ts';

/** A file past a limit could be saved, but not opened again. */
export function limitRefusal(file: ScreenFile): EditorResult | undefined {
  const key = listKeys.find((each) => file[each].length > limits[each]);
  if (!key) return undefined;
  const limit = `${limits[key].toLocaleString('en-US')} ${key}`;
  return {refused: `That would pass the limit of ${limit} in a file. Start another.`};
}

/** A change to one page may break another, which the message then names. */
function wizardProblem(editor: Editor, screen: Screen): Problem | undefined {
  const file = fileWith(editor, screen);
  const [problem] = wizardProblems(file, screen);
  if (!problem) return undefined;
  const [list, index, ...path] = problem.path;
  if (list !== 'screens') return {path: [], message: problem.message};
  if (index === editor.screenIndex) return {...problem, path};
  const {name} = file.screens[Number(index)]!;
  return {path: [], message: `That would break the page ${name}. ${problem.message}`};
}

/** The problem's path starts at the screen, not at the file. */
export function firstProblem(editor: Editor, screen: Screen): Problem | undefined {
  const {file} = editor;
  if (screen.fields.length > limits.fields) {
    return {path: ['fields'], message: 'That would pass the limit of 1,000 fields on a screen.'};
  }
  const names = [screen.name, ...file.screens.map(({name}) => name)];
  const [own] = ownProblems(file, screen, names);
  const problem = own ?? wizardProblem(editor, screen);
  const before = screenOf(editor);
  if (problem || screen.fields === before.fields || usersOf(file, before).length === 0)
    return problem;
  const found = applicationProblem(fileWith(editor, screen));
  return found && {...found, path: found.path[0] === 'screens' ? found.path.slice(2) : []};
}

/**
 * Takes `screen` as one undo step, or gives a refusal that starts with `lead`. An unchanged screen
 * adds no step.
 */
export function tryScreen(editor: Editor, screen: Screen, lead = ''): EditorResult {
  const problem = firstProblem(editor, screen);
  if (problem) return {refused: lead + problem.message};
  const isSame = JSON.stringify(screen) === JSON.stringify(screenOf(editor));
  return isSame ? deselect(editor) : changeScreen(editor, screen);
}
