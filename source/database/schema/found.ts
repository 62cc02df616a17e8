// A schema as a database tells it, with the database's own names.
import type {Column, ColumnType, Relation, Table} from '../../model/app/dictionary.ts';

/** It has no `type` where SQLite lets it hold anything. Any that is NOT NULL is `required`. */
export type FoundColumn = Column &
  Readonly<{
    isUnreadable?: boolean;
    /** It is money or a domain of a domain, which a dictionary may also have as its text. */
    isOwnType?: boolean;
  }>;

export type FoundRelation = Relation & Readonly<{schema?: string}>;

export type FoundTable = Omit<Table, 'columns' | 'relations'> &
  Readonly<{
    columns: FoundColumn[];
    relations: FoundRelation[];
    /** Is reached with no schema before its name. */
    isOnPath: boolean;
    /** Is a part of something else, such as a partition or the store of a text index. */
    isInternal?: boolean;
    /** Why it cannot be read. */
    fault?: string;
    /** What an import should say of it. */
    notes?: string[];
  }>;

export const quotedName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const quotedText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** How a kind of database tells that a thing in the dictionary is one of its own. */
export type Matching = Readonly<{
  /** The same for any two spellings of one name. */
  nameKey: (name: string) => string;
  /** Whether a table's `schema` means anything. */
  hasSchemas: boolean;
  /** Whether a column holds that type, in a way that other databases would not. */
  alsoHolds(found: FoundColumn, wanted: Column & {type: ColumnType}): boolean;
}>;
