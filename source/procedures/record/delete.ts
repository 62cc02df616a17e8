// This file shows a record that cannot be edited: a view's, or one that is about to be deleted.
import {shownName} from '../../model/app/dictionary.ts';
import {Conflict, type Row} from '../../database/types.ts';
import {cancelled, type Result} from '../call.ts';
import {ctrlEnter, ctrlEscape, isKey} from '../keys.ts';
import type {Running} from '../running.ts';
import {Draft} from './draft.ts';
import type {RecordEditor} from './editor.ts';
import {showHints, editorOf} from './pages.ts';
import {deleteRow} from './write.ts';

async function showing(running: Running, row: Row): Promise<RecordEditor> {
  const editor = editorOf(running, Draft.of(row), {isShownOnly: true});
  await editor.begin();
  return editor;
}

/** The result is true if the answer is yes. The person can turn pages meanwhile. */
async function answer(
  editor: RecordEditor,
  message: string,
  keys: readonly string[],
): Promise<boolean> {
  for (;;) {
    showHints(editor, message, keys);
    const event = await editor.running.stage.next();
    const letter = event.type === 'text' ? event.text.toLowerCase() : '';
    if (letter === 'y' || isKey(event, 'alt+y', ...ctrlEnter)) return true;
    if (letter === 'n' || isKey(event, 'alt+n', 'enter', 'escape', ...ctrlEscape)) return false;
    if (event.type === 'key') await editor.turn({key: event.key});
  }
}

export async function showRecord(running: Running, row: Row): Promise<Result> {
  const editor = await showing(running, row);
  const message = `${shownName(row.table)} is a view, which can only be read`;
  await running.stage.show(editor.layer, () => answer(editor, message, ['Esc Back']));
  return cancelled;
}

/**
 * The caller shows any refusal. If someone else has changed the record, their version shows here
 * and the question is asked again.
 */
export async function askAndDelete(running: Running, row: Row): Promise<Result> {
  const {stage, database, procedure, file} = running;
  const editor = await showing(running, row);
  const {draft} = editor;
  const question = procedure.delete_message ?? file.application.delete_message;
  editor.standing = {text: `${question} (Y/N)`};
  return stage.show(editor.layer, async () => {
    while (await answer(editor, '', ['Y Delete', 'N Keep'])) {
      try {
        await database.transaction((writer) => deleteRow(running, writer, draft.row!));
        for (const page of editor.pages) page.running.runFormulas('return', page.record);
        return {done: true};
      } catch (error) {
        if (!(error instanceof Conflict && error.current)) throw error;
        draft.rebase(error.current);
        await editor.recalculate();
        editor.standing = {text: `${error.message} Here it is now.\n${question} (Y/N)`};
      }
    }
    return cancelled;
  });
}
