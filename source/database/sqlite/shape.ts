// This file asks a SQLite database about one table.
import {columnsNamed, primaryKeyOf, realName} from '../../model/app/dictionary.ts';
import type {Column, Table} from '../../model/app/dictionary.ts';
import {printable} from '../../model/text/width.ts';
import {hiddenColumn, type Connection, type Shape, type Storage} from '../backend.ts';
import {quotedName} from '../schema/found.ts';
import {sqlName, raw, queryRows, sql} from '../sql.ts';
import {nameKey, relationsOf, samplesOf} from './catalog.ts';
import {SqliteError} from './link.ts';
import {hasSpellings, spellingIn} from './spellings.ts';
import {storageOf, type Declaration} from './storage.ts';

/** These facts hold for the whole file. */
export type FileFacts = Readonly<{enforcesForeignKeys: boolean; namesCollations: boolean}>;

/** This names the column's collation, if only the program that made the file has it. */
async function missingCollation(
  connection: Connection,
  table: string,
  column: string,
): Promise<string | undefined> {
  const probe = `explain select 1 from ${quotedName(table)} t order by t.${quotedName(column)}`;
  try {
    await connection.execute(probe, []);
    return undefined;
  } catch (error) {
    const [, name] = /^no such collation sequence: (.*)/.exec((error as Error).message) ?? [];
    if (error instanceof SqliteError && name !== undefined) return name;
    throw error;
  }
}

async function declarationsOf(
  connection: Connection,
  table: Table,
  {namesCollations}: FileFacts,
  rowid: string | undefined,
  declared: readonly {name: string; type: string}[],
  isStrict: boolean,
): Promise<Map<string, Declaration>> {
  const declarations = new Map<string, Declaration>();
  for (const {name, type} of declared) {
    const column = table.columns.find((each) => nameKey(realName(each)) === nameKey(name));
    if (!column) continue;
    const collation = namesCollations
      ? await missingCollation(connection, realName(table), name)
      : undefined;
    if (collation !== undefined) {
      connection.note(
        `${table.name}.${column.name} is in the order of its bytes, since its collation ` +
          `${printable(collation)} is not part of SQLite.`,
      );
    }
    const isOpen = !table.view && hasSpellings(column) && column.stored_as === undefined;
    const samples = isOpen ? await samplesOf(connection, realName(table), name, {ends: rowid}) : [];
    const sampled = isOpen ? spellingIn(column, samples) : undefined;
    declarations.set(nameKey(name), {
      type,
      isStrict,
      lacksCollation: collation !== undefined,
      sampled,
    });
  }
  return declarations;
}

export async function sqliteShapeOf(
  connection: Connection,
  table: Table,
  facts: FileFacts,
): Promise<Shape> {
  const name = realName(table);
  const [found] = await queryRows(
    connection,
    sql`select type, wr, strict from pragma_table_list(${name})`,
  );
  const declared = await queryRows<{name: string; type: string}>(
    connection,
    sql`select name, type from pragma_table_xinfo(${name})`,
  );
  const isView = found?.type === 'view';
  const isFree = (alias: string): boolean => !declared.some((each) => nameKey(each.name) === alias);
  const rowid = isView || found?.wr ? undefined : ['rowid', '_rowid_', 'oid'].find(isFree);
  // A view converts nothing, and may show the ANY of a STRICT table.
  const isStrict = isView || Boolean(found?.strict);
  const declarations = await declarationsOf(connection, table, facts, rowid, declared, isStrict);
  const storages = new Map<Column, Storage>();
  const key = columnsNamed(table, primaryKeyOf(table));
  const relations = facts.enforcesForeignKeys ? await relationsOf(connection, name) : [];
  return {
    name: sqlName(name),
    alone: sqlName(name),
    id: nameKey(name),
    isView,
    key,
    address: rowid === undefined ? key : [hiddenColumn(rowid)],
    foreignKeys: relations.map(({table: parent, references, ...rest}) => ({
      ...rest,
      parent: nameKey(parent),
      references: references ?? [],
    })),
    hidesRecords: false,
    mayRead: () => true,
    mayChange: true,
    mayDelete: true,
    // There is one writer at a time anyway.
    lock: () => raw(''),
    storageOf(column) {
      const declaration = declarations.get(nameKey(realName(column))) ?? {type: 'INTEGER'};
      if (!storages.has(column)) storages.set(column, storageOf(column, declaration));
      return storages.get(column)!;
    },
  };
}
