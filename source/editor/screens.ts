// These commands add, rename, delete and reorder the file's screens.
import {targetsScreen} from '../model/screen/links.ts';
import {mapLinks} from '../model/screen/reach.ts';
import {sameName} from '../model/screen/names.ts';
import {ownProblems, wizardProblems} from '../model/screen/wizard-checks.ts';
import {isPage, offWizard} from '../model/screen/wizard.ts';
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import {placesOf, withoutBand} from './app/bands.ts';
import {applicationProblem, nameRefusal, tryApplication} from './app/gate.ts';
import {merged} from './app/merge.ts';
import {textsOfKinds, usersOf, withScreenRenamed} from '../model/app/references.ts';
import {deselect} from './area.ts';
import {limitRefusal} from './checked.ts';
import {moveTo} from './cursor.ts';
import {change} from './history.ts';
import {noteRenames} from './renames.ts';
import {isRefusedEdit, screenOf, type Editor, type EditorResult} from './state.ts';

export function goToScreen(editor: Editor, index: number): Editor {
  const count = editor.file.screens.length;
  return moveTo({...deselect(editor), screenIndex: (index + count) % count}, 0, 0);
}

/** Changes the whole file if all of it would pass `check`, and goes to the screen at `index`. */
export function tryFile(editor: Editor, file: ScreenFile, index: number): EditorResult {
  const refusal = limitRefusal(file);
  if (refusal) return refusal;
  const names = file.screens.map(({name}) => name);
  for (const screen of file.screens) {
    const [problem] = ownProblems(file, screen, names);
    if (problem) return {refused: `That would break the screen ${screen.name}. ${problem.message}`};
  }
  const [inWizard] = wizardProblems(file);
  const problem = inWizard ?? applicationProblem(file);
  return problem ? {refused: problem.message} : goToScreen(change(editor, file), index);
}

export function addScreen(editor: Editor, screen: Screen): EditorResult {
  const {file} = editor;
  return (
    nameRefusal('screen', screen.name, file.screens) ??
    tryFile(editor, {...file, screens: [...file.screens, offWizard(screen)]}, -1)
  );
}

export function renameScreen(editor: Editor, name: string): EditorResult {
  const {file, screenIndex} = editor;
  const screen = screenOf(editor);
  if (name === screen.name) return editor;
  return (
    nameRefusal('screen', name, file.screens.toSpliced(screenIndex, 1)) ??
    noteRenames(editor, tryApplication(editor, withScreenRenamed(file, screen.name, name)))
  );
}

/** A file whose last page is taken out has no wizard. */
function withoutPage(file: ScreenFile, name: string): ScreenFile {
  const {wizard = [], ...rest} = file;
  const left = wizard.filter((page) => !sameName(page, name));
  return left.length > 0 ? {...rest, wizard: left} : rest;
}

/** The screen at `index` becomes the wizard's last page or, if it is a page, leaves the wizard. */
export function togglePage(editor: Editor, index: number): EditorResult {
  const {file} = editor;
  const screen = file.screens[index]!;
  const changed = isPage(file, screen.name)
    ? withoutPage({...file, screens: file.screens.with(index, offWizard(screen))}, screen.name)
    : {...file, wizard: [...(file.wizard ?? []), screen.name]};
  return tryInPlace(editor, changed);
}

export function movePage(editor: Editor, from: number, to: number): EditorResult {
  const {wizard = []} = editor.file;
  if (!wizard[from]) return {refused: 'That screen is no page yet. Add it first.'};
  if (!wizard[to]) return {refused: `It is the ${to < 0 ? 'first' : 'last'} page already.`};
  const moved = wizard.toSpliced(from, 1).toSpliced(to, 0, wizard[from]);
  return tryInPlace(editor, {...editor.file, wizard: moved});
}

/** An empty condition lets the page always show. */
export function setPageCondition(editor: Editor, index: number, condition: string): EditorResult {
  const {when = '', ...page} = editor.file.screens[index]!;
  if (when === condition) return editor;
  const screens = editor.file.screens.with(index, condition ? {...page, when: condition} : page);
  return tryInPlace(editor, {...editor.file, screens});
}

/** This works like `tryFile`, but leaves the cursor where it is. */
function tryInPlace(editor: Editor, file: ScreenFile): EditorResult {
  const outcome = tryFile(editor, file, editor.screenIndex);
  return isRefusedEdit(outcome) ? outcome : change(editor, file);
}

export function deleteScreen(editor: Editor): EditorResult {
  const {file, screenIndex} = editor;
  const places = placesOf(file, screenOf(editor));
  if (places.length === 1) {
    const without = withoutBand(file, places[0]!.procedure, places[0]!);
    const note = `${places[0]!.procedure.name} no longer prints it. Ctrl-Z brings it back.`;
    if (!without.screens.includes(screenOf(editor)))
      return tryFile({...editor, note}, without, Math.max(0, screenIndex - 1));
  }
  if (file.screens.length === 1)
    return {refused: 'A file keeps one screen. Screen, Clear empties it.'};
  const {name} = screenOf(editor);
  const isUnlinked = (screen: Screen): boolean =>
    mapLinks(screen, (link) =>
      targetsScreen(link) && sameName(link.target, name) ? undefined : link,
    ) === screen;
  const user = file.screens.toSpliced(screenIndex, 1).find((screen) => !isUnlinked(screen));
  if (user)
    return {
      refused: `A link on the screen ${user.name} uses ${name}. Remove it first; Screen, Summary lists the links.`,
    };
  const users = usersOf(file, screenOf(editor));
  const namer = users.find((each) =>
    textsOfKinds(each, 'screen', 'screens').some((text) => sameName(text, name)),
  );
  if (namer)
    return {refused: `The procedure ${namer.name} uses ${name}. Change its properties first (F7).`};
  const note =
    users[0] && `${users[0].name} is now laid out as it runs. Ctrl-Z brings its screen back.`;
  return tryFile(
    note ? {...editor, note} : editor,
    withoutPage({...file, screens: file.screens.toSpliced(screenIndex, 1)}, name),
    Math.max(0, screenIndex - 1),
  );
}

/** Screens that open together are stacked in the file's order, the last in front. */
export function restack(editor: Editor, place: 'front' | 'back'): EditorResult {
  const {file, screenIndex} = editor;
  const index = place === 'front' ? file.screens.length - 1 : 0;
  if (index === screenIndex)
    return {refused: `${screenOf(editor).name} is at the ${place} already.`};
  const screens = file.screens.toSpliced(screenIndex, 1).toSpliced(index, 0, screenOf(editor));
  return {...change(editor, {...file, screens}), screenIndex: index};
}

/**
 * Adds all that another file holds. Anything whose name is taken gets a fresh name, except tables
 * and variables.
 */
export function merge(editor: Editor, other: ScreenFile): EditorResult {
  const file = merged(editor.file, other);
  return tryFile(editor, file, Math.min(editor.file.screens.length, file.screens.length - 1));
}
