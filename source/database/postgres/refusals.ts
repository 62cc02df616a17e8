// This file puts PostgreSQL's errors into plain words.
import type {DatabaseError} from 'pg';
import {labelOf} from '../../model/layout/column-field.ts';
import {realName, type Column, type Table} from '../../model/app/dictionary.ts';
import {named} from '../../model/app/named.ts';
import {printable} from '../../model/text/width.ts';
import {withFullStop} from '../../model/text/words.ts';
import {phrase} from '../../model/locale/phrase.ts';
import type {Locale} from '../../model/locale/locale.ts';
import type {WriteAttempt, Store, Sql} from '../backend.ts';
import {pg} from '../libraries.ts';
import {brokenRule, duplicate, mentionedIn, Misfit, misfit} from '../refusals.ts';
import {notInFile, referred, refused, required, withRealName} from '../refusals.ts';
import {raw, queryRows, sql} from '../sql.ts';
import {Refusal, Locked} from '../types.ts';
import {namesAt} from './catalog-parts.ts';

/** A side is one end of a constraint: its own table and columns, or those that it refers to. */
type Side = Readonly<{schema: string; name: string; columns: string[]; isReadable: boolean}>;

const constraintOf = ({constraint, schema, table}: DatabaseError): Sql =>
  sql`conname = ${constraint ?? ''} and conrelid = (select c.oid from pg_class c
    join pg_namespace n on n.oid = relnamespace
    where nspname = ${schema ?? ''} and relname = ${table ?? ''})`;

/**
 * The facts come from the catalog, since the message may be in any language, or hide what may not
 * be read.
 */
export async function sidesOf(
  {executor}: Store,
  error: DatabaseError,
): Promise<Partial<Record<'own' | 'parent', Side>>> {
  const rows = await queryRows<{side: string; found: string}>(
    executor.connection,
    sql`select side, json_build_object('schema', nspname, 'name', relname,
        'columns', ${raw(namesAt('relation', 'numbers'))},
        'isReadable', has_table_privilege(c.oid, 'select') and not 0 = any(numbers))::text as found
      from pg_constraint, lateral (values ('own', conrelid, conkey), ('parent', confrelid, confkey))
        s(side, relation, numbers)
      join pg_class c on c.oid = coalesce(pg_partition_root(relation), relation)
      join pg_namespace n on n.oid = relnamespace
      where numbers is not null and ${constraintOf(error)}`,
  );
  return Object.fromEntries(rows.map(({side, found}) => [side, JSON.parse(found) as Side]));
}

/** The text has all that the server said: its message, and any detail and hint. */
function wordsOf(locale: Locale, {message, detail, hint}: DatabaseError): string {
  const more = [
    detail && withFullStop(detail),
    hint && phrase(locale, 'database_hint', {hint: withFullStop(hint)}),
  ];
  return [refused(locale, message), ...more].filter(Boolean).join(' ');
}

/**
 * The result is the server's message if the value does not fit. The trial spoils no transaction.
 */
async function faultOf({executor: {connection}}: Store, cast: Sql): Promise<string | undefined> {
  await connection.execute('savepoint trial', []);
  try {
    await queryRows(connection, cast);
    return undefined;
  } catch (error) {
    if (error instanceof pg().DatabaseError && /^2[23]/.test(error.code!)) return error.message;
    throw error;
  } finally {
    if (connection.isOpen()) await connection.execute('rollback to trial; release trial', []);
  }
}

/** PostgreSQL does not say which value did not fit, so each is tried by itself. */
async function misfitIn(
  store: Store,
  {table, values = {}}: WriteAttempt,
): Promise<Refusal | undefined> {
  const shape = await store.shapeOf(table);
  const types = await queryRows<{name: string; type: string}>(
    store.executor.connection,
    sql`select attname as name, format_type(atttypid, atttypmod) as type from pg_attribute
      where attrelid = ${shape.id}::oid`,
  );
  for (const [name, value] of Object.entries(values)) {
    const column = named(table.columns, name);
    const type = column && types.find((each) => each.name === realName(column))?.type;
    if (!column || !type || value === null) continue;
    const most = Number(/^character.*\((\d+)\)$/.exec(type)?.[1] ?? Infinity);
    if ([...value].length > most)
      return new Misfit(
        phrase(store.locale, 'value_too_long', {field: labelOf(column), max: most}),
        column.name,
      );
    const cell = shape.storageOf(column).cellOf(value);
    const fault = await faultOf(store, sql`select ${cell}::text::${raw(type)}`);
    if (fault) return misfit(store.locale, column, fault);
  }
  return undefined;
}

