// Commands on a whole screen or the whole file.
import type {GenerateSettings} from '../model/types.ts';
import {moveTo} from './cursor.ts';
import {change, changeScreen} from './history.ts';
import {screenOf, type Editor, type Outcome} from './state.ts';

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
