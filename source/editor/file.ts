// Commands on a whole screen or the whole file.
import {findScreen} from '../model/screen.ts';
import type {GenerateSettings, ScreenFile} from '../model/types.ts';
import {moveTo} from './cursor.ts';
import {change, changeScreen} from './history.ts';
import {fileWith, screenOf, type Editor, type Outcome} from './state.ts';

export function clearScreen(editor: Editor): Outcome {
  const screen = screenOf(editor);
  if (screen.text.length + screen.fields.length + screen.colors.length === 0)
    return {refused: 'The screen is empty already.'};
  return moveTo(changeScreen(editor, {...screen, text: [], fields: [], colors: []}), 0, 0);
}

export function setGenerateSettings(editor: Editor, generate: GenerateSettings): Editor {
  const isSame = JSON.stringify(generate) === JSON.stringify(editor.file.generate);
  return isSame ? editor : change(editor, {...editor.file, generate});
}

export function usesCodeBase(editor: Editor): boolean {
  return editor.file.generate.options.codebase === true;
}

export function toggleCodeBase(editor: Editor): Editor {
  const {generate} = editor.file;
  const {codebase, ...others} = generate.options;
  const options = codebase === true ? others : {...others, codebase: true};
  return setGenerateSettings(editor, {...generate, options});
}

/** An imported screen takes the place of the present one, under its name. */
export function takeImported(editor: Editor, imported: ScreenFile): Editor {
  const screen = {...findScreen(imported), name: screenOf(editor).name};
  const {charset} = editor.file.screens.length === 1 ? imported : editor.file;
  return moveTo(change(editor, {...fileWith(editor, screen), charset}), 0, 0);
}
