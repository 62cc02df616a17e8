// This catalog reads the schemas of a PostgreSQL database, in one query however many tables it has,
// and adds tables to them.
import {realName, type Column, type ColumnType} from '../../model/app/dictionary.ts';
import type {Catalog, Connection} from '../backend.ts';
import {quotedName, quotedText, type FoundColumn, type FoundTable} from '../schema/found.ts';
import {checksIn, choiceRuleOf, withChecks, withDefault} from '../schema/rules.ts';
import {queryRows} from '../sql.ts';
import {baseTypeJoin, namesAt, foreignKeyActions} from './catalog-parts.ts';

type ColumnRow = Record<
  'required' | 'identity' | 'generated' | 'isReadable' | 'isNested',
  boolean
> & {
  name: string;
  type: string;
  modifier: number;
  /** Only a column of type money has a scale. */
  scale: number | null;
  default: string | null;
  labels: string[] | null;
  checks: string | null;
};
type RelationRow = Record<'table' | 'schema' | 'on_delete' | 'on_update', string> &
  Record<'columns' | 'references', string[]>;
type TableRow = Record<'view' | 'isOnPath' | 'isInternal' | 'isInReach', boolean> & {
  name: string;
  schema: string;
  /** These triggers run on each new record before it is checked. */
  triggers: {source: string; given: string}[] | null;
  checks: string | null;
  columns: ColumnRow[] | null;
  keys: {columns: string[]; primary: boolean; unique: boolean}[] | null;
  relations: RelationRow[] | null;
};

const checksWhere = (owner: string): string => `(
  SELECT string_agg(pg_get_constraintdef(oid), ' ' ORDER BY oid) FROM pg_constraint
  WHERE contype = 'c' AND ${owner})`;

const columns = `
  SELECT attname AS name, base.typname AS type, attidentity <> '' AS identity, domains.modifier,
    attnotnull OR domains.is_required AS required, attgenerated <> '' AS generated,
    coalesce(pg_get_expr(adbin, adrelid), domains.given) AS default,
    CASE WHEN base.typname = 'money' THEN scale((attnum::int * 0)::money::numeric) END AS scale,
    has_column_privilege(t.oid, attnum, 'SELECT') AS "isReadable",
    cardinality(domains.numbers) > 2 AS "isNested",
    (SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = base.oid) AS labels,
    ${checksWhere('contypid = ANY (domains.numbers)')} AS checks
  FROM pg_attribute ${baseTypeJoin}
  LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum`;

