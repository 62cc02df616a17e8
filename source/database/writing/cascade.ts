// This file works out what a delete or a changed key does to related records, before any is
// touched. What the database's own foreign keys do anyway is left to them, since they need no
// permission.
import {isNeverNull, shownName, type Column, type Table} from '../../model/app/dictionary.ts';
import {childJoins, type Join} from '../../model/app/relations.ts';
import {phrase} from '../../model/locale/phrase.ts';
import type {Locale} from '../../model/locale/locale.ts';
import type {WriteAttempt, Cell, ForeignKey, Store, WriteStep} from '../backend.ts';
import {inParts} from '../lists.ts';
import {Referred} from '../refusals.ts';
import {cellIn, cellsIn, foreignKeyOf, prepareQuery} from '../reading/selection.ts';
import {hasKeyAmong, ownColumn, raw, sql} from '../sql.ts';
import {Refusal, type Row} from '../types.ts';

type CellChanges = ReadonlyMap<Column, Cell>;

/** A fate is what is to become of one record. With no changes, the record is deleted. */
type Fate = Readonly<{row: Row; changes?: CellChanges}>;

/** A group holds records of one table that get the same changes. */
type FateGroup = Readonly<{table: Table; rows: Row[]; changes?: CellChanges}>;

/** A relation of the dictionary's forbids the write. */
class Obstacle extends Refusal {}

const parentsAtOnce = 200;
const plainKeysAtOnce = 1000;

function grouped(fates: Iterable<Fate>): FateGroup[] {
  const groups = new Map<string, FateGroup>();
  for (const {row, changes} of fates) {
    const {table} = row;
    const key = JSON.stringify([
      table.name,
      changes && [...changes].map(([c, to]) => [c.name, to]),
    ]);
    if (!groups.has(key)) groups.set(key, {table, rows: [], changes});
    groups.get(key)!.rows.push(row);
  }
  return [...groups.values()];
}

type Event = 'on_delete' | 'on_update';

const ruleOf = (relation: Pick<ForeignKey, Event>, event: Event): string =>
  relation[event] ?? 'restrict';

async function isNative(store: Store, join: Join, event: Event): Promise<boolean> {
  const key = await foreignKeyOf(store, join);
  return key !== undefined && ruleOf(key, event) === ruleOf(join.relation, event);
}

/** This holds if the database by itself does all that the dictionary asks, down every level. */
export async function isAllNative(
  store: Store,
  table: Table,
  event: Event,
  seen = new Set<string>(),
): Promise<boolean> {
  if (store.isTrial) return false;
  if (seen.has(`${event} ${table.name}`)) return true;
  seen.add(`${event} ${table.name}`);
  for (const join of childJoins(store.tables, table)) {
    const rule = ruleOf(join.relation, event);
    if (rule === 'none' || join.child.view) continue;
    if (!(await isNative(store, join, event))) return false;
    const next = rule === 'clear' ? 'on_update' : event;
    if (rule !== 'restrict' && !(await isAllNative(store, join.child, next, seen))) return false;
  }
  return true;
}

/** The children are left to the database if the rule says so, or if the user may not touch them. */
export async function isLeftAlone(store: Store, join: Join, event: Event): Promise<boolean> {
  const [shape, rule] = [await store.shapeOf(join.child), ruleOf(join.relation, event)];
  if (rule === 'none' || join.child.view || shape.isView) return true;
  const mayWrite = rule === 'cascade' && event === 'on_delete' ? shape.mayDelete : shape.mayChange;
  const maySee = !shape.hidesRecords && join.child.columns.every(shape.mayRead);
  return !(maySee && (mayWrite || rule === 'restrict')) && isNative(store, join, event);
}

/** A parent's changes become these changes to its children's foreign key. */
export function passedDown({columns, references}: Join, changes: CellChanges): CellChanges {
  const pairs = references.flatMap((column, index) =>
    changes.has(column) ? [[columns[index]!, changes.get(column)!] as const] : [],
  );
  return new Map(pairs);
}

export async function childrenOf(
  store: Store,
  join: Join,
  parents: readonly Row[],
): Promise<Row[]> {
  const selection = await prepareQuery(store, {table: join.child, columns: []});
  const {shape} = selection;
  const lock = shape.hidesRecords ? raw('') : shape.lock('key');
  const own = join.columns.map((column) => ownColumn(shape, column));
  const keys = parents.map((row) => cellsIn(row, join.references)).filter((k) => !k.includes(null));
  const children: Row[] = [];
  for (const part of inParts(keys, join.columns.length === 1 ? plainKeysAtOnce : parentsAtOnce)) {
    const rest = sql`${selection.where([hasKeyAmong(store.executor, own, part)])} ${lock}`;
    for (const cells of await store.executor.select(selection.columns, rest))
      children.push(selection.rowOf(cells));
  }
  return children;
}