const columnsCalled = (table: Table | undefined, names: readonly string[] = []): Column[] =>
  names.flatMap((name) => withRealName(table?.columns ?? [], name) ?? []);

async function foreignKeyRefusal(
  store: Store,
  error: DatabaseError,
  attempt?: WriteAttempt,
): Promise<Refusal> {
  const {locale} = store;
  const {own, parent} = await sidesOf(store, error);
  if (!own || !parent) return new Refusal(wordsOf(locale, error));
  const table = withRealName(store.tables, own.name);
  const columns = columnsCalled(table, own.columns);
  // Both ends fail with one code. Only the parent's end names the parent first.
  const at = ({name}: Side): number => error.message.indexOf(name);
  const isChanged = ({name}: Column): boolean =>
    attempt?.values?.[name] !== undefined && attempt.values[name] !== attempt.row?.values[name];
  const isChilds =
    /is not present in table/.test(error.detail ?? '') ||
    (!/is (still )?referenced from table/.test(error.detail ?? '') &&
      (attempt?.table === table ? columns.some(isChanged) : at(parent) < 0));
  return isChilds
    ? notInFile(locale, columns, printable(parent.name))
    : referred(locale, printable(own.name));
}

async function brokenCheck(
  store: Store,
  error: DatabaseError,
  table: Table,
): Promise<Refusal | undefined> {
  const [found] = await queryRows<{rule: string}>(
    store.executor.connection,
    sql`select pg_get_expr(conbin, conrelid, true) as rule from pg_constraint
      where contype = 'c' and ${constraintOf(error)}`,
  );
  return found && brokenRule(store.locale, found.rule, mentionedIn(found.rule, table));
}

async function refusalOf(
  store: Store,
  error: DatabaseError,
  attempt?: WriteAttempt,
): Promise<Refusal> {
  const {locale} = store;
  const {code = '', detail = ''} = error;
  // A partition, or a table that inherits, is not in the dictionary under its own name.
  const table = withRealName(store.tables, error.table) ?? attempt?.table;
  // What a function raises is in its author's words, whatever code it is given.
  const isRaised = error.routine === 'exec_stmt_raise';
  if (isRaised || !store.executor.connection.isOpen()) return new Refusal(wordsOf(locale, error));
  if (code === '23505') {
    const keyed = mentionedIn(/\((.*?)\)=/.exec(detail)?.[1] ?? '', table);
    const name = table ? realName(table) : error.table;
    return duplicate(locale, name && printable(name), keyed);
  }
  if (code === '23502' && error.column !== undefined)
    return required(locale, withRealName(table?.columns ?? [], error.column), error.column);
  if (code === '23503' || code === '23001') return foreignKeyRefusal(store, error, attempt);
  const broken = code === '23514' && table ? await brokenCheck(store, error, table) : undefined;
  if (broken) return broken;
  if (code.startsWith('22') || code === '23514')
    return (attempt && (await misfitIn(store, attempt))) ?? new Misfit(wordsOf(locale, error));
  if (code === '55P03' || code.startsWith('40P')) return new Locked(locale);
  if (code === '25006') return new Refusal(phrase(locale, 'database_read_only'));
  if (code === '53100') return new Refusal(phrase(locale, 'database_full'));
  return new Refusal(wordsOf(locale, error));
}

export async function worded(
  store: Store,
  error: unknown,
  attempt?: WriteAttempt,
): Promise<unknown> {
  if (!(error instanceof pg().DatabaseError)) return error;
  return refusalOf(store, error, attempt).catch((fault: unknown) => {
    // The questions that would explain it may fail too, as in a transaction that it has spoiled.
    if (fault instanceof pg().DatabaseError) return new Refusal(wordsOf(store.locale, error));
    throw fault;
  });
}
