// A report may read a chain of tables below its own, each a child of the one before.
import type {Table} from './dictionary.ts';
import {named} from './named.ts';
import {childJoins, reach, type Join, type Reached} from './relations.ts';

/** Each join leads from a child to the table before it. The chain stops where there is none. */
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

/** The join is reversed, and gets a name that no relation can have. */
const downwards = (join: Join): Join => ({
  ...join,
  name: `>${join.child.name}`,
  parent: join.child,
  columns: join.references,
  references: join.columns,
});

/**
 * This works as `reach` does, but also follows a path through a child, such as
 * `InvoiceLine.Track.Name`. `level` is 0 for the table, 1 for its child, and so on.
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
