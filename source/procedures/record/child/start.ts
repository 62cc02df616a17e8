// Before a child opens, this file finds its parent and reads that parent's children.
import {Conflict, type Row} from '../../../database/types.ts';
import {
  columnsNamed,
  keyColumnsOf,
  primaryKeyOf,
  shownName,
} from '../../../model/app/dictionary.ts';
import {defaultColumnsOf, shownFor} from '../../../model/layout/list-choices.ts';
import {namesOf} from '../../../model/app/named.ts';
import type {Join} from '../../../model/app/relations.ts';
import {UserError} from '../../../model/errors.ts';
import {Running} from '../../running.ts';
import {ChildQueue} from './queue.ts';
import {Draft, draftBehind} from '../draft.ts';
import {findParent, foreignKeyTo, pickParent} from '../parents.ts';
import {pathsComputedFrom, pathsNamedIn} from '../running-screen.ts';

/** By default, a child's list leaves out the columns that only name the parent. */
export function withListColumns(running: Running, {child, columns}: Join): Running {
  const {session, procedure, request, file} = running;
  const links = columns.map((column) => shownFor(file.tables, child, column));
  const usual = defaultColumnsOf(file.tables, child, []).filter((name) => !links.includes(name));
  const shown = procedure.columns ?? (usual.length > 0 ? usual : namesOf(columns));
  const listed = {...procedure, columns: shown};
  return new Running(session, listed, request);
}

/**
 * The parent is the record that the caller is on, or the one that the caller's record belongs to.
 */
async function heldParent(running: Running, join: Join): Promise<Row | undefined> {
  const {request, session, database} = running;
  const {row, primed = {}, action} = request;
  if (row?.table === join.parent) return row;
  const own = await findParent(database, join, row?.table === join.child ? row.values : primed);
  return own ?? (action === 'add' ? undefined : session.records.get(join.parent));
}

/** The result is undefined if there is no parent and the person picks none. */
export async function parentOf(running: Running, join: Join): Promise<Draft | undefined> {
  const {procedure, database, session} = running;
  let held = await heldParent(running, join);
  if (held?.mark === undefined && procedure.exit_on_null_parent) return undefined;
  held ??= await pickParent(session, join);
  if (!held) return undefined;
  if (held.mark === undefined)
    throw new UserError(running.phrase('parent_unsaved', {table: shownName(join.parent)}));
  // What a calling form has typed and not saved is saved with the children.
  const typed = procedure.update_parent ? draftBehind(held) : undefined;
  const stored = typed ? undefined : await database.read(held);
  if (!typed && !stored) throw new Conflict(running.locale);
  const parent = typed?.copy() ?? Draft.of(stored!);
  parent.settle();
  return parent;
}

export async function queueOf(
  running: Running,
  join: Join,
  parent: Draft,
  shown: readonly string[],
): Promise<ChildQueue> {
  const table = join.child;
  const {key = primaryKeyOf(table)} = running.procedure;
  const equal = foreignKeyTo(join, parent.base);
  if (Object.values(equal).includes(null))
    throw new UserError(running.phrase('parent_keyless', {table: shownName(join.parent)}));
  const columns = pathsComputedFrom(running);
  const optional = [...namesOf(table.columns), ...shown, ...pathsNamedIn(running)];
  const order = namesOf(columnsNamed(table, keyColumnsOf(table, key)));
  const queue = new ChildQueue(running, parent);
  await queue.load({table, columns, optional, order, equal, filter: running.filter()});
  queue.moveTo(
    queue.drafts.findIndex(
      ({row}) => row!.id === running.request.row?.id && running.request.row.table === table,
    ),
  );
  return queue;
}
