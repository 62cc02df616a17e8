// The file's list of screens.
import {limits} from '../model/limits.ts';
import {mapLinks, targetsScreen} from '../model/links.ts';
import {namePattern, nameRule} from '../model/schema-values.ts';
import {screenProblems} from '../model/screen-checks.ts';
import {freshName, sameName} from '../model/screen.ts';
import type {Screen, ScreenFile} from '../model/types.ts';
import {deselect} from './area.ts';
import {moveTo} from './cursor.ts';
import {change} from './history.ts';
import {screenOf, type Editor, type Outcome, type Refusal} from './state.ts';

export function goToScreen(editor: Editor, index: number): Editor {
  const count = editor.file.screens.length;
  return moveTo({...deselect(editor), screenIndex: (index + count) % count}, 0, 0);
}

function renameInLinks(screens: readonly Screen[], from: string, to: string): Screen[] {
  return screens.map((screen) =>
    mapLinks(screen, (link) =>
      targetsScreen(link) && sameName(link.target, from) ? {...link, target: to} : link,
    ),
  );
}

function nameRefusal(name: string, others: readonly Screen[]): Refusal | undefined {
  if (!namePattern.test(name)) return {refused: `A name must be ${nameRule}.`};
  const isTaken = others.some((other) => sameName(other.name, name));
  return isTaken
    ? {refused: `Another screen is already named ${name}. Choose a new name.`}
    : undefined;
}

/** Changes the whole file if all of it would pass `check`, and goes to the screen at `index`. */
export function tryFile(editor: Editor, file: ScreenFile, index: number): Outcome {
  if (file.screens.length > limits.screens)
    return {refused: 'That would pass the limit of 2,000 screens.'};
  const names = file.screens.map(({name}) => name);
  for (const screen of file.screens) {
    const [problem] = screenProblems(screen, screen.fields, file.charset, [], names);
    if (problem) return {refused: `That would break the screen ${screen.name}. ${problem.message}`};
  }
  return goToScreen(change(editor, file), index);
}

export function addScreen(editor: Editor, screen: Screen): Outcome {
  const {file} = editor;
  return (
    nameRefusal(screen.name, file.screens) ??
    tryFile(editor, {...file, screens: [...file.screens, screen]}, -1)
  );
}

export function renameScreen(editor: Editor, name: string): Outcome {
  const {file, screenIndex} = editor;
  const screen = screenOf(editor);
  if (name === screen.name) return editor;
  const screens = renameInLinks(
    file.screens.with(screenIndex, {...screen, name}),
    screen.name,
    name,
  );
  return (
    nameRefusal(name, file.screens.toSpliced(screenIndex, 1)) ?? change(editor, {...file, screens})
  );
}

export function deleteScreen(editor: Editor): Outcome {
  const {file, screenIndex} = editor;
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
  return tryFile(
    editor,
    {...file, screens: file.screens.toSpliced(screenIndex, 1)},
    Math.max(0, screenIndex - 1),
  );
}

/** Screens that open together are stacked in the file's order, the last in front. */
export function restack(editor: Editor, place: 'front' | 'back'): Outcome {
  const {file, screenIndex} = editor;
  const index = place === 'front' ? file.screens.length - 1 : 0;
  if (index === screenIndex)
    return {refused: `${screenOf(editor).name} is at the ${place} already.`};
  const screens = file.screens.toSpliced(screenIndex, 1).toSpliced(index, 0, screenOf(editor));
  return {...change(editor, {...file, screens}), screenIndex: index};
}

function renamedApart(added: readonly Screen[], own: readonly Screen[]): readonly Screen[] {
  let screens = added;
  for (const [index, {name}] of added.entries()) {
    if (!own.some((screen) => sameName(screen.name, name))) continue;
    const fresh = freshName(
      name,
      [...own, ...screens].map((screen) => screen.name),
    );
    screens = renameInLinks(screens.with(index, {...screens[index]!, name: fresh}), name, fresh);
  }
  return screens;
}

/** Adds another file's screens and clips, under fresh names where theirs are taken. */
export function merge(editor: Editor, other: ScreenFile): Outcome {
  const {file} = editor;
  const screens = [...file.screens, ...renamedApart(other.screens, file.screens)];
  const clips = [...file.clips, ...renamedApart(other.clips, file.clips)];
  return tryFile(editor, {...file, screens, clips}, file.screens.length);
}
