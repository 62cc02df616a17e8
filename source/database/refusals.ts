// A database's faults in plain words.
import type {DatabaseError} from 'pg';
import {labelOf} from '../model/app/column-field.ts';
import {realName, shownName, type Column, type Table} from '../model/app/dictionary.ts';
import {named} from '../model/app/named.ts';
import {errorMessage} from '../model/errors.ts';
import {printable} from '../model/width.ts';
import {type Attempt} from './engine.ts';
import {pg} from './libraries.ts';
import type {Source} from './source.ts';
import {quoted, raw, rowsOf, sql} from './sql.ts';
import {sqliteCode} from './sqlite-link.ts';
import {lockedMessage, Refusal} from './types.ts';

/** A value that its column's type cannot hold. */
export class Misfit extends Refusal {}

const readOnly = 'The database can only be read. Check its permissions.';
const full = "The database's disk is full. Free some space, and try again.";

const listed = (columns: readonly Column[]): string => columns.map(labelOf).join(' and ') || 'key';

export const notInFile = (columns: readonly Column[], parent: string): Refusal =>
  new Refusal(`There is no ${parent} with that ${listed(columns)}.`, columns[0]?.name);

const duplicate = (table: string, columns: readonly Column[]): Refusal =>
  new Refusal(
    `Another ${table} already has that ${listed(columns)}: it must be unique.`,
    columns[0]?.name,
  );

export const required = (column: Column | undefined, name = 'A value'): Refusal =>
  new Refusal(`${column ? labelOf(column) : name} is required.`, column?.name);

export const referred = (child: string): Refusal =>
  new Refusal(`That cannot be done while ${child} records refer to this one.`);

function brokenRule(rule: string, columns: readonly Column[]): Refusal {
  const subject = columns.length > 0 ? `That ${listed(columns)}` : 'The record';
  return new Refusal(`${subject} breaks the database's check: ${rule}.`, columns[0]?.name);
}

export const withRealName = <T extends Table | Column>(
  all: readonly T[],
  name = '',
): T | undefined => all.find((each) => realName(each).toLowerCase() === name.toLowerCase());

/** The columns that a piece of SQL mentions, in its order. */
function mentionedIn(text: string, table: Table | undefined): Column[] {
  const words = text.matchAll(/'(?:[^']|'')*'|"([^"]+)"|\[([^\]]+)\]|`([^`]+)`|([\p{L}\w]+)/gu);
  const names = [...words].map((word) => word.slice(1).join(''));
  return [...new Set(names.flatMap((name) => withRealName(table?.columns ?? [], name) ?? []))];
}

/** SQLite does not say which foreign key failed, so the likely ones are looked into. */
async function sqliteForeignKey(source: Source, attempt: Attempt | undefined): Promise<Refusal> {
  const {connection} = source.engine;
  const shown = (name: unknown): string => printable(String(name));
  if (!attempt) {
    const [broken] = await rowsOf(connection, 'select * from pragma_foreign_key_check limit 1');
    const child = shown(broken?.table ?? 'Some');
    return new Refusal(
      `${child} records would refer to a ${shown(broken?.parent ?? 'record')} that is not there.`,
    );
  }
  const {table, values = {}} = attempt;
  const parents = await rowsOf<Record<'table' | 'from', string> & {to: string | null}>(
    connection,
    sql`select "table", "from", coalesce("to", (select name from pragma_table_info("table")
      where pk = seq + 1)) as "to" from pragma_foreign_key_list(${realName(table)})`,
  );
  for (const {table: parent, from, to} of parents) {
    const column = withRealName(table.columns, from);
    const value = column && values[column.name];
    if (!column || !to || typeof value !== 'string') continue;
    const found = sql`select 1 from ${quoted(parent)} where ${quoted(to)} = ${value} limit 1`;
    if ((await rowsOf(connection, found)).length === 0) return notInFile([column], shown(parent));
  }
  const children = await rowsOf(
    connection,
    sql`select distinct s.name from sqlite_schema s, pragma_foreign_key_list(s.name) k
      where s.type = 'table' and k."table" = ${realName(table)} collate nocase`,
  );
  if (children.length > 0) return referred(children.map(({name}) => shown(name)).join(' or '));
  return notInFile([], parents.map((each) => shown(each.table)).join(' or '));
}

