// This engine runs Form, Form21 and MultiPage, which add, change and delete a record.
import {Conflict, type Row} from '../../database/types.ts';
import {shownName} from '../../model/app/dictionary.ts';
import type {Procedure} from '../../model/app/application.ts';
import type {Values} from '../../model/app/values.ts';
import {UserError} from '../../model/errors.ts';
import {withFullStop} from '../../model/text/words.ts';
import {cancelled, type Result} from '../call.ts';
import type {Running, Session} from '../running.ts';
import {ConflictReview, conflictKey} from './conflict.ts';
import {askAndDelete, showRecord} from './delete.ts';
import {Draft} from './draft.ts';
import type {RecordEditor} from './editor.ts';
import {newDraft, repeatable} from './new-record.ts';
import {
  callNext,
  acceptKeyOf,
  showHints,
  editorOf,
  keyHintsOf,
  mayDiscard,
  usualMessage,
} from './pages.ts';
import {pathsComputedFrom} from './running-screen.ts';
import {hooksWrites, writeDraft} from './write.ts';

const lastAdded = new WeakMap<Session, Map<Procedure, Values>>();

/** A `return` formula sees what the database added, and does not see its own result. */
function finish({pages, draft}: RecordEditor, final: Draft, row: Row): void {
  const isComputed = ([name]: [string, unknown]): boolean =>
    final.values[name] !== draft.values[name];
  const before = Object.fromEntries(Object.entries(draft.values).filter(isComputed));
  for (const {running, record} of pages)
    running.runFormulas('return', {...record, ...row.values, ...before});
}

/** The result is the record as it was saved, or undefined if the person gave up. */
async function edit(editor: RecordEditor, message: string): Promise<Row | undefined> {
  const {running, draft} = editor;
  const {stage, database} = running;
  let conflict: ConflictReview | undefined;
  await editor.open();
  for (;;) {
    await editor.recalculate();
    editor.standing = conflict?.notice;
    const keys = conflict?.keysWith(acceptKeyOf(editor)) ?? keyHintsOf(editor, 'hint_save');
    showHints(editor, conflict ? '' : message, keys);
    const {command, key} = await editor.handle(await stage.next());
    if (key === conflictKey && (await conflict?.review(stage))) conflict = undefined;
    if (command === 'cancel' && (await mayDiscard(stage, draft.isChanged))) return undefined;
    const final = (command === 'accept' || command === 'save') && (await editor.checked());
    if (!final) continue;
    let row = final.edits.size === 0 && !hooksWrites(running) ? final.row : undefined;
    await editor.attempt(async () => {
      try {
        row ??= await database.transaction((writer) => writeDraft(running, writer, final));
      } catch (error) {
        if (!(error instanceof Conflict)) throw error;
        conflict = new ConflictReview(running, draft, error);
      }
    });
    if (!row) continue;
    finish(editor, final, row);
    return row;
  }
}

async function runOnce(editor: RecordEditor, message: string): Promise<Row | undefined> {
  const {stage, session} = editor.running;
  const row = await stage.show(
    editor.layer,
    () => edit(editor, message),
    () => editor.draft.isChanged,
  );
  await editor.close();
  if (!row) return undefined;
  session.records.set(row.table, row);
  await callNext(editor.running, row.values);
  return row;
}

/**
 * A formula would treat a column that the user may not read as empty, and its wrong result would be
 * saved.
 */
async function checkComputable(running: Running): Promise<void> {
  const columns = pathsComputedFrom(running);
  if (columns.length === 0) return;
  const [denied] = await running.database.unreadable({table: running.table!, columns});
  if (denied !== undefined)
    throw new UserError(
      running.phrase('unreadable_computed', {name: running.procedure.name, column: denied}),
    );
}

async function add(running: Running): Promise<Row | undefined> {
  const {session, procedure, request} = running;
  const {after_add = 'return', copy_key, insert_message} = procedure;
  if (!lastAdded.has(session)) lastAdded.set(session, new Map());
  const added = lastAdded.get(session)!;
  let [last, retained]: [Row | undefined, Values] = [undefined, {}];
  do {
    const draft = newDraft(running.table);
    const editor = editorOf(running, draft, {previous: added.get(procedure)});
    await editor.begin({...retained, ...request.primed});
    if (last) editor.notice = {text: running.phrase('added_next'), isGood: true};
    const row = await runOnce(editor, insert_message ?? usualMessage(running, 'insert_message'));
    if (!row) break;
    last = row;
    if (row.id === '') running.stage.note(running.phrase('added_unseen'));
    added.set(procedure, repeatable(row.table, row.values));
    if (after_add === 'retain' && !copy_key)
      retained = repeatable(row.table, Object.fromEntries(draft.edits));
    if (after_add !== 'return') await running.tryHook('after_add', {record: {...row.values}});
  } while (after_add !== 'return');
  return last;
}

async function change(running: Running, row: Row): Promise<Row | undefined> {
  const {session, procedure} = running;
  const previous = lastAdded.get(session)?.get(procedure);
  await checkComputable(running);
  const editor = editorOf(running, Draft.of(row), {previous});
  await editor.begin();
  return runOnce(editor, procedure.change_message ?? usualMessage(running, 'change_message'));
}

async function act(running: Running): Promise<Result> {
  const {request, database} = running;
  const table = running.table!;
  const {action = 'add'} = request;
  if (table.view && action !== 'change')
    throw new UserError(withFullStop(running.phrase('showing_view', {table: shownName(table)})));
  if (request.row && request.row.table !== table) {
    const tables = `is a form for ${shownName(table)}, not for ${shownName(request.row.table)}`;
    throw new UserError(`${running.procedure.name} ${tables}. Name another update procedure.`);
  }
  const stored = action === 'add' ? undefined : await database.read(request.row!);
  if (action !== 'add' && !stored && !table.view) throw new Conflict(running.locale);
  if (table.view) return showRecord(running, stored ?? request.row!);
  if (action === 'delete') {
    const result = await askAndDelete(running, stored!);
    if (result.done) await callNext(running, stored!.values);
    return result;
  }
  const row = await (stored ? change(running, stored) : add(running));
  return row ? {done: true, row} : cancelled;
}

export async function runForm(running: Running): Promise<Result> {
  const {records} = running.session;
  const table = running.table!;
  let held = records.get(table);
  try {
    const result = await act(running);
    if (result.done) held = result.row;
    return result;
  } finally {
    // Other procedures must not read what was typed and not saved.
    if (held) records.set(table, held);
    else records.delete(table);
  }
}
