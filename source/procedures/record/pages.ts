// All kinds of form use these functions to make their pages, fill the bottom line, and call the
// next procedure.
import {entryOf} from '../../entry/index.ts';
import {isDisplay} from '../../entry/item.ts';
import {named} from '../../model/app/named.ts';
import type {Values} from '../../model/app/values.ts';
import {fit} from '../../model/text/fit.ts';
import {confirm} from '../ask.ts';
import {Running} from '../running.ts';
import type {Stage} from '../stage.ts';
import type {Draft} from './draft.ts';
import {RecordEditor} from './editor.ts';
import {
  withReadOnlyFields,
  has21Keys,
  recordScreenOf,
  showingStored,
  shownOnly,
} from './running-screen.ts';
import {isMultiline} from '../../model/screen/field-kinds.ts';
import {phrase} from '../../model/locale/phrase.ts';
import {applicationDefaults} from '../../model/app/application.ts';

type PageSetOptions = Readonly<{previous?: Values; isShownOnly?: boolean}>;

export function editorOf(
  running: Running,
  draft: Draft,
  options: PageSetOptions = {},
): RecordEditor {
  const {session, file, procedure, request} = running;
  const further = (procedure.pages ?? []).map((name) => {
    const page = {...named(file.procedures, name)!, table: procedure.table};
    return new Running(session, page, request);
  });
  const screens = [running, ...further].map((each) => {
    const screen = withReadOnlyFields(
      each,
      showingStored(each, recordScreenOf(each), draft.row?.values ?? {}),
    );
    const fields = options.isShownOnly ? screen.fields.map(shownOnly) : screen.fields;
    return {running: each, screen: {...screen, fields}};
  });
  return new RecordEditor(running, draft, screens, {previous: options.previous});
}

export const mayDiscard = async (stage: Stage, isChanged: boolean): Promise<boolean> =>
  !isChanged || confirm(stage, phrase(stage.locale, 'ask_discard'));

/** The application's message holds if the file has changed it. */
export function usualMessage(
  running: Running,
  key: `${'insert' | 'change' | 'delete'}_message`,
): string {
  const written = running.file.application[key];
  return written === applicationDefaults[key] ? running.phrase(key) : written;
}

export const acceptKeyOf = ({page: {sheet}, running}: RecordEditor): string =>
  running.phrase(
    isMultiline(sheet.field) || sheet.screen.enter === 'next' ? 'key_save' : 'key_enter',
  );

/**
 * The hints name the keys that apply to the field with the cursor. `deed` is what accepting does,
 * such as "Save".
 */
export function keyHintsOf(
  editor: RecordEditor,
  deed: 'hint_ok' | 'hint_save' | 'hint_save_to_list',
): string[] {
  const {running, canPick} = editor;
  return [
    running.phrase(deed, {key: acceptKeyOf(editor)}),
    running.phrase(has21Keys(running) ? 'hint_quit' : 'hint_cancel'),
    ...(canPick ? [running.phrase('hint_pick')] : []),
  ];
}

/**
 * The message and the keys go on the bottom line. Any display-only fields named Message, Page and
 * Pages are filled in too.
 */
export function showHints(editor: RecordEditor, message: string, keys: readonly string[]): void {
  const {page, pages, running} = editor;
  const [number, count] = [pages.indexOf(page) + 1, pages.length];
  const told = new Map([
    ['message', message],
    ['page', String(number)],
    ['pages', String(count)],
  ]);
  for (const field of entryOf(page.sheet.desktop).form.fields.filter(isDisplay)) {
    const text = told.get(field.name.toLowerCase());
    if (text !== undefined && page.running.meaningOf(field.column ?? field.name)?.kind === 'field')
      page.sheet.set({[field.name]: text});
  }
  const turning = count > 1 ? [running.phrase('hint_page', {number, count})] : [];
  const all = [...keys, ...turning].join('  ');
  const room = running.stage.size.cols - 2;
  const line = message ? `${message} │ ${all}` : all;
  page.hint(fit(line, room));
}

/** A procedure's `next`, if it has one, is called after a record is accepted. */
export async function callNext(running: Running, values: Values): Promise<void> {
  const {next} = running.procedure;
  const details = {record: {...values}};
  if (!next || !(await running.tryHook('setup_next_procedure', details))) return;
  await running.session.call(next);
  await running.tryHook('return_from_next_procedure', details);
}
