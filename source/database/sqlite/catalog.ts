// This catalog reads the schema of a SQLite file, and adds tables to it.
import {realName} from '../../model/app/dictionary.ts';
import type {Column, ColumnType, Relation, TableKey} from '../../model/app/dictionary.ts';
import {dayCounts, truthPairOf, unixUnits} from '../../model/app/stored-as.ts';
import {quoted} from '../../model/problem.ts';
import {printable} from '../../model/text/width.ts';
import type {Catalog, Connection} from '../backend.ts';
import {groupedBy} from '../lists.ts';
import {quotedName, quotedText} from '../schema/found.ts';
import type {FoundColumn, FoundTable} from '../schema/found.ts';
import {checksIn, withChecks, withDefault} from '../schema/rules.ts';
import {queryRows} from '../sql.ts';
import {SqliteError} from './link.ts';
import {hasSpellings, spellingIn, strangerIn, type Sample} from './spellings.ts';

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

/** The first pattern that matches wins. A type that matches none is read as its text. */
const types: [RegExp, ColumnType][] = [
  [/^(BOOL|BIT$)/, 'boolean'],
  [/DATETIME|TIMESTAMP/, 'datetime'],
  [/^DATE\b/, 'date'],
  [/^TIME\b/, 'time'],
  [/^FLOA/, 'float'],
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

const samplesAtOnce = 200;

/** SQLite takes A to Z, and only those, in either case. */
export const nameKey = (name: string): string =>
  name.replaceAll(/[A-Z]/g, (letter) => letter.toLowerCase());

function typeFrom(declared: string): Partial<Column> {
  if (declared === '' || declared === 'ANY') return {};
  const type = types.find(([pattern]) => pattern.test(declared))?.[1] ?? 'other';
  const [, size, places] = /\(\s*(\d{1,9})\s*(?:,\s*(\d{1,3})\s*)?\)/.exec(declared) ?? [];
  const length = Number(size) || undefined;
  if (type === 'text') return {type, length};
  if (type !== 'decimal' || !length) return {type};
  return {type, length, decimals: Math.min(Number(places ?? 0), length)};
}

export async function relationsOf(connection: Connection, table: string): Promise<Relation[]> {
  const rows = await queryRows<RelationRow>(
    connection,
    `SELECT id, "table", "from", on_update, on_delete,
       coalesce("to", (SELECT name FROM pragma_table_info(k."table") WHERE pk = k.seq + 1)) AS "to"
     FROM pragma_foreign_key_list(${quotedText(table)}) k ORDER BY id DESC, seq`,
  );
  return [...groupedBy(rows, ({id}) => id).values()].map((parts) => ({
    columns: parts.map(({from}) => from),
    table: parts[0]!.table,
    references: parts.some(({to}) => to === null) ? undefined : parts.map(({to}) => to!),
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
  const rows = await queryRows<ColumnRow>(
    connection,
    `SELECT * FROM pragma_table_xinfo(${quotedText(name)}) WHERE hidden <> 1 ORDER BY cid`,
  );
  const indexes = await queryRows<IndexRow>(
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
    const column = {name: row.name, ...typeFrom(row.type.toUpperCase()), ...flags};
    return withChecks(withDefault(column, row.dflt_value), checks);
  });
  const primaryNames = primary.map((row) => row.name);
  return {
    columns,
    keys: keysOf(indexes, primaryNames),
    relations: await relationsOf(connection, name),
  };
}

const saying = ({message}: SqliteError): string => `SQLite says "${printable(message)}"`;

async function definitions(
  connection: Connection,
  isWanted: (name: string) => boolean,
): Promise<FoundTable[]> {
  const rows = await queryRows<TableRow>(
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
      if (!view || !(error instanceof SqliteError)) throw error;
      tables.push({...table, columns: [], relations: [], fault: saying(error)});
    }
  }
  return tables;
}

/**
 * This reads some of a column's values. A `quick` look reads only the first records, which takes no
 * time however few have a value. It reads the last ones too if `ends` names the rowid.
 */
export async function samplesOf(
  connection: Connection,
  table: string,
  column: string,
  quick?: {ends: string | undefined},
): Promise<Sample[]> {
  const all = `SELECT t.${quotedName(column)} COLLATE binary AS v FROM ${quotedName(table)} t`;
  const some = (rest: string): string => `SELECT v FROM (${all} ${rest} LIMIT ${samplesAtOnce})`;
  const last =
    quick?.ends === undefined ? '' : `UNION ALL ${some(`ORDER BY t.${quick.ends} DESC`)}`;
  const rows = await queryRows<{kind: string; text: string}>(
    connection,
    `SELECT typeof(v) AS kind, CAST(v AS text) AS text
     FROM (${quick ? `${some('')} ${last}` : some('WHERE v IS NOT NULL')}) WHERE v IS NOT NULL`,
  );
  return rows.map(({kind, text}) => [text, kind === 'integer' || kind === 'real']);
}

const storedTypes: Record<string, ColumnType> = {
  integer: 'integer',
  real: 'float',
  'integer,real': 'float',
  'real,integer': 'float',
  blob: 'blob',
};

/** A column declared with no type, as a view's sums are, gets that of its first values. */
async function withSampledTypes(connection: Connection, table: FoundTable): Promise<FoundTable> {
  const untyped = table.columns.filter(({type}) => !type);
  if (untyped.length === 0) return table;
  const values = untyped.map(({name}, at) => `typeof(t.${quotedName(name)}) AS c${at}`);
  const kinds = untyped.map((_, at) => `group_concat(DISTINCT nullif(c${at}, 'null')) AS c${at}`);
  const [found] = await queryRows<Record<string, string>>(
    connection,
    `SELECT ${kinds.join()}
     FROM (SELECT ${values.join()} FROM ${quotedName(table.name)} t LIMIT ${samplesAtOnce})`,
  );
  const columns = table.columns.map((column) => {
    const stored = found?.[`c${untyped.indexOf(column)}`] ?? '';
    return {...column, type: column.type ?? storedTypes[stored]};
  });
  return {...table, columns};
}

async function withSpellings(connection: Connection, table: FoundTable): Promise<FoundTable> {
  const [columns, notes]: [FoundColumn[], string[]] = [[], []];
  for (const column of table.columns) {
    const quick = table.view ? {ends: undefined} : undefined;
    const isSpelled = hasSpellings(column);
    const samples = isSpelled ? await samplesOf(connection, table.name, column.name, quick) : [];
    columns.push({...column, stored_as: isSpelled ? spellingIn(column, samples) : undefined});
    const stranger = isSpelled ? strangerIn(column, samples) : undefined;
    if (stranger === undefined) continue;
    notes.push(
      `It is not clear how ${quoted(column.name)} of ${quoted(table.name)} spells its values, ` +
        `such as ${quoted(stranger)}. Give that column a "stored_as", as in ` +
        `${column.type === 'boolean' ? 'yes/no' : 'DD/MM/YYYY'}.`,
    );
  }
  return {...table, columns, notes};
}

async function survey(connection: Connection): Promise<FoundTable[]> {
  const found: FoundTable[] = [];
  for (const table of await definitions(connection, () => true)) {
    try {
      const sampled = table.isInternal ? undefined : await withSampledTypes(connection, table);
      found.push(sampled ? await withSpellings(connection, sampled) : table);
    } catch (error) {
      // A view may fail on some values, and is no less a view for that.
      if (!table.view || !(error instanceof SqliteError)) throw error;
      found.push({
        ...table,
        notes: [`${quoted(table.name)} cannot be read now: ${saying(error)}.`],
      });
    }
  }
  return found;
}

async function define(connection: Connection, statements: readonly string[]): Promise<void> {
  const run = (statement: string): Promise<unknown> => connection.execute(statement, []);
  await run('savepoint creating');
  try {
    for (const statement of statements) await run(statement);
    await run('release creating');
  } catch (error) {
    if (connection.isOpen()) await run('rollback to creating; release creating');
    throw error;
  }
}

function spelledDefault(
  {type, stored_as: storedAs = ''}: Column,
  value: string,
): string | undefined {
  const pair = type === 'boolean' ? truthPairOf(storedAs) : undefined;
  if (pair) return quotedText(pair[/^(true|yes|on|1)$/i.test(value) ? 0 : 1]);
  if (value !== 'now') return undefined;
  const now = type === 'date' ? "'now', 'start of day'" : "'now'";
  if (storedAs === 'julian') return `(julianday(${now}))`;
  if (storedAs === 'excel')
    return `(julianday(${now.replace("'now'", "'now', 'localtime'")}) - ${dayCounts.julian! - dayCounts.excel!})`;
  return Object.hasOwn(unixUnits, storedAs)
    ? `(strftime('%s', ${now}) * ${unixUnits[storedAs]})`
    : undefined;
}

export const catalog: Catalog = {
  nameKey,
  hasSchemas: false,
  alsoHolds: ({type}, wanted) =>
    (wanted.type === 'boolean' && type === 'integer') ||
    (wanted.stored_as !== undefined && type !== 'blob'),
  survey,
  describe(connection, tables) {
    const wanted = new Set(tables.map((table) => nameKey(realName(table))));
    return definitions(connection, (name) => wanted.has(nameKey(name)));
  },
  grammar: {
    typeNames: {
      text: 'TEXT',
      integer: 'INTEGER',
      decimal: 'DECIMAL',
      float: 'REAL',
      boolean: 'BOOLEAN',
      date: 'DATE',
      datetime: 'DATETIME',
      time: 'TIME',
      blob: 'BLOB',
      other: 'TEXT',
    },
    tableName: (table) => quotedName(realName(table)),
    text: quotedText,
    spelledDefault,
    indexName: (name) => `IF NOT EXISTS ${quotedName(name)}`,
    before: () => [],
    addsRelations: false,
  },
  define,
};
