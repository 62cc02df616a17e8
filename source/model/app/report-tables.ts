// The chain of one-to-many tables that a report reads below its own.
import type {Table} from './dictionary.ts';
import {named} from './named.ts';
import {childJoins, reach, type Join, type Reached} from './relations.ts';

/** The relation from each child to the table before it, as far as there is one. */
export function chainOf(
  tables: readonly Table[],
  table: Table,
  children: readonly string[] = [],
): Join[] {
  const chain: Join[] = [];
  for (const name of children) {
    const above = [table, ...chain.map(({child}) => child)];
    const join = childJoins(tables, above.at(-1)!).find(({child}) => child === named(tables, name));
    if (!join || above.includes(join.child)) break;
    chain.push(join);
  }
  return chain;
}

/** Its name is one that no relation has. */
const downwards = (join: Join): Join => ({
  ...join,
  name: `>${join.child.name}`,
  parent: join.child,
  columns: join.references,
  references: join.columns,
});

/**
 * Works as `reach` does, and follows `InvoiceLine.Track.Name` too. `level` is 0 for the table, 1
 * for its child…
 */
export function reachDown(
  tables: readonly Table[],
  table: Table,
  children: readonly string[] | undefined,
  path: string,
): (Reached & {level: number}) | undefined {
  const own = reach(tables, table, path);
  if (own || !children || !path.includes('.')) return own && {...own, level: 0};
  const chain = chainOf(tables, table, children);
  const level = chain.findIndex(({child}) => child === named(tables, path.split('.')[0]!)) + 1;
  const child = chain[level - 1]?.child;
  const below = child && reach(tables, child, path.slice(path.indexOf('.') + 1));
  if (!below) return undefined;
  const joins = [...chain.slice(0, level).map(downwards), ...below.joins];
  return {path: `${child.name}.${below.path}`, joins, column: below.column, level};
}
