// A procedure that a form calls sees the record as typed so far, and may give it values.
import {named} from '../../model/app/named.ts';
import {engineOf} from '../../model/app/templates.ts';
import type {Session} from '../session.ts';
import type {Sheet} from '../sheet.ts';
import {draftBehind, type Draft} from './draft.ts';
import type {Page} from './page.ts';
import {foreignKeyTo, type Parents} from './parents.ts';

export function publish({records}: Session, draft: Draft): void {
  if (draft.table) records.set(draft.table, draft.asRow);
}

/** A Screen hands back what was typed on it, and a child the record that it saved. */
function takeBack({records}: Session, draft: Draft): void {
  const held = draft.table && records.get(draft.table);
  if (!held || held.id !== (draft.row?.id ?? '')) return;
  const typed = draftBehind(held);
  if (typed) return draft.set(Object.fromEntries(typed.edits));
  draft.rebase(held);
  draft.set(Object.fromEntries(draft.edits));
  if (draft.edits.size === 0) draft.settle();
}

export const callerFrom =
  (page: Page, parents: Parents): Sheet['call'] =>
  async (name, request) => {
    const {draft, binding, running} = page;
    const {session, file} = running;
    binding.pull();
    publish(session, draft);
    const result = await session.call(name, request);
    if (!result.done) return result;
    const join = request?.field && parents.joinOf(page.bond?.column);
    if (join && join.columns.length > 1 && join.parent === result.row?.table)
      draft.set(foreignKeyTo(join, result.row.values));
    if (engineOf(named(file.procedures, name)!.template) === 'record') takeBack(session, draft);
    return result;
  };
