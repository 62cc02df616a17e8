// The history records each change to the file, so that it can be undone and redone.
import type {Screen, ScreenFile} from '../model/screen/types.ts';
import {applyPatch, patchBetween} from './patch.ts';
import {fileWith, type Editor, type EditorResult, type UndoStep} from './state.ts';

/** Puts the editor's present state on top of `steps`, and shrinks the step below it to a patch. */
function push({file, screenIndex, cursor, revision}: Editor, steps?: UndoStep): UndoStep {
  const next =
    steps && 'screens' in steps.content
      ? {...steps, content: patchBetween(file, steps.content)}
      : steps;
  return {content: file, screenIndex, cursor, revision, next};
}

function restore(editor: Editor, {content, screenIndex, cursor, revision}: UndoStep): Editor {
  const file = 'screens' in content ? content : applyPatch(editor.file, content);
  return {
    ...editor,
    file,
    screenIndex,
    cursor,
    revision,
    last: undefined,
    margin: undefined,
    anchor: undefined,
  };
}

/** Every change goes through here. With `joinsLast`, it is undone together with the one before. */
export function change(editor: Editor, file: ScreenFile, joinsLast = false): Editor {
  const past = joinsLast ? editor.past : push(editor, editor.past);
  const revision = editor.newestRevision + 1;
  return {
    ...editor,
    file,
    past,
    future: undefined,
    revision,
    newestRevision: revision,
    last: undefined,
    anchor: undefined,
    isMarking: false,
  };
}

export function changeScreen(editor: Editor, screen: Screen, joinsLast = false): Editor {
  return change(editor, fileWith(editor, screen), joinsLast);
}

export function undo(editor: Editor): EditorResult {
  if (!editor.past) return {refused: 'There is nothing to undo.'};
  const future = push(editor, editor.future);
  return {...restore(editor, editor.past), past: editor.past.next, future};
}

export function redo(editor: Editor): EditorResult {
  if (!editor.future) return {refused: 'There is nothing to redo.'};
  const past = push(editor, editor.past);
  return {...restore(editor, editor.future), past, future: editor.future.next};
}
