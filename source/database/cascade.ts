// What a delete or a changed key does to related records, worked out in full before any is touched.
import {shownName, type Column, type Table} from '../model/app/dictionary.ts';
import {childJoins, type Join} from '../model/app/relations.ts';
import {type Cell, type Step} from './engine.ts';
import {inParts} from './lists.ts';
import {cellIn, cellsIn, ownColumn, selectionOf} from './selection.ts';
import type {Source} from './source.ts';
import {oneOf, raw, sql} from './sql.ts';
import {Refusal, type Row} from './types.ts';

type Changes = ReadonlyMap<Column, Cell>;

/** With no changes, the record is deleted. */
type Fate = Readonly<{row: Row; changes?: Changes}>;

/** Records of one table that get the same changes. */
type Group = Readonly<{table: Table; rows: Row[]; changes?: Changes}>;

const parentsAtOnce = 200;
const plainKeysAtOnce = 1000;

function grouped(fates: Iterable<Fate>): Group[] {
  const groups = new Map<string, Group>();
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

/** What a parent's changes make of its children's foreign key. */
export function passedDown({columns, references}: Join, changes: Changes): Changes {
  const pairs = references.flatMap((column, index) =>
    changes.has(column) ? [[columns[index]!, changes.get(column)!] as const] : [],
  );
  return new Map(pairs);
}

export async function childrenOf(
  source: Source,
  join: Join,
  parents: readonly Row[],
): Promise<Row[]> {
  const selection = await selectionOf(source, {table: join.child, columns: []});
  const keys = parents.map((row) => cellsIn(row, join.references)).filter((k) => !k.includes(null));
  const children: Row[] = [];
  for (const part of inParts(keys, join.columns.length === 1 ? plainKeysAtOnce : parentsAtOnce)) {
    const where = selection.where([oneOf(source.engine, join.columns.map(ownColumn), part)]);
    const rest = sql`${where} ${raw(source.engine.keyLock)}`;
    for (const cells of await source.engine.select(selection.columns, rest))
      children.push(selection.rowOf(cells));
  }
  return children;
}

function refusalFor({child, parent, columns, references}: Join, root: Fate, why: string): Refusal {
  const isOwn = parent === root.row.table;
  const column = references.find((each) => root.changes?.has(each));
  const what = root.changes
    ? `Cannot change ${column ? shownName(column) : 'the key'}`
    : 'Cannot delete';
  const whose = isOwn ? 'this one' : `its ${shownName(parent)} records`;
  const required = columns.find((column) => column.required);
  const more = why === 'clear' ? `, and need their ${shownName(required!)}` : '';
  return new Refusal(
    `${what}: ${shownName(child)} records refer to ${whose}${more}.`,
    column?.name,
  );
}

/**
 * The first step is the record's own. `roots` are it and those that share its fate. Throws a
 * `Refusal` where a rule restricts.
 */
export async function stepsFor(source: Source, root: Fate, roots = [root]): Promise<Step[]> {
  const fates = new Map(roots.map((fate) => [fate.row.id, fate]));
  const restricted: {join: Join; rule: string; row: Row}[] = [];

  /** Gives the record's new fate, if this adds anything to what it had. */
  const settle = (row: Row, changes?: Changes): Fate[] => {
    const before = fates.get(row.id);
    const isCovered = (had?: Changes): boolean =>
      !had || (changes !== undefined && [...changes.keys()].every((column) => had.has(column)));
    if (before && isCovered(before.changes)) return [];
    const fate = {row, changes: changes && new Map([...changes, ...(before?.changes ?? [])])};
    fates.set(row.id, fate);
    return [fate];
  };

  const follow = async (join: Join, {rows, changes}: Group): Promise<Fate[]> => {
    const rule = join.relation[changes ? 'on_update' : 'on_delete'] ?? 'restrict';
    const moves = (row: Row): boolean =>
      join.references.some((c) => changes!.has(c) && changes!.get(c) !== cellIn(row, c.name));
    const shape = await source.shapeOf(join.child);
    if (rule === 'none' || join.child.view || shape.isView) return [];
    const children = await childrenOf(source, join, changes ? rows.filter(moves) : rows);
    const cleared = join.columns.filter(({required}) => !required);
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
      for (const join of childJoins(source.tables, group.table))
        next.push(await follow(join, group));
    level = next.flat();
  }

  // A record that is itself deleted, or pointed elsewhere, stands in nobody's way.
  const obstacle = restricted.find(({join, row}) => {
    const fate = fates.get(row.id);
    return !fate || (fate.changes && !join.columns.some((column) => fate.changes!.has(column)));
  });
  if (obstacle) throw refusalFor(obstacle.join, root, obstacle.rule);

  const [own, ...others] = fates.values();
  const steps: Step[] = [];
  for (const {table, rows, changes} of [...grouped([own!]), ...grouped(others)]) {
    const shape = await source.shapeOf(table);
    steps.push({table, shape, changes, addresses: rows.map((row) => cellsIn(row, shape.address))});
  }
  return steps;
}
