// Reading the schema of a SQLite file.
import type {Column, ColumnType, Relation, TableKey} from '../model/app/dictionary.ts';
import {errorMessage, UserError} from '../model/errors.ts';
import {printable} from '../model/width.ts';
import type {Connection} from './connection.ts';
import {groupedBy} from './lists.ts';
import {quotedName, quotedText} from './schema-found.ts';
import type {FoundColumn, FoundTable} from './schema-found.ts';
import {checksIn, withChecks, withDefault} from './schema-rules.ts';
import {rowsOf} from './sql.ts';

type TableRow = {name: string; type: string; sql: string | null};
type ColumnRow = Record<'notnull' | 'pk' | 'hidden', number> & {
  name: string;
  type: string;
  dflt_value: string | null;
};
type IndexRow = {id: string; origin: string; isUnique: number; name: string | null};
type RelationRow = Record<'table' | 'from' | 'on_update' | 'on_delete', string> & {
  id: number;
  to: string | null;
};

/** The first that matches. Any other name is of a type that is read as its text. */
const types: [RegExp, ColumnType][] = [
  [/^(BOOL|BIT$)/, 'boolean'],
  [/DATETIME|TIMESTAMP/, 'datetime'],
  [/^DATE\b/, 'date'],
  [/^TIME\b/, 'time'],
  [/POINT$|INTERVAL|JSON|UUID/, 'other'],
  [/INT|SERIAL/, 'integer'],
  [/CHAR|CLOB|TEXT|STRING/, 'text'],
  [/BLOB|BINARY|BYTEA|IMAGE/, 'blob'],
  [/REAL|FLOA|DOUB/, 'float'],
  [/^DEC|^NUM|MONEY|CURRENCY/, 'decimal'],
];

const rules: Record<string, Relation['on_delete']> = {
  CASCADE: 'cascade',
  'SET NULL': 'clear',
  'SET DEFAULT': 'none',
};

function shapeOf(declared: string): Partial<Column> {
  if (declared === '' || declared === 'ANY') return {};
  const type = types.find(([pattern]) => pattern.test(declared))?.[1] ?? 'other';
  const [, size, places] = /\(\s*(\d{1,9})\s*(?:,\s*(\d{1,3})\s*)?\)/.exec(declared) ?? [];
  const length = Number(size) || undefined;
  if (type === 'text') return {type, length};
  if (type !== 'decimal' || !length) return {type};
  return {type, length, decimals: Math.min(Number(places ?? 0), length)};
}

async function relationsOf(connection: Connection, table: string): Promise<Relation[]> {
  const rows = await rowsOf<RelationRow>(
    connection,
    `SELECT * FROM pragma_foreign_key_list(${quotedText(table)}) ORDER BY id DESC, seq`,
  );
  return [...groupedBy(rows, ({id}) => id).values()].map((parts) => ({
    columns: parts.map(({from}) => from),
    table: parts[0]!.table,
    references: parts[0]!.to === null ? undefined : parts.map(({to}) => to!),
    on_delete: rules[parts[0]!.on_delete],
    on_update: rules[parts[0]!.on_update],
  }));
}

function keysOf(indexes: readonly IndexRow[], primary: string[]): TableKey[] {
  const others = [...groupedBy(indexes, ({id}) => id).values()]
    .filter((parts) => parts.every(({name, origin}) => name !== null && origin !== 'pk'))
    .map((parts) => ({columns: parts.map(({name}) => name!), unique: !!parts[0]!.isUnique}));
  return primary.length > 0 ? [{columns: primary, primary: true}, ...others] : others;
}

async function contentsOf(
  connection: Connection,
  {name, type, sql}: TableRow,
): Promise<Pick<FoundTable, 'columns' | 'keys' | 'relations'>> {
  const rows = await rowsOf<ColumnRow>(
    connection,
    `SELECT * FROM pragma_table_xinfo(${quotedText(name)}) WHERE hidden <> 1 ORDER BY cid`,
  );
  const indexes = await rowsOf<IndexRow>(
    connection,
    `SELECT list.name AS id, origin, "unique" AS isUnique, part.name
     FROM pragma_index_list(${quotedText(name)}) list, pragma_index_info(list.name) part
     WHERE NOT partial ORDER BY seq DESC, seqno`,
  );
  const primary = rows.filter(({pk}) => pk).sort((a, b) => Number(a.pk) - Number(b.pk));
  // A primary key has an index of its own unless it is the row's number.
  const isNumbered = type === 'table' && !indexes.some(({origin}) => origin === 'pk');
  const checks = type === 'table' ? checksIn(sql ?? '') : [];
  const columns = rows.map((row): FoundColumn => {
    const auto = isNumbered && !!row.pk;
    const flags = {required: !!row.notnull || !!row.pk, auto, generated: !!row.hidden};
    const column = {name: row.name, ...shapeOf(row.type.toUpperCase()), ...flags};
    return withChecks(withDefault(column, row.dflt_value), checks);
  });
  const primaryNames = primary.map((row) => row.name);
  return {
    columns,
    keys: keysOf(indexes, primaryNames),
    relations: await relationsOf(connection, name),
  };
}

export async function readSqliteSchema(
  connection: Connection,
  isWanted: (name: string) => boolean,
): Promise<FoundTable[]> {
  const rows = await rowsOf<TableRow>(
    connection,
    `SELECT list.name, list.type, sql FROM pragma_table_list list
     JOIN sqlite_master stored ON stored.name = list.name AND stored.type IN ('table', 'view')
     WHERE schema = 'main' AND list.name NOT LIKE 'sqlite!_%' ESCAPE '!'`,
  );
  const tables: FoundTable[] = [];
  for (const row of rows.filter(({name}) => isWanted(name))) {
    // What a write to a virtual table does is up to its module.
    const view = row.type === 'view' || row.type === 'virtual';
    const table = {name: row.name, view, isOnPath: true, isInternal: row.type === 'shadow'};
    try {
      tables.push({...table, ...(await contentsOf(connection, row))});
    } catch (error) {
      if (!view || error instanceof UserError) throw error;
      const fault = `SQLite says "${printable(errorMessage(error))}"`;
      tables.push({...table, columns: [], relations: [], fault});
    }
  }
  return tables;
}

const storedTypes: Record<string, ColumnType> = {
  integer: 'integer',
  real: 'float',
  'integer,real': 'float',
  'real,integer': 'float',
  blob: 'blob',
};

/** A column declared with no type, as a view's sums are, gets that of its first values. */
export async function withSampledTypes(
  connection: Connection,
  table: FoundTable,
): Promise<FoundTable> {
  const untyped = table.columns.filter(({type}) => !type);
  if (untyped.length === 0) return table;
  const kinds = untyped.map(
    ({name}, at) => `group_concat(DISTINCT nullif(typeof(${quotedName(name)}), 'null')) AS c${at}`,
  );
  const sample = `SELECT ${kinds.join()} FROM (SELECT * FROM ${quotedName(table.name)} LIMIT 200)`;
  // A view may fail on some values, and is no less a view for that.
  const [found] = await rowsOf<Record<string, string>>(connection, sample).catch(() => []);
  const columns = table.columns.map((column) => {
    const stored = found?.[`c${untyped.indexOf(column)}`] ?? '';
    return {...column, type: column.type ?? storedTypes[stored]};
  });
  return {...table, columns};
}
