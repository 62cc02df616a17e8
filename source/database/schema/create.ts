// This file writes the statements that create the dictionary's tables. A definition can have no
// bound values.
import {
  columnsNamed,
  isNeverNull,
  isNumberColumn,
  primaryKeyOf,
  realName,
  typeOf,
} from '../../model/app/dictionary.ts';
import type {Column, ColumnType, Table} from '../../model/app/dictionary.ts';
import {named} from '../../model/app/named.ts';
import {parentJoins, type Join} from '../../model/app/relations.ts';
import {truthOf} from '../../model/screen/schema-values.ts';
import {quotedName} from './found.ts';
import {plainNumberOf} from './tokens.ts';

/** A grammar has the words in which one kind of database defines a table. */
export type Grammar = Readonly<{
  typeNames: Record<ColumnType, string>;
  tableName(table: Table): string;
  text(value: string): string;
  /** These words make the database number a column that is not the table's only key, if any can. */
  numbering?: string;
  /**
   * The default is spelled as the column's `stored_as` asks, or is undefined if that changes
   * nothing.
   */
  spelledDefault?(column: Column, value: string): string | undefined;
  /** The result stands between CREATE INDEX and ON. */
  indexName(name: string): string;
  /** These statements create what must exist before the tables can. */
  before(tables: readonly Table[]): string[];
  /** If this is set, relations are added once all the tables exist, since they may form a ring. */
  addsRelations: boolean;
}>;

const longestVarchar = 10_485_760;
const clocks: Partial<Record<ColumnType, string>> = {
  date: 'CURRENT_DATE',
  datetime: 'CURRENT_TIMESTAMP',
  time: 'CURRENT_TIME',
};
const actions = {restrict: 'NO ACTION', cascade: 'CASCADE', clear: 'SET NULL'};

const listed = (columns: readonly Column[]): string =>
  `(${columns.map((column) => quotedName(realName(column))).join(', ')})`;

function typeName(grammar: Grammar, column: Column): string {
  const {length, decimals = 0} = column;
  const type = typeOf(column);
  const name = grammar.typeNames[type];
  if (type === 'text' && length && length <= longestVarchar) return `VARCHAR(${length})`;
  return type === 'decimal' && length ? `${name}(${length}, ${decimals})` : name;
}

function defaultOf(grammar: Grammar, column: Column, value: string): string {
  const spelled = grammar.spelledDefault?.(column, value);
  if (spelled !== undefined) return spelled;
  const clock = clocks[typeOf(column)];
  if (clock && value === 'now') return clock;
  if (column.type === 'boolean') return truthOf(value) === true || value === '1' ? 'TRUE' : 'FALSE';
  return isNumberColumn(column) && plainNumberOf(value) ? value : grammar.text(value);
}

function columnClause(grammar: Grammar, table: Table, column: Column): string {
  const isPrimary = columnsNamed(table, primaryKeyOf(table)).includes(column);
  // The dictionary does not hold the formula of such a column, so nothing would fill it.
  const isUnfilled = column.generated || column.defaulted || (column.auto && !grammar.numbering);
  const words = [quotedName(realName(column)), typeName(grammar, column)];
  if (isPrimary || (isNeverNull(column) && !isUnfilled)) words.push('NOT NULL');
  if (column.auto && column.type === 'integer' && grammar.numbering) words.push(grammar.numbering);
  else if (column.default !== undefined)
    words.push(`DEFAULT ${defaultOf(grammar, column, column.default)}`);
  return words.join(' ');
}

/**
 * A relation that the database could not enforce gets no clause. The dictionary's rules still hold.
 */
function relationClauses(
  grammar: Grammar,
  {relation, columns, parent, references}: Join,
): string[] {
  const {on_delete = 'restrict', on_update = 'restrict'} = relation;
  const isToKey = parent.keys?.some(
    (key) =>
      (key.primary || key.unique) &&
      key.columns.length === references.length &&
      references.every((column) => columnsNamed(parent, key.columns).includes(column)),
  );
  if (on_delete === 'none' || on_update === 'none' || parent.view || !isToKey) return [];
  return [
    `FOREIGN KEY ${listed(columns)} REFERENCES ${grammar.tableName(parent)} ${listed(references)} ` +
      `ON DELETE ${actions[on_delete]} ON UPDATE ${actions[on_update]}`,
  ];
}

/** Each key that is not unique gets an index, and so does each relation that no key serves. */
function indexStatements(grammar: Grammar, table: Table): string[] {
  const {keys = [], relations = []} = table;
  const isServed = (names: readonly string[]): boolean =>
    keys.some(({columns}) =>
      names.every(
        (name, at) => named(table.columns, name) === named(table.columns, columns[at] ?? ''),
      ),
    );
  const plain = keys.filter(({primary, unique}) => !primary && !unique);
  return [...plain, ...relations.filter(({columns}) => !isServed(columns))].map(({columns}) => {
    const name = grammar.indexName(`${table.name} by ${columns.join(', ')}`);
    const on = `${grammar.tableName(table)} ${listed(columnsNamed(table, columns))}`;
    return `CREATE INDEX ${name} ON ${on}`;
  });
}

export function creationOf(
  grammar: Grammar,
  tables: readonly Table[],
  missing: readonly Table[],
): string[] {
  const relationsOf = (table: Table): string[] =>
    parentJoins(tables, table).flatMap((join) => relationClauses(grammar, join));
  const created = missing.flatMap((table) => {
    const keys = (table.keys ?? []).filter(({primary, unique}) => primary || unique);
    const clauses = [
      ...table.columns.map((column) => columnClause(grammar, table, column)),
      ...keys.map(
        (key) =>
          `${key.primary ? 'PRIMARY KEY' : 'UNIQUE'} ${listed(columnsNamed(table, key.columns))}`,
      ),
      ...(grammar.addsRelations ? [] : relationsOf(table)),
    ];
    const definition = `CREATE TABLE ${grammar.tableName(table)} (\n  ${clauses.join(',\n  ')}\n)`;
    return [definition, ...indexStatements(grammar, table)];
  });
  const added = (grammar.addsRelations ? missing : []).flatMap((table) =>
    relationsOf(table).map((clause) => `ALTER TABLE ${grammar.tableName(table)} ADD ${clause}`),
  );
  return [...grammar.before(missing), ...created, ...added];
}
