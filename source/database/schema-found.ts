// A schema as a database tells it, with the database's own names.
import type {Column, Relation, Table} from '../model/app/dictionary.ts';
import type {Connection, DialectName} from './connection.ts';

export const rowsOf = <Row>(connection: Connection, sql: string): Promise<Row[]> =>
  connection.execute(sql, []) as Promise<Row[]>;

/** It has no `type` where SQLite lets it hold anything. */
export type FoundColumn = Column;

export type FoundRelation = Relation & Readonly<{schema?: string}>;

export type FoundTable = Omit<Table, 'relations'> &
  Readonly<{
    relations: FoundRelation[];
    /** Is reached with no schema before its name. */
    isOnPath: boolean;
    /** Is a part of something else, such as a partition or the store of a text index. */
    isInternal?: boolean;
    /** Why it cannot be read. */
    fault?: string;
  }>;

export const quotedName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const realNameOf = ({name, real = name}: Column | Table): string => real;

/** SQLite takes A to Z, and only those, in either case. */
export function nameKey(kind: DialectName, name: string): string {
  return kind === 'sqlite' ? name.replaceAll(/[A-Z]/g, (letter) => letter.toLowerCase()) : name;
}

export function groupedBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
