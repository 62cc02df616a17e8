// A schema as a database tells it, with the database's own names.
import type {Column, Relation, Table} from '../model/app/dictionary.ts';
import type {DialectName} from './connection.ts';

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

export const quotedText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** SQLite takes A to Z, and only those, in either case. */
export function nameKey(kind: DialectName, name: string): string {
  return kind === 'sqlite' ? name.replaceAll(/[A-Z]/g, (letter) => letter.toLowerCase()) : name;
}
