// This file asks PostgreSQL about one table, and about what this user may do with it.
import {columnsNamed, primaryKeyOf, realName} from '../../model/app/dictionary.ts';
import type {Column, Table} from '../../model/app/dictionary.ts';
import {hiddenColumn, type Connection, type Lock, type Shape, type Storage} from '../backend.ts';
import {sqlName, raw, queryRows, sql} from '../sql.ts';
import {baseTypeJoin, isOrderable, namesAt, foreignKeyActions} from './catalog-parts.ts';
import {moneyStyleOf} from './server-facts.ts';
import {storageOf, type BaseType, type ServerFacts} from './storage.ts';

type ColumnFacts = BaseType & Readonly<{name: string; isRequired: boolean; mayRead: boolean}>;

type TableFacts = Readonly<{
  id: string;
  kind: string;
  /** Other tables inherit from it, and its keys do not hold among their records. */
  hasHeirs: boolean;
  hidesRecords: boolean;
  /** These permissions are on the whole table, and not just on some columns. */
  whole: Record<'select' | 'update' | 'delete', boolean>;
  mayChange: boolean;
  /**
   * Each rule is given as PostgreSQL's digit for its event, with `!` after it for an INSTEAD rule.
   */
  rules: string[];
  columns: ColumnFacts[];
  uniqueKeys: {columns: string[]}[];
  foreignKeys: (Record<'columns' | 'references', string[]> &
    Record<'parent' | 'on_delete' | 'on_update', string>)[];
}>;

export type PostgresShape = Shape & Readonly<{facts: TableFacts; castOf(column: Column): string}>;

const listOf = (query: string): string => `(SELECT coalesce(json_agg(x), '[]') FROM (${query}) x)`;

const columns = `
  SELECT attname AS name, base.typname AS type, format_type(base.oid, -1) AS cast,
    base.typtype = 'e' AS "isEnum", base.oid <> atttypid AS "isDomain", attnotnull AS "isRequired",
    ${isOrderable} AS "isOrderable", has_column_privilege(t.oid, attnum, 'SELECT') AS "mayRead"
  FROM pg_attribute ${baseTypeJoin} WHERE attrelid = t.oid AND NOT attisdropped`;

// A deferred key is left out, since it may let two records share it in the middle of a batch.
const uniqueKeys = `
  SELECT ${namesAt('t.oid', '(indkey::int2[])[0:indnkeyatts - 1]')} AS columns FROM pg_index
  WHERE indrelid = t.oid AND indisunique AND indisvalid AND indimmediate
    AND indpred IS NULL AND indexprs IS NULL`;

const foreignKeys = `
  SELECT ${namesAt('conrelid', 'conkey')} AS columns, confrelid::text AS parent,
    ${namesAt('confrelid', 'confkey')} AS references, confdeltype AS on_delete, confupdtype AS on_update
  FROM pg_constraint WHERE conrelid = t.oid AND contype = 'f'`;

const tableFacts = `
  SELECT t.oid::text AS id, relkind AS kind, row_security_active(t.oid) AS "hidesRecords",
    relkind = 'r' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = t.oid) AS "hasHeirs",
    (SELECT json_object_agg(what, has_table_privilege(t.oid, what))
      FROM unnest('{select,update,delete}'::text[]) what) AS whole,
    has_any_column_privilege(t.oid, 'UPDATE') AS "mayChange",
    ARRAY(SELECT ev_type::text || CASE WHEN is_instead THEN '!' ELSE '' END FROM pg_rewrite
      WHERE ev_class = t.oid AND ev_enabled <> 'D') AS rules,
    ${listOf(columns)} AS columns, ${listOf(uniqueKeys)} AS "uniqueKeys",
    ${listOf(foreignKeys)} AS "foreignKeys"
  FROM pg_class t`;

const lockWords: Record<Lock, string> = {
  change: 'for no key update of t',
  key: 'for update of t',
  presence: 'for key share of t',
};

const anyText: BaseType = {
  type: 'text',
  cast: 'text',
  isEnum: false,
  isDomain: false,
  isOrderable: true,
};

/** The dictionary's keys are taken at their word only where the database can have none. */
function keyOf(
  table: Table,
  facts: TableFacts,
  factsOf: (c: Column) => ColumnFacts | undefined,
): Column[] {
  const keys = (table.keys ?? [])
    .filter(({primary, unique}) => primary || unique)
    .toSorted((a, b) => Number(!!b.primary) - Number(!!a.primary))
    .map((key) => ({...key, columns: columnsNamed(table, key.columns)}))
    .filter((key) => key.columns.every((column) => factsOf(column)?.mayRead));
  const isSound = ({primary, columns: own}: (typeof keys)[number]): boolean => {
    if (!/[rp]/.test(facts.kind)) return primary || own.every(({required}) => required);
    const names = own.map(realName);
    const isUnique = facts.uniqueKeys.some((key) => key.columns.every((c) => names.includes(c)));
    return !facts.hasHeirs && isUnique && own.every((column) => factsOf(column)!.isRequired);
  };
  return keys.find(isSound)?.columns ?? [];
}

function placeOf({kind, hasHeirs, whole}: TableFacts): Column[] {
  if (!whole.select || !/[rpm]/.test(kind)) return [];
  return (kind === 'p' || hasHeirs ? ['tableoid', 'ctid'] : ['ctid']).map(hiddenColumn);
}

export async function postgresShapeOf(
  connection: Connection,
  table: Table,
  server: ServerFacts,
): Promise<PostgresShape> {
  const name = sqlName(...(table.schema === undefined ? [] : [table.schema]), realName(table));
  const [found] = await queryRows<{facts: string}>(
    connection,
    sql`SELECT row_to_json(found)::text AS facts
      FROM (${raw(tableFacts)} WHERE t.oid = ${name.compile(connection.db).sql}::regclass) found`,
  );
  const facts = JSON.parse(found!.facts) as TableFacts;
  const byName = new Map(facts.columns.map((column) => [column.name, column]));
  const factsOf = (column: Column): ColumnFacts | undefined => byName.get(realName(column));
  const [key, primary] = [keyOf(table, facts, factsOf), columnsNamed(table, primaryKeyOf(table))];
  const hasMoney = facts.columns.some(({type}) => type === 'money');
  const known = hasMoney ? {...server, money: await moneyStyleOf(connection)} : server;
  const storages = new Map<Column, Storage>();
  // A lock needs the permission to update, and under row security it hides what may not be updated.
  const mayLock = (kind: Lock): boolean =>
    facts.mayChange && /[rp]/.test(facts.kind) && !(kind === 'presence' && facts.hidesRecords);
  return {
    name,
    alone: facts.hasHeirs ? sql`only ${name}` : name,
    facts,
    id: facts.id,
    isView: /[vm]/.test(facts.kind),
    key: key.length > 0 && key.every((column) => primary.includes(column)) ? primary : [],
    address: key.length > 0 ? key : placeOf(facts),
    foreignKeys: facts.foreignKeys.map((each) => ({
      ...each,
      on_delete: foreignKeyActions[each.on_delete],
      on_update: foreignKeyActions[each.on_update],
    })),
    hidesRecords: facts.hidesRecords,
    mayRead: (column) => factsOf(column)?.mayRead ?? true,
    mayChange: facts.mayChange,
    mayDelete: facts.whole.delete,
    lock: (kind) => raw(mayLock(kind) ? lockWords[kind] : ''),
    castOf: (column) => factsOf(column)!.cast,
    storageOf(column) {
      if (!storages.has(column))
        storages.set(column, storageOf(column, factsOf(column) ?? anyText, known));
      return storages.get(column)!;
    },
  };
}
