// These functions follow relations from one table to another.
import {columnsNamed, primaryKeyOf, shownName} from './dictionary.ts';
import type {Column, Relation, Table} from './dictionary.ts';
import {named} from './named.ts';

/**
 * A `Join` is a relation whose names have been looked up. `columns` are the child's, and
 * `references` are the parent's. `parentJoins` and `childJoins` give a table's joins.
 */
export type Join = Readonly<{
  name: string;
  relation: Relation;
  child: Table;
  parent: Table;
  columns: readonly Column[];
  references: readonly Column[];
}>;

/**
 * The column is the table's own, or lies beyond `joins`. `path` is spelled as in the dictionary.
 */
export type Reached = Readonly<{path: string; joins: readonly Join[]; column: Column}>;

/**
 * An unnamed relation takes the parent table's name, or its last column's if that would be unclear.
 */
export function relationName(child: Table, relation: Relation): string {
  const table = relation.table.toLowerCase();
  const twins = child.relations!.filter((each) => each.table.toLowerCase() === table);
  const isPlain = twins.length === 1 && table !== child.name.toLowerCase();
  return relation.name ?? (isPlain ? relation.table : relation.columns.at(-1)!);
}

/**
 * To a person, a relation that is named after its table or its column goes by that one's real name.
 */
export function shownRelation({name, parent, columns}: Join): string {
  const namesake = named<Table | Column>([parent, ...columns], name);
  return namesake ? shownName(namesake) : name;
}

export function parentJoins(tables: readonly Table[], child: Table): Join[] {
  return (child.relations ?? []).map((relation) => {
    const parent = named(tables, relation.table)!;
    return {
      name: relationName(child, relation),
      relation,
      child,
      parent,
      columns: columnsNamed(child, relation.columns),
      references: columnsNamed(parent, relation.references ?? primaryKeyOf(parent)),
    };
  });
}

const joinsByParent = new WeakMap<readonly Table[], Map<Table, Join[]>>();

export function childJoins(tables: readonly Table[], parent: Table): Join[] {
  let joins = joinsByParent.get(tables);
  if (!joins) {
    joins = new Map(tables.map((table) => [table, []]));
    for (const join of tables.flatMap((child) => parentJoins(tables, child)))
      joins.get(join.parent)?.push(join);
    joinsByParent.set(tables, joins);
  }
  return [...(joins.get(parent) ?? [])];
}

/**
 * From the table Track, a path may be `Name`, `Track.Name`, `Album.Title` or `Album.Artist.Name`.
 */
export function reach(tables: readonly Table[], from: Table, path: string): Reached | undefined {
  const steps = path.split('.');
  const last = steps.pop()!;
  const joins: Join[] = [];
  let table = from;
  for (const [index, step] of steps.entries()) {
    const join = named(parentJoins(tables, table), step);
    if (join) joins.push(join);
    else if (index > 0 || named(tables, step) !== from) return undefined;
    table = join?.parent ?? table;
  }
  const column = named(table.columns, last);
  return column && {path: [...joins, column].map(({name}) => name).join('.'), joins, column};
}

/** The paths lead to a table's own columns, and to those one relation away. */
export function pathsFrom(tables: readonly Table[], table: Table): string[] {
  const related = parentJoins(tables, table).flatMap(({name, parent}) =>
    parent.columns.map((column) => `${name}.${column.name}`),
  );
  return [...table.columns.map(({name}) => name), ...related];
}