async function sqliteRefusal(source: Source, error: unknown, attempt?: Attempt): Promise<Refusal> {
  const message = errorMessage(error);
  const [, kind, detail = ''] = /^(.*?) constraint failed(?:: (.*))?$/s.exec(message) ?? [];
  const table = source.tables.find((each) => detail.startsWith(`${realName(each)}.`));
  const columns = detail
    .split(', ')
    .flatMap(
      (each) =>
        (table && withRealName(table.columns, each.slice(realName(table).length + 1))) ?? [],
    );
  const owner = table ?? attempt?.table;
  if (kind === 'UNIQUE') return duplicate(owner ? shownName(owner) : 'record', columns);
  if (kind === 'NOT NULL') return required(columns[0], detail);
  if (kind === 'CHECK') return brokenRule(detail, mentionedIn(detail, attempt?.table));
  if (kind === 'FOREIGN KEY') return sqliteForeignKey(source, attempt);
  const known: Record<number, string> = {6: lockedMessage, 8: readOnly, 13: full};
  return new Refusal(known[sqliteCode(error) & 0xff] ?? `The database refused: ${message}.`);
}

/** PostgreSQL does not say which value did not fit, so each is tried by itself. */
async function misfit(source: Source, message: string, attempt?: Attempt): Promise<Refusal> {
  for (const [name, value] of Object.entries(attempt?.values ?? {})) {
    const column = named(attempt!.table.columns, name);
    if (!column || value === null) continue;
    const shape = await source.shapeOf(attempt!.table);
    const type = shape.storedType(column);
    const most = Number(/^character.*\((\d+)\)$/.exec(type)?.[1] ?? Infinity);
    if ([...value].length > most)
      return new Misfit(
        `${labelOf(column)} is too long: it holds ${most} characters.`,
        column.name,
      );
    const {connection} = source.engine;
    const cast = sql`select ${source.engine.cellOf(value, column, shape)}::text::${raw(type)}`;
    await connection.execute('savepoint trial', []);
    const fault = await rowsOf(connection, cast).then(() => undefined, errorMessage);
    await connection.execute('rollback to trial; release trial', []);
    if (fault) return new Misfit(`${labelOf(column)} cannot hold that: ${fault}.`, column.name);
  }
  return new Misfit(`The database refused: ${message}.`);
}

async function postgresRefusal(
  source: Source,
  {code = '', message, detail = '', ...error}: DatabaseError,
  attempt?: Attempt,
): Promise<Refusal> {
  const shown = (name = 'record'): string => printable(name);
  const table = withRealName(source.tables, error.table);
  const keyed = mentionedIn(/\((.*?)\)=/.exec(detail)?.[1] ?? '', table);
  if (code === '23505') return duplicate(shown(error.table), keyed);
  if (code === '23502')
    return required(withRealName(table?.columns ?? [], error.column), error.column);
  if (code === '23503' || code === '23001') {
    const parent = /is not present in table "(.*)"/.exec(detail)?.[1];
    return parent ? notInFile(keyed, shown(parent)) : referred(shown(error.table));
  }
  if (code === '23514' && attempt && table) {
    const [found] = await rowsOf<{rule: string}>(
      source.engine.connection,
      sql`select pg_get_expr(conbin, conrelid, true) as rule from pg_constraint
        where conname = ${error.constraint} and conrelid =
          to_regclass(format('%I.%I', ${error.schema}::text, ${error.table}::text))`,
    );
    if (found) return brokenRule(found.rule, mentionedIn(found.rule, table));
  }
  if (code.startsWith('22') || code === '23514') return misfit(source, message, attempt);
  if (code === '55P03' || code.startsWith('40')) return new Refusal(lockedMessage);
  const known: Record<string, string> = {25006: readOnly, 53100: full};
  return new Refusal(known[code] ?? `The database refused: ${message}.`);
}

/** Any other error than a database's is given back as it is. */
export async function worded(source: Source, error: unknown, attempt?: Attempt): Promise<unknown> {
  if (source.engine.connection.dialect === 'sqlite')
    return sqliteCode(error) > 0 ? await sqliteRefusal(source, error, attempt) : error;
  return error instanceof pg().DatabaseError ? postgresRefusal(source, error, attempt) : error;
}
