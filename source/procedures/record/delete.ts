// This file shows a record that cannot be edited: a view's, or one that is about to be deleted.
import {shownName} from '../../model/app/dictionary.ts';
import {answerLettersOf} from '../spoken-values.ts';
import {Conflict, type Row} from '../../database/types.ts';
import {cancelled, type Result} from '../call.ts';
import {ctrlEnter, ctrlEscape, isKey} from '../keys.ts';
import type {Running} from '../running.ts';
import {Draft} from './draft.ts';
import type {RecordEditor} from './editor.ts';
import {showHints, editorOf, usualMessage} from './pages.ts';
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
  const [yes, no] = answerLettersOf(editor.running.locale).map((letter) => letter.toLowerCase());
  for (;;) {
    showHints(editor, message, keys);
    const event = await editor.running.stage.next();
    if (event.type === 'text' && event.text.toLowerCase() === yes) return true;
    if (event.type === 'text' && event.text.toLowerCase() === no) return false;
    if (isKey(event, `alt+${yes}`, ...ctrlEnter)) return true;
    if (isKey(event, `alt+${no}`, 'enter', 'escape', ...ctrlEscape)) return false;
    if (event.type === 'key') await editor.turn({key: event.key});
  }
}

export async function showRecord(running: Running, row: Row): Promise<Result> {
  const editor = await showing(running, row);
  const message = running.phrase('showing_view', {table: shownName(row.table)});
  const keys = [running.phrase('hint_back')];
  await running.stage.show(editor.layer, () => answer(editor, message, keys));
  return cancelled;
}

/**
 * The caller shows any refusal. If someone else has changed the record, their version shows here
 * and the question is asked again.
 */
export async function askAndDelete(running: Running, row: Row): Promise<Result> {
  const {stage, database, procedure} = running;
  const editor = await showing(running, row);
  const {draft} = editor;
  const [yes = '', no = ''] = answerLettersOf(running.locale);
  const question = `${procedure.delete_message ?? usualMessage(running, 'delete_message')} (${yes}/${no})`;
  const keys = [
    running.phrase('hint_yes_delete', {key: yes}),
    running.phrase('hint_no_keep', {key: no}),
  ];
  editor.standing = {text: question};
  return stage.show(editor.layer, async () => {
    while (await answer(editor, '', keys)) {
      try {
        await database.transaction((writer) => deleteRow(running, writer, draft.row!));
        for (const page of editor.pages) page.running.runFormulas('return', page.record);
        return {done: true};
      } catch (error) {
        if (!(error instanceof Conflict && error.current)) throw error;
        draft.rebase(error.current);
        await editor.recalculate();
        editor.standing = {
          text: `${error.message} ${running.phrase('here_it_is_now')}\n${question}`,
        };
      }
    }
    return cancelled;
  });
}