// The bits of a trigger's type are 1 for each row, 2 for before, and 4 for an insert.
const triggers = `
  SELECT prosrc AS source, split_part(encode(tgargs, 'escape'), chr(92) || '000', 1) AS given
  FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
  WHERE tgtype & 7 = 7 AND tgenabled <> 'D'
    AND (tgrelid = t.oid OR t.relkind = 'p' AND pg_partition_root(tgrelid) = t.oid)`;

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
    has_schema_privilege(n.oid, 'USAGE') AS "isInReach",
    (SELECT json_agg(g) FROM (${triggers}) g) AS triggers,
    ${checksWhere('conrelid = t.oid')} AS checks,
    (SELECT json_agg(c) FROM (${columns}) c) AS columns,
    (SELECT json_agg(k) FROM (${keys}) k) AS keys,
    (SELECT json_agg(r) FROM (${relations}) r) AS relations
  FROM pg_class t JOIN pg_namespace n ON n.oid = relnamespace
  WHERE relkind IN ('r', 'p', 'v', 'm', 'f') AND nspname !~ '^(pg_|information_schema$)'`;

const types: [RegExp, ColumnType][] = [
  [/^(text|varchar|bpchar|citext|name)$/, 'text'],
  [/^int[248]$/, 'integer'],
  [/^(numeric|money)$/, 'decimal'],
  [/^float[48]$/, 'float'],
  [/^bool$/, 'boolean'],
  [/^date$/, 'date'],
  [/^timestamp(tz)?$/, 'datetime'],
  [/^time$/, 'time'],
  [/^bytea$/, 'blob'],
];

/** Money is kept as a whole number of 64 bits. */
const moneyDigits = 19;

/** A type's modifier counts the four bytes of its header. */
function typeFrom({type: name, modifier, scale, labels}: ColumnRow): Partial<Column> {
  if (labels) return {type: 'other', ...choiceRuleOf(labels)};
  const type = types.find(([pattern]) => pattern.test(name))?.[1] ?? 'other';
  if (scale !== null) return {type, length: moneyDigits, decimals: scale};
  const size = modifier - 4;
  if (type === 'text' && size > 0) return {type, length: size};
  const [length, decimals] = [size >> 16, size & 0xffff];
  return type === 'decimal' && size > 0 && decimals <= length ? {type, length, decimals} : {type};
}

/** A column is filled if a trigger gives it a value, as far as the trigger's text shows. */
function isFilled({name, type}: ColumnRow, {triggers}: TableRow): boolean {
  const target = String.raw`\bnew\s*\.\s*"?${name.replaceAll(/[^\p{L}\w]/gu, '.')}"?(?![\p{L}\w])`;
  const assignment = new RegExp(
    String.raw`(;|\bbegin|\bthen|\belse|\bloop|\n)\s*${target}\s*:?=|\binto\s[^;]*${target}`,
    'iu',
  );
  const ofWholeRecord =
    /\bnew\s*:?=|\binto\s+new\s*(?![\s.])|\breturn\s+(?!\s|(new|old|null)\s*;)/i;
  // A checkbox always has a value, and a text may be empty, so those two need no trigger.
  const mayBeAny = !/^(bool|text|varchar|bpchar)$/.test(type);
  return (triggers ?? []).some(
    ({source, given}) =>
      given === name || assignment.test(source) || (mayBeAny && ofWholeRecord.test(source)),
  );
}

function columnOf(
  row: ColumnRow,
  table: TableRow,
  checks: ReturnType<typeof checksIn>,
): FoundColumn {
  const {name, required, generated, type} = row;
  const auto = row.identity || /^nextval\('[^']*'::regclass\)$/.test(row.default ?? '');
  // The text of an amount is in the server's locale, so it is no plain value.
  const given = type === 'money' && row.default?.startsWith("'") ? 'amount' : row.default;
  const column = withDefault({name, ...typeFrom(row), required, auto, generated}, given);
  const ruled = withChecks(withChecks(column, checksIn(row.checks ?? ''), 'VALUE'), checks);
  const isLeftToTrigger = required && row.default === null && !auto && isFilled(row, table);
  return {
    ...(type === 'money' ? column : ruled),
    ...(isLeftToTrigger && {required: column.type === 'text', defaulted: true}),
    isOwnType: type === 'money' || row.isNested,
    isUnreadable: !row.isReadable || !table.isInReach,
  };
}

function tableOf(row: TableRow): FoundTable {
  const {isInReach, triggers, checks, columns, keys, relations, ...table} = row;
  const conditions = checksIn(checks ?? '');
  return {
    ...table,
    columns: (columns ?? []).map((column) => columnOf(column, row, conditions)),
    keys: keys ?? [],
    relations: (relations ?? []).map((relation) => ({
      ...relation,
      on_delete: foreignKeyActions[relation.on_delete],
      on_update: foreignKeyActions[relation.on_update],
    })),
  };
}

async function survey(connection: Connection): Promise<FoundTable[]> {
  const rows = await queryRows<{found: string}>(
    connection,
    `SELECT row_to_json(found)::text AS found FROM (${tables}) found`,
  );
  return rows.map(({found}) => tableOf(JSON.parse(found) as TableRow));
}

export const catalog: Catalog = {
  nameKey: (name) => name,
  hasSchemas: true,
  alsoHolds: ({isOwnType}, wanted) => !!isOwnType && /^(text|other)$/.test(wanted.type),
  survey,
  describe: survey,
  grammar: {
    typeNames: {
      text: 'text',
      integer: 'bigint',
      decimal: 'numeric',
      float: 'double precision',
      boolean: 'boolean',
      date: 'date',
      datetime: 'timestamp',
      time: 'time',
      blob: 'bytea',
      other: 'text',
    },
    tableName: (table) =>
      [...(table.schema ? [table.schema] : []), realName(table)].map(quotedName).join('.'),
    text: (value) => `E${quotedText(value).replaceAll('\\', '\\\\')}`,
    numbering: 'GENERATED BY DEFAULT AS IDENTITY',
    indexName: () => '',
    before: (missing) =>
      [...new Set(missing.flatMap(({schema}) => schema ?? []))].map(
        (schema) => `CREATE SCHEMA IF NOT EXISTS ${quotedName(schema)}`,
      ),
    addsRelations: true,
  },
  // Statements that are sent together are one transaction.
  define: async (connection, statements) =>
    void (await connection.execute(statements.join(';\n'), [])),
};
