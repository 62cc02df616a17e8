// Reading the schemas of a PostgreSQL database, in one question however many tables it has.
import type {Column, ColumnType, Relation} from '../model/app/dictionary.ts';
import type {Connection} from './connection.ts';
import {type FoundColumn, type FoundTable} from './schema-found.ts';
import {checksIn, choicesOf, withChecks, withDefault} from './schema-rules.ts';
import {rowsOf} from './sql.ts';

type ColumnRow = Record<'required' | 'identity' | 'generated', boolean> & {
  name: string;
  type: string;
  modifier: number;
  default: string | null;
  labels: string[] | null;
  checks: string | null;
};
type RelationRow = Record<'table' | 'schema' | 'on_delete' | 'on_update', string> &
  Record<'columns' | 'references', string[]>;
type TableRow = Record<'view' | 'isOnPath' | 'isInternal' | 'isReadable', boolean> & {
  name: string;
  schema: string;
  checks: string | null;
  columns: ColumnRow[] | null;
  keys: {columns: string[]; primary: boolean; unique: boolean}[] | null;
  relations: RelationRow[] | null;
};

const namesAt = (table: string, numbers: string): string => `ARRAY(
  SELECT attname FROM unnest(${numbers}) WITH ORDINALITY AS part(number, place)
  JOIN pg_attribute ON attrelid = ${table} AND attnum = number ORDER BY place)`;

const checksWhere = (owner: string): string => `(
  SELECT string_agg(pg_get_constraintdef(oid), ' ' ORDER BY oid) FROM pg_constraint
  WHERE contype = 'c' AND ${owner})`;

const columns = `
  SELECT attname AS name, base.typname AS type, attidentity <> '' AS identity,
    greatest(atttypmod, own.typtypmod) AS modifier, attnotnull OR own.typnotnull AS required,
    attgenerated <> '' AS generated, coalesce(pg_get_expr(adbin, adrelid), own.typdefault) AS default,
    (SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = base.oid) AS labels,
    ${checksWhere('contypid = own.oid')} AS checks
  FROM pg_attribute
  JOIN pg_type own ON own.oid = atttypid
  JOIN pg_type base ON base.oid = coalesce(nullif(own.typbasetype, 0), own.oid)
  LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;

const keys = `
  SELECT ${namesAt('t.oid', '(indkey::int2[])[0:indnkeyatts - 1]')} AS columns,
    indisprimary AS primary, indisunique AND NOT indisprimary AS unique
  FROM pg_index JOIN pg_class i ON i.oid = indexrelid JOIN pg_am ON pg_am.oid = i.relam
  WHERE indrelid = t.oid AND indisvalid AND indpred IS NULL AND indexprs IS NULL AND amname = 'btree'
  ORDER BY indisprimary DESC, indexrelid`;

const relations = `
  SELECT ${namesAt('conrelid', 'conkey')} AS columns, ${namesAt('confrelid', 'confkey')} AS references,
    parent.relname AS table, home.nspname AS schema, confdeltype AS on_delete, confupdtype AS on_update
  FROM pg_constraint link JOIN pg_class parent ON parent.oid = confrelid
  JOIN pg_namespace home ON home.oid = parent.relnamespace
  WHERE conrelid = t.oid AND contype = 'f' AND conparentid = 0 ORDER BY link.oid`;

const tables = `
  SELECT relname AS name, nspname AS schema, relkind NOT IN ('r', 'p') AS view,
    pg_table_is_visible(t.oid) AS "isOnPath",
    relispartition OR EXISTS (
      SELECT FROM pg_depend WHERE classid = t.tableoid AND objid = t.oid AND deptype = 'e'
    ) AS "isInternal",
    has_schema_privilege(n.oid, 'USAGE') AND has_any_column_privilege(t.oid, 'SELECT') AS "isReadable",
    ${checksWhere('conrelid = t.oid')} AS checks,
    (SELECT json_agg(c) FROM (${columns}) c) AS columns,
    (SELECT json_agg(k) FROM (${keys}) k) AS keys,
    (SELECT json_agg(r) FROM (${relations}) r) AS relations
  FROM pg_class t JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'v', 'm', 'f') AND nspname !~ '^(pg_|information_schema$)'`;

const types: [RegExp, ColumnType][] = [
  [/^(text|varchar|bpchar|citext|name)$/, 'text'],
  [/^int[248]$/, 'integer'],
  [/^numeric$/, 'decimal'],
  [/^float[48]$/, 'float'],
  [/^bool$/, 'boolean'],
  [/^date$/, 'date'],
  [/^timestamp(tz)?$/, 'datetime'],
  [/^time$/, 'time'],
  [/^bytea$/, 'blob'],
];

const rules: Record<string, Relation['on_delete']> = {c: 'cascade', n: 'clear', d: 'none'};

/** A type's modifier counts the four bytes of its header. */
function shapeOf({type: name, modifier, labels}: ColumnRow): Partial<Column> {
  if (labels) return {type: 'other', ...choicesOf(labels)};
  const type = types.find(([pattern]) => pattern.test(name))?.[1] ?? 'other';
  const size = modifier - 4;
  if (type === 'text' && size > 0) return {type, length: size};
  const [length, decimals] = [size >> 16, size & 0xffff];
  return type === 'decimal' && size > 0 && decimals <= length ? {type, length, decimals} : {type};
}

function columnOf(row: ColumnRow, checks: ReturnType<typeof checksIn>): FoundColumn {
  const {name, required, generated} = row;
  const auto = row.identity || /^nextval\('[^']*'::regclass\)$/.test(row.default ?? '');
  const column = withDefault({name, ...shapeOf(row), required, auto, generated}, row.default);
  return withChecks(withChecks(column, checksIn(row.checks ?? ''), 'VALUE'), checks);
}

function tableOf({isReadable, checks, columns, keys, relations, ...table}: TableRow): FoundTable {
  const conditions = checksIn(checks ?? '');
  return {
    ...table,
    columns: (columns ?? []).map((column) => columnOf(column, conditions)),
    keys: keys ?? [],
    relations: (relations ?? []).map((relation) => ({
      ...relation,
      on_delete: rules[relation.on_delete],
      on_update: rules[relation.on_update],
    })),
    fault: isReadable ? undefined : 'this user has no permission to read it',
  };
}

export async function readPostgresSchema(connection: Connection): Promise<FoundTable[]> {
  const rows = await rowsOf<{found: string}>(
    connection,
    `SELECT row_to_json(found)::text AS found FROM (${tables}) found`,
  );
  return rows.map(({found}) => tableOf(JSON.parse(found) as TableRow));
}
