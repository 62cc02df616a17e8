// This file makes a dictionary from a database's schema, and matches a schema with a dictionary.
import {realName, type Table} from '../model/app/dictionary.ts';
import {errorMessage, UserError} from '../model/errors.ts';
import {quoted} from '../model/problem.ts';
import type {ScreenFile} from '../model/screen/types.ts';
import type {Connection} from './backend.ts';
import {creationOf} from './schema/create.ts';
import {dictionaryOf, type FoundDictionary} from './schema/dictionary.ts';
import {caseHint, driftOf} from './schema/drift.ts';
import type {FoundTable, Matching} from './schema/found.ts';

const mostCauses = 5;

/** The result has every table and view, and a note on whatever was left out. Nothing is written. */
export async function readDictionary(connection: Connection): Promise<FoundDictionary> {
  const {catalog} = connection.backend;
  return dictionaryOf(catalog, await catalog.survey(connection));
}

function finderIn({hasSchemas, nameKey}: Matching, schema: readonly FoundTable[]) {
  const keyOf = (name: string, home = ''): string => `${hasSchemas ? home : ''}\0${nameKey(name)}`;
  const known = new Map<string, FoundTable>();
  for (const found of schema) {
    known.set(keyOf(found.name, found.schema), found);
    if (found.isOnPath) known.set(keyOf(found.name), found);
  }
  return (table: Table): FoundTable | undefined => known.get(keyOf(realName(table), table.schema));
}

function mismatch(name: string, causes: readonly string[], advice: string): UserError {
  const more = causes.length - mostCauses;
  const told = [...causes.slice(0, mostCauses), ...(more > 0 ? [`and ${more} more`] : [])];
  return new UserError(`${name} does not match the dictionary: ${told.join('; ')}. ${advice}`);
}

/** The result lists the tables that are to be created. Any other mismatch throws a `UserError`. */
export async function missingFrom(connection: Connection, file: DictionaryFile): Promise<Table[]> {
  const {catalog} = connection.backend;
  const schema = await catalog.describe(connection, file.tables);
  const find = finderIn(catalog, schema);
  const missing = file.tables.filter((table) => !find(table));
  const creates = file.application.if_missing === 'create';
  const absent = missing
    .filter(({view}) => !creates || view)
    .map((table) => {
      const [real, home] = [realName(table), table.schema && ` in ${quoted(table.schema)}`];
      const what = `${table.view ? 'view' : 'table'} ${quoted(real)}${home ?? ''}`;
      return `the ${what} is missing${caseHint(real, schema)}`;
    });
  const drifts = file.tables.flatMap((table) => {
    const found = find(table);
    return found ? [...driftOf(catalog, table, found)] : [];
  });
  if (absent.length + drifts.length === 0) return missing;
  const advice =
    drifts.length > 0 || missing.some(({view}) => view)
      ? 'Mend the dictionary, or import the database again.'
      : 'Check --db, or set "if_missing: create" under "application".';
  throw mismatch(connection.name, [...drifts, ...absent], advice);
}

type DictionaryFile = Pick<ScreenFile, 'tables' | 'application'>;

/**
 * A database that has drifted is refused. Missing tables are created where the settings allow it,
 * and the result counts them.
 */
export async function matchSchema(connection: Connection, file: DictionaryFile): Promise<number> {
  const missing = await missingFrom(connection, file);
  if (missing.length === 0) return 0;
  try {
    const {catalog} = connection.backend;
    await catalog.define(connection, creationOf(catalog.grammar, file.tables, missing));
    return missing.length;
  } catch (error) {
    if (error instanceof UserError) throw error;
    // Another copy of the application may have been quicker.
    if ((await missingFrom(connection, file).catch(() => missing)).length === 0) return 0;
    throw new UserError(`Cannot create the tables of ${connection.name}: ${errorMessage(error)}.`);
  }
}
