// These types describe a schema as a catalog finds it, with the database's own names.
import type {Column, ColumnType, Relation, Table} from '../../model/app/dictionary.ts';

/**
 * A column has no `type` where SQLite lets it hold anything. Any that is NOT NULL is `required`.
 */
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
    /** A table on the search path is reached with no schema before its name. */
    isOnPath: boolean;
    /**
     * An internal table is part of something else, such as a partition or the store of a text
     * index.
     */
    isInternal?: boolean;
    /** The fault says why the table cannot be read. */
    fault?: string;
    /** An import shows these notes to the person. */
    notes?: string[];
  }>;

export const quotedName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const quotedText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/**
 * Each kind of database has its own rules for matching its names and types with the dictionary's.
 */
export type Matching = Readonly<{
  /** Any two spellings of one name give the same key. */
  nameKey: (name: string) => string;
  /** Without schemas, a table's `schema` is ignored. */
  hasSchemas: boolean;
  /** This allows the types that a column can hold in this database, though not in others. */
  alsoHolds(found: FoundColumn, wanted: Column & {type: ColumnType}): boolean;
}>;