function refusalFor(
  locale: Locale,
  {child, parent, columns, references}: Join,
  root: Fate,
  why: string,
): Refusal {
  const isOwn = parent === root.row.table;
  const column = references.find((each) => root.changes?.has(each));
  const tables = {table: shownName(child), parent: shownName(parent)};
  let reason = phrase(locale, isOwn ? 'refer_to_it' : 'refer_to_its', tables);
  if (why === 'clear')
    reason = phrase(locale, 'refer_and_need', {
      reason,
      field: shownName(columns.find(isNeverNull)!),
    });
  const message = column
    ? phrase(locale, 'cannot_change', {field: shownName(column), reason})
    : phrase(locale, root.changes ? 'cannot_change_key' : 'cannot_delete', {reason});
  return new Obstacle(message, column?.name);
}

/**
 * The result has the roots' fates and all that follow from them. A rule that restricts throws a
 * `Refusal`.
 */
async function fatesFrom(store: Store, roots: Fate[]): Promise<Fate[]> {
  const fates = new Map(roots.map((fate) => [fate.row.id, fate]));
  const restricted: {join: Join; rule: string; row: Row}[] = [];

  /** This gives the record's new fate, if that adds anything to the one that it had. */
  const settle = (row: Row, changes?: CellChanges): Fate[] => {
    const before = fates.get(row.id);
    const isCovered = (had?: CellChanges): boolean =>
      !had || (changes !== undefined && [...changes.keys()].every((column) => had.has(column)));
    if (before && isCovered(before.changes)) return [];
    const fate = {row, changes: changes && new Map([...changes, ...(before?.changes ?? [])])};
    fates.set(row.id, fate);
    return [fate];
  };

  const follow = async (join: Join, {rows, changes}: FateGroup): Promise<Fate[]> => {
    const event = changes ? 'on_update' : 'on_delete';
    const rule = ruleOf(join.relation, event);
    const moves = (row: Row): boolean =>
      join.references.some((c) => changes!.has(c) && changes!.get(c) !== cellIn(row, c.name));
    const parents = changes ? rows.filter(moves) : rows;
    if (parents.length === 0 || (await isLeftAlone(store, join, event))) return [];
    const children = await childrenOf(store, join, parents);
    const cleared = join.columns.filter((column) => !isNeverNull(column));
    if (rule === 'restrict' || (rule === 'clear' && cleared.length === 0)) {
      for (const row of children) restricted.push({join, rule, row});
      return [];
    }
    const theirs =
      rule === 'clear'
        ? new Map(cleared.map((c) => [c, null]))
        : changes && passedDown(join, changes);
    return children.flatMap((row) => settle(row, theirs));
  };

  for (let level = roots; level.length > 0;) {
    const next: Fate[][] = [];
    for (const group of grouped(level))
      for (const join of childJoins(store.tables, group.table))
        next.push(await follow(join, group));
    level = next.flat();
  }

  // A record that is itself deleted, or pointed elsewhere, stands in nobody's way.
  const obstacle = restricted.find(({join, row}) => {
    const fate = fates.get(row.id);
    return !fate || (fate.changes && !join.columns.some((column) => fate.changes!.has(column)));
  });
  if (obstacle) throw refusalFor(store.locale, obstacle.join, roots[0]!, obstacle.rule);
  return [...fates.values()];
}

/** The first step is the roots' own. They are all of one table, and share a fate. */
export async function stepsFor(store: Store, roots: Fate[]): Promise<WriteStep[]> {
  const {row, changes} = roots[0]!;
  const isPlain = await isAllNative(store, row.table, changes ? 'on_update' : 'on_delete');
  const fates = isPlain ? roots : await fatesFrom(store, roots);
  const [own, others] = [fates.slice(0, roots.length), fates.slice(roots.length)];
  const steps: WriteStep[] = [];
  for (const {table, rows, changes} of [...grouped(own), ...grouped(others)]) {
    const shape = await store.shapeOf(table);
    steps.push({shape, changes, addresses: rows.map((each) => cellsIn(each, shape.address))});
  }
  return steps;
}

/** A foreign key's refusal says little, so the dictionary's relations are asked what is in the way. */
export async function explained(
  store: Store,
  error: unknown,
  {row, values}: Partial<WriteAttempt> = {},
): Promise<unknown> {
  if (!row || !(error instanceof Referred)) return error;
  const shape = await store.shapeOf(row.table);
  const changed = row.table.columns.flatMap((column) => {
    const value = values && Object.hasOwn(values, column.name) ? values[column.name] : undefined;
    if (value === undefined || value === row.values[column.name]) return [];
    return [[column, value === null ? null : shape.storageOf(column).cellOf(value)] as const];
  });
  return fatesFrom(store, [{row, changes: values && new Map(changed)}]).then(
    () => error,
    (reason: unknown) => (reason instanceof Obstacle ? reason : error),
  );
}
