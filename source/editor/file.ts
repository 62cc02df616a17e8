// These commands clear a screen, take in an imported one, and change the file's settings.
import {localeProblem} from '../model/locale/checks.ts';
import {usualLocaleName} from '../model/locale/locale.ts';
import {findScreen} from '../model/screen/screen.ts';
import type {GenerateSettings, Screen, ScreenFile} from '../model/screen/types.ts';
import {usersOf} from '../model/app/references.ts';
import {tryScreen} from './checked.ts';
import {moveTo} from './cursor.ts';
import {change} from './history.ts';
import {merge} from './screens.ts';
import {fileWith, isRefusedEdit, screenOf, type Editor, type EditorResult} from './state.ts';

export function clearCanvas(editor: Editor): EditorResult {
  const screen = screenOf(editor);
  if (isEmptyScreen(screen)) return {refused: 'The screen is empty already.'};
  const {on_open, on_close, ...kept} = screen;
  const empty = {...kept, text: [], fields: [], colors: [], menus: [], end_keys: []};
  const outcome = tryScreen(editor, empty, 'A procedure still uses a field here. ');
  return isRefusedEdit(outcome) ? outcome : moveTo(outcome, 0, 0);
}

export function setGenerateSettings(editor: Editor, generate: GenerateSettings): Editor {
  const isSame = JSON.stringify(generate) === JSON.stringify(editor.file.generate);
  return isSame ? editor : change(editor, {...editor.file, generate});
}

/** The usual locale is left out of the file, unless the file already states it. */
export function setLocale(editor: Editor, name: string): EditorResult {
  const {locale: before, ...rest} = editor.file;
  if (name === before || (before === undefined && ['', usualLocaleName].includes(name)))
    return editor;
  if (name === '' || name === usualLocaleName) return change(editor, rest);
  const refused = localeProblem(name);
  return refused ? {refused} : change(editor, {...rest, locale: name});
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

export function isEmptyScreen({text, fields, colors, menus}: Screen): boolean {
  return text.length + fields.length + colors.length + menus.length === 0;
}

/** An imported screen fills the present one if that is empty, and is otherwise added to the file. */
export function takeImported(editor: Editor, imported: ScreenFile): EditorResult {
  const isFree =
    isEmptyScreen(screenOf(editor)) && usersOf(editor.file, screenOf(editor)).length === 0;
  if (!isFree || imported.wizard) return merge(editor, imported);
  const screen = {...findScreen(imported), name: screenOf(editor).name};
  const {charset} = editor.file.screens.length === 1 ? imported : editor.file;
  return moveTo(change(editor, {...fileWith(editor, screen), charset}), 0, 0);
}
