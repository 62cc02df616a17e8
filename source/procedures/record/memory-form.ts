// This engine runs MemForm21 and Screen, which write no record. It also runs a PageOf that is
// called by itself.
import type {Reader, Row} from '../../database/types.ts';
import {cancelled, type Result} from '../call.ts';
import type {Running} from '../running.ts';
import {Draft, draftBehind} from './draft.ts';
import type {RecordEditor} from './editor.ts';
import {newDraft} from './new-record.ts';
import {callNext, showHints, editorOf, keyHintsOf} from './pages.ts';

/** All the record's columns are read, and what a calling form has typed is laid over them. */
async function draftFrom(reader: Reader, held: Row): Promise<Draft> {
  if (held.mark === undefined) return new Draft(held.table, held.values);
  const whole = await reader.read(held);
  return Draft.of({
    ...(draftBehind(held)?.row ?? held),
    values: {...whole?.values, ...held.values},
  });
}

async function isAccepted(editor: RecordEditor): Promise<boolean> {
  await editor.open();
  for (;;) {
    await editor.page.sheet.runHook('top_of_accept_loop');
    showHints(editor, '', keyHintsOf(editor, 'hint_ok'));
    const {command} = await editor.handle(await editor.running.stage.next());
    if (command === 'cancel') return false;
    if ((command === 'accept' || command === 'save') && (await editor.checked(false))) return true;
  }
}

/** Once the form is accepted, other procedures read its columns as `Table.Column`. */
export async function runMemoryForm(running: Running): Promise<Result> {
  const {session, stage, table, database} = running;
  const held = table && session.records.get(table);
  const draft = held ? await draftFrom(database, held) : newDraft(table);
  const editor = editorOf(running, draft);
  await editor.begin(held ? undefined : {});
  const {page} = editor;
  const variables = new Map(session.variables);
  if (!(await stage.show(editor.layer, () => isAccepted(editor)))) {
    for (const {name, column = name} of page.sheet.screen.fields) {
      const meaning = running.meaningOf(column);
      if (meaning?.kind === 'variable')
        session.variables.set(meaning.name, variables.get(meaning.name)!);
    }
    if (held) session.records.set(table, held);
    else if (table) session.records.delete(table);
    return cancelled;
  }
  draft.set(running.runFormulas('return', page.record));
  if (table) session.records.set(table, draft.asRow);
  await callNext(running, page.record);
  return {done: true};
}
